package org.trophos.webs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.JsonReport;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.PortraitCertificate;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Exclusion;
import org.trophos.checker.web.Extinction;
import org.trophos.checker.web.Fence;
import org.trophos.checker.web.Finding;
import org.trophos.checker.web.Lift;
import org.trophos.checker.web.Lyapunov;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Repulsion;
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Volterra;
import org.trophos.checker.web.Web;
import org.trophos.document.Json;
import org.trophos.document.Latex;
import org.trophos.dynamics.Systems;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;
import org.trophos.model.Model;
import org.trophos.webs.search.WebProver;

/** What is proved of webs, against closed forms and published theorems. */
class WebProofsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # A chain: y = 0.3 from the top, then x = 1 − y and z = x − 0.2.
      x=x*(1-x-y); y=y*(x-0.2-z); z=z*(y-0.3) | Volterra's function | 0.7 0.3 0.5
      # The same with a top predator that cannot invade.
      x=x*(1-x-y); y=y*(x-0.2-z); z=z*(y-0.9) | Volterra's function | 0.2 0.8 0
      # May and Leonard 1975 with α + β < 2: each is 1/(1 + α + β).
      x=x*(1-x-0.5*y-z); y=y*(1-y-0.5*z-x); z=z*(1-z-0.5*x-y) | Volterra's function | 0.4 0.4 0.4
      # Mutualists, which no linear sum bounds term by term: 1/(1 − 0.6).
      x=x*(1-x+0.3*y+0.3*z); y=y*(1-y+0.3*x+0.3*z); z=z*(1-z+0.3*x+0.3*y) | Volterra's function | 2.5 2.5 2.5
      # A supplied nutrient, with unequal removal: x = 0.5, s = 3/(1 + x), y = s − 0.5.
      s=3-s-s*x; x=x*(s-0.5-y); y=y*(x-0.5) | Volterra's function | 2 0.5 1.5
      # Break-even concentrations 0.25 and 1, and x = (1 − 0.25)/1.2.
      s=1-s-x*3*s/(0.375+s)-y*2*s/(1+s); x=x*(3*s/(0.375+s)-1.2); y=y*(2*s/(1+s)-1) | exclusion | 0.25 0.625 0
      s=1-s-x*s/(1+s)-y*s/(2+s); x=x*(s/(1+s)-0.6); y=y*(s/(2+s)-0.4) | exclusion | 1 0 0
      # Droop 1968: Q = 0.8 from growth, s = 0.25 from uptake, and s + Qx = 1.
      s=1-s-x*4*s/(1+s); Q=4*s/(1+s)-2*(Q-0.4); x=x*(2*(1-0.4/Q)-1) | Lyapunov | 0.25 0.8 0.9375
      # With deaths, so that s + Qx is no law: Q = 1, s = 1, x = (4 − s)/1.2.
      s=4-s-x*2.4*s/(1+s); Q=2.4*s/(1+s)-2*(Q-0.4); x=x*(2*(1-0.4/Q)-1.2) | Lyapunov | 1 1 2.5
      # Tilman 1982, with two laws: a = b = 1 by symmetry, and 3x = 4 − 1.
      a=4-a-x*min(2*a/(1+a),4*b/(1+b))*2-y*min(4*a/(1+a),2*b/(1+b)); b=4-b-x*min(2*a/(1+a),4*b/(1+b))-y*min(4*a/(1+a),2*b/(1+b))*2; x=x*(min(2*a/(1+a),4*b/(1+b))-1); y=y*(min(4*a/(1+a),2*b/(1+b))-1) | Lyapunov | 1 1 1 1
      # A rate per head that is 0/0 at zero: x = log 2, y = 2x(1 − x).
      x=x*(1-x)-y*(1-exp(-x)); y=y*(0.5-exp(-x))-y*z; z=z*(y-2) | Lyapunov | 0.693147 0.425388 0
      # SIS on the level 1, where a side of a region is −0.
      S=I-2*S*I; I=2*S*I-I | Lyapunov | 0.5 0.5
      """)
  void everyOrbitTendsToTheEquilibrium(String equations, String source, String state) {
    Model model = model(equations);
    Stage stage = prover(model).longRun().stage();
    assertTrue(stage.ending().orElseThrow().source().contains(source), stage.steps()::toString);
    assertArrayEquals(
        Arrays.stream(state.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        stage.sink().orElseThrow().values().stream().mapToDouble(Interval::middle).toArray(),
        1e-6);
    assertEquals(
        stage.findings(),
        Stage.replay(ExactModel.of(model), stage.moves(), Cancellation.NEVER).findings());
  }

  /** The captions of Rana et al. 2015. */
  @ParameterizedTest
  @CsvSource({
    "fig1a-washout, x y, true",
    "fig1b-prey-only, y, true",
    "fig1c-stable, '', true",
    "fig2a-cycle, '', false",
    "fig3c-cycle, y, true",
    "fig3e-stable, y, true"
  })
  void ranasFigures(String figure, String lost, boolean settled) {
    Analysis analysis =
        new Analysis(Systems.example("rana-2015/" + figure), Cancellation.NEVER).proved();
    Json json = JsonReport.of("", analysis);
    assertEquals(settled ? "proved" : "numerical", json.text("attractors_evidence"));
    assertEquals(lost, String.join(" ", json.object("extinction").texts("populations")));
    assertEquals(lost.isEmpty(), json.object("persistence").flag("persistent"));
    assertEquals("proved", json.object("persistence").text("evidence"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"own-equations/food-chain", "salleh-2018/cycle", "rana-2015/three-equilibria"})
  void persistenceNeedsNoEquilibrium(String example) {
    assertEquals(
        Set.of(Finding.BOUNDED, Finding.PERSISTENT),
        prover(Systems.example(example)).persistence().stage().findings());
  }

  /** It meets every hypothesis of their Theorem 2, and has a stable cycle besides. */
  @Test
  void ranasSecondTheoremIsNotProved() {
    WebProver prover = prover(Systems.example("rana-2015/three-equilibria", "k2=1.24"));
    assertEquals(Set.of(Finding.BOUNDED), prover.longRun().stage().findings());
    assertEquals(Set.of(Finding.BOUNDED), prover.persistence().stage().findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # May and Leonard's collapse; and the neutral case, with a plane of cycles.
      x=x*(1-x-0.8*y-1.3*z); y=y*(1-y-0.8*z-1.3*x); z=z*(1-z-0.8*x-1.3*y) | true
      x=x*(1-x-0.5*y-1.5*z); y=y*(1-y-0.5*z-1.5*x); z=z*(1-z-0.5*x-1.5*y) | true
      # Founder control, and equal break-even concentrations.
      x=x*(1-x-2*y); y=y*(1-y-2*x); z=z*(1-z) | true
      s=1-s-x*2*s/(0.5+s)-y*3*s/(1+s); x=x*(2*s/(0.5+s)-1); y=y*(3*s/(1+s)-1) | true
      # It explodes from (10, 10) before s has fallen.
      s=1-s; x=x*(1+(s-2)*x) | false
      # Mutualists that explode, a centre, and a harvest that drives x through zero.
      x=x*(1-x+2*y); y=y*(1-y+2*x); z=z*(1-z) | false
      x=x*(1-y); y=y*(x-1); z=z*(1-z) | false
      x=x*(1-x)-0.1; y=y*(1-y); z=z*(1-z) | false
      x=x*(1-x)-0.1*sqrt(x); y=y*(1-y); z=z*(1-z) | false
      """)
  void nothingMoreIsClaimedWhereItIsFalse(String equations, boolean bounded) {
    WebProver prover = prover(model(equations));
    for (WebProver.Attempt attempt : List.of(prover.longRun(), prover.persistence())) {
      assertEquals(bounded ? Set.of(Finding.BOUNDED) : Set.of(), attempt.stage().findings());
      assertFalse(attempt.failures().isEmpty());
    }
  }

  /**
   * A chain of 30 whose equilibrium is 1 at every level; and the i-th competitor breaks even at
   * i/100.
   */
  @Test
  void theClassicalTheoremsSuitThirtyVariables() {
    String chain =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "x"
                        + i
                        + "=x"
                        + i
                        + (i == 0
                            ? "*(2-x0-x1)"
                            : i == 29
                                ? "*(x28-1)"
                                : "*(1.5*x" + (i - 1) + "-0.5-x" + (i + 1) + ")"))
            .collect(Collectors.joining("; "));
    prover(model(chain))
        .longRun()
        .stage()
        .sink()
        .orElseThrow()
        .values()
        .forEach(x -> assertEquals(1, x.middle(), 1e-9));
    List<String> uptakes =
        IntStream.rangeClosed(1, 29)
            .mapToObj(i -> "x" + i + "*" + 2 * i + "*s/(" + i + "/100+s)")
            .toList();
    String chemostat =
        "s=1-s-"
            + String.join("-", uptakes)
            + IntStream.rangeClosed(1, 29)
                .mapToObj(i -> "; x" + i + "=" + uptakes.get(i - 1) + "-" + i + "*x" + i)
                .collect(Collectors.joining());
    Map<String, Interval> sink = prover(model(chemostat)).longRun().stage().sink().orElseThrow();
    assertEquals(0.01, sink.get("s").middle(), 1e-12);
    assertEquals(0.99, sink.get("x1").middle(), 1e-12);
  }

  /** With y′ = y(3x − 1), only the weight 1/3 cancels the cross terms. */
  @Test
  void aWeightThatMustBeExactIsShownExactly() {
    Analysis analysis =
        new Analysis(model("x=x*(1-x-y); y=y*(3*x-1); z=z*(1-z)"), Cancellation.NEVER).proved();
    assertEquals(
        "x - x^* - x^* \\log \\frac{x}{x^*} + \\frac{1}{3} \\left(y - y^* - y^* \\log \\frac{y}{y^*}\\right) + z - z^* - z^* \\log \\frac{z}{z^*}",
        Latex.of(LyapunovAnalysis.function(analysis).orElseThrow()));
  }

  @Test
  void aClaimAboutAClosedSystemNamesItsLevel() {
    Model model =
        Systems.custom(
            "", "S=0.2 E=0.1 I=0.1 R=0.1", "S=R-2*S*I", "E=2*S*I-E", "I=E-2*I", "R=2*I-R");
    String summary =
        JsonReport.of("", new Analysis(model, Cancellation.NEVER).proved())
            .object("extinction")
            .text("summary");
    assertTrue(summary.contains("die out") && summary.contains("on which it is 0.5"), summary);
  }

  /** Every orbit tends to (1, 0), so each of these is false. */
  static Stream<List<Move>> falseProofs() {
    Fence x = new Fence(Map.of("x", 1.0), 1.1, 0);
    Fence y = new Fence(Map.of("y", 1.0), 0.5, 0);
    Auxiliary.Term square = new Auxiliary.Term(1, Map.of("x", 2));
    Function<Map<String, Double>, Auxiliary> logs =
        named -> new Auxiliary(named, Map.of(), List.of());
    return Stream.of(
        List.of(new Fence(Map.of("x", 1.0), 0.99, 0), y),
        List.of(x, y, new Fence(Map.of("y", -1.0), -0.01, 0)),
        List.of(x, y, new Fence(Map.of("x", -1.0), -1.01, -1e3)),
        List.of(x, y, new Fence(Map.of("w", 1.0), 1, 0)),
        List.of(x, y, new Extinction("x", logs.apply(Map.of("x", 1e-3, "y", 1.0)))),
        List.of(x, y, new Extinction("x", logs.apply(Map.of("x", 1.0)))),
        List.of(x, y, new Repulsion(List.of("y"), logs.apply(Map.of("y", 1.0)))),
        List.of(x, y, new Repulsion(List.of("y"), logs.apply(Map.of("y", -1.0)))),
        List.of(x, y, new Lyapunov(Map.of("x", 0.0, "y", 0.0), Map.of(), List.of(square))),
        List.of(new Volterra(Map.of("x", 0.0, "y", 0.0), Map.of("x", 1.0, "y", 1.0))),
        List.of(new Volterra(Map.of("x", 2.0, "y", -1.0), Map.of("x", 1.0, "y", 1.0))),
        List.of(new Exclusion(Map.of("x", 1.0, "y", 0.0), Map.of())),
        List.of(x, y, new Lift(PortraitCertificate.BARE)));
  }

  @ParameterizedTest
  @MethodSource("falseProofs")
  void theCheckerRefuses(List<Move> moves) {
    ExactModel model = ExactModel.of(model("x=x*(1-x-y); y=y*(x-2)"));
    assertThrows(Refusal.class, () -> Stage.replay(model, moves, Cancellation.NEVER));
  }

  private static Model model(String equations) {
    return Systems.custom("", "", equations.split("; "));
  }

  private static WebProver prover(Model model) {
    return new WebProver(new Web(ExactModel.of(model), Cancellation.NEVER), 1);
  }
}
