package org.trophos.math.interval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BiFunction;
import org.trophos.math.Estimate;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.Sign;

/**
 * A set of real numbers, which may be unbounded. An operation that might leave its domain or meet a
 * jump gives {@link #INVALID}, so a valid result also shows that a formula is defined and
 * continuous. No maintained Java library offers this.
 */
public record Interval(double lower, double upper) {
  public static final Interval INVALID = new Interval(Double.NaN, Double.NaN);
  public static final Interval ZERO = point(0);
  public static final Interval ONE = point(1);
  public static final Interval PI = Rounding.around(Math.PI);
  public static final Interval NON_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

  private static final Interval UNIT = new Interval(-1, 1);
  private static final double LARGEST_EXPONENT = 1 << 30;
  private static final double MINUTE = 1e-14;

  /** Exactly this double. */
  public static Interval point(double value) {
    return new Interval(value, value);
  }

  /** A number as a person wrote it: 0.1 is not a double, so it is enclosed. */
  public static Interval decimal(double value) {
    // A small multiple of 1/1024 has at most 14 digits, so its shortest decimal is exact.
    double scaled = Math.abs(value) < 1024 ? 1024 * value : value;
    return scaled == Math.rint(scaled) && Math.abs(value) < 0x1p53
        ? point(value)
        : Rounding.around(value);
  }

  /**
   * A constant of a formula. One that the algebra has rounded, as 1/(1 + 1 + 1), carries a bound on
   * its error that is right to first order; a few times that is safe while the error is minute.
   */
  public static Interval of(Estimate constant) {
    if (!Double.isFinite(constant.value())
        || !(constant.error() <= MINUTE * Math.abs(constant.value()))) {
      return INVALID;
    }
    double radius = 4 * constant.error();
    return point(constant.value()).plus(new Interval(-radius, radius));
  }

  public boolean isValid() {
    return lower <= upper;
  }

  public boolean isZero() {
    return lower == 0 && upper == 0;
  }

  public boolean isWhole() {
    return lower == upper && lower == Math.rint(lower) && Math.abs(lower) <= LARGEST_EXPONENT;
  }

  /** The sign of all its members; {@link Sign#ZERO} says that it is unknown. */
  public Sign sign() {
    if (!isValid()) {
      return Sign.UNDEFINED;
    }
    return lower > 0 ? Sign.POSITIVE : upper < 0 ? Sign.NEGATIVE : Sign.ZERO;
  }

