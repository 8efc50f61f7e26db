package org.trophos.checker.web;

import java.util.List;
import org.trophos.checker.cycle.Refusal;
import org.trophos.document.Words;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/**
 * Some populations persist uniformly (Hutson 1984; Garay and Hofbauer 2003). V is large just where
 * one of them is rare, and V′ < 0 where one is absent, so V ends up below one level on all orbits.
 */
public record Repulsion(List<String> populations, Auxiliary function) implements Move {
  @Override
  public Stage after(Stage before, Effort effort) {
    Stage stage = before.reduced();
    Refusal.unless(
        !populations.isEmpty()
            && populations.stream().allMatch(name -> function.logs().getOrDefault(name, 0.0) < 0)
            && function.logs().keySet().stream()
                .allMatch(name -> populations.contains(name) || stage.persists(name)),
        "a logarithm has the wrong sign for persistence");
    Expr rate = function.rate(stage.web());
    for (String name : populations) {
      Refusal.unless(
          Inequality.isNegative(rate, stage.region().within(name, Interval.ZERO), effort),
          "V′ < 0 could not be shown where " + name + " is absent");
    }
    return stage
        .keeping(populations)
        .noting(
            this,
            Words.listed(populations)
                + (populations.size() == 1
                    ? " persists, because V′ < 0 where it is"
                    : " persist, because V′ < 0 where one is")
                + " absent, for V = "
                + Auxiliary.text(function.function()));
  }

  @Override
  public String reasoning() {
    return "For persistence, V is large just where one of its populations is rare, and there V′ < 0 by continuity. So V ends up below one level on every orbit (Hutson 1984; Garay and Hofbauer 2003).";
  }
}
