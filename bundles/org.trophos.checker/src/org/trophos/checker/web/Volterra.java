package org.trophos.checker.web;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.expr.Product;
import org.trophos.math.interval.Interval;

/**
 * Every positive orbit of a Lotka–Volterra web tends to one equilibrium, by Volterra's function
 * (Goh 1977; Harrison 1979).
 *
 * @param guess near the equilibrium
 * @param multipliers the weight of the first variable of each of {@link LotkaVolterra#groups}
 */
public record Volterra(Map<String, Double> guess, Map<String, Double> multipliers) implements Move {
  public static final String SOURCE = "Volterra's function";

  private static final int LONGEST_WEIGHT = 11;

  @Override
  public Stage after(Stage before, Effort effort) {
    Web web = before.web();
    LotkaVolterra form = form(web);
    Map<String, Expr> weights = weights(form, web::number);
    Refusal.unless(
        weights.values().stream().allMatch(weight -> web.enclose(weight).sign() == Sign.POSITIVE),
        "Volterra's function has no positive weights");
    checkMatrix(form, weights);
    Rest rest = Rest.near(guess, Region.orthant(web));
    for (String name : web.variables()) {
      Refusal.unless(
          !rest.lacks(name)
              || web.range(invasion(form, name).expand(rest.state())).sign() == Sign.NEGATIVE,
          name + " could not be shown to decline at the equilibrium that lacks it");
    }
    checkLaSalle(form, rest);
    return before
        .endingAt(rest.box(), SOURCE)
        .noting(this, "The equations have the form xᵢ′ = λᵢ + xᵢ(bᵢ + Σ aᵢⱼxⱼ) with λᵢ ≥ 0")
        .noting(
            "There is an equilibrium "
                + Stage.words(rest.box())
                + ", at which every absent population declines")
        .noting(
            "With the weights cᵢ of V = "
                + Auxiliary.text(function(web))
                + ", the matrix cᵢaᵢⱼ + cⱼaⱼᵢ is negative definite among the variables that limit themselves, and zero elsewhere, which fixes any weight that is not written out. So V′ ≤ 0")
        .noting(
            "No orbit but the equilibrium stays where V′ = 0, so all tend to it by LaSalle's principle");
  }

  @Override
  public String reasoning() {
    return "Volterra's function is infinite on the boundary and at infinity, so orbits stay in compact sets (Goh 1977; Harrison 1979).";
  }

  /**
   * As it is shown. A weight that the equations fix must be exact, so it is a formula, or a symbol
   * such as c_x if that is long.
   */
  public Expr function(Web web) {
    Map<String, Expr> shown = weights(form(web), Expr::constant);
    shown.replaceAll((name, weight) -> Product.quotient(weight, Expr.ONE));
    shown.replaceAll(
        (name, weight) -> weight.size() > LONGEST_WEIGHT ? Expr.symbol("c_" + name) : weight);
    return Lyapunov.function(guess, shown, List.of());
  }

  /** With its weights rounded, for drawing. */
  public Expr approximation(Web web) {
    Map<String, Expr> rounded = weights(form(web), web::number);
    rounded.replaceAll((name, weight) -> Expr.constant(web.enclose(weight).middle()));
    return Lyapunov.function(guess, rounded, List.of());
  }

  private static LotkaVolterra form(Web web) {
    return LotkaVolterra.of(web)
        .orElseThrow(() -> new Refusal("the equations are not of Lotka and Volterra's form"));
  }

  private Map<String, Expr> weights(LotkaVolterra form, DoubleFunction<Expr> number) {
    Map<String, Expr> weights = new LinkedHashMap<>();
    form.web().variables().forEach(name -> weights.put(name, Expr.ZERO));
    form.groups()
        .forEach(
            (first, group) ->
                group.forEach(
                    (name, ratio) ->
                        weights.put(
                            name,
                            number.apply(multipliers.getOrDefault(first, 0.0)).times(ratio))));
    return weights;
  }

  private static Expr invasion(LotkaVolterra form, String variable) {
    return form.web().variables().stream()
        .map(other -> form.effect(variable, other).times(Expr.symbol(other)))
        .reduce(form.growth(variable), Expr::plus);
  }

  private static void checkMatrix(LotkaVolterra form, Map<String, Expr> weights) {
    Web web = form.web();
    BiFunction<String, String, Expr> entry =
        (i, j) ->
            weights.get(i).times(form.effect(i, j)).plus(weights.get(j).times(form.effect(j, i)));
    for (String i : web.variables()) {
      Refusal.unless(
          form.isDamped(i)
              || web.variables().stream().allMatch(j -> Identity.isZero(entry.apply(i, j))),
          "no weights cancel the dealings of " + i + ", which does not limit itself");
    }
    List<String> damped = web.variables().stream().filter(form::isDamped).toList();
    Refusal.unless(
        Definite.isPositive(
            damped.stream()
                .map(
                    i ->
                        damped.stream()
                            .map(j -> web.enclose(entry.apply(i, j)).negate())
                            .toArray(Interval[]::new))
                .toArray(Interval[][]::new)),
        "the weighted interactions could not be shown to be negative definite");
  }

  /**
   * Where V′ = 0, the damped, supplied and absent variables are at rest. One that is at rest and
   * positive holds still the last of those that act on it.
   */
  private static void checkLaSalle(LotkaVolterra form, Rest rest) {
    Web web = form.web();
    Set<String> moving = new HashSet<>(web.variables());
    moving.removeIf(
        name -> form.isDamped(name) || rest.lacks(name) || form.supply(name) != Expr.ZERO);
    int before;
    do {
      before = moving.size();
      for (String still : web.variables()) {
        List<String> acting =
            moving.stream().filter(name -> form.effect(still, name) != Expr.ZERO).toList();
        if (!moving.contains(still)
            && !rest.lacks(still)
            && acting.size() == 1
            && web.enclose(form.effect(still, acting.getFirst())).sign().isStrict()) {
          moving.remove(acting.getFirst());
        }
      }
    } while (moving.size() < before);
    Refusal.unless(moving.isEmpty(), "Volterra's function may be constant on an orbit that moves");
  }
}
