package org.trophos.hybrid;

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
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.Stability;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Products;
import org.trophos.model.VectorField;
import org.trophos.model.hybrid.HybridSystem;

/**
 * The equilibria of an autonomous model with delays or switches: on each side of each threshold,
 * and on the thresholds, where a mixture of both sides stands still (Filippov 1988).
 */
final class Rests {
  /** Each threshold has three cases, so the work goes as 3 to this power. */
  private static final int MOST_THRESHOLDS = 4;

  private static final int LISTED_ROOTS = 6;

  /** A share, or a distance in units, that cannot be told from 0. */
  private static final double ROUND_OFF = 1e-9;

  private final Seeker seeker;
  private final Habitat habitat;
  private final HybridSystem system;
  private final List<HybridSystem.Switch> thresholds;
  private final Map<String, Expr> laws;

  private Rests(Seeker seeker) {
    this.seeker = seeker;
    habitat = seeker.habitat();
    system = habitat.flow().system();
    laws = habitat.totals().formulas();
    // One that only sets off an event moves no equilibrium.
    Set<String> used = new HashSet<>();
    system.rates().forEach(rate -> used.addAll(rate.symbols()));
    system.switches().reversed().stream()
        .filter(one -> used.contains(one.symbol()))
        .forEach(one -> used.addAll(one.margin().symbols()));
    thresholds = system.switches().stream().filter(one -> used.contains(one.symbol())).toList();
  }

