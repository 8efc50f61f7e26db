package org.trophos.fitting;

import java.util.Arrays;

/**
 * The usable rows of one group.
 *
 * @param exposure time × predators
 */
public record Trials(
    String group,
    Design design,
    Errors errors,
    double[] offered,
    double[] eaten,
    double[] exposure) {
  public int size() {
    return offered.length;
  }

  public double largestDensity() {
    return Arrays.stream(offered).max().orElse(1);
  }

  /** The one for which curves are drawn. */
  public double usualExposure() {
    return Arrays.stream(exposure).sorted().skip(size() / 2).findFirst().orElse(1);
  }
}
