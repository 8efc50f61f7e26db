package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.dynamics.flow.Flow;
import org.trophos.dynamics.flow.Flows;
import org.trophos.dynamics.flow.Simulation;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;
import org.trophos.model.VectorField;
import org.trophos.theorems.equilibria.Equilibrium;

/**
 * Where orbits go from seeded starts of every size. Equilibria, cycles and rates of invasion cannot
 * show that orbits blow up, that a variable is driven through zero, or that a population dies out
 * in finite time or at a point where the rates are 0/0.
 */
public record Fates(List<Fate> all) {

  private static final int RANDOM_STARTS = 6;
  private static final int USUAL_STEPS = 400;

  /** For an orbit that may be on its way to infinity, or to a point where the rates are 0/0. */
  private static final int MOST_STEPS = 6000;

  /** In units of the model's own time. Once nothing changes, a few dozen steps get there. */
  private static final double HORIZON = 1e25;

  /** As multiples of a variable's typical size. */
  private static final double RARE = 1e-12;

  private static final double FAR = 100;
  private static final double GONE = 1e-9;
  private static final double ARRIVED = 1e-4;

  /** A decimal logarithm. Far below it, the ratio of two populations would be lost in round-off. */
  private static final double NEGLIGIBLE = -300;

  /** How an orbit ends. */
  public enum End {
    REST,
    /** It is still moving, as on a cycle. */
    MOTION,
    COLLAPSE,
    UNBOUNDED,
    /** It reached a state beyond which the equations have no value. */
    SINGULAR
  }

  /**
   * The end of one orbit.
   *
   * @param variables those that are zero at the end; or the one that collapses or grows
   */
  public record Fate(End end, Set<String> variables) {}

  /** The logarithm of each variable's size, taken whenever the time has doubled. */
  private record Checkpoint(double time, double[] logs) {
    static Checkpoint of(Simulation run) {
      return new Checkpoint(
          run.time(), IntStream.range(0, run.state().length).mapToDouble(run::log10).toArray());
    }

    /** Whether some variables are gone and still falling, and the rest have stopped. */
    boolean isSettledSince(Checkpoint before, Simulation run) {
      return Arrays.stream(logs).anyMatch(log -> log < NEGLIGIBLE && Double.isFinite(log))
          && IntStream.range(0, logs.length)
              .allMatch(
                  i ->
                      logs[i] < NEGLIGIBLE
                          ? !run.isGrowing(i)
                          : Math.abs(logs[i] - before.logs[i]) < ARRIVED);
    }
  }

  /** The sinks are the stable equilibria, at which orbits need not be followed further. */
  public static Fates of(
      Flows flows, double[] given, List<double[]> sinks, Cancellation cancellation) {
    Flow flow = flows.full(Set.of());
    double speed =
        Vectors.norm(
            flows
                .reduced(Set.of())
                .linearise(flows.reduced(Set.of()).coordinates(flows.typical())));
    double horizon = HORIZON / (speed > 0 && speed < 1 ? speed : 1);
    return new Fates(
        starts(flows, given).stream()
            .map(flow::fitted)
            .filter(
                start ->
                    flow.admits(flow.coordinates(start), 0) && flows.absentFrom(start).isEmpty())
            .map(start -> follow(flows, start, horizon, sinks, cancellation))
            .toList());
  }

