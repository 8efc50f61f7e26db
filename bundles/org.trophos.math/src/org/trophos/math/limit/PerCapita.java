package org.trophos.math.limit;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Germ;

/**
 * Divides a rate that vanishes with a population by that population, keeping its digits down to
 * 1e-150.
 */
public final class PerCapita {
  private static final Set<Op> ZERO_AT_ZERO =
      Set.of(Op.SQRT, Op.ABS, Op.SIN, Op.TAN, Op.ATAN, Op.TANH, Op.SINH, Op.POW, Op.MIN, Op.MAX);

  private PerCapita() {}

  /**
   * A part of a formula.
   *
   * @param limit its base: its limit where the population is zero, if it has a finite one
   * @param rise the value less the base, written so that nothing cancels
   * @param quotient the value over the population, if the base is zero
   */
  private record Part(Expr value, Optional<Expr> limit, Expr rise, Optional<Expr> quotient) {
    Expr base() {
      return limit.orElseThrow();
    }
  }

  /** Equal to the rate over the population wherever that is positive. */
  public static Expr of(Expr rate, String population) {
    Part whole = part(rate, population, new HashMap<>());
    return whole.quotient().orElseGet(() -> whole.value().over(Expr.symbol(population)));
  }

  /**
   * The same rate, written so that its terms keep their digits however rare the populations are.
   */
  public static Expr accurate(Expr rate, Collection<String> populations) {
    Expr accurate = withoutGrowingDivisors(rate);
    Map<Expr, Estimate> samples = new HashMap<>();
    for (String name : rate.symbols()) {
      accurate = populations.contains(name) ? part(accurate, name, samples).value() : accurate;
    }
    return accurate;
  }

  /** a/exp(u) is 0 once the exponential overflows, but the rise in it would read ∞/∞. */
  private static Expr withoutGrowingDivisors(Expr rate) {
    return rate.fold(
        (Expr node, Function<Expr, Expr> done) -> {
          if (node.op().arity() == 0) {
            return node;
          }
          Expr a = done.apply(node.left());
          Expr b = done.apply(node.right());
          return node.op() == Op.DIV && b.op() == Op.EXP
              ? a.times(b.left().negate().apply(Op.EXP))
              : a.apply(node.op(), b);
        });
  }

  private static Part part(Expr rate, String population, Map<Expr, Estimate> samples) {
    Expr x = Expr.symbol(population);
    // The 1/x of a/(1 + b/x) would overflow in a derivative.
    Expr cancelled =
        Limit.substituted(rate, List.of(population), Signs.NUMERICAL).isPresent()
            ? rate
            : new Germ(population, Map.of()).cancel(rate);
    return cancelled.fold(
        (Expr node, Function<Expr, Part> parts) -> {
          if (node.op().arity() == 0) {
            return node == x
                ? new Part(x, Optional.of(Expr.ZERO), x, Optional.of(Expr.ONE))
                : new Part(node, Optional.of(node), Expr.ZERO, Optional.empty());
          }
          return combine(node, parts.apply(node.left()), parts.apply(node.right()), x, samples);
        });
  }

  private static Part combine(Expr node, Part a, Part b, Expr x, Map<Expr, Estimate> samples) {
    Op op = node.op();
    Expr value = a.value().apply(op, b.value());
    if (a.rise() == Expr.ZERO && b.rise() == Expr.ZERO) {
      return new Part(value, Optional.of(value), Expr.ZERO, Optional.empty());
    }
    Optional<Expr> plain =
        a.limit()
            .flatMap(
                first ->
                    b.limit()
                        .flatMap(second -> Limit.applied(node, first, second, Signs.NUMERICAL)));
    if (plain.isEmpty()) {
      return singular(op, a, b, value, x);
    }
    Expr base = plain.get();
    if (isClearOfZero(base, samples) || !Signs.NUMERICAL.isZero(base)) {
      return new Part(value, plain, rise(op, a, b, value, base), Optional.empty());
    }
    Optional<Expr> factored = factored(op, a, b);
    boolean cancels =
        factored.isEmpty() && !ZERO_AT_ZERO.contains(op) && !isExponentialLessOne(op, a, b);
    Expr accurate = cancels ? rise(op, a, b, value, Expr.ZERO) : value;
    return new Part(
        accurate,
        Optional.of(Expr.ZERO),
        accurate,
        factored.or(() -> Optional.of(accurate.over(x))));
  }

  /**
   * Whether it has a clear sign at one arbitrary point. The values there are kept, or each partial
   * sum of a long rate would be walked anew.
   */
  private static boolean isClearOfZero(Expr formula, Map<Expr, Estimate> samples) {
    Estimate sample =
        formula.fold(
            (Expr node, Function<Expr, Estimate> known) ->
                switch (node.op()) {
                  case CONSTANT -> node.value();
                  case SYMBOL ->
                      Estimate.exact(new SplittableRandom(node.hashCode()).nextDouble(0.5, 1.5));
                  default -> known.apply(node.left()).apply(node.op(), known.apply(node.right()));
                },
            samples);
    return sample.isResolved() && sample.sign().isStrict();
  }

  /** A part that reads 0/0, 0·∞ or ∞ at zero. */
  private static Part singular(Op op, Part a, Part b, Expr value, Expr x) {
    Limit limit = Limit.bySeries(value, x.name(), Signs.NUMERICAL);
    Optional<Expr> quotient = factored(op, a, b);
    return limit.isZero(Signs.NUMERICAL)
        ? new Part(
            value, Optional.of(Expr.ZERO), value, quotient.or(() -> Optional.of(value.over(x))))
        : new Part(
            value,
            Optional.of(limit.value()).filter(finite -> limit.isFinite()),
            limit.isFinite() ? value.minus(limit.value()) : value,
            quotient);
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
          Signs.NUMERICAL.of(a.base()) == Sign.POSITIVE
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
