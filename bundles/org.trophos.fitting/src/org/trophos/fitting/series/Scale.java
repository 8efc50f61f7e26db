package org.trophos.fitting.series;

import org.apache.commons.math3.util.FastMath;

/**
 * The coordinate in which one unknown moves: the logarithm of its size, or where it may reach or
 * pass zero the inverse sinh, which is the same far from there.
 *
 * @param knee the size below which the coordinate is linear; 0 for a logarithm, which keeps its
 *     sign
 */
record Scale(double knee, double lower, double upper) {
  /** Squares of such numbers neither overflow nor vanish. */
  private static final double EXTREME = 1e120;

  static final Scale POSITIVE = new Scale(0, 0, Double.POSITIVE_INFINITY);

  double coordinate(double value) {
    return knee == 0 ? Math.log(Math.abs(value)) : FastMath.asinh(value / knee);
  }

  /** The change of the value with the coordinate. */
  double slope(double value) {
    return knee == 0 ? value : Math.hypot(value, knee);
  }

  double moved(double value, double step) {
    if (step == 0 || knee == 0 && value == 0) {
      return value;
    }
    return within(
        knee == 0
            ? Math.copySign(
                Math.clamp(Math.abs(value) * Math.exp(step), 1 / EXTREME, EXTREME), value)
            : knee * Math.sinh(coordinate(value) + step));
  }

  double within(double value) {
    return Math.clamp(value, lower, upper);
  }

  /** Whether a bound bars a step of this sign. */
  boolean bars(double value, double step) {
    return step * slope(value) > 0 ? value >= upper : value <= lower;
  }
}
