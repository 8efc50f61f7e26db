package org.trophos.portrait;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Claim;
import org.trophos.analysis.Claims;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Bound;
import org.trophos.checker.plane.Cascade;
import org.trophos.checker.plane.Floor;
import org.trophos.checker.plane.Plane;
import org.trophos.checker.plane.Portrait;
import org.trophos.checker.plane.Trap;
import org.trophos.conclusion.LongRun;
import org.trophos.document.Evidence;
import org.trophos.dynamics.Systems;
import org.trophos.equilibria.EnclosedEquilibria;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;

class PortraitTest {
  /**
   * Each is a textbook result. The columns are the method, the stable equilibria and the cycles.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Washout and prey alone (Bolger et al. 2020), and exclusion (Hsu, Hubbell and Waltman 1977).
      S=0.5-S-S*x; x=x*(S-1)-y*2*x/(1+x); y=y*(2*x/(1+x)-1) | INDEX | 1 |
      S=1.5-S-S*x; x=x*(S-1)-y*2*x/(1+x); y=y*(2*x/(1+x)-1) | INDEX | 1 |
      S=4-S-x*2*S/(1+S)-y*3*S/(3+S); x=x*(2*S/(1+S)-1); y=y*(3*S/(3+S)-1) | INDEX | 1 |
      # Competition: founder control, and coexistence (Volterra 1926).
      x=x*(1-x-2*y); y=y*(1-y-3*x) | INDEX | 2 |
      x=x*(1-x-y/2); y=y*(1-y-x/3) | SELF_LIMITATION | 1 |
      # Leslie and Gower 1960 is globally stable (Korobeinikov 2001).
      x=x*(1-x-y); y=y*(1-2*y/x) | SELF_LIMITATION | 1 |
      # Two cycles (Seo and Wolkowicz 2015; Gasull, Kooij and Torregrosa 1997).
      x=x*(1-x)-y*atan(4.341*x); y=y*(atan(4.341*x)-0.4) | RETURN_MAP | 1 | unstable stable
      x=x*(1-x)-y*x/(0.1+x); y=0.21*y*(1-y/(4*x)) | RETURN_MAP | 1 | unstable stable
      # An Allee effect, before and after the heteroclinic loop (van Voorn et al. 2007).
      x=x*(x-0.5)*(1-x)-x*y; y=y*(x-0.74) | RETURN_MAP | 1 | stable
      x=x*(x-0.5)*(1-x)-x*y; y=y*(x-0.7) | RETURN_MAP | 1 |
      # Interference (Crowley and Martin 1989), mutualism (Gause and Witt 1935), and two stages.
      x=x*(1-x/10)-y*x/((1+x)*(1+y)); y=y*(x/((1+x)*(1+y))-0.2) | RETURN_MAP | 1 |
      x=x*(1-x+y/2); y=y*(1-y+0.4*x) | SELF_LIMITATION | 1 |
      J=2*A-1.3*J; A=J-A/2-A^2/10 | SELF_LIMITATION | 1 |
      # Ratio dependence with a weak predator is globally stable (Kuang and Beretta 1998).
      x=x*(1-x)-0.5*x*y/(x+y); y=y*(x/(x+y)-0.5) | RETURN_MAP | 1 |
      # A chemostat with the growth rate of Contois 1959.
      S=2-0.2*S-1.2*X*S/(X/2+S); X=X*(0.6*S/(X/2+S)-0.2) | RETURN_MAP | 1 |
      # Refuge and outbreak (Ludwig, Jones and Holling 1978), and inhibition (Andrews 1968).
      u=0.5*u*(1-u/10)-u^2/(1+u^2) | PHASE_LINE | 2 |
      S=0.3*(10-S)-X*S/(1+S+S^2); X=X*(S/(1+S+S^2)-0.3) | RETURN_MAP | 2 |
      # An endemic state (Kermack and McKendrick 1932).
      S=I-3*S*I; I=3*S*I-I | PHASE_LINE | 1 |
      """)
  void provesTheTextbookPortrait(
      String equations, Portrait.Method method, int sinks, String cycles) {
    Portrait portrait = prove(equations);
    assertEquals(Optional.empty(), portrait.gap());
    assertEquals(method, portrait.method());
    assertEquals(sinks, portrait.sinks().size());
    assertEquals(
        Objects.requireNonNullElse(cycles, ""),
        portrait.cycles().stream()
            .map(cycle -> cycle.stable() ? "stable" : "unstable")
            .collect(Collectors.joining(" ")));
    assertEquals(Evidence.PROVED, LongRun.of(analysis(equations)).evidence());
  }

  @Test
  void volterrasOrbitsAreClosedAndAQuotaCanEmptyAStock() {
    assertEquals(Set.of(Claim.Ending.CLOSED_ORBITS), prove("x=x*(1-y); y=y*(x-2)").others());
    assertEquals(Set.of(Claim.Ending.COLLAPSE), prove("N=N*(1-N)-0.1").others());
    assertEquals(Evidence.PROVED, LongRun.of(analysis("x=x*(1-y); y=y*(x-2)")).evidence());
    assertEquals(
        Evidence.PROVED, LongRun.withShares(analysis("x=x*log(1/y); y=y*log(x)")).evidence());
    assertEquals(Evidence.PROVED, LongRun.of(analysis("N=N*(1-N)-0.1")).evidence());
  }

  /** In each, one hypothesis is false. The proof must fail, and for that reason. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # A pole that cancels, and a root with an infinite slope.
      x=x*(1-x)*(x-3)/(x-3); y=-y | values and finite slopes
      x=x*(1-x); y=-y*(1+sqrt((x-3)^2)) | values and finite slopes
      # A quota drives y through zero.
      x=x*(1-x); y=y*(1-y)-0.1*x | stops falling
      # Two factors share the zero x = 1, which must not be counted twice.
      x=x*(1-x)*(1-x^3)*(2-x)-3*x*y; y=y*(1-y) | could not all be enclosed
      # A line of equilibria.
      x=x*(1-x-y); y=y*(1-x-y) | could not all be enclosed
      # Beyond x = 2 the prey explodes; and y grows for ever.
      x=x*(1-x)*(2-x); y=-y*(1+x) | bounded
      x=x*(1-x); y=y*(2*x-1) | bounded
      # From (10, 10), y blows up before x has come down.
      x=1-x; y=y*(1+(x-2)*y) | bounded
      # Type I, beyond whose kink there are two cycles (Seo and Kot 2008).
      x=x*(1-x/10)-y*min(x,2); y=y*(min(x,2)-1) | ''
      # Mutualists that help each other more than they crowd themselves.
      x=x*(-1-x+2*y); y=y*(-1-y+2*x) | bounded
      # While y grows, x slows down so fast that it never arrives.
      x=x*(1-x)/(1+y^2); y=y*(x-2) | bounded
      # The predator dies out in finite time.
      x=x*(1-x); y=y*(1-y)*(y-0.5)*(1+x)-0.01*x*sqrt(y) | ''
      # The origin has a zero eigenvalue, and attracts an open set.
      x=x^2*(x-1)*(2-x); y=-y*(1+x) | neither stable nor unstable
      # The origin is 0/0, and attracts some starts (Kuang and Beretta 1998).
      x=x*(1-x)-2*x*y/(x+y); y=2*y*(x/(x+y)-0.6) | finite slopes where a variable is zero
      # Eastman's two cycles, on a plane that only attracts, with a min in the response.
      S=4.2-S/2-S*x; x=x*(S-0.5)-y*1.273*min(atan(x),50); y=y*(1.273*min(atan(x),50)-0.5) | kink beside an unstable cycle
      # One variable: it explodes, or creeps to zero.
      x=x*(x-1) | fall where it is large
      x=x^2*(x-1)*(2-x) | how x approaches 0
      # Rates per head that are separate, but make a saddle, or fade so that orbits escape.
      x=x*(1-y); y=y*(1-x) | bounded
      x=x*(1-y)/(1+y^2); y=y*(x-1)/(1+x^2) | bounded
      # A total that does not bound y.
      a=b-a; b=a-b; y=y*(a-0.1) | does not bound
      """)
  void refusesWhereAHypothesisIsFalse(String equations, String reason) {
    String refusal;
    try {
      refusal = prove(equations).gap().orElse(null);
    } catch (Refusal e) {
      refusal = e.getMessage();
    }
    assertTrue(refusal != null && refusal.contains(reason), refusal);
    assertEquals(List.of(), Claims.before("bounds", analysis(equations)).settling());
  }

  @Test
  void aBoundOrATrapThatIsTooBoldIsRefused() {
    Analysis allee = analysis("x=x*(x-0.5)*(1-x)-x*y; y=y*(x-0.74)");
    Plane plane = Plane.of(allee.exact(), EnclosedEquilibria.of(allee).boxes(), Cancellation.NEVER);
    assertTrue(new Cascade("x", 1.01, 0, 0).bringsIn(plane));
    assertFalse(new Cascade("x", 0.99, 0, 0).bringsIn(plane));
    // The predator gains as much as the prey loses, and y′ > 0 at x = 1.
    assertTrue(new Cascade("x", 1.01, 1, 1).holdsBack(plane));
    assertFalse(new Cascade("x", 1.01, 0.2, 1).holdsBack(plane));
    assertFalse(new Cascade("x", 1.01, 1, 0.01).holdsBack(plane));
    assertTrue(new Trap("y", 5, new Interval(0, 0.45)).holds(plane));
    assertFalse(new Trap("y", 5, new Interval(0, 0.55)).holds(plane));
    assertFalse(new Trap("y", 0.01, new Interval(0.9, 1.1)).holds(plane));
  }

  /** Without predators x′ = 1 − x, and y is at most 4 by the bound. */
  @Test
  void aFloorHoldsOnlyWhereTheVariableRises() {
    Analysis supplied = analysis("x=1-x-x*y; y=y*(x-0.5)");
    Plane plane =
        Plane.of(supplied.exact(), EnclosedEquilibria.of(supplied).boxes(), Cancellation.NEVER);
    Optional<Bound> bound = Optional.of(new Cascade("x", 1.5, 1, 2.5));
    assertTrue(bound.get().holds(plane));
    assertTrue(new Floor("x", 0.1).holds(plane, bound));
    assertFalse(new Floor("x", 0.3).holds(plane, bound));
  }

  @Test
  void aCentreIsNotClaimedOfAFocus() {
    assertEquals(Set.of(), prove("x=x*(1-y-x/1000); y=y*(x-2)").others());
  }

  private static Portrait prove(String equations) {
    Analysis analysis = analysis(equations);
    return PortraitProver.prove(
        analysis.exact(), EnclosedEquilibria.of(analysis).boxes(), 1, Cancellation.NEVER);
  }

  private static Analysis analysis(String equations) {
    return Systems.analyse(Systems.custom("", "", equations.split("; "))).proved();
  }
}
