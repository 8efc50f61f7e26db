package org.trophos.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.model.hybrid.Frozen;

/** Follows one solution of a model for as long as is asked, in constant memory. */
public final class Simulation implements Solution {
  /**
   * How closely a solution is followed.
   *
   * @param tolerance the relative error of a step
   * @param followerDepth how far below its peak that holds for a variable that only populations
   *     feed, so that no cancellation limits it
   */
  public record Accuracy(double tolerance, double followerDepth) {
    public static final Accuracy FULL = new Accuracy(1e-10, 1e-200);

    /** Enough to see where an orbit ends. */
    public static final Accuracy ROUGH = new Accuracy(1e-7, 1e-30);
  }

  /** The error of a variable is relative until it falls this far below its peak. */
  public static final double DEPTH = 1e-6;

  /** The same for a variable that may be negative, and so may pass through zero. */
  public static final double SIGNED_DEPTH = 1e-3;

  /** A variable beyond this is unbounded. It leaves some room below the largest double. */
  public static final double LARGEST = 1e300;

  private static final double LOG_LARGEST = Math.log(1.001 * LARGEST);

  private final Flows flows;
  private final int direction;
  private final boolean onPlane;
  private final double tolerance;
  private final double[] state;
  private final double[] peaks;
  private final double[] depths;
  private Flow flow;
  private Integrator integrator;
  private double origin;
  private long steps;
  private long stiffSteps;

  private boolean filling;
  private Optional<Stop> stop = Optional.empty();

  /** Why a solution goes no further. */
  public enum Cause {
    /** A variable that cannot be negative is driven through zero. */
    COLLAPSE,
    UNBOUNDED,
    SINGULAR,
    /** Events or switches follow each other ever faster. */
    PILE_UP
  }

  /** The end of a solution, with the variable that is to blame. */
  public record Stop(Cause cause, String variable, double time, String reason) {
    public static Stop collapse(String variable, double time) {
      return new Stop(
          Cause.COLLAPSE,
          variable,
          time,
          variable
              + " reaches zero, and the equations would make it negative; if it may be, give it a range such as [-10, 10]");
    }

    public static Stop unbounded(String variable, double time) {
      return new Stop(
          Cause.UNBOUNDED, variable, time, variable + " grows without bound, past 1e300");
    }

    /** Why an integrator can take no step from a state. */
    public static String singularity(
        Integrator integrator, List<String> variables, double[] state) {
      return (integrator.metUndefined()
              ? "the equations have no value " + (integrator.now().time() > 0 ? "beyond " : "at ")
              : "the equations are singular at ")
          + IntStream.range(0, state.length)
              .mapToObj(i -> variables.get(i) + " = " + Numbers.format(state[i]))
              .collect(Collectors.joining(", "));
    }
  }

  /**
   * The direction of time is 1 or −1. On the conservation plane, the start's nutrient is ignored.
   */
  public Simulation(Flows flows, double[] start, int direction, boolean onPlane) {
    this(flows, start, direction, onPlane, Accuracy.FULL);
  }

  public Simulation(
      Flows flows, double[] start, int direction, boolean onPlane, Accuracy accuracy) {
    this.onPlane = onPlane;
    tolerance = accuracy.tolerance();
    this.flows = flows;
    this.direction = direction;
    state = start.clone();
    double least = Arrays.stream(start).map(Math::abs).filter(size -> size > 0).min().orElse(1);
    peaks =
        Arrays.stream(start).map(value -> value == 0 ? DEPTH * least : Math.abs(value)).toArray();
    depths =
        flows.field().variables().stream()
            .mapToDouble(
                name ->
                    flows.field().isSigned(name)
                        ? SIGNED_DEPTH
                        : flows.field().web().followers().contains(name)
                            ? accuracy.followerDepth()
                            : DEPTH)
            .toArray();

    flow = flows.through(state, onPlane);
    integrator = started(flow, state, direction, tolerance);
    filling = hasEmptyStage();
  }

  /** The start of a model that has no analysis. */
  public static double[] start(Model model, Cancellation cancellation) {
    return start(
        model,
        () ->
            Equilibria.of(
                    model.isHybrid() ? Frozen.typical(model) : model.vectorField(), cancellation)
                .all());
  }

  /** The model's own start. A variable that has none starts at half its typical size. */
  public static double[] start(Model model, Supplier<List<Equilibrium>> equilibria) {
    List<String> names = model.family().variableNames();
    double[] typical =
        Flows.typical(model, model.start().size() == names.size() ? List.of() : equilibria.get());
    return IntStream.range(0, names.size())
        .mapToDouble(
            i -> model.start().getOrDefault(names.get(i), Numbers.round(typical[i] / 2, 2)))
        .toArray();
  }

  @Override
  public int direction() {
    return direction;
  }

  @Override
  public double time() {
    return stop.map(Stop::time).orElse(origin + integrator.now().time());
  }

  @Override
  public double[] state() {
    return state;
  }

  @Override
  public double log10(int variable) {
    for (int i = 0; i < flow.dimension(); i++) {
      if (flow.place(i) == variable && flow.isLogarithmic(i)) {
        return integrator.now().state()[i] / Math.log(10);
      }
    }
    return Math.log10(state[variable]);
  }

  /** Whether a population is on the rise, however rare it is. */
  public boolean isGrowing(int variable) {
    return IntStream.range(0, flow.dimension())
        .anyMatch(
            i ->
                flow.place(i) == variable
                    && flow.isLogarithmic(i)
                    && direction * integrator.now().slope()[i] > 0);
  }

  @Override
  public Optional<Stop> stop() {
    return stop;
  }

  @Override
  public long steps() {
    return steps;
  }

  public long stiffSteps() {
    return stiffSteps;
  }

