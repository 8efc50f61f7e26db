package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.flow.Tolerances;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.FoodWeb;
import org.trophos.model.Model;
import org.trophos.model.hybrid.HybridSystem;

/**
 * What the searches in one hybrid model share: which populations can be absent, which totals are
 * conserved, and how large each variable is.
 */
public final class Habitat {
  private static final int SAMPLES = 48;

  /** Stands for zero where a rate may read 0/0. */
  private static final double TRACE = 1e-200;

  /** A rate below this, beside such a trace, vanishes with it. */
  private static final double VANISHING = 1e-50;

  /** With more populations than this, not every subset is tried. */
  private static final int FEW_POPULATIONS = 4;

  private final Model model;
  private final HybridFlow flow;
  private final List<String> variables;
  private final double[] start;
  private final double[] scales;
  private final Changes changes;
  private final Map<Set<String>, Boolean> closed = new HashMap<>();
  private final List<List<String>> populations;
  private final Totals totals;

  public Habitat(Model model, HybridSystem system, Cancellation cancellation) {
    this.model = model;
    flow = new HybridFlow(model, system);
    variables = system.variables();
    List<Equilibrium> likely = Equilibria.of(flow.likeness(), cancellation).all();
    start = Simulation.start(model, () -> likely);
    scales = Flows.typical(model, likely);
    Arrays.setAll(scales, i -> Math.max(scales[i], Math.abs(start[i])));
    changes = new Changes(model, system, scales);
    populations = findPopulations();
    totals =
        Totals.of(changes.sample(Set.of(), 0, SAMPLES + 3 * variables.size()), flow, start, scales);
  }

  public Model model() {
    return model;
  }

  public HybridFlow flow() {
    return flow;
  }

  public List<String> variables() {
    return variables;
  }

  /** The model's own, with a little of whatever it lacks: an empty stage could stay so. */
  double[] start() {
    return IntStream.range(0, start.length)
        .mapToDouble(
            i -> start[i] == 0 && !flow.isSigned(i) ? Tolerances.UNIT_FLOOR * scales[i] : start[i])
        .toArray();
  }

  /** The size of a variable. */
  public double scale(int variable) {
    return scales[variable];
  }

  Totals totals() {
    return totals;
  }

  /** Those that stay absent once they are, events and all; each with its stages. */
  public List<List<String>> populations() {
    return populations;
  }

  /** The model's, but with the stages that only events join taken together. */
  FoodWeb web() {
    FoodWeb own = flow.likeness().web();
    return new FoodWeb(
        own.populations().stream()
            .map(stages -> population(stages.getFirst()).orElse(stages))
            .distinct()
            .toList(),
        own.prey(),
        own.predators(),
        own.followers(),
        own.entangled());
  }

  public Optional<List<String>> population(String variable) {
    return populations.stream().filter(stages -> stages.contains(variable)).findFirst();
  }

  /** The variables of the populations that are zero in a state, and stay so. */
  public Set<String> absentFrom(double[] state) {
    Set<String> absent = new TreeSet<>();
    populations.stream()
        .filter(stages -> stages.stream().allMatch(name -> state[variables.indexOf(name)] == 0))
        .forEach(absent::addAll);
    return largestClosed(absent);
  }

  /**
   * The sets of variables whose absence is worth a search, the largest first and the empty last.
   */
  public List<Set<String>> faces() {
    int count = populations.size();
    Stream<IntPredicate> choices =
        count <= FEW_POPULATIONS
            ? IntStream.range(0, 1 << count).mapToObj(mask -> k -> (mask >> k & 1) == 1)
            : IntStream.rangeClosed(-1, count).mapToObj(lone -> k -> lone == count || k == lone);
    return choices
        .<Set<String>>map(
            chosen ->
                IntStream.range(0, count)
                    .filter(chosen)
                    .boxed()
                    .flatMap(k -> populations.get(k).stream())
                    .collect(Collectors.toCollection(TreeSet::new)))
        .filter(this::isClosed)
        .sorted(Comparator.comparingInt(absent -> -absent.size()))
        .toList();
  }

