package org.trophos.fitting.series;

import java.util.Arrays;
import java.util.List;

/** Evenly spaced data cannot tell a cycle from a faster one that passes through the same points. */
final class Aliases {
  /** A curve that is so many times longer than another has cycles between the measurements. */
  private static final double LONGER = 1.8;

  /** One of the many aliases may fit better by chance, so it must do so by this much deviance. */
  private static final double DECISIVE = 10;

  private static final int MOST_ROWS = 300;
  private static final int BETWEEN = 7;

  private Aliases() {}

  /** Without those that are faster aliases of another. The best come first. */
  static List<Slope> slowest(Misfit misfit, List<Slope> optima) {
    return optima.stream()
        .filter(
            fast ->
                optima.stream()
                    .noneMatch(
                        slow ->
                            slow != fast
                                && slow.deviance() < fast.deviance() + DECISIVE
                                && isFaster(misfit, fast.point(), slow.point())))
        .toList();
  }

  /** Whether the first has cycles between the measurements that the second has not. */
  static boolean isFaster(Misfit misfit, double[] first, double[] second) {
    return length(misfit, first, BETWEEN) > LONGER * length(misfit, second, BETWEEN)
        && isHidden(misfit, first);
  }

  /** Whether much of a solution's movement lies between the measurements. */
  static boolean isHidden(Misfit misfit, double[] point) {
    return length(misfit, point, BETWEEN) > LONGER * length(misfit, point, 1);
  }

  /** The total variation of the observed variables, with each gap cut into so many parts. */
  private static double length(Misfit misfit, double[] point, int parts) {
    SeriesData data = misfit.problem().data();
    double length = 0;
    for (int r = 0; r < misfit.runs().size(); r++) {
      double[] knots =
          Arrays.stream(misfit.runs().get(r).times()).distinct().limit(MOST_ROWS).toArray();
      double[] times = new double[(knots.length - 1) * parts + 1];
      for (int t = 0; t < times.length; t++) {
        int gap = t / parts;
        times[t] =
            knots[gap] + (t % parts == 0 ? 0 : (knots[gap + 1] - knots[gap]) * (t % parts) / parts);
      }
      double[][] curves =
          misfit.trace(point, r, times, false).map(Trace::values).orElse(new double[0][]);
      for (int k = 0; k < curves.length; k++) {
        double[] curve = Arrays.stream(curves[k]).map(data.noise()::restore).toArray();
        for (int t = 1; t < curve.length; t++) {
          length +=
              Math.abs(curve[t] - curve[t - 1]) / misfit.problem().size(data.observed().get(k));
        }
      }
    }
    return length;
  }
}
