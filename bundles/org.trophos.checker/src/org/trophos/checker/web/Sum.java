package org.trophos.checker.web;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.LikeTerms;

/**
 * A formula multiplied out: products of whole powers of factors that hold variables, each with a
 * coefficient that holds none. It equals the formula wherever that has a value.
 */
public record Sum(Map<Map<Expr, Integer>, Expr> terms) {
  static final Sum ZERO = new Sum(Map.of());

  static Sum of(Expr formula, Collection<String> variables) {
    return ZERO.plus(Expr.ONE, new Sum(LikeTerms.table(formula, variables)));
  }

  /** This plus a multiple of another. */
  Sum plus(Expr factor, Sum other) {
    Map<Map<Expr, Integer>, Expr> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (powers, coefficient) -> sum.merge(powers, factor.times(coefficient), Expr::plus));
    sum.values().removeIf(coefficient -> coefficient == Expr.ZERO);
    return new Sum(sum);
  }

  /** That of the product of some variables; the constant term if there are none. */
  Expr coefficient(String... variables) {
    return terms.getOrDefault(product(variables), Expr.ZERO);
  }

  /** Without that term. */
  Sum without(String... variables) {
    Map<Map<Expr, Integer>, Expr> rest = new LinkedHashMap<>(terms);
    rest.remove(product(variables));
    return new Sum(rest);
  }

  Expr formula() {
    return nested(List.of());
  }

  /**
   * In Horner's form for some variables. Intervals see that x·(1 − x) is negative for all large x,
   * but not that x − x² is.
   */
  Expr nested(List<String> variables) {
    for (String name : variables) {
      Sum inner = cofactor(name);
      if (!inner.terms.isEmpty()) {
        return Expr.symbol(name)
            .times(inner.nested(variables))
            .plus(remainder(name).nested(variables));
      }
    }
    return terms.entrySet().stream()
        .map(term -> LikeTerms.product(term.getValue(), term.getKey()))
        .reduce(Expr.ZERO, Expr::plus);
  }

  /** The terms that have a variable as a factor, each divided by it. */
  Sum cofactor(String variable) {
    Expr x = Expr.symbol(variable);
    Map<Map<Expr, Integer>, Expr> inner = new LinkedHashMap<>();
    terms.forEach(
        (powers, coefficient) -> {
          if (powers.getOrDefault(x, 0) > 0) {
            Map<Expr, Integer> lowered = new LinkedHashMap<>(powers);
            lowered.merge(x, -1, Integer::sum);
            lowered.remove(x, 0);
            inner.put(lowered, coefficient);
          }
        });
    return new Sum(inner);
  }

  /** The other terms. */
  Sum remainder(String variable) {
    Expr x = Expr.symbol(variable);
    Map<Map<Expr, Integer>, Expr> rest = new LinkedHashMap<>(terms);
    rest.keySet().removeIf(powers -> powers.getOrDefault(x, 0) > 0);
    return new Sum(rest);
  }

  private static Map<Expr, Integer> product(String... variables) {
    Map<Expr, Integer> powers = new HashMap<>();
    Arrays.stream(variables).forEach(name -> powers.merge(Expr.symbol(name), 1, Integer::sum));
    return powers;
  }
}