  /** A state without some variables, on the level of the totals; nothing if there is no room. */
  public Optional<double[]> placed(double[] state, Set<String> absent) {
    double[] placed = state.clone();
    Arrays.setAll(placed, i -> settings(i).isEmpty() ? state[i] : start[i]);
    absent.forEach(name -> placed[variables.indexOf(name)] = 0);
    return totals.level(absent).flatMap(level -> level.fitted(placed));
  }

  /** A seeded start in which each variable may be rare, or several times its size. */
  public double[] scattered(SplittableRandom random) {
    double[] state = new double[start.length];
    Arrays.setAll(
        state,
        i ->
            flow.isSigned(i)
                ? Math.clamp(
                    start[i] + scales[i] * random.nextDouble(-1, 1),
                    range(i).lower(),
                    range(i).upper())
                : Math.min(
                    scales[i] * Math.pow(10, random.nextDouble(-2.5, 0.3)), range(i).upper()));
    return state;
  }

  /**
   * The values of a variable that only events change, and only to constants; none for any other.
   */
  List<Expr> settings(int variable) {
    List<Expr> given =
        flow.system().jumps().stream()
            .flatMap(jump -> Stream.ofNullable(jump.changes().get(variables.get(variable))))
            .toList();
    return flow.system().rates().get(variable) == Expr.ZERO
            && !given.isEmpty()
            && given.stream().allMatch(Expr::isConstant)
        ? Stream.concat(Stream.of(Expr.constant(start[variable])), given.stream())
            .distinct()
            .toList()
        : List.of();
  }

  Interval range(int variable) {
    return flow.likeness().range(variables.get(variable));
  }

  /** The change of a variable that counts as 1, near the given value. */
  double unit(int variable, double near) {
    return Math.abs(near)
        + scales[variable] * (flow.isSigned(variable) ? 1 : Tolerances.UNIT_FLOOR);
  }

  /** The largest difference in any variable, in units. A rare population counts by its ratio. */
  double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < scales.length; i++) {
      double unit = flow.staysPositive(i) ? Math.max(a[i], b[i]) : unit(i, b[i]);
      largest = Math.max(largest, a[i] == b[i] ? 0 : Math.abs(a[i] - b[i]) / unit);
    }
    return largest;
  }

  Equilibrium equilibrium(double[] state) {
    Map<String, Estimate> values = new LinkedHashMap<>();
    variables.forEach(name -> values.put(name, Estimate.of(state[values.size()])));
    return new Equilibrium(
        values, Equilibrium.Kind.of(flow.likeness(), name -> state[variables.indexOf(name)] > 0));
  }

  /** Variables that cannot be absent without each other are one population. */
  private List<List<String>> findPopulations() {
    Set<String> all =
        largestClosed(
            variables.stream()
                .filter(name -> !flow.likeness().isSigned(name))
                .collect(Collectors.toSet()));
    Map<Set<String>, List<String>> groups = new LinkedHashMap<>();
    for (String name : variables.stream().filter(all::contains).toList()) {
      Set<String> needed = isClosed(Set.of(name)) ? Set.of(name) : all;
      for (String other : variables) {
        Set<String> fewer =
            largestClosed(
                needed.stream().filter(kept -> !kept.equals(other)).collect(Collectors.toSet()));
        needed = fewer.contains(name) ? fewer : needed;
      }
      groups.computeIfAbsent(needed, key -> new ArrayList<>()).add(name);
    }
    return groups.values().stream()
        .filter(stages -> !Collections.disjoint(stages, flow.likeness().populations()))
        .toList();
  }

  private boolean isClosed(Set<String> absent) {
    return closed.computeIfAbsent(absent, key -> leaks(key).isEmpty());
  }

  private Set<String> largestClosed(Set<String> candidates) {
    Set<String> kept = new TreeSet<>(candidates);
    while (!isClosed(Set.copyOf(kept))) {
      kept.removeAll(leaks(kept));
    }
    return kept;
  }

  private List<String> leaks(Set<String> absent) {
    List<double[]> rows = absent.isEmpty() ? List.of() : changes.sample(absent, TRACE, SAMPLES);
    return absent.stream()
        .filter(
            name ->
                rows.stream().anyMatch(row -> Math.abs(row[variables.indexOf(name)]) > VANISHING))
        .toList();
  }
}
