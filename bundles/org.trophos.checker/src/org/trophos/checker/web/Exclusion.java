package org.trophos.checker.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.checker.cycle.Refusal;
import org.trophos.document.Symbols;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Limit;

/**
 * Of competitors for one nutrient, the one with the lowest break-even concentration λ alone
 * survives, or none does (Hsu 1978; Wolkowicz and Lu 1992).
 *
 * @param guess near the equilibrium
 * @param multipliers a number cᵢ for each loser, with cᵢgᵢh < guᵢ, where g is the winner's growth
 */
public record Exclusion(Map<String, Double> guess, Map<String, Double> multipliers)
    implements Move {
  public static final String SOURCE = "the theorem of competitive exclusion";

  private static final double NARROWEST = 1e-9;

  @Override
  public Stage after(Stage before, Effort effort) {
    Web web = before.web();
    Competition form =
        Competition.of(web)
            .orElseThrow(
                () -> new Refusal("the equations are not those of competitors for one nutrient"));
    String s = form.nutrient();
    for (String name : web.variables()) {
      Refusal.unless(
          web.isRegular(name, List.of()),
          "the rates could not be shown to have finite slopes where a variable is zero");
    }
    for (String name : form.competitors()) {
      Expr uptake = form.uptake(name);
      Refusal.unless(
          web.isNonNegative(uptake)
              && Limit.of(uptake, List.of(s), web.signs()).isZero(web.signs()),
          "the uptake by " + name + " could not be shown to start at 0 and never be negative");
    }
    Rest rest = Rest.near(guess, Region.orthant(web));
    List<String> winners = form.competitors().stream().filter(name -> !rest.lacks(name)).toList();
    Refusal.unless(winners.size() <= 1, "the equilibrium has more than one competitor");
    Stage stage =
        before
            .endingAt(rest.box(), SOURCE)
            .noting(
                this,
                "The equations have the form "
                    + s
                    + "′ = h − Σ xᵢuᵢ and xᵢ′ = xᵢgᵢ, with h = "
                    + form.supply()
                    + ", and with uᵢ ≥ 0 and gᵢ functions of "
                    + s
                    + " alone, and uᵢ(0) = 0");
    return winners.isEmpty()
        ? washout(stage, form, effort)
        : won(stage, form, rest, winners.getFirst(), effort);
  }

  @Override
  public String reasoning() {
    return "This is the theorem of Hsu 1978, in the form of Wolkowicz and Lu 1992.";
  }

  /** The competitor that survives, if one does. */
  public Optional<String> winner(Competition form) {
    return form.competitors().stream()
        .filter(name -> guess.getOrDefault(name, 0.0) != 0)
        .findFirst();
  }

  /** As it is shown, with symbols for the integral and its differential. */
  public Expr function(Competition form, String winner) {
    Expr integral =
        Expr.symbol("∫")
            .times(form.growth(winner).over(form.supply()))
            .times(Expr.symbol("d" + form.nutrient()));
    Expr sum =
        integral.plus(
            Lyapunov.function(guess, Map.of(winner, Expr.ONE), List.of())
                .over(Expr.symbol(winner + Symbols.STAR)));
    for (String name : form.competitors()) {
      sum =
          sum.plus(
              Expr.symbol(name)
                  .times(name.equals(winner) ? 0 : multipliers.getOrDefault(name, 0.0)));
    }
    return sum;
  }

  private static Stage washout(Stage stage, Competition form, Effort effort) {
    for (String name : form.competitors()) {
      Refusal.unless(
          Inequality.isNegative(form.growth(name), form.span(), effort),
          name + " could not be shown to decline at every concentration up to the inflow");
    }
    return stage.noting(
        "Every gᵢ is negative at all concentrations up to the inflow, so all are washed out");
  }

  private Stage won(Stage stage, Competition form, Rest rest, String winner, Effort effort) {
    Web web = form.web();
    String s = form.nutrient();
    Expr growth = form.growth(winner);
    Expr surplus = form.supply().minus(rest.state().get(winner).times(form.uptake(winner)));
    Refusal.unless(
        web.range(form.supply().expand(rest.state())).sign() == Sign.POSITIVE
            && changesSignOnce(growth, form, rest, effort)
            && changesSignOnce(surplus.negate(), form, rest, effort),
        "the growth of "
            + winner
            + " and the balance of "
            + s
            + " could not be shown to change sign only at its break-even concentration");
    Refusal.unless(
        form.competitors().containsAll(multipliers.keySet()) && !multipliers.containsKey(winner),
        "a multiplier belongs to no loser");
    for (String name : form.competitors()) {
      if (!name.equals(winner)) {
        double multiplier = multipliers.getOrDefault(name, 0.0);
        Expr gain = web.number(multiplier).times(form.growth(name)).times(form.supply());
        Refusal.unless(
            multiplier > 0
                && Inequality.isNegative(
                    gain.minus(growth.times(form.uptake(name))), form.span(), effort),
            "no multiplier was shown to exclude " + name);
      }
    }
    String losers =
        multipliers.entrySet().stream()
            .map(
                entry -> Auxiliary.text(Expr.constant(entry.getValue())) + " for " + entry.getKey())
            .collect(Collectors.joining(", "));
    return stage
        .noting(
            "The growth g of "
                + winner
                + " is negative below its break-even concentration λ, and positive from there to the inflow. The equilibrium is "
                + Stage.words(rest.box()))
        .noting(
            "h − "
                + winner
                + "*·u is positive below λ and negative above it, where u is the uptake by "
                + winner)
        .noting(
            losers.isEmpty()
                ? "There is no other competitor"
                : "cᵢgᵢh < guᵢ from 0 to the inflow, with cᵢ = " + losers)
        .noting(
            "So V′ ≤ 0 for V = "
                + Auxiliary.text(function(form, winner))
                + ", with the integral taken from λ, and all orbits tend to the equilibrium by LaSalle's principle");
  }

  /** For a formula that is zero at λ: it rises around λ, is negative below and positive above. */
  private static boolean changesSignOnce(Expr formula, Competition form, Rest rest, Effort effort) {
    String s = form.nutrient();
    Interval at = rest.box().get(s);
    Region span = form.span();
    for (double share = 0.25; share > NARROWEST; share /= 4) {
      Interval core = new Interval(at.lower() * (1 - share), at.upper() * (1 + share));
      if (Inequality.isNegative(formula.derivative(s).negate(), span.within(s, core), effort)) {
        return Inequality.isNegative(formula, span.within(s, new Interval(0, core.lower())), effort)
            && Inequality.isNegative(
                formula.negate(),
                span.within(s, new Interval(core.upper(), Double.POSITIVE_INFINITY)),
                effort);
      }
    }
    return false;
  }
}