  @Override
  public boolean advanceTo(double time, Cancellation cancellation) {
    while (integrator.now().time() < time - origin) {
      cancellation.check();
      if (!step(time)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double[] between(double share) {
    return flow.state(integrator.interpolate(share).state());
  }

  @Override
  public double timeBetween(double share) {
    return origin + integrator.interpolate(share).time();
  }

  @Override
  public boolean step(double limit) {
    if (filling && !hasEmptyStage()) {
      restart();
    }
    for (int i = 0; i < flow.dimension(); i++) {
      if (!flow.isLogarithmic(i)) {
        int place = flow.place(i);
        double depth = state[place] == 0 ? Math.max(DEPTH, depths[place]) : depths[place];
        integrator.allow(i, tolerance, depth * peaks[place], 1);
      }
    }
    double reach = reach(limit - origin);
    if (reach <= integrator.now().time() || !integrator.advance(reach)) {
      return diagnose() && step(limit);
    }
    steps++;
    stiffSteps += integrator.isStiff() ? 1 : 0;
    flow.state(integrator.now().state(), state);
    for (int i = 0; i < state.length; i++) {
      peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      if (peaks[i] > LARGEST) {
        stop = Optional.of(Stop.unbounded(name(i), time()));
      }
    }
    for (int i = 0; i < flow.dimension(); i++) {
      // What is negative only by the error allowed is zero.
      state[flow.place(i)] =
          flow.isSigned(i) ? state[flow.place(i)] : Math.max(0, state[flow.place(i)]);
    }
    Optional<Collapse> collapse = Collapse.inLastStep(flow, integrator, direction, tolerance);
    if (collapse.isPresent()) {
      System.arraycopy(collapse.get().state(), 0, state, 0, state.length);
      collapse(collapse.get().variable(), origin + collapse.get().time());
    }
    return stop.isEmpty();
  }

  /** An exponential is followed in huge steps, which must not leap past the largest number. */
  private double reach(double limit) {
    Integrator.Point now = integrator.now();
    double reach = limit;
    for (int i = 0; i < flow.dimension(); i++) {
      double growth = direction * now.slope()[i];
      if (flow.isLogarithmic(i) && growth > 0) {
        reach = Math.min(reach, now.time() + (LOG_LARGEST - now.state()[i]) / growth);
      }
    }
    return reach;
  }

  private void collapse(int place, double time) {
    state[place] = 0;
    stop = Optional.of(Stop.collapse(name(place), time));
  }

  private void end(Cause cause, int place, String reason) {
    stop = Optional.of(new Stop(cause, name(place), time(), reason));
  }

  private boolean hasEmptyStage() {
    return IntStream.range(0, state.length)
        .anyMatch(
            i -> state[i] == 0 && flows.canDieOut(name(i)) && !flow.absent().contains(name(i)));
  }

  private void restart() {
    origin = time();
    flow = flows.through(state, onPlane);
    integrator = started(flow, state, direction, tolerance);
    filling = hasEmptyStage();
  }

  /**
   * Finds why no step can be taken. A population that dies out in finite time is dropped, and the
   * run goes on.
   */
  private boolean diagnose() {
    Integrator.Point now = integrator.now();
    int fastest = 0;
    double speed = 0;
    for (int i = 0; i < flow.dimension(); i++) {
      double growth =
          direction
              * now.slope()[i]
              / (flow.isLogarithmic(i) ? 1 : Math.copySign(peaks[flow.place(i)], now.state()[i]));
      if (Math.abs(growth) > Math.abs(speed)) {
        fastest = i;
        speed = growth;
      }
    }
    int place = flow.place(fastest);
    boolean sudden = Math.abs(speed) * now.time() > Tolerances.SUDDEN;
    if (sudden && speed < 0 && flow.isLogarithmic(fastest)) {
      return reachesZero(fastest);
    }
    for (int i = 0; i < flow.dimension(); i++) {
      // The rates may have no value just beyond zero, as a root has none.
      boolean atZero = Math.abs(now.state()[i]) < tolerance * peaks[flow.place(i)];
      if (!flow.isLogarithmic(i) && !flow.isSigned(i) && atZero && direction * now.slope()[i] < 0) {
        return reachesZero(i);
      }
    }
    if (sudden && speed > 0 && Math.abs(state[place]) == peaks[place]
        || peaks[place] > Math.sqrt(LARGEST)) {
      end(Cause.UNBOUNDED, place, name(place) + " blows up");
    } else {
      end(Cause.SINGULAR, place, Stop.singularity(integrator, flows.field().variables(), state));
    }
    return false;
  }

  /**
   * A population dies out in finite time, with all its stages at once. Anything else is driven
   * through zero.
   */
  private boolean reachesZero(int coordinate) {
    String name = name(flow.place(coordinate));
    int[] stages =
        flows.field().web().stages(name).stream()
            .mapToInt(flows.field().variables()::indexOf)
            .toArray();
    if (!flows.canDieOut(name)
        || Arrays.stream(stages).anyMatch(i -> state[i] > DEPTH * peaks[i] && stages.length > 1)) {
      collapse(flow.place(coordinate), time());
      return false;
    }
    Arrays.stream(stages).forEach(i -> state[i] = 0);
    restart();
    return true;
  }

  private String name(int variable) {
    return flows.field().variables().get(variable);
  }

  private static Integrator started(Flow flow, double[] state, int direction, double tolerance) {
    Integrator integrator = new Integrator(flow.equations());
    for (int i = 0; i < flow.dimension(); i++) {
      // This holds for a logarithm. Any other coordinate is given its own at each step.
      integrator.allow(i, tolerance, 1, Tolerances.SIMULATION_LOG_SHARE);
    }
    integrator.start(flow.coordinates(state), direction);
    return integrator;
  }
}
