package org.trophos.model;

import org.trophos.math.Numbers;

/** The values a parameter may take: from lower to upper, and not zero or less if it is positive. */
public record Bounds(double lower, double upper, boolean positive) {
  public static final Bounds ANY =
      new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  public static final Bounds POSITIVE = new Bounds(0, Double.POSITIVE_INFINITY, true);
  public static final Bounds NON_NEGATIVE = new Bounds(0, Double.POSITIVE_INFINITY, false);

  public boolean contains(double value) {
    return value >= lower && value <= upper && (value > 0 || !positive);
  }

  /** What "must be" goes on with, for a value outside the bounds. */
  public String requirement(double value) {
    if (positive && value <= 0) {
      return "positive";
    }
    if (value > upper) {
      return "at most " + Numbers.format(upper);
    }
    return lower == 0 ? "zero or positive" : "at least " + Numbers.format(lower);
  }
}
