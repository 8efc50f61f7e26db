package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.web.LotkaVolterra;
import org.trophos.checker.web.Volterra;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Lu;

/** Finds the saturated equilibrium of a Lotka–Volterra web, and weights for Volterra's function. */
final class VolterraSearch {
  private static final int PATH_STEPS = 200;
  private static final int CUTS = 80;

  private final LotkaVolterra form;
  private final List<String> variables;
  private final int n;
  private final double[][] effects;
  private final double[] growths;
  private final double[] supplies;

  VolterraSearch(LotkaVolterra form) {
    this.form = form;
    variables = form.web().variables();
    n = variables.size();
    effects =
        variables.stream().map(on -> values(of -> form.effect(on, of))).toArray(double[][]::new);
    growths = values(form::growth);
    supplies = values(form::supply);
  }

  /** Throws a {@link Refusal} if either is not found. */
  Volterra move() {
    return new Volterra(saturated(), multipliers());
  }

  private double[] values(Function<String, Expr> formula) {
    return variables.stream().map(formula).mapToDouble(this::value).toArray();
  }

  private double value(Expr formula) {
    return formula == Expr.ZERO ? 0 : form.web().enclose(formula).middle();
  }

  /**
   * The equilibrium that nothing can invade is the limit of that with ever less immigration: the
   * central path of xᵢwᵢ = λᵢ + μ, where w = −(b + Ax).
   */
  private Map<String, Double> saturated() {
    double[] x = new double[n];
    double[] w = new double[n];
    double rate =
        Math.max(Arrays.stream(growths).map(Math::abs).max().orElse(0), Double.MIN_NORMAL);
    Arrays.fill(w, rate);
    Arrays.setAll(
        x,
        j ->
            rate
                / Arrays.stream(effects).mapToDouble(row -> Math.abs(row[j])).max().stream()
                    .filter(size -> size > 0)
                    .findFirst()
                    .orElse(rate));
    double[] start = x.clone();
    double mu = 1;
    for (int step = 0; step < PATH_STEPS && mu > 1e-18; step++) {
      double[] matrix = new double[n * n];
      double[] dx = new double[n];
      double[] gap = new double[n];
      for (int i = 0; i < n; i++) {
        gap[i] = -growths[i] - LinearProgram.times(effects[i], x) - w[i];
        for (int j = 0; j < n; j++) {
          matrix[i * n + j] = (i == j ? w[i] / x[i] : 0) - effects[i][j];
        }
        dx[i] = (supplies[i] + mu * rate * start[i]) / x[i] - w[i] - gap[i];
      }
      new Lu(n).factor(matrix).solve(dx, 0);
      double[] dw =
          IntStream.range(0, n)
              .mapToDouble(i -> gap[i] - LinearProgram.times(effects[i], dx))
              .toArray();
      double length = Math.min(reach(x, dx), reach(w, dw));
      Arrays.setAll(x, i -> x[i] + length * dx[i]);
      Arrays.setAll(w, i -> w[i] + length * dw[i]);
      mu *= length > 0.9 ? 0.3 : 1 - length / 2;
    }
    Refusal.unless(
        Arrays.stream(x).allMatch(Double::isFinite),
        "no equilibrium was found that nothing can invade");
    Map<String, Double> state = new LinkedHashMap<>();
    IntStream.range(0, n)
        .forEach(
            i ->
                state.put(
                    variables.get(i), supplies[i] > 0 || x[i] / start[i] > w[i] / rate ? x[i] : 0));
    return state;
  }

  /** The longest step, up to a whole one, that keeps all positive. */
  private static double reach(double[] values, double[] changes) {
    return IntStream.range(0, values.length)
        .filter(i -> changes[i] < 0)
        .mapToDouble(i -> -0.95 * values[i] / changes[i])
        .reduce(1, Math::min);
  }

