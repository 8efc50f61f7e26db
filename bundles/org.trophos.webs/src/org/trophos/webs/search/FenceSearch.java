package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.web.Effort;
import org.trophos.checker.web.Fence;
import org.trophos.checker.web.Formulas;
import org.trophos.checker.web.Region;
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Web;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/** Bounds one variable after another by weighted sums, and then draws the bounds tighter. */
final class FenceSearch {
  private static final int SAMPLES = 300;
  private static final int SAMPLES_ALONE = 16;

  /** Shared among the variables. */
  private static final int CELLS = 9_000;

  private static final int CLIMBING_STEPS = 120;

  /** Tight bounds are worth their cost only where a function can be sought within them. */
  private static final int MOST_TO_TIGHTEN = 5;

  /** How far beyond the highest level that was seen a fence is tried, in turn. */
  private static final double[] SLACKS = {0.01, 0.04, 0.3, 3};

  /** Each rate may be this much off, so that no term has to cancel exactly. */
  private static final double LEEWAY = 0.01;

  private static final double TIE_BREAK = 1e-3;
  private static final int DECAYS = 9;
  private static final int ATTEMPTS = 3;
  private static final double LARGEST_WEIGHT = 1e5;
  private static final double SMALLEST_WEIGHT = 1e-3;

  private final Map<String, Expr> members;

  /** The names of those. */
  private final List<String> variables;

  private final Map<String, Double> sizes;
  private Stage stage;
  private Survey survey;

  /** Points of a region, with the members and then their rates at each. */
  private record Survey(
      Sampler sampler, Formulas flow, List<double[]> points, List<double[]> values) {
    static Survey of(Region region, Map<String, Double> sizes) {
      Web web = region.web();
      Sampler sampler = new Sampler(region, sizes);
      Formulas flow =
          new Formulas(
              region,
              Stream.concat(
                      web.members().values().stream(),
                      web.members().values().stream().map(web::along))
                  .toList());
      Survey survey = new Survey(sampler, flow, new ArrayList<>(), new ArrayList<>());
      sampler.draw(SAMPLES).forEach(survey::add);
      sampler.alone(SAMPLES_ALONE).forEach(survey::add);
      return survey;
    }

    void add(double[] point) {
      points.add(point);
      values.add(flow.at(point));
    }
  }

  private FenceSearch(Stage start, Map<String, Double> sizes) {
    members = start.web().members();
    variables = List.copyOf(members.keySet());
    this.sizes = sizes;
    stage = start;
    survey = Survey.of(start.region(), sizes);
  }

  /** As many bounds as can be found. The sizes are the variables' usual ones. */
  static Stage bound(Stage start, Map<String, Double> sizes) {
    FenceSearch search = new FenceSearch(start, sizes);
    while (!search.stage.region().unbounded().isEmpty() && search.advance()) {
      search.resurvey();
    }
    if (search.stage.region().unbounded().isEmpty()
        && start.web().variables().size() <= MOST_TO_TIGHTEN) {
      search.tighten();
      search.tighten();
    }
    return search.stage;
  }

  private void resurvey() {
    survey = Survey.of(stage.region(), sizes);
  }

  /** The simplest kind of fence that bounds anything more. */
  private boolean advance() {
    List<String> open = stage.region().unbounded();
    if (open.stream().filter(name -> erect(unit(name, 1), 0)).count() > 0) {
      return true;
    }
    if (stage.web().variables().size() > MOST_TO_TIGHTEN) {
      return weigh(open);
    }
    // A floor under a cell quota bounds the cells that hold it.
    return variables.size() > stage.web().variables().size()
            && stage.web().variables().stream()
                .anyMatch(
                    name -> stage.region().side(name).lower() == 0 && erect(unit(name, -1), 0))
        || open().stream().anyMatch(name -> weigh(List.of(name)))
        || open.size() > 1 && weigh(open);
  }

  /** The members that have no bound. */
  private List<String> open() {
    Set<String> fenced = new HashSet<>();
    stage
        .moves()
        .forEach(
            move ->
                fenced.addAll(
                    move instanceof Fence fence && fence.level() > 0
                        ? fence.weights().keySet()
                        : Set.of()));
    return variables.stream()
        .filter(
            name ->
                !fenced.contains(name)
                    && !Collections.disjoint(
                        members.get(name).symbols(), stage.region().unbounded()))
        .toList();
  }

