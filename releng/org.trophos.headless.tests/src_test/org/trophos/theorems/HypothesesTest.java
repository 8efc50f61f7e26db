package org.trophos.theorems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.boxproof.BoxProver;
import org.trophos.checker.Certificate;
import org.trophos.checker.Checker;
import org.trophos.checker.Goal;
import org.trophos.document.Evidence;
import org.trophos.document.Verdict;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;

/** Models that break what a proof takes for granted, and models that only seem to. */
class HypothesesTest {
  private static Verdict overABox(Analysis analysis, String name, double lower, double upper)
      throws Exception {
    Certificate certificate =
        BoxProver.prove(
            analysis.model(),
            Box.EMPTY.with(name, lower, upper),
            new BoxProver.Request(Goal.STABLE, OptionalInt.of(40), 1),
            share -> {},
            Cancellation.NEVER);
    assertEquals(Optional.empty(), Checker.fault(certificate, Cancellation.NEVER));
    return certificate.verdict();
  }

  /** Along x the origin attracts, but where y &gt; x the matrix is [[−3, 2], [3, −1]]: a saddle. */
  @Test
  void aKinkThroughAnEquilibriumLeavesNoJacobian() {
    LocalStability origin =
        LocalStability.all(Models.own("", "x=2*max(x, y) - 3*x - x^2", "y=3*x - y").proved())
            .getFirst();
    assertEquals(Stability.UNDETERMINED, origin.stability());
    assertEquals(Evidence.NUMERICAL, origin.evidence());
    assertEquals(
        Stability.UNDETERMINED,
        LocalStability.all(Models.own("", "x=x*(abs(x - 1)*2 + 1 - x)")).stream()
            .filter(l -> l.equilibrium().has("x"))
            .findFirst()
            .orElseThrow()
            .stability());
  }

  @Test
  void aKinkAlongTheBoundaryIsNone() {
    LocalStability origin =
        LocalStability.all(Models.own("", "x=max(x, 0)/2 - x", "y=abs(y)/2 - y").proved())
            .getFirst();
    assertEquals(Stability.STABLE, origin.stability());
    assertEquals(Evidence.PROVED, origin.evidence());
  }

  /** On the face z = 0 the rate is x(1 − 2x), and not x(1 − x). */
  @Test
  void zeroTimesInfinityIsALimit() {
    Analysis analysis = Models.own("", "x=x*(1 - x) - x^2/z*(1 - exp(-z))", "z=z*(x - 5)").proved();
    assertEquals(Evidence.PROVED, Equilibria.of(analysis).evidence());
    assertEquals(
        List.of("x = 0, z = 0", "x = 0.5, z = 0"),
        Equilibria.of(analysis).all().stream().map(Object::toString).toList());
  }

