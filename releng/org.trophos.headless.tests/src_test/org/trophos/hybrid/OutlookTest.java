package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.hybrid.Hybrids.assertNear;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.Regime;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Stability;
import org.trophos.math.linear.Eigenvalue;

/** The expected values are closed forms, unless a source is named. */
class OutlookTest {
  static final String SEASONS =
      "x = '2*pi*x*(1 - x - 2*y/(b + x))'|y = '2*pi*y*(2*x/(b + x) - 1)'|[initial]|x = 0.4|y = 0.25|[parameters]|b = 'b0*(1 + eps*sin(2*pi*t))'|";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      0.5 + 0.9*sin(2*pi*t)           ; 1   ; 0.5
      2*sin(pi*t)^2                   ; 1   ; 1
          pi*abs(sin(pi*t))               ; 1   ; 2
          max(0, pi*sin(t*pi))            ; 2   ; 1
      1 + sin(pi*t) + cos(2*pi*t/3)   ; 6   ; 1
      if(mod(t, 24) < 6, 1, 0)        ; 24  ; 0.25
      t - 2*floor(t/2)                ; 2   ; 1
      1 + 0.9*sin(2*pi*t/365)         ; 365 ; 1
      """)
  void theSeasonalLogisticHasOneStableSolution(String growth, double period, double mean)
      throws Exception {
    Outlook outlook = Hybrids.outlook("x = 'x*(" + growth + " - x)'");
    assertEquals(1, outlook.cycles().size());
    assertNear(period, outlook.cycles().getFirst().period(), 1e-12);
    assertNear(
        -mean * period, Math.log(outlook.cycles().getFirst().multipliers().getFirst().re()), 1e-6);
    assertNear(mean, outlook.persistence().invasions().getFirst().rate(), 1e-8);
    assertEquals(
        List.of(Stability.UNSTABLE), outlook.equilibria().stream().map(Rest::stability).toList());
    assertTrue(outlook.persistence().persistent());
  }

  @Test
  void transfersThatAreTooHarshWashOut() throws Exception {
    String transfer = "x = 'x*(1 - x)'|[[events]]|every = 1|set = {x = 'f*x'}|[parameters]|f = ";
    Cycle cycle = Hybrids.outlook(transfer + 0.5).cycles().getFirst();
    assertNear((0.5 * Math.E - 1) / (Math.E - 1), cycle.min()[0], 1e-8);
    assertNear(2 / Math.E, cycle.multipliers().getFirst().re(), 1e-6);
    Outlook harsh = Hybrids.outlook(transfer + 0.3);
    assertEquals(Regime.WASHOUT, harsh.regime());
    assertNear(1 + Math.log(0.3), harsh.persistence().invasions().getFirst().rate(), 1e-8);
  }

  /** Rinaldi, Muratori and Kuznetsov 1993. */
  @ParameterizedTest
  @CsvSource({
    "0.4, 0.05, CYCLE, 1",
    "0.4, 0.4, CYCLE, 2",
    "0.25, 0.05, TORUS, 0",
    "0.3, 0.7, CHAOS, 0"
  })
  void seasonsGiveSubharmonicsToriAndChaos(
      double b0, double eps, Attractor.Kind kind, double period) throws Exception {
    Set<Attractor> found =
        Hybrids.outlook(SEASONS + "b0 = " + b0 + "|eps = " + eps).attractors().keySet();
    assertEquals(List.of(kind), found.stream().map(Attractor::kind).toList());
    assertEquals(
        period,
        found.iterator().next() instanceof Attractor.Periodic one ? one.cycle().period() : 0,
        1e-12);
  }

  @Test
  void multipliersFarApartAllKeepTheirDigits() throws Exception {
    // The rare stages have the constant matrix (−100, 900; 100, −100), with eigenvalues 200 and
    // −400.
    Rest washout =
        Hybrids.outlook("E = '900*I*(1 - (2 + sin(2*pi*t))*I) - 100*E'|I = '100*E - 100*I'")
            .equilibria()
            .getFirst();
    assertArrayEquals(
        new double[] {200, -400},
        washout.exponents().stream().mapToDouble(Eigenvalue::re).toArray(),
        1e-4);
  }

  @Test
  void aConservedTotalIsHeldAtItsLevel() throws Exception {
    Outlook outlook =
        Hybrids.outlook(
            "S = 'I - b*S*I'|I = 'b*S*I - I'|[parameters]|b = '1 + 0.5*sin(t)'|[initial]|S = 2.5|I = 0.5");
    assertNear(2, outlook.persistence().invasions().getFirst().rate(), 1e-8);
    assertEquals(1, outlook.cycles().getFirst().multipliers().size());
    assertNear(
        Math.exp(-4 * Math.PI), outlook.cycles().getFirst().multipliers().getFirst().re(), 1e-5);
  }

  @Test
  void stagesThatOnlyAnEventJoinsAreOnePopulation() throws Exception {
    Outlook outlook =
        Hybrids.outlook("J = '-J'|A = '-A^2'|[[events]]|every = 1|set = {J = '6*A', A = 'J'}");
    // Each stage takes a period, and the juveniles lose a factor e.
    assertNear((Math.log(6) - 1) / 2, outlook.persistence().invasions().getFirst().rate(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      x = 'x*(1 + t - x)'                              ; does not repeat
      x = 'x*(2 + sin(t) + sin(2*pi*t) - x)'           ; no common multiple
      x = 'x*(1 - x)'|[[events]]|at = 3|set = {x = 1}  ; listed times
      x = 'x*(2 + sin(t) - delay(x, 1))'               ; delay and depends on time
      period = 5|[equations]|x = 'x*(2 + sin(t) - x)'  ; stated period
      """)
  void anythingElseIsOnlySimulated(String lines, String reason) throws Exception {
    Outlook outlook = Hybrids.outlook(lines);
    assertEquals(Outlook.Method.NONE, outlook.method());
    assertTrue(outlook.remarks().getFirst().contains(reason), outlook.remarks().getFirst());
  }

  @Test
  void aStatedPeriodServesWhereTheFormulasAreRounded() throws Exception {
    assertEquals(
        1,
        Hybrids.outlook(
                "period = 1|[equations]|x = 'x*(2 + sin(6.2832*t) - x)'|[[events]]|every = 1|set = {x = 'x/2'}")
            .period());
  }

  @Test
  void aRareDelayedPredatorGrowsAtTheMeanOfItsPrey() throws Exception {
    // On any cycle of Hutchinson's equation the mean is the capacity.
    Outlook outlook = Hybrids.outlook("x = 'x*(1 - delay(x, 2) - y)'|y = 'y*(x - 1.3)'");
    assertEquals(1, outlook.cycles().size());
    assertNear(-0.3, outlook.cycles().getFirst().invasion().get("y"), 1e-5);
    assertFalse(outlook.persistence().persistent());
  }

  /** Farmer 1982 has 0.005 to 0.006 for a lag of 17. */
  @Test
  void mackeyAndGlassIsChaotic() throws Exception {
    Attractor only =
        Hybrids.outlook("x = '0.2*delay(x/(1 + x^10), 17) - 0.1*x'")
            .attractors()
            .keySet()
            .iterator()
            .next();
    assertEquals(Attractor.Kind.CHAOS, only.kind());
    assertEquals(0.0055, ((Attractor.Irregular) only).lyapunovExponent(), 0.0015);
  }

  @Test
  void aTurbidostatRestsOnItsThreshold() throws Exception {
    Outlook outlook =
        Hybrids.outlook(
            "format = 1|family = 'chemostat'|[parameters]|m = 2|S0 = 4|D = 'if(x > 1.5, 6, 0.3)'|[functions]|q = 'monod(x, 1, 0.5)'");
    Rest held =
        outlook.equilibria().stream()
            .filter(rest -> rest.stability() == Stability.STABLE)
            .findFirst()
            .orElseThrow();
    assertTrue(held.sliding());
    assertArrayEquals(new double[] {2.5, 1.5, 0}, held.equilibrium().values(), 1e-12);
    // The dilution rate is then 5.
    assertArrayEquals(
        new double[] {0.75 - 5, -5},
        held.exponents().stream().mapToDouble(Eigenvalue::re).toArray(),
        1e-9);
  }

  @Test
  void aThresholdThatRepelsPartsTwoEquilibria() throws Exception {
    List<Rest> all = Hybrids.outlook("x = 'if(x > 2, 3, 1) - x'").equilibria();
    assertEquals(
        List.of(1.0, 2.0, 3.0), all.stream().map(rest -> rest.equilibrium().values()[0]).toList());
    assertEquals(
        List.of(Stability.STABLE, Stability.UNSTABLE, Stability.STABLE),
        all.stream().map(Rest::stability).toList());
  }

  @Test
  void harvestAtAThresholdIsACycle() throws Exception {
    Cycle cycle =
        Hybrids.outlook(
                "x = 'x*(1 - x)'|y = '1 - y'|[initial]|x = 0.2|[[events]]|when = 'x > 0.8'|set = {x = 0.4}")
            .cycles()
            .getFirst();
    assertNear(Math.log(6), cycle.period(), 1e-8);
    assertNear(1.0 / 6, cycle.multipliers().getFirst().re(), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 3, 10, 100, 7e5})
  void restIsSeenInAnyUnits(double capacity) throws Exception {
    Outlook outlook =
        Hybrids.outlook("x = 'x*(1 - x/K) - if(x > 0.4*K, 0.2*x, 0)'|[parameters]|K = " + capacity);
    assertEquals(1, outlook.attractors().size());
    assertNear(
        0.8 * capacity,
        ((Attractor.Steady) outlook.attractors().keySet().iterator().next())
            .equilibrium()
            .values()[0],
        1e-12);
  }

  @Test
  void aVariableThatEventsSetHasOnlyItsSettings() throws Exception {
    Outlook outlook =
        Hybrids.outlook(
            "x = 'x*(1 - x - 2*on)'|on = '0'|[initial]|x = 0.3|on = 0|[[events]]|when = 'x > 0.6'|set = {on = 1}|[[events]]|when = 'x < 0.4'|set = {on = 0}");
    assertNear(
        Math.log(2.25) + Math.log(0.6 * 1.4 / (0.4 * 1.6)),
        outlook.cycles().getFirst().period(),
        1e-8);
    assertTrue(
        outlook.equilibria().stream()
            .allMatch(
                rest ->
                    rest.equilibrium().values()[1] % 1 == 0
                        && rest.stability() != Stability.UNDETERMINED));
  }

  @Test
  void roundingToWholeIndividualsFlattensTheMap() throws Exception {
    List<Cycle> cycles =
        Hybrids.outlook("x = 'x*(1 - x/10000)'|[[events]]|every = 1|set = {x = 'floor(0.5*x)'}")
            .cycles();
    assertTrue(
        !cycles.isEmpty()
            && cycles.stream().allMatch(cycle -> cycle.multipliers().getFirst().modulus() == 0));
  }
}