  private void tighten() {
    List<double[]> directions = new ArrayList<>();
    stage.moves().stream()
        .flatMap(
            move ->
                move instanceof Fence fence && fence.decay() > 0
                    ? Stream.of(fence.weights())
                    : Stream.empty())
        .forEach(
            weights ->
                directions.add(
                    variables.stream()
                        .mapToDouble(name -> weights.getOrDefault(name, 0.0))
                        .toArray()));
    stage.web().variables().forEach(name -> directions.add(unit(name, 1)));
    for (double[] direction : directions) {
      erect(direction, 0);
      erect(Arrays.stream(direction).map(weight -> -weight).toArray(), 0);
    }
    resurvey();
  }

  private double[] unit(String variable, double sign) {
    return variables.stream().mapToDouble(name -> name.equals(variable) ? sign : 0).toArray();
  }

  /**
   * Tries sums of the given variables and the bounded ones, the one with the lowest level first.
   */
  private boolean weigh(List<String> targets) {
    Map<Double, Double> levels = new HashMap<>();
    double decay = fastestDecay(targets.getLast());
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < DECAYS; k++, decay /= 2) {
      double rounded = Numbers.round(decay, 2);
      Optional<double[]> weights = weights(targets, rounded);
      if (weights.isPresent()) {
        double level =
            highest(weights.get(), rounded) / weights.get()[variables.indexOf(targets.getLast())];
        levels.put(rounded, level);
        if (level > lowest) {
          break;
        }
        lowest = level;
      }
    }
    // The points at which one attempt fails join the survey, and so change the next weights.
    return levels.keySet().stream()
        .sorted(Comparator.comparing(levels::get))
        .limit(2)
        .anyMatch(
            rate ->
                IntStream.range(0, ATTEMPTS)
                    .anyMatch(
                        k ->
                            weights(targets, rate)
                                .filter(found -> erect(found, rate))
                                .isPresent()));
  }

  /** A sum cannot fall faster than its last variable does when that is alone and abundant. */
  private double fastestDecay(String member) {
    Region region = stage.region();
    double[] point =
        region.axes().stream()
            .mapToDouble(
                name ->
                    members.get(member).dependsOn(name)
                        ? 10 * size(name)
                        : region.side(name).lower())
            .toArray();
    double[] values = survey.flow().at(point);
    double loss =
        -values[variables.size() + variables.indexOf(member)] / values[variables.indexOf(member)];
    return loss > 0 && Double.isFinite(loss) ? 0.95 * loss : 1;
  }

  /** Those with the least a for which W′ + decay·W ≤ a at all the samples. */
  private Optional<double[]> weights(List<String> targets, double decay) {
    int n = variables.size();
    double[] cost = new double[n + 1];
    cost[n] = 1;
    // Of the sums with the least a, that which bounds the targets best.
    IntStream.range(0, n)
        .forEach(i -> cost[i] = targets.contains(variables.get(i)) ? -TIE_BREAK : TIE_BREAK);
    LinearProgram program = new LinearProgram(cost);
    program.range(n, 0, LARGEST_WEIGHT);
    List<String> open = open();
    for (int i = 0; i < n; i++) {
      String name = variables.get(i);
      double least =
          name.equals(targets.getLast()) ? 1 : targets.contains(name) ? SMALLEST_WEIGHT : 0;
      program.range(
          i, least, least == 1 || least == 0 && open.contains(name) ? least : LARGEST_WEIGHT);
    }
    for (double[] values : survey.values()) {
      double[] row = new double[n + 1];
      for (int i = 0; i < n; i++) {
        boolean counts = targets.contains(variables.get(i)) || !open.contains(variables.get(i));
        row[i] =
            counts
                ? ((values[n + i] + LEEWAY * Math.abs(values[n + i])) / decay + values[i])
                    / size(variables.get(i))
                : 0;
      }
      row[n] = -1;
      double length = Math.sqrt(LinearProgram.times(row, row));
      program.add(Arrays.stream(row).map(entry -> entry / length).toArray());
    }
    return program
        .solve(LARGEST_WEIGHT / 2, 0, stage.web().cancellation())
        .map(
            found ->
                IntStream.range(0, n)
                    .mapToDouble(
                        i ->
                            found[i] < 1e-7
                                ? 0
                                : Numbers.round(
                                    found[i] / size(variables.get(i)) * size(targets.getLast()), 3))
                    .toArray());
  }

  /** Adds a fence with these weights, if one can be shown that cuts anything off. */
  private boolean erect(double[] weights, double decay) {
    double[] sums =
        survey.values().stream()
            .mapToDouble(values -> LinearProgram.times(weights, values))
            .sorted()
            .toArray();
    Map<String, Double> named = new LinkedHashMap<>();
    IntStream.range(0, weights.length)
        .filter(i -> weights[i] != 0)
        .forEach(i -> named.put(variables.get(i), weights[i]));
    double size =
        named.keySet().stream().mapToDouble(name -> Math.abs(named.get(name)) * size(name)).sum();
    for (double slack : SLACKS) {
      double highest = highest(weights, decay);
      boolean lower = named.values().stream().allMatch(weight -> weight < 0);
      if (!Double.isFinite(highest)) {
        return false;
      }
      double level =
          Numbers.round(highest + slack * (lower ? -highest : Math.max(highest, 1e-2 * size)), 3);
      boolean endless = !lower && !Collections.disjoint(named.keySet(), open());
      if (sums.length == 0
          || !(lower ? level < -1e-6 * size : level > 0)
          || !(endless
              ? level < Sampler.FAR / 100 * size
              : level + 0.05 * Math.abs(level) < sums[sums.length - 1])
          || isKnown(named, level)) {
        return false;
      }
      Effort effort = new Effort(CELLS / variables.size());
      try {
        stage = new Fence(named, level, decay).after(stage, effort);
        return true;
      } catch (Refusal refusal) {
        if (effort.witnesses().isEmpty() && slack > SLACKS[0]) {
          return false;
        }
        effort.witnesses().forEach(point -> survey.sampler().outward(point).forEach(survey::add));
      }
    }
    return false;
  }

  /** The survey may be older than the region. */
  private boolean isKnown(Map<String, Double> weights, double level) {
    return weights.keySet().stream()
            .mapToDouble(
                name -> stage.region().side(name).times(Interval.point(weights.get(name))).upper())
            .sum()
        <= level + 0.05 * Math.abs(level);
  }

  /** The least level that no sample, nor a climb from the worst one, speaks against. */
  private double highest(double[] weights, double decay) {
    int n = variables.size();
    // A sum with an endless member is checked term by term, below its level as above it.
    boolean everywhere = decay > 0 && !stage.region().unbounded().isEmpty();
    ToDoubleFunction<double[]> level =
        values -> {
          double sum = LinearProgram.times(weights, values);
          double change = 0;
          for (int i = 0; i < n; i++) {
            change += weights[i] == 0 ? 0 : weights[i] * values[n + i];
          }
          return change >= 0 && !everywhere
              ? sum
              : decay > 0 && !Double.isNaN(change)
                  ? sum + change / decay
                  : Double.NEGATIVE_INFINITY;
        };
    return IntStream.range(0, survey.points().size())
        .boxed()
        .max(Comparator.comparingDouble(k -> level.applyAsDouble(survey.values().get(k))))
        .map(
            k ->
                survey
                    .sampler()
                    .climb(
                        survey.points().get(k),
                        point -> level.applyAsDouble(survey.flow().at(point)),
                        CLIMBING_STEPS))
        .map(point -> Math.max(level.applyAsDouble(survey.flow().at(point)), least(weights)))
        .orElse(Double.NaN);
  }

  /** Where a sum falls everywhere, any level above its least value will do. */
  private double least(double[] weights) {
    return Arrays.stream(weights).allMatch(weight -> weight >= 0) ? 0 : Double.NEGATIVE_INFINITY;
  }

  private double size(String variable) {
    return members.get(variable).symbols().stream()
        .mapToDouble(name -> sizes.getOrDefault(name, 1.0))
        .reduce(1, (a, b) -> a * b);
  }
}
