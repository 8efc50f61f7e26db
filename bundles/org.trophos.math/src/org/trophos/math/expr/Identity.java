package org.trophos.math.expr;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.interval.Interval;

/**
 * Shows by exact algebra that an expression is zero for all values of its symbols. Anything but
 * arithmetic counts as one more symbol.
 */
public final class Identity {
  private static final int MOST_TERMS = 2000;
  private static final int HIGHEST_POWER = 12;
  private static final Set<Op> ARITHMETIC = Set.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG);

  /** A polynomial is its monomials, each with the powers of its symbols, and their coefficients. */
  private record Fraction(
      Map<Map<Expr, Integer>, BigInteger> top, Map<Map<Expr, Integer>, BigInteger> bottom) {
    static Fraction of(Map<Expr, Integer> monomial, long coefficient) {
      return new Fraction(
          coefficient == 0 ? Map.of() : Map.of(monomial, BigInteger.valueOf(coefficient)),
          Map.of(Map.of(), BigInteger.ONE));
    }

    static Fraction of(BigDecimal number) {
      BigDecimal exact = number.stripTrailingZeros();
      int places = Math.max(0, exact.scale());
      return new Fraction(
          exact.signum() == 0
              ? Map.of()
              : Map.of(Map.of(), exact.movePointRight(places).toBigIntegerExact()),
          Map.of(Map.of(), BigInteger.TEN.pow(places)));
    }

    Fraction times(Fraction other) {
      return new Fraction(product(top, other.top), product(bottom, other.bottom));
    }

    Fraction plus(Fraction other) {
      return bottom.equals(other.bottom)
          ? new Fraction(sum(top, other.top), bottom)
          : new Fraction(
              sum(product(top, other.bottom), product(other.top, bottom)),
              product(bottom, other.bottom));
    }

    Fraction negate() {
      return times(of(Map.of(), -1));
    }

    Fraction reciprocal() {
      return new Fraction(bottom, top);
    }
  }

  private Identity() {}

  /**
   * False also if the algebra grows too large. It says nothing of where the expression is defined.
   */
  public static boolean isZero(Expr expression) {
    return isZero(expression, leaf -> OptionalDouble.empty());
  }

  /**
   * For a formula in which no number has been rounded, so that each means the decimal that was
   * written. So do the values that are given for some of its symbols.
   */
  public static boolean isZeroAsWritten(Expr expression, Map<String, Double> values) {
    return isZero(
        expression,
        leaf ->
            leaf.isConstant()
                ? OptionalDouble.of(leaf.value().value())
                : values.containsKey(leaf.name())
                    ? OptionalDouble.of(values.get(leaf.name()))
                    : OptionalDouble.empty());
  }

  /** The same test in floating point, at arbitrary values, for numbers that have been rounded. */
  public static boolean isRoundOff(Expr expression) {
    Estimate value =
        expression.fold(
            (Expr node, Function<Expr, Estimate> known) -> {
              if (node.isConstant()) {
                return node.value();
              }
              return ARITHMETIC.contains(node.op())
                      || node.op() == Op.POW && node.right().value().value() % 1 == 0
                  ? known.apply(node.left()).apply(node.op(), known.apply(node.right()))
                  : Estimate.exact(new SplittableRandom(node.hashCode()).nextDouble(0.5, 1.5));
            });
    return value.isResolved() && value.sign() == Sign.ZERO;
  }

  private static boolean isZero(Expr expression, Function<Expr, OptionalDouble> decimal) {
    try {
      Fraction whole =
          expression.fold(
              (Expr node, Function<Expr, Fraction> known) -> {
                OptionalDouble number =
                    node.op().arity() == 0 ? decimal.apply(node) : OptionalDouble.empty();
                return number.isPresent()
                    ? Fraction.of(BigDecimal.valueOf(number.getAsDouble()))
                    : expand(node, known);
              });
      return whole.top().isEmpty() && !whole.bottom().isEmpty();
    } catch (ArithmeticException | NumberFormatException tooLarge) {
      return false;
    }
  }

  private static Fraction expand(Expr node, Function<Expr, Fraction> of) {
    Interval number = Interval.of(node.op() == Op.POW ? node.right().value() : node.value());
    if (node.isConstant() && number.isWhole()) {
      return Fraction.of(Map.of(), (long) number.lower());
    }
    if (node.op() == Op.POW && number.isWhole() && Math.abs(number.lower()) <= HIGHEST_POWER) {
      Fraction base =
          number.lower() < 0 ? of.apply(node.left()).reciprocal() : of.apply(node.left());
      return Collections.nCopies((int) Math.abs(number.lower()), base).stream()
          .reduce(Fraction.of(Map.of(), 1), Fraction::times);
    }
    return switch (node.op()) {
      case ADD -> of.apply(node.left()).plus(of.apply(node.right()));
      case SUB -> of.apply(node.left()).plus(of.apply(node.right()).negate());
      case MUL -> of.apply(node.left()).times(of.apply(node.right()));
      case DIV -> of.apply(node.left()).times(of.apply(node.right()).reciprocal());
      case NEG -> of.apply(node.left()).negate();
      default -> Fraction.of(Map.of(node, 1), 1);
    };
  }

  private static Map<Map<Expr, Integer>, BigInteger> sum(
      Map<Map<Expr, Integer>, BigInteger> a, Map<Map<Expr, Integer>, BigInteger> b) {
    Map<Map<Expr, Integer>, BigInteger> sum = new HashMap<>(a);
    b.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, BigInteger::add));
    sum.values().removeIf(BigInteger.ZERO::equals);
    return sum;
  }

  private static Map<Map<Expr, Integer>, BigInteger> product(
      Map<Map<Expr, Integer>, BigInteger> a, Map<Map<Expr, Integer>, BigInteger> b) {
    if ((long) a.size() * b.size() > MOST_TERMS) {
      throw new ArithmeticException("too many terms");
    }
    Map<Map<Expr, Integer>, BigInteger> product = new HashMap<>();
    a.forEach(
        (first, x) ->
            b.forEach(
                (second, y) -> {
                  Map<Expr, Integer> monomial = new HashMap<>(first);
                  second.forEach((symbol, power) -> monomial.merge(symbol, power, Math::addExact));
                  product.merge(monomial, x.multiply(y), BigInteger::add);
                }));
    product.values().removeIf(BigInteger.ZERO::equals);
    return product;
  }
}
