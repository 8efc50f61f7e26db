package org.trophos.math.interval;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * The exponent of a power of t: a number, plus multiples of exponents that a formula names. These
 * stay symbolic, because xⁿ/xⁿ must be of order exactly 0 although n is only enclosed.
 */
public record Order(double number, Map<Atom, Double> multiples) {
  public static final Order ZERO = of(0);

  /** Numbers on this grid, and below its reciprocal, add and multiply without rounding. */
  private static final double GRID = 0x1p-12;

  /** An exponent with its value. */
  public record Atom(Expr expression, Interval value) {}

  public static Order of(double number) {
    return new Order(number, Map.of());
  }

  /**
   * Reads an exponent as a sum, so that the n − 1 of a derivative is known to be one less than n.
   */
  public static Order of(Expr exponent, Function<Expr, Interval> valueOf) {
    Interval value = valueOf.apply(exponent);
    if (value.lower() == value.upper() && of(value.lower()).isExact()) {
      return of(value.lower());
    }
    if (exponent.op() == Op.SUB && exponent.right().isConstant()) {
      return of(exponent.left(), valueOf).minus(of(exponent.right(), valueOf));
    }
    return new Order(0, Map.of(new Atom(exponent, value), 1.0));
  }

  public boolean isZero() {
    return number == 0 && multiples.isEmpty();
  }

  public boolean isExact() {
    return isOnGrid(number)
        && (multiples.isEmpty() || multiples.values().stream().allMatch(Order::isOnGrid));
  }

  static boolean isOnGrid(double value) {
    return Math.abs(value) < 1 / GRID && value / GRID == Math.rint(value / GRID);
  }

  public Interval value() {
    Interval sum = Interval.point(number);
    for (Map.Entry<Atom, Double> term : multiples.entrySet()) {
      sum = sum.plus(term.getKey().value().times(Interval.point(term.getValue())));
    }
    return sum;
  }

  public Order plus(Order other) {
    if (other.multiples.isEmpty()) {
      return new Order(number + other.number, multiples);
    }
    Map<Atom, Double> sum = new LinkedHashMap<>(multiples);
    other.multiples.forEach((atom, multiple) -> sum.merge(atom, multiple, Double::sum));
    sum.values().removeIf(multiple -> multiple == 0);
    return new Order(number + other.number, sum);
  }

  public Order minus(Order other) {
    return plus(other.times(-1));
  }

  public Order times(double factor) {
    if (multiples.isEmpty() || factor == 0) {
      return of(number * factor);
    }
    Map<Atom, Double> scaled = new LinkedHashMap<>(multiples);
    scaled.replaceAll((atom, multiple) -> multiple * factor);
    return new Order(number * factor, scaled);
  }
}
