package org.trophos.analysis;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.document.Evidence;
import org.trophos.math.interval.Interval;

/** What a theorem says about the positive starts, with all its hypotheses met. */
public sealed interface Claim {
  /** The theorem, as it is to be cited. */
  String source();

  Evidence evidence();

  /** Every positive orbit tends to the one coexistence equilibrium, so there is no cycle. */
  record GloballyStable(String source, Evidence evidence) implements Claim {}

  /** Every positive orbit tends to the equilibrium in a box, which may lack populations. */
  record Converges(String source, Evidence evidence, Map<String, Interval> state)
      implements Claim {}

  /** Every positive orbit enters one compact region, and stays there. */
  record Bounded(String source, Evidence evidence) implements Claim {}

  /** Every population ends up above one positive level, whatever the positive start. */
  record Persistent(String source, Evidence evidence) implements Claim {}

  /** Some populations tend to zero from every positive start. */
  record Extinct(String source, Evidence evidence, List<String> populations) implements Claim {}

  /** There is exactly one cycle, and every other positive orbit but the equilibrium tends to it. */
  record UniqueCycle(String source, Evidence evidence) implements Claim {}

  /** There is at least one cycle. */
  record SomeCycle(String source, Evidence evidence) implements Claim {}

  /** There is no cycle on which every variable is positive. */
  record NoCycle(String source, Evidence evidence) implements Claim {}

  /**
   * These are all the cycles.
   *
   * @param all from the inside out
   */
  record Cycles(String source, Evidence evidence, List<CycleBounds> all) implements Claim {}

  /**
   * Almost every positive start ends on one of these equilibria, one of the stable cycles, or in
   * one of the other ways; and each of them attracts.
   */
  record AllAttractors(
      String source,
      Evidence evidence,
      List<Map<String, Interval>> equilibria,
      List<CycleBounds> cycles,
      Set<Ending> others)
      implements Claim {}

  /** A limit cycle, by what encloses its period, and the variables that are zero on it. */
  record CycleBounds(boolean stable, Interval period, Set<String> absent) {
    public CycleBounds(boolean stable, Interval period) {
      this(stable, period, Set.of());
    }
  }

  /** How orbits may end, if not on an equilibrium or a limit cycle. */
  enum Ending {
    CLOSED_ORBITS,
    COLLAPSE
  }

  /** A known region around the coexistence equilibrium lies in its basin of attraction. */
  record Basin(String source, Evidence evidence) implements Claim {}

  /** A claim about the system without its top predator, and not about the whole. */
  record WithoutPredator(Claim claim) implements Claim {
    @Override
    public String source() {
      return claim.source();
    }

    @Override
    public Evidence evidence() {
      return claim.evidence();
    }
  }
}
