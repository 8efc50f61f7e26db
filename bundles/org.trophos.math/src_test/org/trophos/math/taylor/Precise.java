package org.trophos.math.taylor;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TWO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToLongFunction;
import org.trophos.math.Op;

/** Every operation in 100-digit decimal arithmetic, from plain series. */
final class Precise {
  static final MathContext DIGITS = new MathContext(110);
  private static final BigDecimal SMALL = new BigDecimal("0.01");

  private Precise() {}

  static BigDecimal of(double value) {
    return new BigDecimal(value);
  }

  static BigDecimal apply(Op op, BigDecimal a, BigDecimal b) {
    return switch (op) {
      case ADD -> a.add(b);
      case SUB -> a.subtract(b);
      case MUL -> a.multiply(b);
      case DIV -> a.divide(b, DIGITS);
      case POW ->
          b.stripTrailingZeros().scale() <= 0
              ? a.pow(b.intValueExact(), DIGITS)
              : exp(log(a).multiply(b, DIGITS));
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case NEG -> a.negate();
      case EXP -> exp(a);
      case LOG -> log(a);
      case SQRT -> a.sqrt(DIGITS);
      case ABS -> a.abs();
      case SIN -> a.multiply(series(a.pow(2, DIGITS).negate(), k -> 2L * k * (2 * k + 1)));
      case COS -> series(a.pow(2, DIGITS).negate(), k -> 2L * k * (2 * k - 1));
      case TAN -> apply(Op.SIN, a, a).divide(apply(Op.COS, a, a), DIGITS);
      case ATAN -> atan(a);
      case TANH -> apply(Op.SINH, a, a).divide(apply(Op.COSH, a, a), DIGITS);
      case SINH -> a.multiply(series(a.pow(2, DIGITS), k -> 2L * k * (2 * k + 1)));
      case COSH -> series(a.pow(2, DIGITS), k -> 2L * k * (2 * k - 1));
      case SECH -> ONE.divide(apply(Op.COSH, a, a), DIGITS);
      case SIGN -> BigDecimal.valueOf(a.signum());
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  /** The value of a model's polynomial, which is taken apart one variable at a time. */
  static BigDecimal polynomial(TaylorModel model, double... point) {
    return polynomial(model.polynomial(), point, 0);
  }

  /** Whether a model holds a value at a point. */
  static boolean holds(TaylorModel model, BigDecimal value, double... point) {
    BigDecimal slack = of(model.remainder()).add(value.abs().movePointLeft(80));
    return value.subtract(polynomial(model, point)).abs().compareTo(slack) <= 0;
  }

  private static BigDecimal polynomial(TaylorModel model, double[] point, int variable) {
    if (variable == point.length || model.magnitude() == 0) {
      return of(model.centre());
    }
    return polynomial(model.cofactor(variable), point, variable)
        .multiply(of(point[variable]))
        .add(polynomial(model.without(variable), point, variable + 1));
  }

  private static BigDecimal exp(BigDecimal a) {
    return a.abs().compareTo(SMALL) > 0
        ? exp(a.divide(TWO, DIGITS)).pow(2, DIGITS)
        : series(a, k -> k);
  }

  /** By Halley's iteration, which triples the digits each time. */
  private static BigDecimal log(BigDecimal a) {
    BigDecimal log = of(Math.log(a.doubleValue()));
    for (int k = 0; k < 2; k++) {
      BigDecimal power = exp(log);
      log = log.add(TWO.multiply(a.subtract(power)).divide(a.add(power), DIGITS));
    }
    return log;
  }

  private static BigDecimal atan(BigDecimal a) {
    BigDecimal square = a.pow(2, DIGITS);
    if (square.compareTo(SMALL) > 0) {
      return TWO.multiply(atan(a.divide(ONE.add(ONE.add(square).sqrt(DIGITS)), DIGITS)));
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 111; k > 0; k -= 2) {
      sum = ONE.divide(of(k), DIGITS).subtract(square.multiply(sum), DIGITS);
    }
    return a.multiply(sum);
  }

  /** 1 + z/d₁ + z²/(d₁d₂) + … */
  private static BigDecimal series(BigDecimal z, IntToLongFunction divisor) {
    BigDecimal sum = ONE;
    BigDecimal term = ONE;
    for (int k = 1; term.signum() != 0 && term.precision() - term.scale() > -110; k++) {
      term = term.multiply(z).divide(BigDecimal.valueOf(divisor.applyAsLong(k)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }
}
