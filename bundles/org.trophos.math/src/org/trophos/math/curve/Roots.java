package org.trophos.math.curve;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.NoBracketingException;

/** Refines a bracketed sign change to the last bit, at any scale. */
public final class Roots {
  /** Brent's solver multiplies values to compare signs, so they must not under- or overflow. */
  private static final double SMALLEST = 1e-150;

  private static final double LARGEST = 1e150;

  private Roots() {}

  /** The sign change between two points; NaN if the function has the same sign at both. */
  public static double between(DoubleUnaryOperator function, double lower, double upper) {
    UnivariateFunction clamped =
        x -> {
          double y = function.applyAsDouble(x);
          return y == 0 || Double.isNaN(y)
              ? 0
              : Math.copySign(Math.clamp(Math.abs(y), SMALLEST, LARGEST), y);
        };
    try {
      return new BrentSolver(Math.ulp(1.0), Double.MIN_NORMAL, 0)
          .solve(Integer.MAX_VALUE, clamped, lower, upper);
    } catch (NoBracketingException e) {
      return Double.NaN;
    }
  }

  static double between(Curve curve, double lower, double upper) {
    return between(x -> curve.at(x).value(), lower, upper);
  }
}