  /** The variables that are to blame where orbits end in one way. */
  public Set<String> variables(End end) {
    return all.stream()
        .filter(fate -> fate.end() == end)
        .flatMap(fate -> fate.variables().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The kinds of state at which orbits come to rest; none unless they all do. */
  public Set<Equilibrium.Kind> resting(VectorField field) {
    return all.stream().allMatch(fate -> fate.end() == End.REST)
        ? all.stream()
            .map(fate -> Equilibrium.Kind.of(field, name -> !fate.variables().contains(name)))
            .collect(Collectors.toSet())
        : Set.of();
  }

  /**
   * The given one, random ones, one with each variable rare, and some near the origin and far out.
   */
  private static List<double[]> starts(Flows flows, double[] given) {
    VectorField field = flows.field();
    SplittableRandom random = new SplittableRandom(1);
    Function<ToDoubleFunction<String>, double[]> scaled =
        size ->
            IntStream.range(0, given.length)
                .mapToDouble(
                    i -> {
                      String name = field.variables().get(i);
                      // Signed variables are no densities, and their start may be part of the
                      // model.
                      return field.isSigned(name)
                          ? given[i]
                          : Math.min(
                                  flows.typical()[i] * size.applyAsDouble(name),
                                  field.range(name).upper())
                              * random.nextDouble(0.5, 1);
                    })
                .toArray();
    List<double[]> starts = new ArrayList<>(List.of(given));
    for (int k = 0; k < RANDOM_STARTS; k++) {
      starts.add(scaled.apply(name -> Math.pow(10, random.nextDouble(-2, 0.5))));
    }
    for (List<String> stages : field.web().populations()) {
      starts.add(scaled.apply(name -> stages.contains(name) ? RARE : 1));
      starts.add(scaled.apply(name -> stages.contains(name) ? FAR : 1));
    }
    for (Set<String> entangled : field.web().entangled()) {
      entangled.forEach(
          rarest ->
              starts.add(
                  scaled.apply(
                      name ->
                          name.equals(rarest)
                              ? RARE * RARE
                              : entangled.contains(name) ? RARE : 1)));
    }
    starts.add(scaled.apply(name -> FAR));
    return starts;
  }

  private static Fate follow(
      Flows flows,
      double[] start,
      double horizon,
      List<double[]> sinks,
      Cancellation cancellation) {
    Simulation run = new Simulation(flows, start, 1, false, Simulation.Accuracy.ROUGH);
    double[] typical = flows.typical();
    double[] state = run.state();
    double[] earlier = state.clone();
    Checkpoint last = Checkpoint.of(run);
    IntPredicate far =
        i ->
            Math.abs(state[i]) > FAR * typical[i]
                || Math.abs(state[i]) < RARE * typical[i]
                    && flows.field().web().isSingular(flows.field().variables().get(i));
    while (run.time() < horizon
        && run.steps()
            < (IntStream.range(0, state.length).anyMatch(far) ? MOST_STEPS : USUAL_STEPS)) {
      cancellation.check();
      if (run.time() < 1e-10 * horizon) {
        System.arraycopy(state, 0, earlier, 0, state.length);
      }
      if (!run.step(horizon)) {
        Simulation.Stop stop = run.stop().orElseThrow();
        return new Fate(
            switch (stop.cause()) {
              case COLLAPSE -> End.COLLAPSE;
              case UNBOUNDED -> End.UNBOUNDED;
              case SINGULAR -> End.SINGULAR;
            },
            Set.of(stop.variable()));
      }
      if (run.time() > 2 * last.time()) {
        Checkpoint next = Checkpoint.of(run);
        if (next.isSettledSince(last, run) && !isRecovering(run, typical)) {
          return new Fate(End.REST, named(flows, i -> run.log10(i) < NEGLIGIBLE));
        }
        last = next;
      }
      for (double[] sink : sinks) {
        if (IntStream.range(0, sink.length)
            .allMatch(
                i ->
                    Math.abs(state[i] - sink[i])
                        < ARRIVED * (sink[i] == 0 ? ARRIVED * typical[i] : Math.abs(sink[i])))) {
          return new Fate(End.REST, named(flows, i -> sink[i] == 0));
        }
      }
    }
    if (run.time() < horizon || isRecovering(run, typical)) {
      Set<String> huge =
          named(flows, i -> Math.abs(state[i]) > typical[i] / GONE && run.steps() >= MOST_STEPS);
      return huge.isEmpty()
          ? new Fate(End.MOTION, named(flows, i -> run.log10(i) == Double.NEGATIVE_INFINITY))
          : new Fate(End.UNBOUNDED, huge);
    }
    Set<String> growing =
        named(
            flows, i -> Math.abs(state[i]) > 1.1 * Math.max(Math.abs(earlier[i]), 10 * typical[i]));
    return growing.isEmpty()
        ? new Fate(
            End.REST,
            named(
                flows,
                i ->
                    Math.abs(state[i]) < GONE * typical[i]
                        && Math.abs(state[i]) <= Math.abs(earlier[i]) / 2))
        : new Fate(End.UNBOUNDED, growing);
  }

  /** Whether a rare population is on the rise, however slowly. */
  private static boolean isRecovering(Simulation run, double[] typical) {
    return IntStream.range(0, typical.length)
        .anyMatch(i -> run.state()[i] < GONE * typical[i] && run.isGrowing(i));
  }

  private static Set<String> named(Flows flows, IntPredicate test) {
    List<String> names = flows.field().variables();
    return IntStream.range(0, names.size())
        .filter(test)
        .mapToObj(names::get)
        .collect(Collectors.toSet());
  }
}
