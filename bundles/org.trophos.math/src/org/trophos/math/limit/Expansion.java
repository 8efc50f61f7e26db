package org.trophos.math.limit;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Order;

/** Expands an expression about t = 0⁺, operation by operation. */
final class Expansion {
  /** Stands for the size of exp(−1/t), which vanishes faster than any power. */
  private static final Series.Size FLAT = new Series.Size(Order.of(200), 0);

  private static final int HIGHEST_MULTIPLIED_POWER = 4;

  private final Series.Algebra algebra;
  private final Signs signs;

  Expansion(Signs signs, int length) {
    this.signs = signs;
    algebra = new Series.Algebra(signs, length);
  }

  /** Throws {@link Series.UnknownException} if there is no such series, or not in so few terms. */
  Series of(Expr expression, String t) {
    Map<Expr, Series> known =
        new HashMap<>(
            Map.of(Expr.symbol(t), algebra.term(new Series.Size(Order.of(1), 0), Expr.ONE)));
    Function<Expr, Series> series = node -> known.containsKey(node) ? known.get(node) : free(node);
    for (Expr node : expression.nodes()) {
      if (node.op().arity() > 0
          && (known.containsKey(node.left()) || known.containsKey(node.right()))) {
        known.put(
            node,
            node.op() == Op.POW && !known.containsKey(node.right())
                ? power(series.apply(node.left()), node.right())
                : apply(node.op(), series.apply(node.left()), series.apply(node.right())));
      }
    }
    return series.apply(expression);
  }

  private Series free(Expr node) {
    require(signs.hasValue(node));
    return algebra.constant(node);
  }

  private Series apply(Op op, Series a, Series b) {
    return switch (op) {
      case ADD -> a.plus(b);
      case SUB -> a.minus(b);
      case MUL -> a.times(b);
      case DIV -> a.times(reciprocal(b));
      case POW -> exp(b.times(log(a)));
      case MIN, MAX -> choice(op, a, b);
      case NEG -> a.times(-1);
      case EXP -> exp(a);
      case LOG -> log(a);
      case SQRT -> power(a, Expr.constant(Estimate.exact(0.5)));
      case ABS -> choice(Op.MAX, a, a.times(-1));
      case SIGN -> a.sign().isStrict() ? algebra.constant(Expr.constant(unit(a))) : bounded();
      case SIN -> wave(a, 0);
      case COS -> wave(a, 1);
      case TAN -> wave(a, 0).times(reciprocal(wave(a, 1)));
      case ATAN -> atan(a);
      case TANH -> tanh(a);
      case SINH -> exp(a).minus(exp(a.times(-1))).times(0.5);
      case COSH -> exp(a).plus(exp(a.times(-1))).times(0.5);
      case SECH -> sech(a);
      default -> throw new IllegalStateException(op + " has no arguments");
    };
  }

  private Series bounded() {
    return algebra.atMost(Series.Size.CONSTANT);
  }

  private static double unit(Series a) {
    require(a.sign().isStrict());
    return a.sign() == Sign.NEGATIVE ? -1 : 1;
  }

  /** Where the lead depends on the other symbols, the leading terms are chosen between. */
  private Series choice(Op op, Series a, Series b) {
    Series gap = a.minus(b);
    if (gap.sign().isStrict() || gap.size().isEmpty()) {
      return gap.sign() == Sign.POSITIVE == (op == Op.MAX) ? a : b;
    }
    Series.Size size =
        Stream.of(a.size(), b.size()).flatMap(Optional::stream).min(algebra::compare).orElseThrow();
    Series divisor = algebra.term(size.times(-1), Expr.ONE);
    Series first = a.times(divisor);
    Series second = b.times(divisor);
    if (!first.converges() || !second.converges()) {
      return algebra.atMost(size);
    }
    Series chosen = algebra.constant(first.limit().apply(op, second.limit()));
    for (Series part : List.of(first, second)) {
      chosen = part.offset().size().map(algebra::atMost).map(chosen::plus).orElse(chosen);
    }
    return chosen.times(algebra.term(size, Expr.ONE));
  }

  private Series reciprocal(Series a) {
    Series.Term leading = a.leading();
    require(signs.canDivideBy(leading.coefficient()));
    return inverse(leading).times(relativeTail(a).into(k -> Expr.constant(k % 2 == 0 ? 1 : -1)));
  }

  private Series inverse(Series.Term term) {
    return algebra.term(term.size().times(-1), Expr.ONE.over(term.coefficient()));
  }

  /** The u in a = leading term × (1 + u). */
  private Series relativeTail(Series a) {
    return a.tail().times(inverse(a.leading()));
  }

