package org.trophos.checker.web;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.document.Symbols;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.taylor.TaylorModel;

/**
 * Every positive orbit tends to one equilibrium x*, because V′ < 0 everywhere else that orbits end
 * up. V is a sum of Volterra's terms cᵢ(xᵢ − xᵢ* − xᵢ* log(xᵢ/xᵢ*)) and a polynomial in x − x*,
 * which is linear only in the variables that x* lacks.
 *
 * @param guess near x*
 * @param volterra the cᵢ
 */
public record Lyapunov(
    Map<String, Double> guess, Map<String, Double> volterra, List<Auxiliary.Term> terms)
    implements Move {
  public static final String SOURCE = "a Lyapunov function";

  /** The box about x* starts with this share of each variable's size, and shrinks to the last. */
  private static final double WIDEST = 0.3;

  private static final double NARROWEST = 1e-8;
  private static final double SHRINKING = 0.6;

  @Override
  public Stage after(Stage before, Effort effort) {
    Stage stage = before.reduced();
    Region region = stage.region();
    Rest rest = Rest.near(guess, region);
    checkForm(region, rest);
    Web web = stage.web();
    Expr rate = Auxiliary.rate(web, terms, rest::distance);
    for (Map.Entry<String, Double> term : volterra.entrySet()) {
      rate =
          rate.plus(
              web.number(term.getValue())
                  .times(rest.distance(term.getKey()))
                  .times(web.perHead(term.getKey())));
    }
    effort.record(0, List.of());
    Interval[] core = core(region.restrict(web.plain(rate)), region, rest);
    Formulas distances = new Formulas(region, region.free().stream().map(rest::distance).toList());
    Refusal.unless(
        Inequality.isNegative(
            rate,
            region,
            cell -> lieIn(distances.expand(cell, IntStream.range(0, cell.length).toArray()), core),
            effort),
        "V′ < 0 could not be shown away from the equilibrium");
    return stage
        .endingAt(rest.box(), SOURCE)
        .noting(
            this,
            "V′ < 0 wherever orbits end up, except at the equilibrium "
                + Stage.words(rest.box())
                + ", for V = "
                + Auxiliary.text(function()));
  }

  @Override
  public String reasoning() {
    return "The Lyapunov function is bounded below and falls everywhere but at the equilibrium, which is therefore asymptotically stable and in every limit set. A limit set is chain transitive, so it holds nothing else (Thieme 1992).";
  }

  /**
   * The equilibrium near a guess, as formulas in the parameters that vary. Throws a {@link
   * Refusal}.
   */
  public static Map<String, Expr> equilibrium(Map<String, Double> guess, Region region) {
    return Rest.near(guess, region).state();
  }

  /** As it is shown, with a symbol such as x* for each value at the equilibrium. */
  public Expr function() {
    Map<String, Expr> weights = new LinkedHashMap<>();
    volterra.forEach((name, weight) -> weights.put(name, Expr.constant(weight)));
    return function(guess, weights, terms);
  }

  static Expr function(
      Map<String, Double> guess, Map<String, Expr> volterra, List<Auxiliary.Term> terms) {
    Function<String, Expr> star =
        name -> guess.getOrDefault(name, 1.0) == 0 ? Expr.ZERO : Expr.symbol(name + Symbols.STAR);
    Function<String, Expr> distance = name -> Expr.symbol(name).minus(star.apply(name));
    Expr sum = Expr.ZERO;
    for (Map.Entry<String, Expr> term : volterra.entrySet()) {
      Expr at = star.apply(term.getKey());
      Expr log = at.times(Expr.symbol(term.getKey()).over(at).apply(Op.LOG));
      sum = sum.plus(term.getValue().times(distance.apply(term.getKey()).minus(log)));
    }
    return Auxiliary.plus(sum, terms, distance);
  }

  /** V is then bounded below, and its gradient at x* is zero along the variables that are there. */
  private void checkForm(Region region, Rest rest) {
    Map<String, Double> linear = new HashMap<>();
    for (Auxiliary.Term term : terms) {
      if (term.powers().values().stream().mapToInt(power -> power).sum() == 1) {
        linear.merge(
            term.powers().keySet().iterator().next(), term.coefficient(), (a, b) -> Double.NaN);
      }
    }
    Refusal.unless(
        volterra.keySet().stream()
                .allMatch(
                    name ->
                        region.free().contains(name) && !rest.lacks(name) && volterra.get(name) > 0)
            && linear
                .keySet()
                .equals(region.free().stream().filter(rest::lacks).collect(Collectors.toSet()))
            && linear.values().stream().allMatch(coefficient -> coefficient > 0),
        "V does not have the form of a Lyapunov function");
  }

  /**
   * A box of distances from x* on which V′ is strictly concave in the variables that are there, and
   * falls with each of the others. As V′ and those slopes of it are zero at x*, it is negative
   * elsewhere. The box moves with x* as the parameters vary.
   */
  private static Interval[] core(Expr rate, Region region, Rest rest) {
    List<String> axes = region.axes();
    List<String> present = region.free().stream().filter(name -> !rest.lacks(name)).toList();
    List<String> absent = region.free().stream().filter(rest::lacks).toList();
    Map<String, Expr> shift = new HashMap<>();
    present.forEach(name -> shift.put(name, rest.state().get(name).plus(Expr.symbol(name))));
    Function<Stream<Expr>, Formulas> shifted =
        all -> new Formulas(region, all.map(formula -> formula.expand(shift)).toList());
    // A kink leaves no trace in a second derivative, so the first ones must have values too.
    Formulas smooth =
        shifted.apply(Stream.concat(Stream.of(rate), present.stream().map(rate::derivative)));
    Formulas falls = shifted.apply(absent.stream().map(rate::derivative));
    Formulas bends =
        shifted.apply(
            present.stream()
                .map(rate.negate()::derivative)
                .flatMap(slope -> present.stream().map(slope::derivative)));
    int[] spanned = IntStream.range(0, axes.size()).toArray();
    for (double share = WIDEST; share > NARROWEST; share *= SHRINKING) {
      Interval[] box = around(region, rest, share);
      Interval[] face = box.clone();
      absent.forEach(name -> face[axes.indexOf(name)] = Interval.ZERO);
      TaylorModel[] entries = bends.expand(face, spanned);
      TaylorModel[][] hessian = new TaylorModel[present.size()][];
      Arrays.setAll(
          hessian, i -> Arrays.copyOfRange(entries, i * present.size(), (i + 1) * present.size()));
      if (smooth.ranges(box, spanned).allMatch(Interval::isValid)
          && falls.ranges(box, spanned).allMatch(slope -> slope.sign() == Sign.NEGATIVE)
          && Definite.isPositive(hessian)) {
        return box;
      }
    }
    throw new Refusal("V′ < 0 could not be shown beside the equilibrium");
  }

  /** An absent variable is its own distance, which is never negative. */
  private static boolean lieIn(TaylorModel[] distances, Interval[] core) {
    return IntStream.range(0, distances.length)
        .allMatch(
            k ->
                distances[k].ceiling() <= core[k].upper()
                    && (core[k].lower() == 0
                        || distances[k].negate().ceiling() <= -core[k].lower()));
  }

  private static Interval[] around(Region region, Rest rest, double share) {
    return region.axes().stream()
        .map(
            name -> {
              if (!rest.box().containsKey(name)) {
                return region.side(name);
              }
              Interval at = rest.box().get(name);
              return rest.lacks(name)
                  ? new Interval(0, share * region.side(name).upper())
                  : new Interval(-share * at.lower(), share * at.lower());
            })
        .toArray(Interval[]::new);
  }
}
