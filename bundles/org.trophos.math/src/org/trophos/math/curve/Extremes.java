package org.trophos.math.curve;

import org.trophos.math.Estimate;

/** The infimum and supremum of a curve on a grid, its turning points and optionally 0⁺ included. */
public record Extremes(Bound infimum, Bound supremum) {
  /** A value of the curve and where it is taken. */
  public record Bound(Estimate value, double at) {}

  public static Extremes of(Curve curve, Grid grid, boolean withLimitAtZero) {
    Grid refined = grid.withTurningPoints(curve);
    double[] xs = refined.points();
    Estimate[] ys = refined.sample(curve);
    Estimate limit = withLimitAtZero ? curve.limitAtZero() : Estimate.UNRESOLVED;
    Bound least = new Bound(limit, 0);
    Bound greatest = least;
    for (int i = 0; i < xs.length; i++) {
      // Only the part of a value that is beyond its error competes, so noise never wins.
      Estimate y = ys[i];
      if (y.value() + y.error() < least.value().value() + least.value().error()) {
        least = new Bound(y, xs[i]);
      }
      if (y.value() - y.error() > greatest.value().value() - greatest.value().error()) {
        greatest = new Bound(y, xs[i]);
      }
    }
    return new Extremes(least, greatest);
  }
}
