package org.trophos.webs.search;

import org.trophos.checker.web.Effort;

/**
 * The work that one search may do. It is counted and not timed, so that a verdict does not depend
 * on the machine. A unit is about a microsecond.
 */
final class Budget {
  private static final long USUAL = 1_500_000;

  private final int effort;
  private long left;

  /** The effort multiplies the usual work. */
  Budget(int effort) {
    this.effort = effort;
    left = USUAL * effort;
  }

  int effort() {
    return effort;
  }

  boolean isSpent() {
    return left <= 0;
  }

  void spend(long work) {
    left -= work;
  }

  /** A share of what is left, for one check. */
  Effort effortFor(double share, int variables, int coefficients) {
    return new Effort(
        Math.clamp(
            (long) (share * left) / cell(variables, coefficients), 1_000, Effort.MOST_CELLS));
  }

  void spend(Effort check, int variables, int coefficients) {
    spend(check.spent() * cell(variables, coefficients));
  }

  private static long cell(int variables, int coefficients) {
    return (30L + coefficients) * (1 + variables * variables) / 20;
  }
}
