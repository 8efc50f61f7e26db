package org.trophos.webs.search;

import org.trophos.checker.web.Effort;
import org.trophos.checker.web.Web;

/**
 * The work that one search may do. It is counted and not timed, so that a verdict does not depend
 * on the machine. A unit is about a microsecond.
 */
final class Budget {
  private static final long USUAL = 1_500_000;

  /** A range that is no wider than this share of its parameter counts as a point. */
  private static final double THIN = 0.005;

  private final int effort;
  private long left;

  /**
   * The effort multiplies the usual work. A cell of parameters gets less, since halving it helps
   * more.
   */
  Budget(Web web, int effort) {
    this.effort = effort;
    boolean cell =
        web.model().varied().stream()
            .map(web.model().values()::get)
            .anyMatch(range -> range.upper() - range.lower() > THIN * Math.abs(range.upper()));
    left = (cell ? USUAL / 4 : USUAL) * effort;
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