  private Series power(Series a, Expr n) {
    Optional<Order> exponent = signs.exponent(n);
    double number =
        exponent.filter(order -> order.multiples().isEmpty()).map(Order::number).orElse(Double.NaN);
    if (number % 1 == 0 && Math.abs(number) <= HIGHEST_MULTIPLIED_POWER) {
      return Collections.nCopies((int) Math.abs(number), number < 0 ? reciprocal(a) : a).stream()
          .reduce(algebra.constant(Expr.ONE), Series::times);
    }
    if (a.terms().isEmpty()) {
      // A root of what may be negative has no value.
      require(signs.of(n) == Sign.POSITIVE && (!signs.isExact() || number % 1 == 0));
      return a.size().map(size -> algebra.atMost(raised(size, exponent))).orElse(a);
    }
    Expr leading = a.leading().coefficient();
    require(number % 1 == 0 ? signs.canDivideBy(leading) : signs.canTakeLogOf(leading));
    return algebra
        .term(raised(a.leading().size(), exponent), leading.apply(Op.POW, n))
        .times(relativeTail(a).into(k -> binomial(n, k)));
  }

  private Series.Size raised(Series.Size size, Optional<Order> exponent) {
    if (algebra.compare(size, Series.Size.CONSTANT) == 0) {
      return Series.Size.CONSTANT;
    }
    Order n = exponent.orElseThrow(Series.UnknownException::new);
    if (n.multiples().isEmpty()) {
      return size.times(n.number());
    }
    require(size.power().multiples().isEmpty() && size.logs() == 0);
    return new Series.Size(n.times(size.power().number()), 0);
  }

  private Series log(Series a) {
    Series.Term leading = a.leading();
    require(signs.canTakeLogOf(leading.coefficient()) && leading.size().logs() == 0);
    Order order = leading.size().power();
    Expr power =
        Expr.constant(
            signs.isExact() ? Estimate.exact(order.number()) : Estimate.of(order.number()));
    require(order.multiples().isEmpty());
    return relativeTail(a)
        .into(k -> k == 0 ? Expr.ZERO : fraction(k % 2 == 0 ? -1 : 1, k))
        .plus(leading.coefficient().apply(Op.LOG))
        .plus(algebra.term(new Series.Size(Order.ZERO, 1), power.negate()));
  }

  private Series exp(Series a) {
    if (a.converges()) {
      Expr value = a.limit().apply(Op.EXP);
      return a.offset().into(k -> value.over(factorial(k)));
    }
    Series.Term leading = a.leading();
    if (leading.size().power().isZero() && leading.size().logs() == 1) {
      // exp(−c·log t) is a power of t.
      Series.Size linear = new Series.Size(Order.of(1), 0);
      return algebra
          .term(raised(linear, signs.exponent(leading.coefficient().negate())), Expr.ONE)
          .times(exp(a.tail()));
    }
    require(
        a.sign() == Sign.NEGATIVE
            && algebra.compare(leading.size(), new Series.Size(Order.ZERO, 1)) < 0);
    return algebra.atMost(FLAT);
  }

  /** The sine for {@code quarterTurns} = 0 and the cosine for 1. */
  private Series wave(Series a, int quarterTurns) {
    if (!a.converges()) {
      return bounded();
    }
    Expr sin = a.limit().apply(Op.SIN);
    Expr cos = a.limit().apply(Op.COS);
    List<Expr> cycle = List.of(sin, cos, sin.negate(), cos.negate());
    return a.offset().into(k -> cycle.get((k + quarterTurns) % 4).over(factorial(k)));
  }

  private Series atan(Series a) {
    if (!a.converges()) {
      return atan(reciprocal(a)).times(-1).plus(Expr.constant(unit(a) * Math.PI / 2));
    }
    // atan a − atan c = atan((a − c)/(1 + a c))
    Expr centre = a.limit();
    return a.offset()
        .times(reciprocal(a.times(algebra.constant(centre)).plus(Expr.ONE)))
        .into(k -> k % 2 == 0 ? Expr.ZERO : fraction(k % 4 == 1 ? 1 : -1, k))
        .plus(centre.apply(Op.ATAN));
  }

  private Series tanh(Series a) {
    if (!a.converges()) {
      Series decay = exp(a.times(-2 * unit(a)));
      return decay.times(-1).plus(Expr.ONE).times(reciprocal(decay.plus(Expr.ONE))).times(unit(a));
    }
    // tanh(c + u) = (tanh c + tanh u)/(1 + tanh c·tanh u), in which nothing overflows.
    Series growth = exp(a.offset().times(2));
    Series rise = growth.plus(Expr.ONE.negate()).times(reciprocal(growth.plus(Expr.ONE)));
    Expr centre = a.limit().apply(Op.TANH);
    return rise.plus(centre).times(reciprocal(rise.times(algebra.constant(centre)).plus(Expr.ONE)));
  }

  private Series sech(Series a) {
    Series decay = exp(a.times(a.sign() == Sign.NEGATIVE ? 1 : -1));
    return decay.times(2).times(reciprocal(decay.times(decay).plus(Expr.ONE)));
  }

  private static Expr binomial(Expr n, int k) {
    Expr product = Expr.ONE;
    for (int i = 0; i < k; i++) {
      product = product.times(n.minus(Expr.constant(i)));
    }
    return product.over(factorial(k));
  }

  private static Expr fraction(int top, int bottom) {
    return Expr.constant(top).over(Expr.constant(bottom));
  }

  private static Expr factorial(int k) {
    return Expr.constant(CombinatoricsUtils.factorial(k));
  }

  private static void require(boolean known) {
    if (!known) {
      throw new Series.UnknownException();
    }
  }
}
