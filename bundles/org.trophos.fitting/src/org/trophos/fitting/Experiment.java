package org.trophos.fitting;

import java.util.Locale;

/**
 * How to read a table as an experiment. Columns are given by header or by number.
 *
 * @param group empty if all rows are fitted together
 * @param time a number, or the header of a column; likewise the predators
 */
public record Experiment(
    String x, String y, String group, Design design, Errors errors, String time, String predators) {
  /** As in "depleted, binomial errors". */
  public String describe() {
    return (design + ", " + errors + " errors").toLowerCase(Locale.ROOT);
  }
}
