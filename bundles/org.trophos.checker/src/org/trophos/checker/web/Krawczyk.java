package org.trophos.checker.web;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.math.linear.Lu;
import org.trophos.math.taylor.TaylorModel;

/**
 * Encloses a solution of some equations for every value of the parameters. It is sought as p + e,
 * where p is a formula in the parameters that nearly solves them. If e ↦ e − Y·f(p + e) maps a box
 * into its own interior, a solution lies in the image (Krawczyk 1969).
 */
final class Krawczyk {
  private static final int NEWTON_STEPS = 8;
  private static final int INFLATIONS = 12;

  /** Each makes p right to one more order in the parameters. */
  private static final int CORRECTIONS = 2;

  private final Web web;
  private final Region space;
  private final List<String> unknowns;
  private final List<Expr> equations;
  private final int size;
  private final int[] varied;

  Krawczyk(Web web, List<String> unknowns, List<Expr> equations) {
    this.web = web;
    this.unknowns = unknowns;
    this.equations = equations;
    space = Region.ofParameters(web, unknowns);
    size = unknowns.size();
    varied = IntStream.range(size, space.axes().size()).toArray();
  }

  /** Throws a {@link Refusal} unless there is one near a guess. */
  Map<String, Expr> solve(Map<String, Double> guess) {
    if (size == 0) {
      return Map.of();
    }
    List<Expr> slopes =
        equations.stream().flatMap(f -> unknowns.stream().map(f::derivative)).toList();
    Formulas values = new Formulas(space, equations);
    Formulas jacobian = new Formulas(space, slopes);
    double[] point =
        space.axes().stream()
            .mapToDouble(
                name -> unknowns.contains(name) ? guess.get(name) : web.value(name).middle())
            .toArray();
    Lu lu = new Lu(size);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[] change = lu.factor(jacobian.at(point)).solve(values.at(point), 0);
      IntStream.range(0, size).forEach(i -> point[i] -= change[i]);
    }
    double[][] columns = new double[size][size];
    for (int j = 0; j < size; j++) {
      columns[j][j] = 1;
      lu.solve(columns[j], 0);
    }
    Map<String, Expr> near = new HashMap<>();
    IntStream.range(0, size).forEach(i -> near.put(unknowns.get(i), web.number(point[i])));
    for (int k = 0; varied.length > 0 && k <= CORRECTIONS; k++) {
      correct(near, columns);
    }
    Interval[] error = error(near, slopes, columns, point);
    IntStream.range(0, size)
        .forEach(i -> near.merge(unknowns.get(i), web.unknown(error[i]), Expr::plus));
    return near;
  }

  private void correct(Map<String, Expr> near, double[][] columns) {
    List<Expr> residuals = equations.stream().map(f -> f.expand(near)).toList();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        near.merge(unknowns.get(i), web.number(columns[j][i]).times(residuals.get(j)), Expr::minus);
      }
    }
  }

  private Interval[] error(
      Map<String, Expr> near, List<Expr> slopes, double[][] columns, double[] point) {
    Map<String, Expr> shift = new HashMap<>(near);
    shift.replaceAll((name, value) -> value.plus(Expr.symbol(name)));
    Formulas values = new Formulas(space, equations.stream().map(f -> f.expand(shift)).toList());
    Formulas jacobian = new Formulas(space, slopes.stream().map(f -> f.expand(shift)).toList());
    Interval[] cell = space.cell();
    TaylorModel[] residuals = values.expand(cell, varied);
    Interval[] step =
        IntStream.range(0, size)
            .mapToObj(i -> product(columns, i, j -> residuals[j]).negate().range())
            .toArray(Interval[]::new);
    Interval[] error = step;
    for (int round = 0; round < INFLATIONS; round++) {
      for (int i = 0; i < size; i++) {
        double radius = 1.25 * error[i].apply(Op.ABS).upper() + 4 * Math.ulp(point[i]);
        cell[i] = new Interval(-radius, radius);
      }
      Interval[] image = image(jacobian.expand(cell, varied), cell, step, columns);
      if (IntStream.range(0, size).allMatch(i -> image[i].apply(Op.ABS).upper() < cell[i].upper())
          && Arrays.stream(values.expand(cell, varied)).allMatch(TaylorModel::isValid)) {
        return image;
      }
      error = image;
    }
    throw new Refusal("the equilibrium could not be enclosed");
  }

  private Interval[] image(
      TaylorModel[] jacobian, Interval[] trial, Interval[] step, double[][] columns) {
    Interval[] image = step.clone();
    for (int k = 0; k < size; k++) {
      int column = k;
      for (int i = 0; i < size; i++) {
        Interval entry =
            product(columns, i, j -> jacobian[j * size + column])
                .negate()
                .plus(i == k ? 1 : 0)
                .range();
        image[i] = image[i].plus(entry.times(trial[k]));
      }
    }
    return image;
  }

  /** One entry of Y times a vector. */
  private TaylorModel product(double[][] columns, int row, IntFunction<TaylorModel> vector) {
    return IntStream.range(0, size)
        .mapToObj(j -> vector.apply(j).times(columns[j][row]))
        .reduce(TaylorModel::plus)
        .orElseThrow();
  }
}
