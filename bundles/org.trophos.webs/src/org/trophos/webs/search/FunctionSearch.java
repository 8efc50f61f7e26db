package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Effort;
import org.trophos.checker.web.Formulas;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Stage;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;

/**
 * Finds the coefficients of a {@link Template}. V′ is linear in them, so a linear program gives the
 * widest margin on a set of points. The points at which that fails are added, until the checker is
 * satisfied or no margin is left.
 */
final class FunctionSearch {
  private static final int SAMPLES = 900;
  private static final int ROUNDS = 14;
  private static final int CLIMBERS = 24;
  private static final int CLIMBING_STEPS = 40;
  private static final int MOST_COEFFICIENTS = 60;

  /** With less margin than this, bisection would not end in time. */
  private static final double LEAST_MARGIN = 1e-5;

  /** Of the work that is left, for the first check of a function. */
  private static final double FIRST_SHARE = 0.25;

  private final Stage stage;
  private final Template template;
  private final Budget budget;
  private final List<String> free;
  private final List<Sampler> samplers;

  /**
   * The distances from the centre, the rates of the free variables, and those of the logarithms.
   */
  private final Formulas flow;

  private final List<double[]> points = new ArrayList<>();
  private int[][] powers = new int[0][];
  private double[] scales = new double[0];

  /**
   * The last move whose check ran out of cells. It gets the rest, if no higher degree does better.
   */
  private Optional<Move> unfinished = Optional.empty();

  private String failure = "no region to sample was found";

  FunctionSearch(Stage stage, Template template, Budget budget) {
    this.stage = stage;
    this.template = template;
    this.budget = budget;
    free = stage.region().free();
    samplers = template.regions().stream().map(region -> new Sampler(region, Map.of())).toList();
    List<Expr> formulas = new ArrayList<>();
    List<Expr> centre = template.centre();
    IntStream.range(0, free.size())
        .forEach(k -> formulas.add(Expr.symbol(free.get(k)).minus(centre.get(k))));
    free.forEach(name -> formulas.add(stage.web().rate(name)));
    formulas.addAll(template.logRates());
    flow = new Formulas(stage.region(), formulas);
    points.addAll(template.landmarks(samplers.getFirst()));
    samplers.forEach(sampler -> points.addAll(sampler.draw(SAMPLES / samplers.size())));
    points.removeIf(point -> !template.counts(point));
  }

  /** The stage after the move that is found. Throws a {@link Refusal} that says what was tried. */
  Stage run() {
    for (int degree : template.degrees()) {
      List<Map<String, Integer>> monomials = template.monomials(degree);
      if (budget.isSpent() || monomials.size() > MOST_COEFFICIENTS * budget.effort()) {
        break;
      }
      Optional<Stage> next = attempt(degree, monomials);
      if (next.isPresent()) {
        return next.get();
      }
    }
    return unfinished
        .filter(any -> !budget.isSpent())
        .flatMap(
            move -> check(move, budget.effortFor(1, stage.region().axes().size(), scales.length)))
        .orElseThrow(
            () ->
                new Refusal(
                    budget.isSpent() ? failure + ", and the allowed work ran out" : failure));
  }

  private Optional<Stage> check(Move move, Effort effort) {
    try {
      return Optional.of(move.after(stage, effort));
    } catch (Refusal refusal) {
      failure = "a function seems to fit, but " + refusal.getMessage();
      unfinished =
          effort.spent() > 0 && effort.witnesses().isEmpty() ? Optional.of(move) : unfinished;
      return Optional.empty();
    } finally {
      budget.spend(effort, stage.region().axes().size(), scales.length);
    }
  }

  private Optional<Stage> attempt(int degree, List<Map<String, Integer>> monomials) {
    powers =
        monomials.stream()
            .map(own -> free.stream().mapToInt(name -> own.getOrDefault(name, 0)).toArray())
            .toArray(int[][]::new);
    int count = template.logRates().size() + powers.length;
    scale(count);
    LinearProgram program = program(count);
    points.forEach(point -> program.add(row(point)));
    failure = "no function up to degree " + degree + " fits";
    for (int round = 0; round < ROUNDS && !budget.isSpent(); round++) {
      Optional<double[]> solution = program.solve(-LEAST_MARGIN, 0.1, stage.web().cancellation());
      budget.spend((long) count * count * count / 4);
      if (solution.isEmpty()) {
        return Optional.empty();
      }
      double margin = solution.get()[count];
      double[] scaled = Arrays.copyOf(solution.get(), count);
      List<double[]> against = against(scaled, margin);
      if (against.isEmpty()) {
        Effort effort = budget.effortFor(FIRST_SHARE, stage.region().axes().size(), count);
        Optional<Stage> next = check(move(rounded(scaled, margin), monomials), effort);
        if (next.isPresent()) {
          return next;
        }
        against = effort.witnesses().stream().filter(template::counts).toList();
      }
      if (against.isEmpty()) {
        return Optional.empty();
      }
      points.addAll(against);
      against.forEach(point -> program.add(row(point)));
    }
    return Optional.empty();
  }

