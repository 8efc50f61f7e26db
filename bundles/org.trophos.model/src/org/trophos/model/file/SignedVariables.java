package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;

/**
 * Works out which variables may be negative, for a file that does not say. One is signed if it
 * starts below zero, is a logarithm, or has a negative rate at zero somewhere that the others can
 * be, unless it is a stock under a quota or a resource that never runs out.
 */
final class SignedVariables {
  private static final int PROBES = 400;
  private static final int FEWEST_PROBES = 20;
  private static final int PROBING_OPERATIONS = 400_000;

  /** Takes an orbit's numerical error off, lest a supply 1 + cos t seem to dip below zero. */
  private static final double INWARD = 1 - 1e-5;

  private static final double FAR = 1e12;
  private static final double NEAR = 1e-9;

  private static final Set<Op> TRANSCENDENTAL =
      Set.of(Op.EXP, Op.SIN, Op.COS, Op.TAN, Op.ATAN, Op.TANH, Op.SINH, Op.COSH);

  private final List<String> names;
  private final List<Expr> rates;
  private final List<Program> programs;
  private final double[] start;
  private final List<Integer> everything;

  /** For each variable, itself and all that act on it, however indirectly: a closed subsystem. */
  private final List<List<Integer>> upstream;

  private final Set<Integer> signed = new HashSet<>();
  private final Map<List<Integer>, StartingOrbit> orbits = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);

  private SignedVariables(Map<String, Expr> rates, Map<String, Double> initial) {
    names = List.copyOf(rates.keySet());
    this.rates = List.copyOf(rates.values());
    programs = this.rates.stream().map(rate -> new Program(names, List.of(rate))).toList();
    start = names.stream().mapToDouble(initial::get).toArray();
    everything = IntStream.range(0, names.size()).boxed().toList();
    List<Set<String>> inputs = this.rates.stream().map(Expr::symbols).toList();
    upstream = everything.stream().map(i -> closure(i, inputs)).toList();
  }

  /**
   * The names of the signed variables.
   *
   * @param rates in terms of the variables alone
   * @param declared whether it is signed, for each variable of which that is known
   */
  static Set<String> of(
      Map<String, Expr> rates, Map<String, Double> initial, Map<String, Boolean> declared) {
    return new SignedVariables(rates, initial).find(declared);
  }

  private Set<String> find(Map<String, Boolean> declared) {
    List<Integer> open = new ArrayList<>();
    for (int i : everything) {
      if (declared.containsKey(names.get(i))
          ? declared.get(names.get(i))
          : start[i] < 0 || isLogarithm(i)) {
        signed.add(i);
      } else if (!declared.containsKey(names.get(i))) {
        open.add(i);
      }
    }
    // Causes before effects, and again after each find, which may carry others below zero.
    open.sort(Comparator.comparingInt(i -> upstream.get(i).size()));
    for (int k = 0; k < open.size(); k++) {
      if (canCrossZero(open.get(k))) {
        signed.add(open.remove(k));
        k = -1;
      }
    }
    return signed.stream().map(names::get).collect(Collectors.toSet());
  }

  private List<Integer> closure(int variable, List<Set<String>> inputs) {
    List<Integer> found = new ArrayList<>(List.of(variable));
    for (int k = 0; k < found.size(); k++) {
      inputs.get(found.get(k)).stream()
          .map(names::indexOf)
          .filter(input -> !found.contains(input))
          .forEach(found::add);
    }
    return List.copyOf(new TreeSet<>(found));
  }

  private boolean canCrossZero(int i) {
    List<double[]> anywhere = probes(i, List.of());
    double[] atZero = anywhere.stream().mapToDouble(state -> rate(i, state, 0)).toArray();
    if (Arrays.stream(atZero).noneMatch(rate -> rate < 0)) {
      // The probes may have missed the scale on which the others move.
      return Arrays.stream(atZero).distinct().count() > 1 && isSeenToCross(i);
    }
    List<Integer> drivers = upstream.get(i).stream().filter(j -> drives(j, i)).toList();
    List<double[]> states = drivers.isEmpty() ? anywhere : probes(i, drivers);
    if (states.stream().noneMatch(state -> rate(i, state, 0) < 0)) {
      return isSeenToCross(i);
    }
    return !isUnderQuota(i, states, drivers) && !(isEaten(i, anywhere) && !isSeenToCross(i));
  }

  /**
   * Whether a variable swings below zero on a course of its own, on which another has no effect.
   */
  private boolean drives(int driver, int driven) {
    List<Integer> subsystem = upstream.get(driver);
    return signed.contains(driver)
        && !subsystem.contains(driven)
        && orbit(subsystem).isSettled()
        && orbit(subsystem).lowest(subsystem.indexOf(driver)) < 0;
  }

  /** The rate at zero confirms it, since rounding may take a vanishing density below zero. */
  private boolean isSeenToCross(int i) {
    List<Integer> subsystem = upstream.get(i);
    for (double[] visited : orbit(subsystem).states()) {
      double[] state = new double[names.size()];
      IntStream.range(0, visited.length).forEach(k -> state[subsystem.get(k)] = visited[k]);
      // Beyond the collapse of a stock, the equations mean nothing.
      List<Integer> spent =
          subsystem.stream().filter(j -> j != i && state[j] < 0 && !signed.contains(j)).toList();
      spent.forEach(j -> state[j] = 0);
      if (spent.stream().anyMatch(j -> rate(j, state, 0) < 0)) {
        return false;
      }
      if (state[i] < 0 && rate(i, state, 0) < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a population gains from the variable, and takes from it. */
  private boolean isEaten(int food, List<double[]> states) {
    return upstream.get(food).stream()
        .filter(j -> j != food && !signed.contains(j) && start[j] > 0)
        .filter(j -> states.stream().allMatch(state -> !(Math.abs(rate(j, state, 0)) > 0)))
        .anyMatch(j -> effect(food, j, states) > 0 && effect(j, food, states) < 0);
  }

  /**
   * 1 if having some of one variable only ever raises the rate of another, −1 if lowers, else 0.
   */
  private int effect(int cause, int on, List<double[]> states) {
    Set<Integer> signs = new HashSet<>();
    for (double[] state : states) {
      double[] without = state.clone();
      without[cause] = 0;
      signs.add((int) Math.signum(rate(on, state, state[on]) - rate(on, without, state[on])));
    }
    return signs.stream().mapToInt(Integer::intValue).sum();
  }

  /** Whether it is a population but for a harvest that no other density affects. */
  private boolean isUnderQuota(int i, List<double[]> states, List<Integer> drivers) {
    if (start[i] <= 0 || !appearsOutside(TRANSCENDENTAL, rates.get(i), names.get(i))) {
      return false;
    }
    for (double[] state : states) {
      double[] atStart = start.clone();
      drivers.forEach(j -> atStart[j] = state[j]);
      double harvest = -rate(i, state, 0);
      if (harvest < 0 || Math.abs(harvest + rate(i, atStart, 0)) > NEAR * harvest) {
        return false;
      }
    }
    boolean rational =
        rates.get(i).nodes().stream().noneMatch(node -> TRANSCENDENTAL.contains(node.op()));
    return states.stream()
        .anyMatch(state -> growsWhenRare(i, state) || rational && hasAlleeEffect(i, state));
  }

  /** A stock also has no home below zero, unlike the v of v′ = v − v³ − c. */
  private boolean growsWhenRare(int i, double[] state) {
    return rate(i, state, NEAR * start[i]) > rate(i, state, 0)
        && !(rate(i, state, -FAR * start[i]) > 0);
  }

  /** Growth in a middle range only. With a sigmoid in the rate, that would be a neuron's. */
  private boolean hasAlleeEffect(int i, double[] state) {
    double atZero = rate(i, state, 0);
    return rate(i, state, NEAR * start[i]) < atZero
        && Math.max(rate(i, state, start[i]), rate(i, state, state[i])) > atZero
        && rate(i, state, FAR * start[i]) < atZero;
  }

  /** Whether the equations know the variable only through exponentials, one of them rising. */
  private boolean isLogarithm(int i) {
    String name = names.get(i);
    if (rates.stream().anyMatch(rate -> appearsOutside(Set.of(Op.EXP), rate, name))) {
      return false;
    }
    double[] raised = start.clone();
    raised[i] += 1;
    Program exponents =
        new Program(
            names,
            rates.stream()
                .flatMap(rate -> rate.nodes().stream())
                .filter(node -> node.op() == Op.EXP)
                .map(Expr::left)
                .toList());
    double[] before = exponents.evaluate(start);
    double[] after = exponents.evaluate(raised);
    return IntStream.range(0, before.length).anyMatch(k -> after[k] > before[k]);
  }

  private static boolean appearsOutside(Set<Op> functions, Expr formula, String name) {
    return formula.fold(
        (Expr node, Function<Expr, Boolean> appears) ->
            node.op().arity() == 0
                ? node.name().equals(name)
                : !functions.contains(node.op())
                    && (appears.apply(node.left()) || appears.apply(node.right())));
  }

  /** Random states over six decades, except that drivers are where their orbits go. */
  private List<double[]> probes(int i, List<Integer> drivers) {
    int count = Math.clamp(PROBING_OPERATIONS / programs.get(i).size(), FEWEST_PROBES, PROBES);
    List<double[]> probes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] state = new double[names.size()];
      Arrays.setAll(
          state,
          j ->
              Math.pow(10, random.nextDouble(-3, 3))
                  * (signed.contains(j) && random.nextBoolean() ? -1 : 1));
      Map<List<Integer>, double[]> visited = new HashMap<>();
      for (int j : drivers) {
        List<double[]> orbit = orbit(upstream.get(j)).states();
        state[j] =
            INWARD
                * visited
                    .computeIfAbsent(
                        upstream.get(j), key -> orbit.get(random.nextInt(orbit.size())))[
                    upstream.get(j).indexOf(j)];
      }
      probes.add(state);
    }
    return probes;
  }

  private StartingOrbit orbit(List<Integer> subsystem) {
    return orbits.computeIfAbsent(
        subsystem,
        key ->
            new StartingOrbit(
                new Program(
                    subsystem.stream().map(names::get).toList(),
                    subsystem.stream().map(rates::get).toList()),
                subsystem.stream().mapToDouble(j -> start[j]).toArray()));
  }

  /** The rate of a variable at a state, with another value for the variable itself. */
  private double rate(int i, double[] state, double own) {
    double[] changed = state.clone();
    changed[i] = own;
    return programs.get(i).evaluate(changed)[0];
  }
}
