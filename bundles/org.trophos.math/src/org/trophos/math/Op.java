package org.trophos.math;

/** The operations of the formula language, each with its first-order error propagation. */
public enum Op {
  CONSTANT(0),
  SYMBOL(0),
  ADD(2),
  SUB(2),
  MUL(2),
  DIV(2),
  POW(2),
  MIN(2),
  MAX(2),
  NEG(1),
  EXP(1),
  LOG(1),
  SQRT(1),
  ABS(1),
  SIN(1),
  COS(1),
  TAN(1),
  ATAN(1),
  TANH(1),
  SINH(1),
  COSH(1),
  /** Arises only in derivatives, where 1 − tanh² would cancel to nothing. */
  SECH(1),
  /** Arises only in derivatives; unresolved at a kink. */
  SIGN(1),

  // The rest are what a user writes for a switch or a delay. No proof is ever given one.
  LESS(2),
  AT_MOST(2),
  GREATER(2),
  AT_LEAST(2),
  AND(2),
  OR(2),
  NOT(1),
  /** 1 from 0 on. */
  HEAV(1),
  /** The user's sign, which is exactly 0 at 0. */
  SIGNUM(1),
  FLOOR(1),
  CEIL(1),
  /** With the sign of the divisor. */
  MOD(2),
  /** The sum of a {@link #THEN} and an {@link #ELSE} with the same condition. */
  IF(2),
  /** The second argument where the first is true. Elsewhere 0, even if the second has no value. */
  THEN(2),
  ELSE(2),
  /** The first argument as it was, a lag ago. At rest that is its value now. */
  DELAY(2);

  static final double ROUNDING = 0x1p-53;
  private static final double LIBRARY_ROUNDING = 4 * ROUNDING;
  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final int arity;

