package org.trophos.math.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;

/**
 * A truncated expansion as t → 0⁺ in terms c·tᵖ·(−log t)ᵏ with real p and k. It settles the 0/0 of
 * a prey nullcline at x = 0 without cancellation and without reference to any unit of length.
 */
final class Series {
  static final int LENGTH = 7;
  static final Series ZERO = new Series(List.of(), Order.NONE);
  static final Series ONE = constant(Estimate.ONE);

  /** A function about which nothing is known. */
  static final Series UNKNOWN = new Series(List.of(), new Order(Double.NEGATIVE_INFINITY, 0));

  private final List<Monomial> terms;
  private final Order remainder;

  /** The size tᵖ·(−log t)ᵏ; orders that vanish faster compare as greater. */
  record Order(double power, double logs) implements Comparable<Order> {
    static final Order CONSTANT = new Order(0, 0);
    static final Order NONE = new Order(Double.POSITIVE_INFINITY, 0);
    private static final double SAME_POWER = 1e-12;

    Order plus(Order other) {
      return new Order(power + other.power, logs + other.logs);
    }

    Order times(double factor) {
      return new Order(power * factor, logs * factor);
    }

    Order min(Order other) {
      return compareTo(other) <= 0 ? this : other;
    }

    @Override
    public int compareTo(Order other) {
      if (Math.abs(power - other.power) > SAME_POWER) {
        return Double.compare(power, other.power);
      }
      return Double.compare(other.logs + 0.0, logs + 0.0);
    }
  }

  record Monomial(Order order, Estimate coefficient) {}

  private Series(List<Monomial> terms, Order remainder) {
    this.terms = terms;
    this.remainder = remainder;
  }

  static Series constant(Estimate value) {
    return monomial(Order.CONSTANT, value);
  }

  static Series monomial(Order order, Estimate coefficient) {
    return collect(new ArrayList<>(List.of(new Monomial(order, coefficient))), Order.NONE);
  }

  /** A function known only to vanish at least as fast as the order. */
  static Series atMost(Order order) {
    return new Series(List.of(), order);
  }

  /** Adds up like terms and drops those that are round-off. */
  private static Series collect(List<Monomial> loose, Order remainder) {
    loose.sort(Comparator.comparing(Monomial::order));
    List<Monomial> terms = new ArrayList<>();
    int next = 0;
    while (next < loose.size() && loose.get(next).order().compareTo(remainder) < 0) {
      Order order = loose.get(next).order();
      Estimate sum = loose.get(next++).coefficient();
      while (next < loose.size() && loose.get(next).order().compareTo(order) == 0) {
        sum = sum.plus(loose.get(next++).coefficient());
      }
      if (!sum.isResolved()) {
        return terms.isEmpty() ? UNKNOWN : new Series(terms, order);
      }
      if (terms.size() == LENGTH) {
        return new Series(terms, order);
      }
      if (sum.sign().isStrict()) {
        terms.add(new Monomial(order, sum));
      }
    }
    return new Series(terms, remainder);
  }

  boolean isUnknown() {
    return remainder.power() == Double.NEGATIVE_INFINITY;
  }

  Optional<Monomial> leading() {
    return terms.stream().findFirst();
  }

  /** The order of the leading term, or a bound on it when no term is known. */
  Order order() {
    return terms.isEmpty() ? remainder : terms.getFirst().order();
  }

  Sign sign() {
    return terms.isEmpty() ? Sign.ZERO : terms.getFirst().coefficient().sign();
  }

  Estimate limit() {
    int comparison = order().compareTo(Order.CONSTANT);
    if (comparison > 0) {
      return Estimate.ZERO;
    }
    if (terms.isEmpty()) {
      return Estimate.UNRESOLVED;
    }
    Estimate coefficient = terms.getFirst().coefficient();
    return comparison == 0
        ? coefficient
        : Estimate.exact(coefficient.value() * Double.POSITIVE_INFINITY);
  }

  Series tail() {
    return new Series(terms.subList(1, terms.size()), remainder);
  }

  Series plus(Series other) {
    List<Monomial> loose = new ArrayList<>(terms);
    loose.addAll(other.terms);
    return collect(loose, remainder.min(other.remainder));
  }

  Series minus(Series other) {
    return plus(other.times(-1));
  }

  Series times(double factor) {
    return times(constant(Estimate.exact(factor)));
  }

  Series times(Series other) {
    if (isUnknown() || other.isUnknown()) {
      return UNKNOWN;
    }
    List<Monomial> loose = new ArrayList<>();
    for (Monomial a : terms) {
      for (Monomial b : other.terms) {
        loose.add(new Monomial(a.order().plus(b.order()), a.coefficient().times(b.coefficient())));
      }
    }
    return collect(loose, remainder.plus(other.order()).min(other.remainder.plus(order())));
  }

  /** The power series Σ coefficient(k)·uᵏ at u = this, which must tend to 0. */
  Series into(IntFunction<Estimate> coefficient) {
    Series sum = atMost(Order.CONSTANT);
    for (int k = LENGTH; k >= 0; k--) {
      sum = sum.times(this).plus(constant(coefficient.apply(k)));
    }
    return sum;
  }
}
