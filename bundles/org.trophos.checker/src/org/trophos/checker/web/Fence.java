package org.trophos.checker.web;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;

/**
 * Every orbit comes below a level of a weighted sum W of the variables, and stays there, because W′
 * + decay·(W − level) < 0 wherever W is at that level or above.
 */
public record Fence(Map<String, Double> weights, double level, double decay) implements Move {
  @Override
  public Stage after(Stage before, Effort effort) {
    Web web = before.web();
    Refusal.unless(
        !before.isReduced() && decay >= 0 && !weights.isEmpty(), "a bound is out of place");
    Expr excess = sum(web::number).minus(web.number(level));
    Region beyond = before.region().where(excess.negate());
    Sum change = rate(web, weights).plus(web.number(decay), Sum.of(excess, web.variables()));
    List<String> order =
        Stream.concat(beyond.unbounded().stream(), web.variables().stream()).distinct().toList();
    Refusal.unless(
        Inequality.isNegative(change.nested(order), beyond, effort),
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
    return Auxiliary.text(sum(weight -> Expr.constant(sign * weight)))
        + (sign > 0 ? " ≤ " : " ≥ ")
        + Numbers.format(sign * level, 15);
  }

  private Expr sum(DoubleFunction<Expr> number) {
    return weights.entrySet().stream()
        .map(weight -> number.apply(weight.getValue()).times(Expr.symbol(weight.getKey())))
        .reduce(Expr.ZERO, Expr::plus);
  }
}
