package org.trophos.webs.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Extinction;
import org.trophos.checker.web.Formulas;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Region;
import org.trophos.checker.web.Repulsion;
import org.trophos.checker.web.Stage;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/** V = Σ cᵢ log xᵢ + a polynomial, for extinction or persistence. */
final class LogTemplate implements Template {
  /** Marks a sign that allows zero. */
  private static final double OR_ZERO = 1e4;

  private final Stage stage;
  private final List<Region> regions;
  private final Map<String, Double> signs;
  private final Map<String, Double> centre = new LinkedHashMap<>();
  private final List<double[]> equilibria;
  private final Function<Auxiliary, Move> move;

  private LogTemplate(
      Stage stage,
      List<Region> regions,
      Map<String, Double> signs,
      List<Map<String, Double>> states,
      Function<Auxiliary, Move> move) {
    this.stage = stage;
    this.regions = regions;
    this.signs = signs;
    this.move = move;
    equilibria = states.stream().map(state -> Guide.point(stage.region(), state)).toList();
    for (String name : stage.region().free()) {
      Interval side =
          regions.stream()
              .filter(region -> !region.isEmpty())
              .map(region -> region.side(name))
              .reduce(Interval::hull)
              .orElse(Interval.ZERO);
      if (!side.isZero()) {
        centre.put(name, Numbers.between(side.lower(), side.upper()));
      }
    }
  }

  /** The states are equilibria. */
  static LogTemplate extinction(Stage stage, String population, List<Map<String, Double>> states) {
    Map<String, Double> signs = new LinkedHashMap<>(Map.of(population, 1.0));
    for (String name : stage.region().free()) {
      if (stage.web().staysAbsent(List.of(name))) {
        signs.putIfAbsent(name, -OR_ZERO);
      }
    }
    return new LogTemplate(
        stage,
        List.of(stage.region()),
        signs,
        states,
        function -> new Extinction(population, function));
  }

  static LogTemplate persistence(
      Stage stage, List<String> populations, List<Map<String, Double>> states) {
    Map<String, Double> signs = new LinkedHashMap<>();
    populations.forEach(name -> signs.put(name, -1.0));
    stage.region().free().stream()
        .filter(stage::persists)
        .forEach(name -> signs.putIfAbsent(name, 0.0));
    return new LogTemplate(
        stage,
        populations.stream().map(name -> stage.region().within(name, Interval.ZERO)).toList(),
        signs,
        states,
        function -> new Repulsion(populations, function));
  }

  /** At an equilibrium the polynomial does not change, so the logarithms alone must do there. */
  boolean isHopeless() {
    Formulas rates = new Formulas(stage.region(), logRates());
    int count = signs.size();
    double[] cost = new double[count + 1];
    cost[count] = -1;
    LinearProgram program = new LinearProgram(cost);
    double[] wanted = signs();
    IntStream.range(0, count)
        .forEach(k -> program.range(k, wanted[k] > 0 ? 1e-6 : -1, wanted[k] >= 0 ? 1 : 0));
    program.range(count, -1, 1);
    for (Region region : regions) {
      for (double[] state : landmarks(new Sampler(region, Map.of()))) {
        double[] row = Arrays.copyOf(rates.at(state), count + 1);
        row[count] = 1;
        program.add(row);
      }
    }
    return program.solve(-1e-9, 0, stage.web().cancellation()).isEmpty();
  }

  @Override
  public List<Region> regions() {
    return regions;
  }

  @Override
  public int[] degrees() {
    return new int[] {0, 1, 2, 3, 4, 6, 8};
  }

  @Override
  public List<Expr> logRates() {
    return signs.keySet().stream().map(stage.web()::perHead).toList();
  }

  @Override
  public List<Map<String, Integer>> monomials(int degree) {
    return Template.monomials(List.copyOf(centre.keySet()), 1, degree);
  }

  @Override
  public List<Expr> centre() {
    return stage.region().free().stream()
        .map(name -> Expr.constant(centre.getOrDefault(name, 0.0)))
        .toList();
  }

  @Override
  public double[] signs() {
    return signs.values().stream().mapToDouble(sign -> sign).toArray();
  }

  @Override
  public List<double[]> landmarks(Sampler sampler) {
    return equilibria.stream().filter(sampler::contains).toList();
  }

  @Override
  public Move move(double[] logs, List<Auxiliary.Term> terms) {
    Map<String, Double> named = new LinkedHashMap<>();
    List<String> names = List.copyOf(signs.keySet());
    IntStream.range(0, logs.length)
        .filter(k -> logs[k] != 0)
        .forEach(k -> named.put(names.get(k), logs[k]));
    // A linear function needs no centre.
    boolean linear =
        terms.stream().allMatch(term -> List.copyOf(term.powers().values()).equals(List.of(1)));
    return move.apply(new Auxiliary(named, linear ? Map.of() : centre, terms));
  }
}