  Op(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  /** Whether it belongs to a switch. Truth is 1, and falsehood 0. */
  public boolean isSwitch() {
    return compareTo(SIGN) > 0 && this != DELAY;
  }

  /** Whether its value is always 1 or 0. */
  public boolean isCondition() {
    return compareTo(LESS) >= 0 && compareTo(HEAV) <= 0;
  }

  /** Whether a finite argument can lie outside the operation's domain. */
  public boolean isPartial() {
    return this == LOG || this == SQRT || this == POW;
  }

  /**
   * Applies the operation within arrays of values and their errors. Analyses spend their time here.
   */
  public void step(double[] values, double[] errors, int left, int right, int result) {
    double a = values[left];
    double b = values[right];
    double ea = errors[left];
    double eb = errors[right];
    double v;
    double error;
    // Most steps are arithmetic, for which the two switches below would cost more than the work.
    if (this == MUL) {
      v = a * b;
      error = productError(a, ea, b, eb, Math.abs(v));
    } else if (this == ADD || this == SUB) {
      v = this == ADD ? a + b : a - b;
      error = ea + eb + ROUNDING * Math.abs(v);
    } else if (this == DIV) {
      v = a / b;
      error = quotientError(a, ea, b, eb, Math.abs(v));
    } else {
      v = apply(a, b);
      error = error(a, ea, b, eb, v);
    }
    values[result] = v;
    errors[result] = Double.isNaN(error) ? UNBOUNDED : error;
  }

  /** The value; operations of one argument ignore {@code b}. */
  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case POW -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case NEG -> -a;
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ATAN -> Math.atan(a);
      case TANH -> Math.tanh(a);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case SECH -> 1 / Math.cosh(a);
      case SIGN -> Math.signum(a);
      default -> applySwitch(a, b);
    };
  }

  /** Apart, so that {@link #apply} stays small enough to be inlined. */
  private double applySwitch(double a, double b) {
    return switch (this) {
      case LESS -> truth(a < b, a - b);
      case AT_MOST -> truth(a <= b, a - b);
      case GREATER -> truth(a > b, a - b);
      case AT_LEAST -> truth(a >= b, a - b);
      case AND -> a == 0 || b == 0 ? 0 : a * b;
      case OR -> a == 1 || b == 1 ? 1 : a + b;
      case NOT -> 1 - a;
      case HEAV -> truth(a >= 0, a);
      case SIGNUM -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case MOD -> a - b * Math.floor(a / b);
      case IF -> a + b;
      case THEN -> a == 0 ? 0 : a * b;
      case ELSE -> a == 1 ? 0 : (1 - a) * b;
      case DELAY -> a;
      default -> throw new IllegalStateException(this + " has no arguments");
    };
  }

  private static double truth(boolean holds, double margin) {
    return holds ? 1 : Double.isNaN(margin) ? margin : 0;
  }

  /** The error of {@code v = apply(a, b)}, given the errors {@code ea} and {@code eb}. */
  public double error(double a, double ea, double b, double eb, double v) {
    double size = Math.abs(v);
    double error =
        switch (this) {
          case ADD, SUB, IF -> ea + eb + ROUNDING * size;
          case LESS, AT_MOST, GREATER, AT_LEAST, AND, OR, NOT, HEAV, SIGNUM, FLOOR, CEIL -> 0;
          case MOD -> ea + Math.abs(a / b) * eb + ROUNDING * Math.abs(a);
          case THEN, ELSE -> v == 0 ? 0 : eb;
          case MUL -> productError(a, ea, b, eb, size);
          case DIV -> quotientError(a, ea, b, eb, size);
          case POW -> powerError(a, ea, b, eb, size);
          case MIN, MAX -> Math.abs(a - b) <= ea + eb ? Math.max(ea, eb) : v == a ? ea : eb;
          case NEG, ABS, DELAY -> ea;
          case SIGN -> Math.abs(a) > ea ? 0 : UNBOUNDED;
          case EXP, SECH ->
              size == 0 ? Double.MIN_NORMAL : size * (ea + LIBRARY_ROUNDING) + underflow(size);
          case LOG -> a > ea ? ea / (a - ea) + LIBRARY_ROUNDING * size : UNBOUNDED;
          case SQRT -> a > ea ? ea / size + ROUNDING * size : Math.sqrt(2 * ea);
          case SIN, COS -> ea + LIBRARY_ROUNDING * size;
          case TAN -> ea * (1 + v * v) + LIBRARY_ROUNDING * size;
          case ATAN -> ea / (1 + a * a) + LIBRARY_ROUNDING * size;
          case TANH -> ea * (1 - v * v + ROUNDING) + LIBRARY_ROUNDING * size;
          case SINH, COSH -> ea * (1 + size) + LIBRARY_ROUNDING * size;
          case CONSTANT, SYMBOL -> throw new IllegalStateException(this + " has no arguments");
        };
    return Double.isNaN(error) ? UNBOUNDED : error;
  }

  private static double productError(double a, double ea, double b, double eb, double size) {
    if (a == 0 && ea == 0 || b == 0 && eb == 0) {
      return 0;
    }
    return Math.abs(a) * eb + Math.abs(b) * ea + ea * eb + ROUNDING * size + underflow(size);
  }

  private static double quotientError(double a, double ea, double b, double eb, double size) {
    if (Double.isInfinite(b)) {
      return Math.max(Double.MIN_NORMAL, (Math.abs(a) + ea) / Double.MAX_VALUE);
    }
    if (Math.abs(b) <= eb) {
      return UNBOUNDED;
    }
    if (a == 0 && ea == 0) {
      return 0;
    }
    return (ea + size * eb) / (Math.abs(b) - eb) + ROUNDING * size + underflow(size);
  }

  private static double powerError(double a, double ea, double b, double eb, double size) {
    double base = Math.abs(a);
    if (base <= ea) {
      return b > 0 ? Math.pow(2 * ea, b) : UNBOUNDED;
    }
    double fromExponent = eb == 0 ? 0 : eb * Math.abs(Math.log(base));
    return size * (Math.abs(b) * ea / (base - ea) + fromExponent + LIBRARY_ROUNDING)
        + underflow(size);
  }

  private static double underflow(double size) {
    return size < Double.MIN_NORMAL ? Double.MIN_NORMAL : 0;
  }
}
