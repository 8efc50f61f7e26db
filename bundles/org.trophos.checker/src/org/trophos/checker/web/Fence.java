package org.trophos.checker.web;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.expr.Expr;

/**
 * Every orbit comes below a level of a weighted sum W of {@link Web#members}, and stays there,
 * because W′ + decay·(W − level) < 0 wherever W is at that level or above.
 */
public record Fence(Map<String, Double> weights, double level, double decay) implements Move {
  @Override
  public Stage after(Stage before, Effort effort) {
    Web web = before.web();
    Refusal.unless(
        !before.isReduced() && decay >= 0 && !weights.isEmpty(), "a bound is out of place");
    Expr excess = sum(web::number, web::member).minus(web.number(level));
    Sum change = rate(web, weights).plus(web.number(decay), Sum.of(excess, web.variables()));
    Refusal.unless(
        isNegative(change, before.region().where(excess.negate()), effort),
        "it could not be shown that every orbit comes to " + this);
    return before
        .within(before.region().where(excess))
        .noting(this, "Every orbit comes to " + this + ", and stays there");
  }

  @Override
  public String reasoning() {
    return "Each bound W ≤ c holds because W′ is below a negative number wherever W ≥ c, within the bounds before it.";
  }

  /** W′, multiplied out. */
  static Sum rate(Web web, Map<String, Double> weights) {
    Sum rate = Sum.ZERO;
    for (Map.Entry<String, Double> weight : weights.entrySet()) {
      rate = rate.plus(web.number(weight.getValue()), web.terms(weight.getKey()));
    }
    return rate;
  }

  /** As a person would write it, with no minus sign if all the weights have one. */
  @Override
  public String toString() {
    double sign = weights.values().stream().allMatch(weight -> weight < 0) ? -1 : 1;
    return Auxiliary.text(sum(weight -> Expr.constant(sign * weight), Expr::symbol))
        + (sign > 0 ? " ≤ " : " ≥ ")
        + Auxiliary.text(Expr.constant(sign * level));
  }

  private Expr sum(DoubleFunction<Expr> number, Function<String, Expr> member) {
    return weights.entrySet().stream()
        .map(weight -> number.apply(weight.getValue()).times(member.apply(weight.getKey())))
        .reduce(Expr.ZERO, Expr::plus);
  }

  /**
   * Endless sides make bisection slow, so they are first got rid of where that can be done. If a
   * sum is v·A + R, with v ≥ 0, it is at most R wherever A is not positive.
   */
  private static boolean isNegative(Sum sum, Region region, Effort effort) {
    Web web = region.web();
    Sum rest = sum;
    for (String name : region.unbounded()) {
      Sum factor = rest.cofactor(name);
      if (region.side(name).lower() == 0 && !factor.terms().isEmpty()) {
        boolean harmless = web.signs().isNonNegative(factor.formula().negate());
        if (harmless || factor.cofactor(name).terms().isEmpty()) {
          if (!harmless && !isNegative(factor, region, effort)) {
            return false;
          }
          rest = rest.remainder(name);
        }
      }
    }
    List<String> order =
        Stream.concat(region.unbounded().stream(), web.variables().stream()).distinct().toList();
    return Inequality.isNegative(rest.nested(order), region, effort);
  }
}