  /** Adds them to what a seeker knows. */
  static void find(Seeker seeker) {
    Rests search = new Rests(seeker);
    if (search.thresholds.size() > MOST_THRESHOLDS
        || search.thresholds.stream().anyMatch(HybridSystem.Switch::counts)) {
      seeker
          .remarks()
          .add(
              "With more than "
                  + MOST_THRESHOLDS
                  + " thresholds, or with floor, ceil or mod of a variable, only the equilibria on which solutions ended are listed.");
      return;
    }
    int cases = (int) Math.round(Math.pow(3, search.thresholds.size()));
    for (int code = 0; code < cases; code++) {
      search.search(code);
    }
    seeker
        .rests()
        .sort(
            (a, b) ->
                Arrays.compare(
                    reversed(a.equilibrium().values()), reversed(b.equilibrium().values())));
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  /** Each digit of the code, in base 3, says of one threshold: below, above or on it. */
  private void search(int code) {
    Map<String, Expr> sides = new HashMap<>();
    List<HybridSystem.Switch> sliding = new ArrayList<>();
    List<Expr> rates = new ArrayList<>(system.rates());
    int rest = code;
    for (HybridSystem.Switch one : thresholds) {
      if (rest % 3 == 2) {
        sliding.add(one);
        Expr share = Expr.symbol(share(one));
        rates.replaceAll(
            rate -> {
              Expr below = rate.substitute(one.symbol(), Expr.constant(-1));
              Expr above = rate.substitute(one.symbol(), Expr.ONE);
              return below == above
                  ? below
                  : Expr.ONE.minus(share).times(below).plus(share.times(above));
            });
      }
      sides.put(one.symbol(), Expr.constant(rest % 3 == 1 ? 1 : -1));
      rest /= 3;
    }
    rates.replaceAll(rate -> rate.substitute(sides));
    List<Expr> margins = sliding.stream().map(one -> one.margin().substitute(sides)).toList();
    VectorField field = conditions(rates, sliding, margins);
    Equilibria found = Equilibria.of(field, seeker.cancellation());
    if (sliding.isEmpty()) {
      seeker.remarks().addAll(found.warnings());
    }
    Linearised linear = new Linearised(system, rates, field);
    for (Equilibrium state : found.all()) {
      List<Sign> signs =
          thresholds.stream()
              .filter(one -> !sliding.contains(one))
              .map(
                  one ->
                      field
                          .value(
                              system.atRest(
                                  one.margin()
                                      .substitute(sides)
                                      .times(sides.getOrDefault(one.symbol(), Expr.ONE))),
                              state.state())
                          .sign())
              .toList();
      boolean mixed =
          sliding.stream()
              .mapToDouble(one -> state.at(share(one)).value())
              .allMatch(share -> share > ROUND_OFF && share < 1 - ROUND_OFF);
      if (mixed && signs.stream().allMatch(sign -> sign == Sign.POSITIVE || sign == Sign.ZERO)) {
        add(
            Arrays.copyOf(state.values(), system.variables().size()),
            !sliding.isEmpty(),
            signs.contains(Sign.ZERO)
                ? Optional.empty()
                : sliding.isEmpty()
                    ? Optional.of(linear.at(state.state()))
                    : along(linear.at(state.state()), field, state, margins),
            sliding.size());
      }
    }
  }

  /** The equations of rest, in the variables and the share of each threshold that is slid along. */
  private VectorField conditions(
      List<Expr> rates, List<HybridSystem.Switch> sliding, List<Expr> margins) {
    VectorField likeness = habitat.flow().likeness();
    return new VectorField(
        Stream.concat(system.variables().stream(), sliding.stream().map(Rests::share)).toList(),
        Stream.concat(
                IntStream.range(0, rates.size()).mapToObj(i -> steady(i, rates.get(i))),
                margins.stream())
            .map(system::atRest)
            .toList(),
        laws,
        !laws.isEmpty(),
        likeness.web(),
        likeness.ranges());
  }

  /** What is zero at an equilibrium. A variable that events set is at one of its settings. */
  private Expr steady(int variable, Expr rate) {
    return habitat.settings(variable).stream()
        .map(Expr.symbol(system.variables().get(variable))::minus)
        .reduce(Expr::times)
        .orElse(rate);
  }

  private static String share(HybridSystem.Switch threshold) {
    return "α" + threshold.symbol();
  }

  /**
   * The linearisation along the thresholds, with one more eigenvalue for each. That is −∞ in truth
   * if both sides push towards it, and +∞ if they push away; here it is 0, or positive.
   */
  private Optional<Characteristic> along(
      Characteristic free, VectorField field, Equilibrium state, List<Expr> margins) {
    int size = free.size();
    int count = margins.size();
    BiFunction<Integer, Integer, Double> slope =
        (i, j) ->
            field
                .value(field.rates().get(i).derivative(field.variables().get(j)), state.state())
                .value();
    RealMatrix pushes = Products.matrix(size, count, (i, k) -> slope.apply(i, size + k));
    RealMatrix normals = Products.matrix(count, size, (k, j) -> slope.apply(size + k, j));
    RealMatrix across = normals.multiply(pushes);
    DecompositionSolver solver =
        new LUDecomposition(
                across, ROUND_OFF * normals.getNorm() * pushes.getNorm() + Double.MIN_NORMAL)
            .getSolver();
    if (!system.lagged().isEmpty()
        || !Double.isFinite(across.getNorm())
        || !solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix jacobian =
        Products.matrix(size, size, (i, j) -> free.matrices().getFirst()[i * size + j]);
    RealMatrix sliding =
        Eigenvalues.of(across.getData()).getFirst().re() < 0
            ? jacobian.subtract(pushes.multiply(solver.solve(normals.multiply(jacobian))))
            : pushes.multiply(normals);
    return Optional.of(
        new Characteristic(
            size,
            List.of(Arrays.stream(sliding.getData()).flatMapToDouble(Arrays::stream).toArray()),
            new double[1]));
  }

  private void add(
      double[] state, boolean sliding, Optional<Characteristic> linear, int thresholdsMet) {
    if (seeker.rests().stream()
            .anyMatch(known -> habitat.distance(known.equilibrium().values(), state) < ROUND_OFF)
        || linear.isEmpty() && !sliding && !staysAt(state)) {
      return;
    }
    Equilibrium equilibrium = habitat.equilibrium(state);
    List<String> variables = system.variables();
    Set<String> absent = habitat.absentFrom(state);
    Map<String, Double> invasion = new LinkedHashMap<>();
    for (List<String> stages :
        habitat.populations().stream().filter(absent::containsAll).toList()) {
      double rate =
          linear
              .map(
                  whole ->
                      whole
                          .within(stages.stream().map(variables::indexOf).toList())
                          .roots(1)
                          .getFirst()
                          .re())
              .orElse(Double.NaN);
      stages.forEach(name -> invasion.put(name, rate));
    }
    int zeros =
        thresholdsMet
            + laws.size()
            + (int)
                IntStream.range(0, state.length)
                    .filter(i -> !habitat.settings(i).isEmpty())
                    .count();
    boolean repels =
        sliding
            && linear
                .filter(whole -> whole.roots(1).getFirst().re() > ROUND_OFF * whole.radius())
                .isPresent();
    List<Eigenvalue> roots =
        linear
            .map(whole -> withoutZeros(whole, zeros))
            .orElse(List.of(new Eigenvalue(Double.NaN, 0)));
    double radius = linear.map(Characteristic::radius).orElse(0.0);
    Stability stability = repels ? Stability.UNSTABLE : Rest.stability(roots, radius);
    seeker
        .rests()
        .add(
            new Rest(
                equilibrium,
                stability,
                stability == Stability.UNDETERMINED || repels ? List.of() : roots,
                sliding));
    List<Integer> present =
        IntStream.range(0, state.length)
            .filter(i -> !absent.contains(variables.get(i)))
            .boxed()
            .toList();
    boolean attracts =
        present.isEmpty()
            || linear
                .filter(
                    whole ->
                        (!repels || !absent.isEmpty())
                            && Rest.stability(withoutZeros(whole.within(present), zeros), radius)
                                == Stability.STABLE)
                .isPresent();
    seeker.note(Limit.of(equilibrium, attracts, invasion));
  }

  /** On a threshold, whether the rates are zero depends on which side the formulas give it to. */
  private boolean staysAt(double[] state) {
    HybridRun run = new HybridRun(habitat.flow(), Strobe.ROUGH).from(0, state);
    return run.advanceWithin(1) && habitat.distance(run.state(), state) < Math.sqrt(ROUND_OFF);
  }

  /**
   * Each conserved total, threshold and setting gives a root 0, in a direction that no solution
   * takes.
   */
  private static List<Eigenvalue> withoutZeros(Characteristic linear, int zeros) {
    List<Eigenvalue> roots =
        new ArrayList<>(linear.roots(Math.max(LISTED_ROOTS, linear.size()) + zeros));
    for (int k = 0; k < zeros && !roots.isEmpty() && !Double.isNaN(roots.getFirst().re()); k++) {
      roots.remove(Collections.min(roots, Comparator.comparingDouble(Eigenvalue::modulus)));
    }
    return roots;
  }
}
