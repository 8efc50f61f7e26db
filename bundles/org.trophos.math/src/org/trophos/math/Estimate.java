package org.trophos.math;

/**
 * A floating-point value with an estimate of its accumulated rounding error, so that round-off is
 * never mistaken for a sign. The error is a running first-order bound, not a rigorous enclosure.
 */
public record Estimate(double value, double error) {
  public static final Estimate ZERO = new Estimate(0, 0);
  public static final Estimate ONE = new Estimate(1, 0);
  public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.POSITIVE_INFINITY);

  /** A value lost to overflow or to 0/0, which may yet exist. */
  public static final Estimate UNRESOLVED = new Estimate(0, Double.POSITIVE_INFINITY);

  /** A sign counts only this many errors away from zero. */
  private static final double MARGIN = 4;

  public static Estimate exact(double value) {
    return new Estimate(value, 0);
  }

  /** A number as a person wrote it: whole numbers are exact, and the rest were rounded. */
  public static Estimate of(double value) {
    return new Estimate(value, isWhole(value) ? 0 : Op.ROUNDING * Math.abs(value));
  }

  public static Sign sign(double value, double error) {
    if (Double.isNaN(value)) {
      return Sign.UNDEFINED;
    }
    if (Math.abs(value) > MARGIN * error) {
      return value > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    return Sign.ZERO;
  }

  public Sign sign() {
    return sign(value, error);
  }

  public boolean isResolved() {
    return Double.isFinite(value) && Double.isFinite(error);
  }

  public boolean isExactlyZero() {
    return value == 0 && error == 0;
  }

  /** The sign of this minus {@code other}; either may be infinite. */
  public Sign compare(Estimate other) {
    if (Double.isInfinite(value) || Double.isInfinite(other.value)) {
      return value == other.value ? Sign.ZERO : sign(value - other.value, 0);
    }
    return minus(other).sign();
  }

  public Estimate apply(Op op, Estimate other) {
    double result = op.apply(value, other.value);
    if (error == 0 && isWhole(result) && keepsWhole(op, other)) {
      return exact(result);
    }
    return new Estimate(result, op.error(value, error, other.value, other.error, result));
  }

  /** Whether a whole result of the operation has not been rounded. */
  private boolean keepsWhole(Op op, Estimate other) {
    boolean whole = isExactlyWhole() && other.isExactlyWhole();
    return switch (op) {
      case ADD, SUB, MUL -> whole;
      case POW -> whole && (other.value >= 0 || value == 1);
      case DIV -> whole && value % other.value == 0;
      default -> op.arity() == 1 && op != Op.SIGN && isExactlyZero();
    };
  }

  public Estimate apply(Op op) {
    return apply(op, ZERO);
  }

  public Estimate plus(Estimate other) {
    return apply(Op.ADD, other);
  }

  public Estimate minus(Estimate other) {
    return apply(Op.SUB, other);
  }

  public Estimate times(Estimate other) {
    return apply(Op.MUL, other);
  }

  public Estimate over(Estimate other) {
    return apply(Op.DIV, other);
  }

  public Estimate negate() {
    return new Estimate(0 - value, error);
  }

  private boolean isExactlyWhole() {
    return error == 0 && isWhole(value);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value) < 0x1p53 && value == Math.rint(value);
  }
}
