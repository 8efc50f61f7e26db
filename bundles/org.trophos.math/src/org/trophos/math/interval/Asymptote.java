package org.trophos.math.interval;

import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;

/**
 * Encloses a function on all of (0, δ] as tᵖ·Lᵐ·C, with L = Λ + log(δ/t), Λ = max(1, −log δ) and an
 * interval C. Its sign is that of C, even where the function tends to zero or to infinity.
 */
public final class Asymptote {
  /** exp(−z) ≤ k!/zᵏ is used with this k. */
  private static final int DECAY = 8;

  private static final double DECAY_FACTORIAL = 40_320;

  private final double delta;
  private final Order order;
  private final double logs;
  private final Interval factor;

  /** Known never to be zero, although the factor may reach zero, as that of exp(−1/t) does. */
  private final boolean nonzero;

  private Asymptote(double delta, Order order, double logs, Interval factor) {
    this(delta, order, logs, factor, false);
  }

  private Asymptote(double delta, Order order, double logs, Interval factor, boolean nonzero) {
    this.nonzero = nonzero || factor.sign().isStrict();
    this.delta = delta;
    this.order = order;
    this.logs = logs;
    this.factor = order.isExact() && Order.isOnGrid(logs) ? factor : Interval.INVALID;
  }

  /** Evaluates an expression in the variable t; other symbols are looked up. */
  static Asymptote of(Expr expression, String t, double delta, Function<String, Asymptote> lookUp) {
    return expression.fold(
        (Expr node, Function<Expr, Asymptote> known) ->
            switch (node.op()) {
              case CONSTANT -> constant(delta, Interval.of(node.value()));
              case SYMBOL ->
                  node.name().equals(t)
                      ? new Asymptote(delta, Order.of(1), 0, Interval.ONE)
                      : lookUp.apply(node.name());
              default -> known.apply(node.left()).apply(node, known.apply(node.right()), known);
            });
  }

  static Asymptote constant(double delta, Interval value) {
    return new Asymptote(delta, Order.ZERO, 0, value);
  }

  public Sign sign() {
    if (nonzero && factor.sign() == Sign.ZERO && (factor.lower() == 0 || factor.upper() == 0)) {
      return factor.upper() > 0 ? Sign.POSITIVE : factor.lower() < 0 ? Sign.NEGATIVE : Sign.ZERO;
    }
    return factor.sign();
  }

  /** All the values that the function takes. */
  public Interval range() {
    return factor.times(span(order, logs));
  }

  /** Whether the function is certain to tend to zero. */
  public boolean vanishes() {
    boolean bounded = Double.isFinite(factor.lower()) && Double.isFinite(factor.upper());
    return factor.isZero() || bounded && (order.value().lower() > 0 || order.isZero() && logs < 0);
  }

  /** Encloses ∫₀¹ uʲ f(ut) du, where f is this function. */
  Asymptote averaged(int j) {
    Interval weight = order.value().plus(Interval.point(j + 1));
    return with(logs == 0 && weight.lower() > 0 ? factor.over(weight) : Interval.INVALID);
  }

  private Asymptote apply(Expr node, Asymptote other, Function<Expr, Asymptote> known) {
    if (!factor.isValid() || !other.factor.isValid()) {
      return constant(delta, Interval.INVALID);
    }
    return switch (node.op()) {
      case ADD -> plus(other);
      case SUB -> plus(other.with(other.factor.negate()));
      case MUL -> node.left() == node.right() ? power(Order.of(2)) : times(other);
      case DIV ->
          new Asymptote(
              delta,
              order.minus(other.order),
              logs - other.logs,
              factor.over(other.factor),
              nonzero);
      // The exponent is one and the same number only if it does not depend on t.
      case POW ->
          node.right().symbols().stream()
                  .allMatch(name -> known.apply(Expr.symbol(name)).isFixed(name))
              ? power(Order.of(node.right(), part -> known.apply(part).range()))
              : log().times(other).exp();
      case SQRT -> power(Order.of(0.5));
      case NEG, ABS -> new Asymptote(delta, order, logs, factor.apply(node.op()), nonzero);
      case SIGN -> constant(delta, factor.apply(Op.SIGN));
      case MIN, MAX -> choose(node.op(), other);
      case EXP -> exp();
      case LOG -> log();
      default ->
          new Asymptote(delta, Order.ZERO, 0, range().apply(node.op()), node.op() == Op.SECH);
    };
  }

