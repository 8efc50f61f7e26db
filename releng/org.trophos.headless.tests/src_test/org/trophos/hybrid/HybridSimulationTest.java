package org.trophos.hybrid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.hybrid.Hybrids.assertNear;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.flow.Simulation;
import org.trophos.flow.Solution;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;

/** Every expected value is a closed form. */
class HybridSimulationTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1000*heav(t - 50)*heav(50.001 - t)          ; 1
      if(t >= 50 and not t >= 50.000001, 1e6, 0)  ; 1
      1000*max(0, 1 - abs(t - 50)/0.001)          ; 1
      exp(-((t - 50)/0.001)^2)/(0.001*sqrt(pi))   ; 1
      if(mod(t, 7) < 0.001, 1000, 0)              ; 15
      if((t - 50)^2 < 1e-8, 5000, 0)              ; 1
      if(sin(t) + cos(t) > sqrt(2)*cos(0.001), 500, 0) ; 16
      floor(t/10)/450                             ; 1
      ceil(t/10)/550                              ; 1
      1 + sign(t - 75)                            ; 50
      """)
  void noPulseIsSteppedOver(String rate, double total) throws Exception {
    assertNear(total, Hybrids.at(100, "x = '" + rate + "'|[initial]|x = 0")[0], 1e-7);
  }

  @Test
  void aBriefExcursionOfTheStateIsSeen() throws Exception {
    // x = t(2 − t) is above 1 − 1e-8 for 2e-4.
    assertNear(
        2e-4,
        Hybrids.at(1.9, "x = '2 - 2*t'|y = 'heav(x - 0.99999999)'|[initial]|x = 0|y = 0")[1],
        1e-5);
  }

  @Test
  void aSlideFollowsItsThresholdUntilOneSideLetsGo() throws Exception {
    String lines = "x = 't/10 - if(x > 1, 1, 0)'|y = 'heav(2*x - 2)'|[initial]|x = 0.8|y = 0";
    Solution run = Hybrids.solution(lines);
    run.advanceTo(9, Cancellation.NEVER);
    assertEquals(1, run.state()[0], 1e-12);
    assertTrue(run.steps() < 60, "it does not chatter");
    // It arrives at t = 2, where the upper side's share is t/10, and leaves at t = 10.
    assertArrayEquals(new double[] {1.2, 4.8 + 2}, Hybrids.at(12, lines), 1e-9);
  }

  @Test
  void twoThresholdsCanBeSlidAlongAtOnce() throws Exception {
    assertArrayEquals(
        new double[] {0.5, 0.4},
        Hybrids.at(
            80,
            "x = 'x*(1 - x - 0.2*y - 0.9*heav(x - 0.5))'|y = 'y*(1 - y - 0.3*x - if(y < 0.4, 0, 0.9))'|[initial]|x = 0.1|y = 0.1"),
        1e-10);
  }

  @Test
  void aTankThatEmptiesStaysEmpty() throws Exception {
    assertEquals(0, Hybrids.at(10, "x = '0.3 - if(x > 0, 1, 0)'|[initial]|x = 1")[0], 1e-12);
  }

  @Test
  void eventsTakeTheValuesJustBeforeAndKeepTheirOrder() throws Exception {
    String lines =
        "x = '0'|y = '0'|[initial]|x = 1|y = 2|[[events]]|every = 0.1|set = {x = 'y', y = 'x'}|[[events]]|at = [0.3]|set = {x = '10*x'}";
    assertArrayEquals(new double[] {20, 1}, Hybrids.at(0.3, lines));
  }

  @Test
  void aConditionFiresEachTimeThatItBecomesTrue() throws Exception {
    String events = "|[[events]]|when = 'x > 2'|set = {x = 1, n = 'n + 1'}";
    assertArrayEquals(
        new double[] {Math.exp(10 - 14 * Math.log(2)), 14},
        Hybrids.at(10, "x = 'x'|n = '0'|[initial]|x = 1|n = 0" + events),
        1e-8);
    assertEquals(0, Hybrids.at(1, "x = 'x'|n = '0'|[initial]|x = 3|n = 0" + events)[1]);
    assertEquals(
        1,
        Hybrids.at(
            0.1,
            "x = 'x'|n = '0'|[initial]|x = 0.1|n = 0|[[events]]|when = 'x > 0.1'|set = {n = 'n + 1'}")[
            1]);
  }

  @Test
  void eventsThatPileUpEndTheRun() throws Exception {
    Solution run =
        Hybrids.solution(
            "y = 'v'|v = '-2'|[initial]|y = 1|v = 0|[ranges]|y = [-1, 1]|v = [-9, 9]|[[events]]|when = 'y < 0'|set = {v = '-v/2'}");
    assertFalse(run.advanceTo(10, Cancellation.NEVER));
    assertEquals(Simulation.Cause.PILE_UP, run.stop().orElseThrow().cause());
    assertEquals(3, run.time(), 1e-4);
  }

  @Test
  void noDensityIsMadeNegative() throws Exception {
    Solution run =
        Hybrids.solution("x = '0'|[initial]|x = 1|[[events]]|every = 2|set = {x = 'x - 0.4'}");
    assertFalse(run.advanceTo(10, Cancellation.NEVER));
    assertEquals(6, run.time());
    Solution quota = Hybrids.solution("x = '-heav(t - 1)'|[initial]|x = 1");
    assertFalse(quota.advanceTo(10, Cancellation.NEVER));
    assertEquals(2, quota.time(), 1e-8);
  }

  @Test
  void aPopulationMayBeRarerThanADoubleCanSay() throws Exception {
    assertNear(1, Hybrids.at(2000, "x = 'x*sign(t - 1000)'|[initial]|x = 1")[0], 1e-8);
  }

  /**
   * With x′ = x(t − τ) and a past of 1, x = Σ (t − (k − 1)τ)ᵏ/k! over the terms with a positive
   * base.
   */
  @ParameterizedTest
  @CsvSource({"1, 12.5", "0.3, 7", "0.02, 1.01"})
  void aDelayKeepsItsAccuracyAcrossTheKinks(double lag, double time) throws Exception {
    double sum = 0;
    for (int k = 0; time > (k - 1) * lag; k++) {
      sum += Math.exp(k * Math.log(time - (k - 1) * lag) - CombinatoricsUtils.factorialLog(k));
    }
    assertNear(sum, Hybrids.at(time, "x = 'delay(x, " + lag + ")'|[initial]|x = 1")[0], 1e-9);
  }

  @Test
  void aJumpComesBackAfterTheLag() throws Exception {
    double[] end =
        Hybrids.at(
            5,
            "x = '0'|y = 'delay(x*t, 1.5)'|[initial]|x = 0|y = 0|[[events]]|at = 1|set = {x = 2}|[outputs]|z = 'delay(x, 3) + y'");
    assertArrayEquals(new double[] {2, 3.5 * 3.5 - 1, 3.5 * 3.5 + 1}, end, 1e-9);
  }

  @Test
  void aDelayNeedsNoMoreMemoryInALongRun() throws Exception {
    HybridRun run = (HybridRun) Hybrids.solution("x = 'x*(1 - delay(x, 1.8))'|[initial]|x = 0.5");
    run.advanceTo(2000, Cancellation.NEVER);
    assertTrue(run.steps() > 5000 && run.memory() < 50, run.memory() + " of " + run.steps());
  }

  @Test
  void timeRunsFromTheStartTime() throws Exception {
    double[] end =
        Hybrids.at(
            1,
            "start_time = 1990|[equations]|x = 'heav(t - 1990.25)'|[initial]|x = 0|[[events]]|every = 0.5|set = {x = 'x + 1'}|[outputs]|year = 't'");
    assertArrayEquals(new double[] {2.75, 1991}, end, 1e-10);
  }

  @Test
  void aSmoothModelHasOutputsToo() throws Exception {
    assertArrayEquals(
        new double[] {Math.E, 2 * Math.E, 0.5},
        Hybrids.at(
            1, "x = 'x'|[initial]|x = 1|[outputs]|twice = '2*x'|share = 'if(t > 0, x/twice, 0)'"),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 20, 33, 140})
  void aQuotaThatStopsAtZeroLeavesZero(double start) throws Exception {
    assertEquals(
        0, Hybrids.at(60, "x = 'x*(1 - x/100) - if(x > 0, 30, 0)'|[initial]|x = " + start)[0]);
  }

  @Test
  void aConditionMayHoldForOnlyAnInstant() throws Exception {
    assertEquals(
        7,
        Hybrids.at(
            0.75,
            "n = '0'|[initial]|n = 0|[[events]]|when = 'mod(t, 0.1) <= 0'|set = {n = 'n + 1'}")[0]);
  }
}