  /** On the plane x* = 1, y* = 2 is globally stable, but S = −2 there. */
  @Test
  void uptakeOfNothingIsRefused() throws Exception {
    assertEquals(
        Verdict.UNDECIDED,
        overABox(Models.of("chemostat", "S0=1 D=1 m=1", "p=m*S + 5", "q=x"), "S0", 1, 1.1));
    Analysis feasible = Models.of("chemostat", "S0=8 D=1 m=1", "p=m*S + 0.5", "q=x").proved();
    assertEquals("FAILS FAILS FAILS", Models.verdicts(feasible));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*sqrt(x - 0.1)/sqrt(x - 0.1)",
        " + 0*log(x - 0.1)",
        " + sqrt(x - 0.1) - sqrt(x - 0.1)",
        "*(x - 0.3)/(x - 0.3)",
        "*log(x - 0.1)^0"
      })
  void whatIsCancelledMustHaveAValue(String tail) throws Exception {
    Analysis analysis =
        Models.of("gause", "r=1 K=1 s=1 D=0.6", "q=x/(0.4 + x)", "g=r*x*(1 - x/K)" + tail);
    assertFalse(Models.verdicts(analysis.proved()).contains("HOLDS"));
    assertEquals(Verdict.UNDECIDED, overABox(analysis, "D", 0.6, 0.61));
  }

  @Test
  void aCertificateIsRefusedForEquationsThatLackAValue() throws Exception {
    Box box = Box.EMPTY.with("D", 0.6, 0.61);
    Model sound = Models.of("gause", "r=1 K=1 s=1 D=0.6", "q=x/(0.4 + x)").model();
    Certificate good =
        BoxProver.prove(sound, box, BoxProver.Request.STABLE, share -> {}, Cancellation.NEVER);
    String text = good.model().replace("(1 - x/K)", "(1 - x/K) + 0*sqrt(x - 0.1)");
    assertTrue(
        Checker.fault(
                new Certificate(text, box, Goal.STABLE, Verdict.HOLDS, good.tree()),
                Cancellation.NEVER)
            .orElseThrow()
            .contains("values"));
  }

  /** Each is the equations, then the number of equilibria. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      N=N*(1 - N/10) - 0.5*N*P;P=0.2*N*P - 0.6*P                            | 3
      x=x - x^2/4 - x*y/(1 + x + y/2);y=x*y/(1 + x + y/2) - 0.4*y           | 3
      H=(1 - 0.1*P - 0.05*H)*H;P=(0.5 - 2*P/H)*P                            | 2
      P=(0.5 - 2*P/H)*P;H=(1 - 0.1*P - 0.05*H)*H                            | 2
      x=x*(1 - x) - 0.8*x*y/(x + y);y=y*(x/(x + y) - 0.5)                   | 3
      x=x*(1 - x/5) - x*A/(1 + x);J=2*x*A/(1 + x) - 0.6*J;A=0.5*J - 0.3*A   | 3
      F=2*F*M/(F + M) - 0.3*F - F*(F + M);M=2*F*M/(F + M) - 0.3*M - M*(F + M) | 2
      R=1 - R - N*min(R, S);S=2 - S - N*min(R, S);N=N*(min(R, S) - 0.5)     | 2
      S=I/5 - S*I;I=S*I - I/5                                               | 2
      """)
  void ownEquationsHaveTheirEquilibriaProved(String equations, int count) {
    Analysis analysis = Models.own("", equations.split(";")).proved();
    assertEquals(count, Equilibria.of(analysis).all().size());
    assertEquals(Evidence.PROVED, Equilibria.of(analysis).evidence());
    assertEquals(List.of(), Equilibria.of(analysis).caveats());
  }

  /** F = (5 − x)/2 only falls. */
  @Test
  void halvesThatTheAlgebraMakesDoNotSpoilAProof() {
    assertEquals(
        "HOLDS FAILS HOLDS",
        Models.verdicts(
            Models.own("", "S=6 - S - x*S", "x=x*(S - 1) - x*y", "y=y*(x - 1)").proved()));
  }

  /** On the level N + P + Z = 3, F = (2.9 − P)/2, and Z invades if d &lt; 2.9. */
  @Test
  void theTheoremsApplyOnTheLevelOfATotal() throws Exception {
    Analysis closed =
        Models.own("d=0.2", "N=0.1*P + d*Z - N*P", "P=P*(N - 0.1 - Z)", "Z=Z*(P - d)");
    assertEquals("HOLDS FAILS HOLDS", Models.verdicts(closed.proved()));
    assertEquals(Verdict.HOLDS, overABox(closed, "d", 0.1, 2));
    assertEquals(Verdict.FAILS, overABox(closed, "d", 3, 4));
  }

  @Test
  void aTotalThatHoldsAtOneValueOnlyIsNotUsedOverABox() throws Exception {
    Analysis closed =
        Models.own("d=0.2 e=0.2", "N=0.1*P + e*Z - N*P", "P=P*(N - 0.1 - Z)", "Z=Z*(P - d)");
    assertEquals("HOLDS FAILS HOLDS", Models.verdicts(closed.proved()));
    // Where d < e the total grows without bound.
    assertNotEquals(Verdict.HOLDS, overABox(closed, "d", 0.1, 0.3));
  }

  /** The linearisation is a stable focus, but orbits spiral out of the quadrant, and on to −∞. */
  @Test
  void stabilityOnTheBoundaryNeedsOrbitsToStayInside() {
    assertEquals(
        Evidence.NUMERICAL,
        LocalStability.all(Models.own("", "x=y - 0.1*x", "y=-abs(x) - 0.1*y").proved())
            .getFirst()
            .evidence());
  }

  /**
   * The unstable equilibrium on the level has P = 149 and so N = −165; the real one attracts all.
   */
  @Test
  void anEquilibriumWithANegativeNutrientRefutesNothing() throws Exception {
    String growth = "(N*P*(1 - P/30) - P*(m + 0.00009*P^3))";
    String deaths = "(100 + 1400*P^6/(5e10 + P^6))*Z";
    Analysis closed =
        Models.own(
            "m=1",
            Map.of("N", 18.0),
            "N=" + deaths + " - " + growth,
            "P=" + growth + " - 10*P*Z",
            "Z=10*P*Z - " + deaths);
    assertNotEquals(Verdict.FAILS, overABox(closed, "m", 0.9, 1.1));
  }

  /** In both z′ ≤ −z, so the equilibrium of the Gause form has z = 0 and is no coexistence. */
  @Test
  void aVariableThatALawDoesAwayWithMayNotDieOut() throws Exception {
    Analysis open = Models.own("m=2", "z=z*(-1 - 5*x)", "x=1 - x + 5*x*z - m*x*y", "y=m*x*y - y");
    Analysis closed =
        Models.own(
            "m=2",
            Map.of("z", 0.25, "x", 0.25, "y", 0.5),
            "z=-z*(1 + x)",
            "x=z*(1 + x) + y - m*x*y",
            "y=m*x*y - y");
    for (Analysis analysis : List.of(open, closed)) {
      assertNotEquals(Verdict.HOLDS, overABox(analysis, "m", 2, 3));
      assertEquals(List.of(), Claims.before("bounds", analysis.proved()).all());
      assertEquals(List.of(), Claims.of(analysis.proved()).ofType(Claim.Persistent.class));
    }
  }

  /** On the level 0 the only state is the origin. */
  @Test
  void aLevelWithNoRoomHasNoCoexistence() throws Exception {
    String growth = "(N*P*(1 - P/0.001) + 1000*P^3 + 2*P^4)";
    Analysis empty =
        Models.own(
            "d=0.0003",
            Map.of("N", 0.0, "P", 0.0, "Z", 0.0),
            "N=" + growth + " + d*Z",
            "P=-" + growth + " - (P + P^2)*Z",
            "Z=(P + P^2)*Z - d*Z");
    assertNotEquals(Verdict.HOLDS, overABox(empty, "d", 0.0003, 0.00031));
  }
}
