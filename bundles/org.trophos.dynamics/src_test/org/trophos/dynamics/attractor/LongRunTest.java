package org.trophos.dynamics.attractor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophos.dynamics.Systems;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.Claim;
import org.trophos.theorems.verdict.Evidence;

class LongRunTest {
  /** Two competitors, either of which can win, are said to coexist for good. */
  @Test
  void aClaimThatTheOrbitsContradictIsAFaultAndNoResult() {
    Analysis analysis =
        Systems.analyse(Systems.custom("", "", "a=a*(1-a-2*b)", "b=b*(1-b-2*a)")).proved();
    LongRun longRun =
        LongRun.of(
            analysis,
            Basins.of(analysis).shares(),
            List.of(new Claim.GloballyStable("a mistake", Evidence.PROVED)));
    assertTrue(longRun.fault());
    assertEquals(List.of(), longRun.settling());
    assertEquals(Evidence.NUMERICAL, longRun.evidence());
  }
}