  /** Each direction in which the quadratic form is not negative is a linear cut on the weights. */
  private Map<String, Double> multipliers() {
    Map<String, Map<String, Expr>> groups = form.groups();
    List<String> firsts = List.copyOf(groups.keySet());
    int[] damped = IntStream.range(0, n).filter(i -> form.isDamped(variables.get(i))).toArray();
    double[][] ratios =
        firsts.stream()
            .map(first -> values(name -> groups.get(first).getOrDefault(name, Expr.ZERO)))
            .toArray(double[][]::new);
    int count = firsts.size();
    double[] cost = new double[count + 1];
    cost[count] = -1;
    LinearProgram program = new LinearProgram(cost);
    IntStream.rangeClosed(0, count).forEach(k -> program.range(k, 0, 1));
    double[] units = balanced(ratios);
    double[] chosen = new double[count];
    Arrays.fill(chosen, 1);
    for (int cut = 0; cut < CUTS; cut++) {
      double[] rounded =
          IntStream.range(0, count)
              .mapToDouble(g -> Numbers.round(chosen[g] * units[g], 3))
              .toArray();
      List<double[]> rising = rising(damped, weights(ratios, rounded), weights(ratios, units));
      if (rising.isEmpty()) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(g -> named.put(firsts.get(g), rounded[g]));
        return named;
      }
      for (double[] z : rising) {
        double[] row = new double[count + 1];
        Arrays.setAll(
            row,
            g ->
                g == count
                    ? 1
                    : units[g]
                        * IntStream.of(damped)
                            .mapToDouble(
                                i -> ratios[g][i] * z[i] * LinearProgram.times(effects[i], z))
                            .sum());
        program.add(row);
      }
      Optional<double[]> next = program.solve(-1e-7, 0, form.web().cancellation());
      if (next.isEmpty()) {
        break;
      }
      Arrays.setAll(chosen, g -> Math.max(next.get()[g], 1e-9));
    }
    throw new Refusal("no weights make it fall");
  }

  /**
   * Weights that make the two effects in a pair equally large, along a tree of the strongest pairs.
   */
  private double[] balanced(double[][] ratios) {
    double[] units = new double[ratios.length];
    int[] group =
        IntStream.range(0, n)
            .map(
                i ->
                    IntStream.range(0, ratios.length)
                        .filter(g -> ratios[g][i] != 0)
                        .findFirst()
                        .orElse(0))
            .toArray();
    for (int g = 0; g < units.length; g++) {
      units[g] = units[g] == 0 ? 1 : units[g];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n && group[i] == g; j++) {
          if (units[group[j]] == 0 && effects[i][j] != 0 && effects[j][i] != 0) {
            units[group[j]] =
                Math.abs(
                    units[g] * ratios[g][i] * effects[i][j] / effects[j][i] / ratios[group[j]][j]);
          }
        }
      }
    }
    return units;
  }

  private double[] weights(double[][] ratios, double[] multipliers) {
    return IntStream.range(0, n)
        .mapToDouble(
            i ->
                IntStream.range(0, ratios.length)
                    .mapToDouble(g -> ratios[g][i] * multipliers[g])
                    .sum())
        .toArray();
  }

  /** Directions among the damped variables in which V′ is not clearly negative. */
  private List<double[]> rising(int[] damped, double[] weights, double[] usual) {
    int m = damped.length;
    Refusal.unless(
        IntStream.of(damped).allMatch(i -> effects[i][i] < 0)
            && Arrays.stream(usual).allMatch(weight -> weight > 0 && Double.isFinite(weight)),
        "no weights make it fall");
    if (m == 0) {
      return List.of();
    }
    double[] lengths =
        IntStream.of(damped).mapToDouble(i -> 1 / Math.sqrt(-usual[i] * effects[i][i])).toArray();
    double[][] matrix = new double[m][m];
    for (int a = 0; a < m; a++) {
      for (int b = 0; b <= a; b++) {
        int i = damped[a];
        int j = damped[b];
        matrix[a][b] =
            (weights[i] * effects[i][j] + weights[j] * effects[j][i]) * lengths[a] * lengths[b];
        matrix[b][a] = matrix[a][b];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
    List<double[]> rising = new ArrayList<>();
    for (int k = 0; k < m; k++) {
      if (eigen.getRealEigenvalue(k) > -1e-8) {
        double[] z = new double[n];
        double[] direction = eigen.getEigenvector(k).toArray();
        IntStream.range(0, m).forEach(a -> z[damped[a]] = direction[a] * lengths[a]);
        rising.add(z);
      }
    }
    return rising;
  }
}
