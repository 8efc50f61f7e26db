package org.trophos.math.curve;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;
import org.trophos.math.Estimate;

/** Refines a bracketed sign change to the last bit, at any scale. */
public final class Roots {
  /** Round-off over a wider part of the axis than this is a flat stretch, not a zero. */
  static final double FLAT_WIDTH = 1e-3;

  /** Brent's solver multiplies values to compare signs, so they must not under- or overflow. */
  private static final double SMALLEST = 1e-150;

  private static final double LARGEST = 1e150;

  private Roots() {}

  /**
   * The sign change between two points. NaN if the function has the same sign at both, has no value
   * at either, or changes its sign only across a gap.
   */
  public static double between(DoubleUnaryOperator function, double lower, double upper) {
    double change = signChange(function, lower, upper);
    return Double.isNaN(change) || Double.isNaN(function.applyAsDouble(change))
        ? Double.NaN
        : change;
  }

  /** The same, except that a gap across which the sign changes is given by one of its points. */
  static double signChange(Curve curve, double lower, double upper) {
    return signChange(x -> curve.at(x).value(), lower, upper);
  }

  /** A zero, with the distance within which the curve is round-off. */
  static Estimate withUncertainty(Curve curve, double root) {
    double radius = 2 * Math.ulp(root);
    while (radius < FLAT_WIDTH * root
        && (isRoundOff(curve.at(root - radius)) || isRoundOff(curve.at(root + radius)))) {
      radius *= 2;
    }
    return new Estimate(root, radius);
  }

  private static boolean isRoundOff(Estimate y) {
    return Math.abs(y.value()) <= y.error();
  }

  private static double signChange(DoubleUnaryOperator function, double lower, double upper) {
    double found = rootOrGap(function, lower, upper);
    if (!(lower < found && found < upper && Double.isNaN(function.applyAsDouble(found)))) {
      return found;
    }
    for (double end : new double[] {lower, upper}) {
      double edge = edge(function, end, found);
      if (edge != end
          && Math.signum(function.applyAsDouble(edge)) * Math.signum(function.applyAsDouble(end))
              <= 0) {
        return signChange(function, Math.min(end, edge), Math.max(end, edge));
      }
    }
    return found;
  }

  /** The last point before a gap at which the function has a value. */
  private static double edge(DoubleUnaryOperator function, double defined, double undefined) {
    double inside = defined;
    double outside = undefined;
    for (double x = inside / 2 + outside / 2;
        x != inside && x != outside;
        x = inside / 2 + outside / 2) {
      if (Double.isNaN(function.applyAsDouble(x))) {
        outside = x;
      } else {
        inside = x;
      }
    }
    return inside;
  }

  /** The solver is told that there is a root where there is no value, so that it stops there. */
  private static double rootOrGap(DoubleUnaryOperator function, double lower, double upper) {
    UnivariateFunction clamped =
        x -> {
          double y = function.applyAsDouble(x);
          return y == 0 || Double.isNaN(y)
              ? 0
              : Math.copySign(Math.clamp(Math.abs(y), SMALLEST, LARGEST), y);
        };
    double middle = lower + 0.5 * (upper - lower);
    if (middle == lower || middle == upper) {
      return clamped.value(lower) * clamped.value(upper) <= 0 ? lower : Double.NaN;
    }
    try {
      return new BrentSolver(Math.ulp(1.0), Double.MIN_NORMAL, 0)
          .solve(Integer.MAX_VALUE, clamped, lower, upper);
    } catch (NoBracketingException e) {
      return Double.NaN;
    }
  }
}
