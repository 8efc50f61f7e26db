package org.trophos.math.curve;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;

/** Expands an expression in one variable about 0⁺. */
final class Expansion {
  /** Stands for the order of exp(−1/t), which vanishes faster than any power. */
  private static final Series.Order FLAT = new Series.Order(1000, 0);

  private Expansion() {}

  static Series of(Expr expression) {
    return expression.fold(
        (Expr node, Function<Expr, Series> series) ->
            switch (node.op()) {
              case CONSTANT -> Series.constant(node.value());
              case SYMBOL -> Series.monomial(new Series.Order(1, 0), Estimate.ONE);
              default -> apply(node, series.apply(node.left()), series.apply(node.right()));
            });
  }

  private static Series apply(Expr node, Series a, Series b) {
    if (a.isUnknown() || b.isUnknown()) {
      return Series.UNKNOWN;
    }
    return switch (node.op()) {
      case ADD -> a.plus(b);
      case SUB -> a.minus(b);
      case MUL -> a.times(b);
      case DIV -> a.times(reciprocal(b));
      case POW -> node.right().isConstant() ? power(a, node.right().value()) : exp(b.times(log(a)));
      case MIN -> a.plus(b).minus(abs(a.minus(b))).times(0.5);
      case MAX -> a.plus(b).plus(abs(a.minus(b))).times(0.5);
      case NEG -> a.times(-1);
      case EXP -> exp(a);
      case LOG -> log(a);
      case SQRT -> power(a, Estimate.exact(0.5));
      case ABS -> abs(a);
      case SIGN -> a.sign().isStrict() ? Series.ONE.times(unit(a)) : Series.UNKNOWN;
      case SIN -> wave(a, 0);
      case COS -> wave(a, 1);
      case TAN -> wave(a, 0).times(reciprocal(wave(a, 1)));
      case ATAN -> atan(a);
      case TANH -> tanh(a);
      case SINH -> exp(a).minus(exp(a.times(-1))).times(0.5);
      case COSH -> exp(a).plus(exp(a.times(-1))).times(0.5);
      case SECH -> sech(a);
      case CONSTANT, SYMBOL -> throw new IllegalStateException(node + " has no arguments");
    };
  }

  private static double unit(Series a) {
    return a.sign() == Sign.NEGATIVE ? -1 : 1;
  }

  private static Series abs(Series a) {
    return a.times(unit(a));
  }

  private static Series reciprocal(Series a) {
    return power(a, Estimate.exact(-1));
  }

  /** The u in a = leading term × (1 + u). */
  private static Series relativeTail(Series a, Series.Monomial leading) {
    return a.tail()
        .times(
            Series.monomial(leading.order().times(-1), Estimate.ONE.over(leading.coefficient())));
  }

  private static Series power(Series a, Estimate n) {
    if (a.leading().isEmpty()) {
      return n.value() > 0 ? Series.atMost(a.order().times(n.value())) : Series.UNKNOWN;
    }
    Series.Monomial leading = a.leading().get();
    Series scale =
        Series.monomial(leading.order().times(n.value()), leading.coefficient().apply(Op.POW, n));
    return scale.times(relativeTail(a, leading).into(k -> binomial(n, k)));
  }

  private static Series log(Series a) {
    if (a.sign() != Sign.POSITIVE || a.order().logs() != 0) {
      return Series.UNKNOWN;
    }
    Series.Monomial leading = a.leading().get();
    return relativeTail(a, leading)
        .into(k -> k == 0 ? Estimate.ZERO : Estimate.of((k % 2 == 0 ? -1.0 : 1.0) / k))
        .plus(Series.constant(leading.coefficient().apply(Op.LOG)))
        .plus(Series.monomial(new Series.Order(0, 1), Estimate.of(-a.order().power())));
  }

  private static Series exp(Series a) {
    Estimate centre = a.limit();
    if (!centre.isResolved()) {
      return a.sign() == Sign.NEGATIVE && a.order().power() < 0
          ? Series.atMost(FLAT)
          : Series.UNKNOWN;
    }
    Estimate value = centre.apply(Op.EXP);
    return offset(a).into(k -> value.over(factorial(k)));
  }

  /** The sine for {@code quarterTurns} = 0 and the cosine for 1. */
  private static Series wave(Series a, int quarterTurns) {
    Estimate centre = a.limit();
    if (!centre.isResolved()) {
      return Series.UNKNOWN;
    }
    Estimate sin = centre.apply(Op.SIN);
    Estimate cos = centre.apply(Op.COS);
    List<Estimate> cycle = List.of(sin, cos, sin.negate(), cos.negate());
    return offset(a).into(k -> cycle.get((k + quarterTurns) % 4).over(factorial(k)));
  }

  private static Series atan(Series a) {
    Estimate centre = a.limit();
    if (Double.isInfinite(centre.value())) {
      return Series.constant(Estimate.of(unit(a) * Math.PI / 2)).minus(atan(reciprocal(a)));
    }
    if (!centre.isResolved()) {
      return Series.UNKNOWN;
    }
    // atan a − atan c = atan((a − c)/(1 + a c))
    Series small = offset(a).times(reciprocal(Series.ONE.plus(a.times(Series.constant(centre)))));
    return small
        .into(k -> k % 2 == 0 ? Estimate.ZERO : Estimate.of((k % 4 == 1 ? 1.0 : -1.0) / k))
        .plus(Series.constant(centre.apply(Op.ATAN)));
  }

  private static Series tanh(Series a) {
    Series decay = exp(abs(a).times(-2));
    return Series.ONE.minus(decay).times(reciprocal(Series.ONE.plus(decay))).times(unit(a));
  }

  private static Series sech(Series a) {
    Series decay = exp(abs(a).times(-1));
    return decay.times(2).times(reciprocal(Series.ONE.plus(decay.times(decay))));
  }

  /** The series less its finite limit. */
  private static Series offset(Series a) {
    return a.limit().isExactlyZero() ? a : a.tail();
  }

  private static Estimate binomial(Estimate n, int k) {
    Estimate product = Estimate.ONE;
    for (int i = 0; i < k; i++) {
      product = product.times(n.minus(Estimate.exact(i)));
    }
    return product.over(factorial(k));
  }

  private static Estimate factorial(int k) {
    return Estimate.exact(CombinatoricsUtils.factorial(k));
  }
}
