package org.trophos.theorems;

import org.trophos.theorems.verdict.Evidence;

/** What a theorem says about every positive start, with all its hypotheses met. */
public sealed interface Claim {
  /** The theorem, as it is to be cited. */
  String source();

  Evidence evidence();

  /** Every positive orbit tends to the one coexistence equilibrium, so there is no cycle. */
  record GloballyStable(String source, Evidence evidence) implements Claim {}

  /** There is exactly one cycle, and every other positive orbit but the equilibrium tends to it. */
  record UniqueCycle(String source, Evidence evidence) implements Claim {}

  /** There is at least one cycle. */
  record SomeCycle(String source, Evidence evidence) implements Claim {}
}
