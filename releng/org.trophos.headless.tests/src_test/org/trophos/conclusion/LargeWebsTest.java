package org.trophos.conclusion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Systems;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.Flows;
import org.trophos.flow.Spectrum;
import org.trophos.math.linear.Eigenvalue;

/** Webs with more faces than can be searched, whose stable state has a closed form. */
class LargeWebsTest {
  private static Analysis lotkaVolterra(
      int size, IntToDoubleFunction growth, DoubleBinaryOperator harm) {
    String[] rates = new String[size];
    for (int i = 0; i < size; i++) {
      StringBuilder rate = new StringBuilder("x" + i + "=x" + i + "*(" + growth.applyAsDouble(i));
      for (int j = 0; j < size; j++) {
        double effect = harm.applyAsDouble(i, j);
        rate.append(effect == 0 ? "" : "-(" + effect + ")*x" + j);
      }
      rates[i] = rate + ")";
    }
    return Systems.analyse(Systems.custom("", "", rates));
  }

  /** With b = Ax, so that A⁻¹b is the given state. */
  private static Analysis restingAt(double[] state, DoubleBinaryOperator harm) {
    return lotkaVolterra(
        state.length,
        i ->
            IntStream.range(0, state.length)
                .mapToDouble(j -> harm.applyAsDouble(i, j) * state[j])
                .sum(),
        harm);
  }

  private static double[] ramp(int size) {
    return IntStream.range(0, size).mapToDouble(i -> 1 + i / 64.0).toArray();
  }

  private static void assertEndsAt(double[] state, Analysis analysis) {
    List<Attractor> found = List.copyOf(Basins.of(analysis).shares().keySet());
    assertEquals(1, found.size());
    Equilibrium end = assertInstanceOf(Attractor.Steady.class, found.getFirst()).equilibrium();
    assertArrayEquals(state, end.values(), 1e-9);
    assertTrue(Equilibria.of(analysis).all().contains(end));
  }

  @ParameterizedTest
  @CsvSource({"8,0.01", "12,0.9", "30,0.01"})
  void competitorsCoexist(int size, double strength) {
    Analysis analysis =
        restingAt(ramp(size), (i, j) -> i == j ? 1 : strength * (1 + Math.sin(3 * i + j) / 100));
    assertEndsAt(ramp(size), analysis);
    assertEquals(
        size > 8, Equilibria.of(analysis).warnings().toString().contains("some may be missing"));
  }

  /**
   * The inverse of ρ^|i − j| is tridiagonal with positive row sums, and so is that of any subset.
   */
  @Test
  void everySubsetOfEightNeighboursHasItsEquilibrium() {
    Equilibria found =
        Equilibria.of(lotkaVolterra(8, i -> 1, (i, j) -> Math.pow(0.6, Math.abs(i - j))));
    assertEquals(256, found.all().size());
    assertEquals(List.of(), found.caveats());
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30})
  void aChainKeepsAllItsLevels(int size) {
    assertEndsAt(
        ramp(size),
        restingAt(
            ramp(size), (i, j) -> i == j ? 0.25 : j == i + 1 ? 0.5 : j == i - 1 ? -0.875 : 0));
  }

  /** Hsu, Hubbell and Waltman: the lowest λ = aD/(m − D) wins, with x = (1 − λ)/D. */
  @ParameterizedTest
  @CsvSource({"12,0", "30,0.01"})
  void theLowestBreakEvenConcentrationWins(int size, double spread) {
    String[] rates = new String[size + 1];
    rates[0] = "s=1-s";
    int winner = size / 3;
    for (int i = 1; i <= size; i++) {
      String uptake = "3*s/(" + (0.5 + Math.abs(i - winner) / 16.0) + "+s)";
      rates[0] += "-x" + i + "*" + uptake;
      rates[i] = "x" + i + "=x" + i + "*(" + uptake + "-" + (1 + spread * i) + ")";
    }
    double removal = 1 + spread * winner;
    double[] state = new double[size + 1];
    state[0] = 0.5 * removal / (3 - removal);
    state[winner] = (1 - state[0]) / removal;
    assertEndsAt(state, Systems.analyse(Systems.custom("", "", rates)));
  }

  /** May and Leonard's three competitors spiral in just if α + β < 2. */
  @ParameterizedTest
  @CsvSource({"1.19,true", "1.2,false", "1.21,false"})
  void onlyAFaceThatSettlesIsSparedTheSearch(double beta, boolean settles) {
    Analysis analysis =
        lotkaVolterra(3, i -> 1, (i, j) -> i == j ? 1 : j == (i + 1) % 3 ? 0.8 : beta);
    assertEquals(settles, Dynamics.flows(analysis).settles(Set.of()));
  }

  /** Where x0 alone is at 1, its eigenvalue is −1 and each other grows at 1 − i/8. */
  @Test
  void theSpectrumOnAFaceIsThatOfItsOwnFlow() {
    Flows flows = Dynamics.flows(lotkaVolterra(5, i -> 1, (i, j) -> i == j ? 1 : i / 8));
    Spectrum spectrum = Spectrum.of(flows, new double[] {1, 0, 0, 0, 0});
    assertEquals(List.of(new Eigenvalue(-1, 0)), spectrum.inner());
    assertEquals(Map.of("x1", 0.875, "x2", 0.75, "x3", 0.625, "x4", 0.5), spectrum.invasion());
  }

  /** Rosenzweig's cycle, past K = 7/3, is the same beside stiff variables that only follow it. */
  @Test
  void aCycleIsFoundAmongManyVariables() {
    Analysis analysis =
        Systems.analyse(
            Systems.custom(
                "",
                "",
                "x=x*(1-x/4)-x*y/(1+x)",
                "y=y*(x/(1+x)-0.4)",
                "u=500*(1+x-u)",
                "v=900*(1+u-v)",
                "w=1+v-w"));
    Analysis pair =
        Systems.analyse(Systems.custom("", "", "x=x*(1-x/4)-x*y/(1+x)", "y=y*(x/(1+x)-0.4)"));
    List<Cycle> stable = Dynamics.of(analysis).cycles().stream().filter(Cycle::isStable).toList();
    assertEquals(1, stable.size());
    assertEquals(Dynamics.of(pair).cycles().getFirst().period(), stable.getFirst().period(), 1e-7);
  }
}
