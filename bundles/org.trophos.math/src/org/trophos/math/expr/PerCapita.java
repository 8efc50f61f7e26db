package org.trophos.math.expr;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.Sign;

/**
 * Divides a rate that vanishes with a population by that population, keeping its digits down to
 * 1e-150.
 */
public final class PerCapita {
  private static final Set<Op> ZERO_AT_ZERO =
      Set.of(
          Op.SQRT, Op.ABS, Op.SIN, Op.TAN, Op.ATAN, Op.TANH, Op.SINH, Op.POW, Op.MIN, Op.MAX,
          Op.LOG);

  private PerCapita() {}

  /**
   * A part of a formula.
   *
   * @param base its value where the population is zero
   * @param rise the value less the base, written so that nothing cancels
   * @param quotient the value over the population, if the base is zero
   */
  private record Part(Expr value, Expr base, Expr rise, Optional<Expr> quotient) {}

  public static Expr of(Expr rate, String population) {
    return ifVanishing(rate, population).orElseGet(() -> rate.over(Expr.symbol(population)));
  }

  /** Nothing unless the form of the rate shows that it vanishes with the population. */
  public static Optional<Expr> ifVanishing(Expr rate, String population) {
    Expr x = Expr.symbol(population);
    Part whole =
        rate.fold(
            (Expr node, Function<Expr, Part> parts) -> {
              if (node.op().arity() == 0) {
                return node == x
                    ? new Part(x, Expr.ZERO, x, Optional.of(Expr.ONE))
                    : new Part(node, node, Expr.ZERO, Optional.empty());
              }
              return combine(node.op(), parts.apply(node.left()), parts.apply(node.right()), x);
            });
    return whole.quotient();
  }

  private static Part combine(Op op, Part a, Part b, Expr x) {
    Expr value = a.value().apply(op, b.value());
    if (a.rise() == Expr.ZERO && b.rise() == Expr.ZERO) {
      return new Part(value, value, Expr.ZERO, Optional.empty());
    }
    Expr base = a.base().apply(op, b.base());
    boolean vanishes =
        base.isConstant()
            ? base.value().isResolved() && base.value().sign() == Sign.ZERO
            : op == Op.POW && a.base() == Expr.ZERO;
    if (!vanishes) {
      return new Part(value, base, rise(op, a, b, value, base), Optional.empty());
    }
    Optional<Expr> factored = factored(op, a, b);
    boolean cancels =
        factored.isEmpty()
            && (op == Op.LOG || !ZERO_AT_ZERO.contains(op))
            && !isExponentialLessOne(op, a, b);
    Expr accurate = cancels ? rise(op, a, b, value, base) : value;
    return new Part(
        accurate, Expr.ZERO, accurate, factored.or(() -> Optional.of(accurate.over(x))));
  }

  /** The compiler has a faster way with this one. */
  private static boolean isExponentialLessOne(Op op, Part a, Part b) {
    Part other = a.value() == Expr.ONE ? b : a;
    return op == Op.SUB
        && (a.value() == Expr.ONE || b.value() == Expr.ONE)
        && other.value().op() == Op.EXP;
  }

  private static Optional<Expr> factored(Op op, Part a, Part b) {
    return switch (op) {
      case ADD, SUB, NEG ->
          a.quotient().flatMap(first -> b.quotient().map(second -> first.apply(op, second)));
      case MUL ->
          a.value().size() <= b.value().size() && a.quotient().isPresent() || b.quotient().isEmpty()
              ? a.quotient().map(b.value()::times)
              : b.quotient().map(a.value()::times);
      case DIV -> a.quotient().map(top -> top.over(b.value()));
      case POW ->
          a.quotient()
              .filter(first -> b.value().value().value() >= 1)
              .map(first -> first.times(a.value().apply(Op.POW, b.value().minus(Expr.ONE))));
      default -> Optional.empty();
    };
  }

  private static Expr rise(Op op, Part a, Part b, Expr value, Expr base) {
    Expr half = a.rise().times(0.5);
    Expr middle = a.base().plus(half);
    return switch (op) {
      case ADD, SUB, NEG -> a.rise().apply(op, b.rise());
      case MUL -> a.rise().times(b.value()).plus(a.base().times(b.rise()));
      case DIV -> a.rise().minus(base.times(b.rise())).over(b.value());
      case EXP -> half.apply(Op.TANH).times(value.plus(base));
      case LOG -> logRatio(a);
      case SQRT -> a.rise().over(value.plus(base));
      case POW ->
          a.base().value().value() > 0
              ? logRatio(a)
                  .times(b.value())
                  .plus(a.base().apply(Op.LOG).times(b.rise()))
                  .times(0.5)
                  .apply(Op.TANH)
                  .times(value.plus(base))
              : value.minus(base);
      case TANH -> a.rise().apply(Op.TANH).times(Expr.ONE.minus(value.times(base)));
      case ATAN ->
          a.rise()
              .over(
                  hypotenuse(a.value())
                      .times(hypotenuse(a.base()))
                      .plus(Expr.ONE)
                      .plus(a.value().times(a.base())))
              .apply(Op.ATAN)
              .times(2);
      case SIN -> middle.apply(Op.COS).times(half.apply(Op.SIN)).times(2);
      case COS -> middle.apply(Op.SIN).times(half.apply(Op.SIN)).times(-2);
      default -> value.minus(base);
    };
  }

  private static Expr logRatio(Part a) {
    return Expr.ONE.plus(a.rise().over(a.base())).apply(Op.LOG);
  }

  private static Expr hypotenuse(Expr side) {
    return Expr.ONE.plus(side.times(side)).apply(Op.SQRT);
  }
}
