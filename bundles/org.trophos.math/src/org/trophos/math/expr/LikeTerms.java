package org.trophos.math.expr;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.interval.Interval;

/**
 * An expression multiplied out, with its like terms collected. Intervals cannot see that a·u − b·u
 * is negative for a large u, but they can of (a − b)·u.
 */
public final class LikeTerms {
  private static final int MOST_TERMS = 60;
  private static final int MOST_LISTED = 400;
  private static final int HIGHEST_POWER = 8;

  /** The coefficient of each product of whole powers of factors that hold a variable. */
  private final Map<Map<Expr, Integer>, Expr> coefficients = new LinkedHashMap<>();

  private LikeTerms() {}

  /** Equal to the expression wherever that has a value. */
  public static Expr collected(Expr expression, Collection<String> variables) {
    return of(expression, variables, MOST_TERMS).coefficients.entrySet().stream()
        .map(term -> product(term.getValue(), term.getKey()))
        .reduce(Expr.ZERO, Expr::plus);
  }

  /** The same sum as a table: each product of powers, with its coefficient. */
  public static Map<Map<Expr, Integer>, Expr> table(Expr expression, Collection<String> variables) {
    return of(expression, variables, MOST_LISTED).coefficients;
  }

  private static LikeTerms of(Expr expression, Collection<String> variables, int most) {
    return expression.fold(
        (Expr node, Function<Expr, LikeTerms> parts) -> {
          if (node.op().arity() == 0) {
            return variables.contains(node.name())
                ? factor(node, 1)
                : new LikeTerms().add(Map.of(), node);
          }
          return combine(node, parts.apply(node.left()), parts.apply(node.right()), most);
        });
  }

  private static LikeTerms combine(Expr node, LikeTerms a, LikeTerms b, int most) {
    if (a.isFixed() && b.isFixed()) {
      return new LikeTerms().add(Map.of(), node);
    }
    Interval exponent = Interval.of(node.right().value());
    LikeTerms result =
        switch (node.op()) {
          case ADD -> new LikeTerms().add(a, Op.ADD).add(b, Op.ADD);
          case SUB -> new LikeTerms().add(a, Op.ADD).add(b, Op.SUB);
          case NEG -> new LikeTerms().add(a, Op.SUB);
          case MUL -> a.times(b);
          case DIV -> a.times(b.inverse(node.right()));
          case POW ->
              exponent.isWhole()
                      && exponent.lower() >= 1
                      && exponent.lower() <= HIGHEST_POWER
                      && a.coefficients.size() == 1
                  ? Collections.nCopies((int) exponent.lower(), a).stream()
                      .reduce(LikeTerms::times)
                      .orElseThrow()
                  : factor(node, 1);
          default -> factor(node, 1);
        };
    return result.coefficients.size() > most
            || result.coefficients.keySet().stream()
                .flatMap(powers -> powers.values().stream())
                .anyMatch(power -> Math.abs(power) > MOST_TERMS)
        ? factor(node, 1)
        : result;
  }

  private static LikeTerms factor(Expr base, int power) {
    return new LikeTerms().add(Map.of(base, power), Expr.ONE);
  }

  /** One term of a {@link #table}. */
  public static Expr product(Expr coefficient, Map<Expr, Integer> powers) {
    Expr product = coefficient;
    for (Map.Entry<Expr, Integer> factor : powers.entrySet()) {
      Expr power = factor.getKey().apply(Op.POW, Expr.constant(Math.abs(factor.getValue())));
      product = product.apply(factor.getValue() > 0 ? Op.MUL : Op.DIV, power);
    }
    return product;
  }

  private boolean isFixed() {
    return coefficients.keySet().equals(Set.of(Map.of()));
  }

  /** A sum is not taken apart, but stands as the formula that it was. */
  private LikeTerms inverse(Expr formula) {
    if (coefficients.size() != 1) {
      return factor(formula, -1);
    }
    Map.Entry<Map<Expr, Integer>, Expr> term = coefficients.entrySet().iterator().next();
    Map<Expr, Integer> powers = new LinkedHashMap<>(term.getKey());
    powers.replaceAll((base, power) -> -power);
    return new LikeTerms().add(powers, Expr.ONE.over(term.getValue()));
  }

  private LikeTerms times(LikeTerms other) {
    LikeTerms product = new LikeTerms();
    coefficients.forEach(
        (first, a) ->
            other.coefficients.forEach(
                (second, b) -> {
                  Map<Expr, Integer> powers = new LinkedHashMap<>(first);
                  second.forEach((base, power) -> powers.merge(base, power, Integer::sum));
                  powers.values().removeIf(power -> power == 0);
                  product.add(powers, a.times(b));
                }));
    return product;
  }

  private LikeTerms add(LikeTerms other, Op sign) {
    other.coefficients.forEach(
        (powers, coefficient) -> add(powers, Expr.ZERO.apply(sign, coefficient)));
    return this;
  }

  private LikeTerms add(Map<Expr, Integer> powers, Expr coefficient) {
    coefficients.merge(powers, coefficient, Expr::plus);
    return this;
  }
}
