package org.trophos.math.interval;

import org.trophos.math.Op;

/**
 * Directed rounding. All that a proof assumes about floating point is in this class.
 *
 * <p>Java has no rounding modes, so a result is moved outward unless it is known to be exact.
 * Functions come from {@link StrictMath}, so that a certificate checks alike on every machine, but
 * never its {@code pow}, which can be hundreds of ulps off.
 */
final class Rounding {
  /** For functions within 1 ulp; one more, because the spacing halves below a power of two. */
  private static final int STEPS = 2;

  /** For the hyperbolic functions, which are within 2.5 ulps. */
  private static final int HYPERBOLIC_STEPS = 5;

  private Rounding() {}

  static double sumDown(double a, double b) {
    double sum = a + b;
    // Knuth's two-sum gives the error exactly.
    double part = sum - a;
    double error = (a - (sum - part)) + (b - part);
    return error >= 0 ? sum : Math.nextDown(sum);
  }

  static double sumUp(double a, double b) {
    return -sumDown(-a, -b);
  }

  /** Zero times infinity is zero, since an infinite bound is never reached. */
  static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    return below(a * b, Math.abs(a) == 1 || Math.abs(b) == 1, a > 0 == b > 0);
  }

  static double productUp(double a, double b) {
    return -productDown(-a, b);
  }

  static double quotientDown(double a, double b) {
    if (a == 0 || Double.isInfinite(b)) {
      return 0;
    }
    return below(a / b, Math.abs(b) == 1 || Math.abs(a) == Math.abs(b), a > 0 == b > 0);
  }

  static double quotientUp(double a, double b) {
    return -quotientDown(-a, b);
  }

  /** Encloses a function of one argument at a point of its domain. */
  static Interval of(Op function, double x) {
    double y =
        switch (function) {
          case EXP -> StrictMath.exp(x);
          case LOG -> StrictMath.log(x);
          case SQRT -> StrictMath.sqrt(x);
          case SIN -> StrictMath.sin(x);
          case COS -> StrictMath.cos(x);
          case TAN -> StrictMath.tan(x);
          case ATAN -> StrictMath.atan(x);
          case TANH -> StrictMath.tanh(x);
          case SINH -> StrictMath.sinh(x);
          case COSH -> StrictMath.cosh(x);
          default -> throw new IllegalArgumentException(function + " is not a library function");
        };
    boolean exact = function == Op.LOG ? x == 1 : x == 0 || function == Op.SQRT && x == 1;
    boolean hyperbolic = function == Op.TANH || function == Op.SINH || function == Op.COSH;
    double lower = y;
    double upper = y;
    for (int step = exact ? 0 : hyperbolic ? HYPERBOLIC_STEPS : STEPS; step > 0; step--) {
      lower = Math.nextDown(lower);
      upper = Math.nextUp(upper);
    }
    return new Interval(lower, upper);
  }

  /** Encloses every real number that rounds to the given one. */
  static Interval around(double value) {
    return new Interval(Math.nextDown(value), Math.nextUp(value));
  }

  /** A positive result that underflows stays non-negative. */
  private static double below(double rounded, boolean exact, boolean positive) {
    double lower = exact ? rounded : Math.nextDown(rounded);
    return positive && lower < 0 ? 0 : lower;
  }
}