  /** The sign of this minus the other, which is unknown if they overlap. */
  public Sign compare(Interval other) {
    return minus(other).sign();
  }

  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  /** A member near the middle, for choices that need no rigour. */
  public double middle() {
    // Unlike Math.clamp, this allows [0, −0].
    return Math.min(Math.max(lower / 2 + upper / 2, isValid() ? lower : 0), isValid() ? upper : 0);
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  /** Invalid if they have nothing in common. */
  public Interval intersection(Interval other) {
    Interval common = new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
    return common.isValid() ? common : INVALID;
  }

  public Interval negate() {
    return new Interval(-upper, -lower);
  }

  public Interval plus(Interval other) {
    return new Interval(Rounding.sumDown(lower, other.lower), Rounding.sumUp(upper, other.upper));
  }

  public Interval minus(Interval other) {
    return new Interval(Rounding.sumDown(lower, -other.upper), Rounding.sumUp(upper, -other.lower));
  }

  public Interval times(Interval other) {
    if (!isValid() || !other.isValid()) {
      return INVALID;
    }
    if (lower >= 0) {
      return new Interval(
          Rounding.productDown(other.lower >= 0 ? lower : upper, other.lower),
          Rounding.productUp(other.upper >= 0 ? upper : lower, other.upper));
    }
    if (upper <= 0) {
      return negate().times(other).negate();
    }
    return new Interval(
        Math.min(
            Rounding.productDown(lower, other.upper), Rounding.productDown(upper, other.lower)),
        Math.max(Rounding.productUp(lower, other.lower), Rounding.productUp(upper, other.upper)));
  }

  public Interval over(Interval other) {
    if (!isValid() || !other.sign().isStrict()) {
      return INVALID;
    }
    if (other.upper < 0) {
      return over(other.negate()).negate();
    }
    return new Interval(
        Rounding.quotientDown(lower, lower >= 0 ? other.upper : other.lower),
        Rounding.quotientUp(upper, upper >= 0 ? other.lower : other.upper));
  }

  /** A whole exponent suits any base; any other needs one that is not negative. */
  public Interval pow(Interval exponent) {
    if (!isValid() || !exponent.isValid()) {
      return INVALID;
    }
    if (exponent.isWhole()) {
      return exponent.lower < 0
          ? ONE.over(this).wholePower((int) -exponent.lower)
          : wholePower((int) exponent.lower);
    }
    if (lower == 0 && exponent.lower > 0) {
      return upper == 0
          ? ZERO
          : new Interval(
              0, new Interval(Math.min(upper, Double.MAX_VALUE), upper).pow(exponent).upper);
    }
    return apply(Op.LOG).times(exponent).apply(Op.EXP);
  }

  public Interval apply(Op op) {
    return apply(op, this);
  }

  /** Operations of one argument ignore the other. */
  public Interval apply(Op op, Interval other) {
    return switch (op) {
      case ADD -> plus(other);
      case SUB -> minus(other);
      case MUL -> times(other);
      case DIV -> over(other);
      case POW -> pow(other);
      case MIN -> new Interval(Math.min(lower, other.lower), Math.min(upper, other.upper));
      case MAX -> new Interval(Math.max(lower, other.lower), Math.max(upper, other.upper));
      case NEG -> negate();
      default ->
          op.isSwitch()
              ? Switches.apply(op, this, other)
              : isValid() && op.arity() == 1 ? function(op) : INVALID;
    };
  }

  /** Both ends, to the given number of digits. */
  public String format(int digits) {
    return "[" + Numbers.format(lower, digits) + ", " + Numbers.format(upper, digits) + "]";
  }

  /** A finite one, with its ends rounded away from each other, so that it is still an enclosure. */
  public String formatOutward(int digits) {
    BiFunction<Double, RoundingMode, Double> end =
        (value, way) -> new BigDecimal(value).round(new MathContext(digits, way)).doubleValue();
    return Double.isFinite(upper - lower)
        ? new Interval(end.apply(lower, RoundingMode.FLOOR), end.apply(upper, RoundingMode.CEILING))
            .format(digits)
        : format(digits);
  }

  public Interval square() {
    return magnitude().times(magnitude());
  }

  private Interval function(Op op) {
    return switch (op) {
      case ABS -> magnitude();
      case SIGN -> sign().isStrict() ? point(Math.signum(lower)) : INVALID;
      case EXP -> rising(op).intersection(NON_NEGATIVE);
      case LOG -> lower > 0 ? rising(op) : INVALID;
      case SQRT -> lower >= 0 ? rising(op) : INVALID;
      case ATAN, SINH -> rising(op);
      case TANH -> rising(op).intersection(UNIT);
      case COSH -> magnitude().rising(op);
      case SECH -> ONE.over(function(Op.COSH));
      case SIN -> wave(op, 0.5);
      case COS -> wave(op, 0);
      case TAN -> mayReach(0.5, 1) ? INVALID : rising(op);
      default -> throw new IllegalArgumentException(op + " is not a function of one argument");
    };
  }

  private Interval magnitude() {
    return new Interval(Math.max(0, Math.max(lower, -upper)), Math.max(-lower, upper));
  }

  private Interval rising(Op op) {
    Interval first = Rounding.of(op, lower);
    return lower == upper ? first : new Interval(first.lower, Rounding.of(op, upper).upper);
  }

  /** A sine or cosine, whose first crest lies at the given multiple of π. */
  private Interval wave(Op op, double crest) {
    if (Double.isInfinite(upper - lower)) {
      return UNIT;
    }
    Interval ends = Rounding.of(op, lower).hull(Rounding.of(op, upper));
    return new Interval(
            mayReach(crest + 1, 2) ? -1 : ends.lower,
            mayReach(crest, 2) && lower != upper ? 1 : ends.upper)
        .intersection(UNIT);
  }

  /** Whether it might contain (offset + k·period)·π for a whole k. */
  private boolean mayReach(double offset, double period) {
    Interval turns = over(PI).minus(point(offset)).over(point(period));
    return Math.floor(turns.upper) >= turns.lower;
  }

  private Interval wholePower(int exponent) {
    if (exponent <= 1) {
      return exponent == 1 || !isValid() ? this : ONE;
    }
    Interval half = wholePower(exponent / 2);
    return exponent % 2 == 0 ? half.square() : half.square().times(this);
  }
}
