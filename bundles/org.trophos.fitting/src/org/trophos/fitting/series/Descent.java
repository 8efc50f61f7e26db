package org.trophos.fitting.series;

import org.trophos.math.linear.Vectors;

/**
 * Goes downhill by Levenberg and Marquardt's method. That of Commons Math has no bounds, and knows
 * neither a variance for each variable nor points at which the model has no solution.
 *
 * @param anchor a point to which all is drawn, too weakly to matter where the data speak. A
 *     parameter that runs off until it has no effect would otherwise never come back
 * @param pull the deviance for a distance of 1 from the anchor
 * @param gain in deviance, below which a further step is not worth taking
 */
record Descent(Misfit misfit, Leash leash, double[] anchor, double pull, double gain, int steps) {
  static final int NONE_HELD = -1;

  private static final double LONGEST_STEP = 2;
  private static final int MOST_FAILURES = 7;

  /** As shares of the largest information. */
  private static final double COLD_DAMPING = 1e-3;

  private static final double WARM_DAMPING = 1e-9;
  private static final double LEAST_DAMPING = 1e-15;

  /** From a guess. */
  Slope fromAfar(double[] start) {
    return minimise(start, NONE_HELD, COLD_DAMPING);
  }

  /** From the best point of a like problem. */
  Slope from(double[] start, int held) {
    return minimise(start, held, WARM_DAMPING);
  }

  private Slope minimise(double[] start, int held, double share) {
    Slope now = misfit.below(Double.POSITIVE_INFINITY, start, leash);
    double damping = share * largest(now);
    int failures = 0;
    for (int taken = 0; taken < steps && failures < MOST_FAILURES && now.exists(); taken++) {
      double[] downhill = Vectors.mix(1, now.downhill(), -pull, offsets(now.point()));
      boolean[] fixed = fixed(now.point(), downhill, held);
      double least = LEAST_DAMPING * largest(now);
      damping = Math.max(damping, least);
      double[] step = Skyline.solve(now.information(), damping + pull, downhill, fixed);
      // Damping must not pass for convergence.
      while (failures == 0 && damping > least && expected(step, downhill, damping) < gain) {
        damping /= 10;
        step = Skyline.solve(now.information(), damping + pull, downhill, fixed);
      }
      while (!isShort(step) && damping < Double.MAX_VALUE) {
        damping *= 2;
        step = Skyline.solve(now.information(), damping + pull, downhill, fixed);
      }
      double expected = expected(step, downhill, damping);
      if (!(expected >= gain)) {
        break;
      }
      double[] point = moved(misfit.scales(), now.point(), step);
      double ceiling = now.deviance() + penalty(now.point()) - penalty(point);
      Slope next = misfit.below(ceiling, point, leash);
      if (next.exists()) {
        double ratio = (ceiling - next.deviance()) / expected;
        damping =
            ratio > 0.6
                ? damping / 5
                : ratio > 0.25 ? damping : shortening(step, downhill, damping, 0.5);
        failures = 0;
        now = next;
      } else {
        damping = shortening(step, downhill, damping, ++failures);
      }
    }
    return now;
  }

  /** A damping far below the curvature along a step would leave the next one just as long. */
  private static double shortening(double[] step, double[] downhill, double damping, double by) {
    return damping + by * by * Vectors.dot(step, downhill) / Vectors.dot(step, step);
  }

  static double[] moved(Scale[] scales, double[] point, double[] step) {
    double[] moved = new double[point.length];
    for (int j = 0; j < moved.length; j++) {
      moved[j] = scales[j].moved(point[j], step[j]);
    }
    return moved;
  }

  private boolean[] fixed(double[] point, double[] downhill, int held) {
    boolean[] fixed = new boolean[point.length];
    for (int j = 0; j < fixed.length; j++) {
      fixed[j] = j == held || misfit.scales()[j].bars(point[j], downhill[j]);
    }
    return fixed;
  }

  private double[] offsets(double[] point) {
    double[] offsets = new double[point.length];
    for (int j = 0; j < offsets.length && pull > 0; j++) {
      Scale scale = misfit.scales()[j];
      offsets[j] =
          point[j] == anchor[j] ? 0 : scale.coordinate(point[j]) - scale.coordinate(anchor[j]);
    }
    return offsets;
  }

  private double penalty(double[] point) {
    double[] offsets = offsets(point);
    return pull * Vectors.dot(offsets, offsets);
  }

  private static double expected(double[] step, double[] downhill, double damping) {
    return Vectors.dot(step, downhill) + damping * Vectors.dot(step, step);
  }

  private static boolean isShort(double[] step) {
    for (double each : step) {
      if (!(Math.abs(each) <= LONGEST_STEP)) {
        return false;
      }
    }
    return true;
  }

  private static double largest(Slope slope) {
    double largest = 1;
    for (int j = 0; j < slope.information().length; j++) {
      largest = Math.max(largest, slope.information()[j][j]);
    }
    return largest;
  }
}
