package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.LikeTerms;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Limit;

/**
 * Shows that every positive orbit exists, and stays positive, for all time. On a finite span of
 * time, variables are bounded one group after another, each because it grows at most exponentially.
 * They are then kept from zero, one after another.
 */
final class Growth {
  private final Web web;
  private final Set<String> bounded;

  private Growth(Web web, Collection<String> bounded) {
    this.web = web;
    this.bounded = new HashSet<>(bounded);
  }

  /**
   * Throws a {@link Refusal} unless it can be shown.
   *
   * @param known variables that a law bounds
   * @param totals sums with positive weights that may grow slowly where their members do not
   */
  static void check(Web web, Collection<String> known, List<Map<String, Double>> totals) {
    Growth growth = new Growth(web, known);
    int before;
    do {
      before = growth.bounded.size();
      growth.boundGroup();
      totals.forEach(growth::bound);
    } while (growth.bounded.size() > before);
    Refusal.unless(
        growth.bounded.containsAll(web.variables()),
        "it could not be shown that no orbit blows up in finite time");
    checkPositive(web);
  }

  /** A rate that is Lipschitz up to zero, and not negative there, cannot bring a variable to it. */
  private static void checkPositive(Web web) {
    List<String> positive = new ArrayList<>();
    while (positive.size() < web.variables().size()) {
      List<String> next =
          web.variables().stream()
              .filter(
                  name ->
                      !positive.contains(name)
                          && web.isRegular(name, positive)
                          && stopsAtZero(web, name))
              .toList();
      Refusal.unless(!next.isEmpty(), "it could not be shown that no variable reaches zero");
      positive.addAll(next);
    }
  }

  private static boolean stopsAtZero(Web web, String variable) {
    if (web.staysAbsent(List.of(variable))) {
      return true;
    }
    Limit rate = Limit.of(web.rate(variable), List.of(variable), web.signs());
    return rate.isFinite() && web.isNonNegative(rate.value());
  }

  /** The largest group in which each rate is at most linear in the group. */
  private void boundGroup() {
    Set<String> group = new HashSet<>(web.variables());
    group.removeAll(bounded);
    int before;
    do {
      before = group.size();
      Set<String> members = Set.copyOf(group);
      group.removeIf(name -> !isAtMostLinear(web.terms(name), members));
    } while (group.size() < before);
    bounded.addAll(group);
  }

  private void bound(Map<String, Double> weights) {
    if (!bounded.containsAll(weights.keySet())
        && web.variables().containsAll(weights.keySet())
        && weights.values().stream().allMatch(weight -> weight > 0)
        && isAtMostLinear(Fence.rate(web, weights), weights.keySet())) {
      bounded.addAll(weights.keySet());
    }
  }

  /** Whether it is below C·(1 + the sum of a group), for as long as the bounded variables are. */
  private boolean isAtMostLinear(Sum rate, Set<String> group) {
    return rate.terms().entrySet().stream()
        .allMatch(
            term ->
                isLinear(term.getKey(), group)
                    || web.isNonNegative(LikeTerms.product(term.getValue(), term.getKey()).negate())
                    || isOutgrown(term.getKey(), rate));
  }

  private boolean isLinear(Map<Expr, Integer> powers, Set<String> group) {
    Map<Expr, Integer> left = new LinkedHashMap<>(powers);
    for (Map.Entry<Expr, Integer> factor : powers.entrySet()) {
      if (factor.getValue() < 0) {
        left.remove(factor.getKey());
        for (int k = factor.getValue(); k < 0; k++) {
          if (!saturates(left, factor.getKey()) && !isAwayFromZero(factor.getKey())) {
            return false;
          }
        }
      }
    }
    left.entrySet().removeIf(factor -> factor.getValue() <= 0 || isBounded(factor.getKey()));
    return left.isEmpty()
        || left.size() == 1
            && left.entrySet().stream()
                .allMatch(
                    factor -> factor.getValue() == 1 && group.contains(factor.getKey().name()));
  }

  /** Takes a power vᵏ from a numerator if the divisor is at least a positive multiple of it. */
  private boolean saturates(Map<Expr, Integer> numerator, Expr divisor) {
    Map<Map<Expr, Integer>, Expr> terms = Sum.of(divisor, web.variables()).terms();
    if (!terms.entrySet().stream()
        .allMatch(
            term -> web.signs().isNonNegative(LikeTerms.product(term.getValue(), term.getKey())))) {
      return false;
    }
    Optional<Map<Expr, Integer>> share =
        terms.keySet().stream()
            .filter(
                powers ->
                    web.enclose(terms.get(powers)).sign() == Sign.POSITIVE
                        && powers.keySet().stream().anyMatch(base -> !isBounded(base))
                        && powers.entrySet().stream()
                            .allMatch(
                                factor ->
                                    web.signs().isNonNegative(factor.getKey())
                                        && factor.getValue() > 0
                                        && factor.getValue()
                                            <= numerator.getOrDefault(factor.getKey(), 0)))
            .max(
                Comparator.comparingInt(powers -> powers.values().stream().mapToInt(k -> k).sum()));
    share.ifPresent(
        powers -> powers.forEach((base, power) -> numerator.merge(base, -power, Integer::sum)));
    return share.isPresent();
  }

  /** vᵏ times what is bounded is below a constant plus any positive multiple of a higher power. */
  private boolean isOutgrown(Map<Expr, Integer> powers, Sum rate) {
    return rate.terms().entrySet().stream()
        .filter(
            term ->
                term.getKey().size() == 1 && web.enclose(term.getValue()).sign() == Sign.NEGATIVE)
        .map(term -> term.getKey().entrySet().iterator().next())
        .anyMatch(
            brake -> {
              Map<Expr, Integer> rest = new LinkedHashMap<>(powers);
              int power = rest.getOrDefault(brake.getKey(), 0);
              rest.remove(brake.getKey());
              return brake.getKey().op() == Op.SYMBOL
                  && power > 0
                  && power < brake.getValue()
                  && isLinear(rest, Set.of());
            });
  }

  private boolean isBounded(Expr formula) {
    return formula.fold(
        (Expr node, Function<Expr, Boolean> known) -> {
          if (node.op().arity() == 0) {
            return bounded.contains(node.name()) || !web.variables().contains(node.name());
          }
          boolean a = known.apply(node.left());
          boolean b = known.apply(node.right());
          Interval range = everywhere(node);
          return Double.isFinite(range.upper() - range.lower())
              || switch (node.op()) {
                case DIV -> a && isAwayFromZero(node.right());
                case LOG -> a && isAwayFromZero(node.left());
                case POW ->
                    a
                        && b
                        && (everywhere(node.right()).lower() >= 0 || isAwayFromZero(node.left()));
                case TAN -> false;
                default -> a && b;
              };
        });
  }

  private boolean isAwayFromZero(Expr formula) {
    return everywhere(formula).sign().isStrict();
  }

  private Interval everywhere(Expr formula) {
    return web.enclose(formula, Region.orthant(web).sides());
  }
}
