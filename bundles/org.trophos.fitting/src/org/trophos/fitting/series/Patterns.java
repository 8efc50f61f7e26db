package org.trophos.fitting.series;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds residuals that follow each other, where independent errors would not. */
final class Patterns {
  /** In standard errors: chance gives this about once in 700 fits of a variable. */
  private static final double SURPRISING = 3;

  /** Less than this does little to an interval, however sure it is. */
  private static final double NOTABLE = 0.25;

  private Patterns() {}

  /**
   * The correlation of successive residuals, under the name of each variable in which it is high.
   */
  static Map<String, Double> in(Misfit misfit, Slope slope) {
    double[][][] residuals = misfit.residuals(slope.point());
    List<String> observed = misfit.problem().data().observed();
    Map<String, Double> found = new LinkedHashMap<>();
    for (int k = 0; k < observed.size(); k++) {
      double products = 0;
      double squares = 0;
      int pairs = 0;
      for (double[][] run : residuals) {
        double[] own = Arrays.stream(run[k]).filter(value -> !Double.isNaN(value)).toArray();
        for (int i = 0; i < own.length; i++) {
          squares += own[i] * own[i];
          products += i == 0 ? 0 : own[i] * own[i - 1];
        }
        pairs += Math.max(0, own.length - 1);
      }
      double correlation = products / squares;
      if (correlation > Math.max(NOTABLE, SURPRISING / Math.sqrt(pairs + 10))
          && !misfit.isExact(slope, k)) {
        found.put(observed.get(k), correlation);
      }
    }
    return found;
  }
}
