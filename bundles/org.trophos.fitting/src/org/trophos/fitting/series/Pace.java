package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How quickly the data change, which gives the search its unit of time. */
final class Pace {
  /** A sine wave has moved by this share of its variance after one radian. */
  private static final double RADIAN = 0.46;

  private static final int ROWS_ENOUGH = 150;
  private static final int BINS_IN_A_UNIT = 6;

  private Pace() {}

  /** The time in which the quickest variable changes by much of its range, noise apart. */
  static double of(List<Series> runs) {
    double span = runs.stream().mapToDouble(Series::span).max().orElseThrow();
    double quickest = span / 3;
    for (int k = 0; k < runs.getFirst().values().length; k++) {
      int variable = k;
      double[] each =
          runs.stream()
              .mapToDouble(run -> of(run, variable))
              .filter(time -> time > 0)
              .sorted()
              .toArray();
      quickest = each.length == 0 ? quickest : Math.min(quickest, each[each.length / 2]);
    }
    return quickest;
  }

  /** From the variogram. NaN if the variable shows nothing but noise. */
  private static double of(Series run, int variable) {
    int[] rows = run.measured(variable);
    double[] values = Arrays.stream(rows).mapToDouble(row -> run.values()[variable][row]).toArray();
    double variance = StatUtils.variance(values);
    double noise = 0;
    for (int i = 2; i < values.length; i++) {
      noise += Math.pow(values[i] - 2 * values[i - 1] + values[i - 2], 2) / 6 / (values.length - 2);
    }
    if (values.length < 4 || !(variance > 0) || values.length > 50 && noise > 0.8 * variance) {
      return Double.NaN;
    }
    noise = Math.min(noise, variance / 2);
    for (int lag = 1; lag < values.length; lag += 1 + lag / 4) {
      double change = 0;
      double time = 0;
      int pairs = values.length - lag;
      for (int i = 0; i < pairs; i++) {
        change += Math.pow(values[i + lag] - values[i], 2) / 2 / pairs;
        time += (run.times()[rows[i + lag]] - run.times()[rows[i]]) / pairs;
      }
      double share = (change - noise) / (variance - noise);
      if (share >= RADIAN) {
        return time * Math.sqrt(RADIAN / share);
      }
    }
    return Double.NaN;
  }

  /** With the mean of rows that lie close together, so that a search need not visit them all. */
  static Series thinned(Series run, double pace) {
    int most = Math.ceilDiv(run.rows(), ROWS_ENOUGH);
    List<Integer> edges = new ArrayList<>(List.of(0));
    for (int row = 1; row < run.rows(); row++) {
      int first = edges.getLast();
      double gap = run.times()[row] - run.times()[first];
      if (gap > 0 && (row - first >= most || gap > pace / BINS_IN_A_UNIT)) {
        edges.add(row);
      }
    }
    edges.add(run.rows());
    return edges.size() > run.rows()
        ? run
        : run.with(
            means(run.times(), edges),
            Arrays.stream(run.values())
                .map(column -> means(column, edges))
                .toArray(double[][]::new));
  }

  private static double[] means(double[] values, List<Integer> edges) {
    return IntStream.range(1, edges.size())
        .mapToDouble(
            bin ->
                Arrays.stream(values, edges.get(bin - 1), edges.get(bin))
                    .filter(value -> !Double.isNaN(value))
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }
}
