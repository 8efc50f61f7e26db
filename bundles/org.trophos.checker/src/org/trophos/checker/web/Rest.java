package org.trophos.checker.web;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.linear.Lu;
import org.trophos.math.taylor.TaylorModel;

/**
 * An equilibrium that is proved to exist for every value of the parameters, by Krawczyk's test.
 *
 * @param state each variable as a formula: linear in the parameters that vary, plus an unknown
 * @param box encloses it for all of them
 */
record Rest(Map<String, Expr> state, Map<String, Interval> box) {
  private static final int NEWTON_STEPS = 8;
  private static final int INFLATIONS = 12;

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
                region,
                present,
                present.stream()
                    .map(name -> region.restrict(web.rate(name)).expand(zeros))
                    .toList())
            .solve(guess));
    Map<String, Expr> state = new LinkedHashMap<>();
    Map<String, Interval> box = new LinkedHashMap<>();
    for (String name : web.variables()) {
      state.put(name, region.restrict(Expr.symbol(name)).expand(solved));
      box.put(name, web.enclose(state.get(name)));
      Refusal.unless(
          guess.get(name) == 0 ? absent.contains(name) : box.get(name).sign() == Sign.POSITIVE,
          "it could not be shown whether the equilibrium has " + name);
    }
    return new Rest(state, box);
  }

  boolean lacks(String variable) {
    return state.get(variable) == Expr.ZERO;
  }

  /** A variable less its value here. */
  Expr distance(String variable) {
    return Expr.symbol(variable).minus(state.get(variable));
  }

  /** Equations in some unknowns, which come first among the axes, before the parameters. */
  private static final class Krawczyk {
    private final Web web;
    private final Region space;
    private final List<String> unknowns;
    private final List<Expr> equations;
    private final Formulas values;
    private final Formulas slopes;
    private final int size;
    private final int axes;

    Krawczyk(Region region, List<String> unknowns, List<Expr> equations) {
      web = region.web();
      this.unknowns = unknowns;
      this.equations = equations;
      Map<String, Interval> sides = new LinkedHashMap<>();
      unknowns.forEach(name -> sides.put(name, Interval.ZERO));
      web.model().varied().forEach(name -> sides.put(name, web.value(name)));
      space = new Region(web, sides, List.of(), Map.of());
      size = unknowns.size();
      axes = sides.size();
      values = new Formulas(space, equations);
      slopes =
          new Formulas(
              space,
              equations.stream().flatMap(f -> space.axes().stream().map(f::derivative)).toList());
    }

    Map<String, Expr> solve(Map<String, Double> guess) {
      if (size == 0) {
        return Map.of();
      }
      double[] point =
          space.axes().stream()
              .mapToDouble(
                  name -> unknowns.contains(name) ? guess.get(name) : web.value(name).middle())
              .toArray();
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double[] change = factored(point).solve(values.at(point), 0);
        IntStream.range(0, size).forEach(i -> point[i] -= change[i]);
      }
      Lu lu = factored(point);
      double[][] inverse = new double[size][size];
      for (int j = 0; j < size; j++) {
        inverse[j][j] = 1;
        lu.solve(inverse[j], 0);
      }
      Map<String, Expr> tangent = tangent(point, lu);
      Interval[] error = error(tangent, inverse);
      Map<String, Expr> solution = new HashMap<>();
      IntStream.range(0, size)
          .forEach(
              i ->
                  solution.put(
                      unknowns.get(i), tangent.get(unknowns.get(i)).plus(web.unknown(error[i]))));
      return solution;
    }

    private Lu factored(double[] point) {
      double[] all = slopes.at(point);
      return new Lu(size)
          .factor(
              IntStream.range(0, size * size)
                  .mapToDouble(k -> all[k / size * axes + k % size])
                  .toArray());
    }

    /** The solution to first order in the parameters. */
    private Map<String, Expr> tangent(double[] point, Lu lu) {
      Map<String, Expr> tangent = new HashMap<>();
      IntStream.range(0, size).forEach(i -> tangent.put(unknowns.get(i), web.number(point[i])));
      double[] all = slopes.at(point);
      for (int p = size; p < axes; p++) {
        int column = p;
        double[] shift =
            lu.solve(
                IntStream.range(0, size).mapToDouble(i -> -all[i * axes + column]).toArray(), 0);
        Expr change = Expr.symbol(space.axes().get(p)).minus(web.number(point[p]));
        IntStream.range(0, size)
            .forEach(
                i ->
                    tangent.merge(unknowns.get(i), web.number(shift[i]).times(change), Expr::plus));
      }
      return tangent;
    }

    /** A box about 0 that e ↦ e − Y·f(tangent + e) maps into itself. Y is given by its columns. */
    private Interval[] error(Map<String, Expr> tangent, double[][] inverse) {
      Interval[] cell = space.axes().stream().map(space::side).toArray(Interval[]::new);
      TaylorModel[] residuals =
          new Formulas(space, equations.stream().map(f -> f.expand(tangent)).toList())
              .expand(cell, IntStream.range(size, axes).toArray());
      Interval[] step = new Interval[size];
      Arrays.setAll(
          step,
          i ->
              IntStream.range(0, size)
                  .mapToObj(j -> residuals[j].times(-inverse[j][i]))
                  .reduce(TaylorModel::plus)
                  .orElseThrow()
                  .range());
      Interval[] error = step;
      for (int round = 0; round < INFLATIONS; round++) {
        Interval[] trial = new Interval[size];
        for (int i = 0; i < size; i++) {
          Interval centre = web.enclose(tangent.get(unknowns.get(i)));
          double radius = 1.25 * error[i].apply(Op.ABS).upper() + 4 * Math.ulp(centre.upper());
          trial[i] = new Interval(-radius, radius);
          cell[i] = centre.plus(trial[i]);
        }
        Interval[] image = image(cell, trial, step, inverse);
        if (IntStream.range(0, size)
                .allMatch(i -> image[i].apply(Op.ABS).upper() < trial[i].upper())
            && Arrays.stream(values.over(cell)).allMatch(Interval::isValid)) {
          return image;
        }
        error = image;
      }
      throw new Refusal("the equilibrium could not be enclosed");
    }

    private Interval[] image(
        Interval[] cell, Interval[] trial, Interval[] step, double[][] inverse) {
      Interval[] jacobian = slopes.over(cell);
      Interval[] image = step.clone();
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size; k++) {
          Interval entry = i == k ? Interval.ONE : Interval.ZERO;
          for (int j = 0; j < size; j++) {
            entry = entry.minus(Interval.point(inverse[j][i]).times(jacobian[j * axes + k]));
          }
          image[i] = image[i].plus(entry.times(trial[k]));
        }
      }
      return image;
    }
  }
}