  private boolean isFixed(String name) {
    return order.isZero() && logs == 0 && !Germ.isQuotient(name);
  }

  private Asymptote with(Interval next) {
    return new Asymptote(delta, order, logs, next);
  }

  private Asymptote times(Asymptote other) {
    return new Asymptote(
        delta,
        order.plus(other.order),
        logs + other.logs,
        factor.times(other.factor),
        nonzero && other.nonzero);
  }

  private Asymptote plus(Asymptote other) {
    if (factor.isZero() || other.factor.isZero()) {
      return factor.isZero() ? other : this;
    }
    Order gap = other.order.minus(order);
    if (gap.isZero() ? other.logs > logs : gap.value().upper() < 0) {
      return other.plus(this);
    }
    return with(factor.plus(other.factor.times(span(gap, other.logs - logs))));
  }

  private Asymptote choose(Op op, Asymptote other) {
    Sign lead = plus(other.with(other.factor.negate())).sign();
    if (!lead.isStrict()) {
      return constant(delta, range().apply(op, other.range()));
    }
    return lead == Sign.POSITIVE == (op == Op.MAX) ? this : other;
  }

  private Asymptote power(Order exponent) {
    Interval raised = factor.pow(exponent.value());
    if (!exponent.isExact()) {
      return constant(delta, Interval.INVALID);
    }
    if (exponent.multiples().isEmpty()) {
      return new Asymptote(
          delta, order.times(exponent.number()), logs * exponent.number(), raised, nonzero);
    }
    return order.multiples().isEmpty() && logs == 0
        ? new Asymptote(delta, exponent.times(order.number()), 0, raised)
        : constant(delta, range().pow(exponent.value()));
  }

  private Asymptote exp() {
    if (sign() == Sign.NEGATIVE && order.value().upper() < 0) {
      Asymptote decay = power(Order.of(-DECAY));
      return new Asymptote(
          delta,
          decay.order,
          decay.logs,
          decay.factor.times(new Interval(0, DECAY_FACTORIAL)),
          true);
    }
    return new Asymptote(delta, Order.ZERO, 0, range().apply(Op.EXP), true);
  }

  /** log(tᵖC) = log C + p(Λ + log δ) − pL. */
  private Asymptote log() {
    if (logs != 0) {
      return constant(delta, range().apply(Op.LOG));
    }
    Interval p = order.value();
    Interval level =
        factor.apply(Op.LOG).plus(p.times(leastLog().plus(Interval.point(delta).apply(Op.LOG))));
    return constant(delta, level).plus(new Asymptote(delta, Order.ZERO, 1, p.negate()));
  }

  /** The values of tᵖLᵐ. */
  private Interval span(Order power, double m) {
    Interval atDelta = m == 0 ? Interval.ONE : leastLog().pow(Interval.point(m));
    if (power.isZero()) {
      return new Interval(
          m < 0 ? 0 : atDelta.lower(), m > 0 ? Double.POSITIVE_INFINITY : atDelta.upper());
    }
    Interval p = power.value();
    if (p.upper() < 0) {
      double greatest = Math.max(Double.MIN_VALUE, span(power.times(-1), -m).upper());
      return new Interval(Rounding.quotientDown(1, greatest), Double.POSITIVE_INFINITY);
    }
    if (!(p.lower() > 0)) {
      return Interval.NON_NEGATIVE;
    }
    // With s = log(δ/t), exp(−ps)(1 + s/Λ)ᵐ is at most 1 if m ≤ p, and at most (m/p)ᵐ otherwise.
    Interval peak =
        m <= p.lower()
            ? Interval.ONE
            : Interval.point(m).over(Interval.point(p.lower())).pow(Interval.point(m));
    return new Interval(0, Interval.point(delta).pow(p).times(atDelta).times(peak).upper());
  }

  /** Λ. Any number from 1 would be right; this one makes L = −log t. */
  private Interval leastLog() {
    return Interval.point(Math.max(1, -StrictMath.log(delta)));
  }
}
