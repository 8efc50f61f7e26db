package org.trophos.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.util.FastMath;
import org.trophos.model.Bounds;

/**
 * Lets each parameter range over all the real numbers, mostly as a logarithm, so that bounds and
 * units drop out.
 *
 * @param sizes a usual magnitude for each, which matters where it has no bound
 */
record Coordinates(List<Bounds> bounds, double[] sizes) {
  double[] values(double[] point) {
    double[] values = new double[point.length];
    Arrays.setAll(values, j -> value(j, point[j]));
    return values;
  }

  /** A value that is not within its bounds is brought just inside. */
  double[] point(double[] values) {
    double[] point = new double[values.length];
    Arrays.setAll(
        point,
        j -> {
          double above = Math.max(values[j] - bounds.get(j).lower(), 1e-6 * sizes[j]);
          double below = Math.max(bounds.get(j).upper() - values[j], 1e-6 * sizes[j]);
          return Double.isFinite(above)
              ? Math.log(Double.isFinite(below) ? above / below : above)
              : Double.isFinite(below) ? -Math.log(below) : FastMath.asinh(values[j] / sizes[j]);
        });
    return point;
  }

  double slope(int j, double at) {
    Bounds range = bounds.get(j);
    if (Double.isFinite(range.lower())) {
      return Double.isFinite(range.upper())
          ? (range.upper() - range.lower()) / (2 + 2 * Math.cosh(at))
          : Math.exp(at);
    }
    return Double.isFinite(range.upper()) ? Math.exp(-at) : sizes[j] * Math.cosh(at);
  }

  /** The bound in a direction, if the parameter may take that value. */
  OptionalDouble limit(int j, int direction) {
    double end = direction < 0 ? bounds.get(j).lower() : bounds.get(j).upper();
    return Double.isFinite(end) && bounds.get(j).contains(end)
        ? OptionalDouble.of(end)
        : OptionalDouble.empty();
  }

  private double value(int j, double at) {
    Bounds range = bounds.get(j);
    if (Double.isFinite(range.lower())) {
      return range.lower()
          + (Double.isFinite(range.upper())
              ? (range.upper() - range.lower()) / (1 + Math.exp(-at))
              : Math.exp(at));
    }
    return Double.isFinite(range.upper())
        ? range.upper() - Math.exp(-at)
        : sizes[j] * Math.sinh(at);
  }
}