  /** The unknowns are the coefficients, each within ±1, and the margin. */
  private LinearProgram program(int count) {
    double[] cost = new double[count + 1];
    cost[count] = -1;
    LinearProgram program = new LinearProgram(cost);
    IntStream.rangeClosed(0, count).forEach(k -> program.range(k, -1, 1));
    double[] signs = template.signs();
    for (int k = 0; k < Math.min(signs.length, count); k++) {
      if (signs[k] != 0) {
        double[] row = new double[count + 1];
        row[k] = -Math.signum(signs[k]);
        row[count] = 1 / Math.abs(signs[k]);
        program.add(row);
      }
    }
    return program;
  }

  /** Each term is measured by its usual size. */
  private void scale(int count) {
    scales = new double[count];
    for (double[] point : points) {
      double[] rates = rates(point);
      for (int k = 0; k < count; k++) {
        scales[k] += Double.isFinite(rates[k]) ? Math.abs(rates[k]) / points.size() : 0;
      }
    }
    Arrays.setAll(scales, k -> scales[k] > 0 ? scales[k] : 1);
  }

  /** Of each term of V. */
  private double[] rates(double[] point) {
    double[] values = flow.at(point);
    int n = free.size();
    int logs = values.length - 2 * n;
    double[] rates = Arrays.copyOfRange(values, 2 * n, 2 * n + logs + powers.length);
    for (int m = 0; m < powers.length; m++) {
      double product = 1;
      double change = 0;
      for (int k = 0; k < n; k++) {
        for (int power = 0; power < powers[m][k]; power++) {
          change = change * values[k] + product * values[n + k];
          product *= values[k];
        }
      }
      rates[logs + m] = change;
    }
    return rates;
  }

  /** Of length 1, and then the margin's 1. */
  private double[] row(double[] point) {
    double[] row = Arrays.copyOf(rates(point), scales.length + 1);
    for (int k = 0; k < scales.length; k++) {
      row[k] /= scales[k];
    }
    double length = Math.sqrt(LinearProgram.times(row, row));
    for (int k = 0; k < scales.length; k++) {
      row[k] /= length;
    }
    row[scales.length] = 1;
    return row;
  }

  /** Points that have lost most of the margin, found by climbing from those that have least. */
  private List<double[]> against(double[] scaled, double margin) {
    ToDoubleFunction<double[]> rise =
        point -> template.counts(point) ? LinearProgram.times(row(point), scaled) : -1;
    double[] rises = points.stream().mapToDouble(rise).toArray();
    List<double[]> found = new ArrayList<>();
    IntStream.range(0, rises.length)
        .filter(k -> Double.isFinite(rises[k]))
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -rises[k]))
        .limit(CLIMBERS + scaled.length)
        .map(points::get)
        .forEach(
            start ->
                samplers.stream()
                    .filter(sampler -> sampler.contains(start))
                    .findFirst()
                    .ifPresent(sampler -> found.add(sampler.climb(start, rise, CLIMBING_STEPS))));
    return found.stream().anyMatch(point -> rise.applyAsDouble(point) > -0.3 * margin)
        ? found
        : List.of();
  }

  /** The shortest decimals that keep most of the margin, with the first at ±1. */
  private double[] rounded(double[] scaled, double margin) {
    List<double[]> rows =
        points.stream().map(this::row).filter(row -> Double.isFinite(row[0])).toList();
    double unit = Math.abs(scaled[0]) / scales[0];
    double[] signs = template.signs();
    double[] plain = new double[scaled.length];
    double[] trial = new double[scaled.length];
    for (double leeway = 0.3; leeway > margin / 1000; leeway /= 2) {
      for (int k = 0; k < scaled.length; k++) {
        boolean needed = k < signs.length && Math.abs(signs[k]) == 1;
        double value = scaled[k] / scales[k] / unit;
        double room = Math.min(leeway, needed ? Math.abs(scaled[k]) : 1) / scales[k] / unit;
        plain[k] =
            k == 0
                ? Math.signum(value)
                : Math.abs(value) < room / 2 ? 0 : Numbers.between(value - room, value + room);
        trial[k] = plain[k] * scales[k] * unit;
      }
      if (rows.stream()
          .allMatch(
              row -> LinearProgram.times(row, trial) < 0.6 * LinearProgram.times(row, scaled))) {
        break;
      }
    }
    return plain;
  }

  private Move move(double[] coefficients, List<Map<String, Integer>> monomials) {
    int logs = coefficients.length - monomials.size();
    return template.move(
        Arrays.copyOf(coefficients, logs),
        IntStream.range(0, monomials.size())
            .filter(m -> coefficients[logs + m] != 0)
            .mapToObj(m -> new Auxiliary.Term(coefficients[logs + m], monomials.get(m)))
            .toList());
  }
}
