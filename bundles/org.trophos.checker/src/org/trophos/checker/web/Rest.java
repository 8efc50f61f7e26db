package org.trophos.checker.web;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/**
 * An equilibrium that is proved to exist for every value of the parameters, by Krawczyk's test.
 *
 * @param state each variable as a formula: one in the parameters that vary, plus a small unknown
 * @param box encloses it for all of them
 */
record Rest(Map<String, Expr> state, Map<String, Interval> box) {

  /**
   * Throws a {@link Refusal} unless there is one near a guess.
   *
   * @param guess zero for the variables that are absent
   */
  static Rest near(Map<String, Double> guess, Region region) {
    Web web = region.web();
    Refusal.unless(guess.keySet().containsAll(web.variables()), "the equilibrium lacks a variable");
    List<String> absent =
        web.variables().stream()
            .filter(
                name ->
                    region.given().containsKey(name)
                        ? region.given().get(name) == Expr.ZERO
                        : guess.get(name) == 0)
            .toList();
    Refusal.unless(
        web.staysAbsent(absent),
        "a variable that the equilibrium lacks could not be shown to stay at zero");
    Map<String, Expr> zeros = new HashMap<>();
    absent.forEach(name -> zeros.put(name, Expr.ZERO));
    List<String> present = region.free().stream().filter(name -> !absent.contains(name)).toList();
    Map<String, Expr> solved = new HashMap<>(zeros);
    solved.putAll(
        new Krawczyk(
                web,
                present,
                present.stream()
                    .map(name -> region.restrict(balance(web, name)).expand(zeros))
                    .toList())
            .solve(guess));
    Map<String, Expr> state = new LinkedHashMap<>();
    Map<String, Interval> box = new LinkedHashMap<>();
    for (String name : web.variables()) {
      state.put(name, region.restrict(Expr.symbol(name)).expand(solved));
      box.put(name, web.range(state.get(name)));
      Refusal.unless(
          guess.get(name) == 0 ? absent.contains(name) : box.get(name).sign() == Sign.POSITIVE,
          "it could not be shown whether the equilibrium has " + name);
    }
    return new Rest(state, box);
  }

  /** What is zero where a positive variable is at rest. A rate per head is nearer to linear. */
  private static Expr balance(Web web, String variable) {
    return web.staysAbsent(List.of(variable))
        ? web.plain(web.perHead(variable))
        : web.rate(variable);
  }

  boolean lacks(String variable) {
    return state.get(variable) == Expr.ZERO;
  }

  /** A variable less its value here. */
  Expr distance(String variable) {
    return Expr.symbol(variable).minus(state.get(variable));
  }
}
