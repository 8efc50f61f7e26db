package org.trophos.dynamics.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.dynamics.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.theorems.equilibria.Equilibrium;

/** Follows one solution of a model for as long as is asked, in constant memory. */
public final class Simulation {
  private static final double TOLERANCE = 1e-10;

  /** The error of a variable is relative until it falls this far below its peak. */
  private static final double DEPTH = 1e-6;

  private static final double SIGNED_DEPTH = 1e-3;
  private static final double LARGEST = 1e300;
  private static final double LOG_LARGEST = Math.log(1.001 * LARGEST);

  private final Flows flows;
  private final int direction;
  private final Function<Set<String>, Flow> faces;
  private final double[] state;
  private final double[] peaks;
  private final double[] depths;
  private Flow flow;
  private Integrator integrator;
  private double origin;
  private long steps;
  private long stiffSteps;
  private String stop = "";

  /**
   * The direction of time is 1 or −1. On the conservation plane, the start's nutrient is ignored.
   */
  public Simulation(Flows flows, double[] start, int direction, boolean onPlane) {
    faces = onPlane ? flows::reduced : flows::full;
    this.flows = flows;
    this.direction = direction;
    state = start.clone();
    double least = Arrays.stream(start).map(Math::abs).filter(size -> size > 0).min().orElse(1);
    peaks =
        Arrays.stream(start).map(value -> value == 0 ? DEPTH * least : Math.abs(value)).toArray();
    depths =
        flows.field().variables().stream()
            .mapToDouble(name -> flows.field().isSigned(name) ? SIGNED_DEPTH : DEPTH)
            .toArray();
    flow = faces.apply(flows.absentFrom(state));
    integrator = started(flow, state, direction);
  }

  /** The model's own start. A variable that has none starts at half its typical size. */
  public static double[] start(Model model, Supplier<List<Equilibrium>> equilibria) {
    List<String> names = model.family().variableNames();
    double[] typical =
        Flows.typical(model, model.initial().size() == names.size() ? List.of() : equilibria.get());
    return IntStream.range(0, names.size())
        .mapToDouble(
            i -> model.initial().getOrDefault(names.get(i), Numbers.round(typical[i] / 2, 2)))
        .toArray();
  }

  int direction() {
    return direction;
  }

  /** The time since the start, which is never negative. */
  public double time() {
    return origin + integrator.now().time();
  }

  /** Valid until the next step. */
  public double[] state() {
    return state;
  }

  /** Known even where the value is too small for a double. */
  public double log10(int variable) {
    for (int i = 0; i < flow.dimension(); i++) {
      if (flow.place(i) == variable && flow.isLogarithmic(i)) {
        return integrator.now().state()[i] / Math.log(10);
      }
    }
    return Math.log10(state[variable]);
  }

  /** Why the run cannot go on; empty while it can. */
  public String stop() {
    return stop;
  }

  public long steps() {
    return steps;
  }

  public long stiffSteps() {
    return stiffSteps;
  }

  /** False if the run stopped first. */
  public boolean advanceTo(double time, Cancellation cancellation) {
    while (integrator.now().time() < time - origin) {
      cancellation.check();
      if (!step(time)) {
        return false;
      }
    }
    return true;
  }

  /** The state at a share of the last step, well enough for a plot. */
  double[] between(double share) {
    return flow.state(integrator.interpolate(share).state());
  }

  double timeBetween(double share) {
    return origin + integrator.interpolate(share).time();
  }

  /** One step, no further than a time. */
  boolean step(double limit) {
    for (int i = 0; i < flow.dimension(); i++) {
      int place = flow.place(i);
      integrator.allow(
          i,
          TOLERANCE,
          flow.isLogarithmic(i) ? 1 : depths[place] * peaks[place],
          flow.isLogarithmic(i) ? 1e-3 : 1);
    }
    // An exponential is followed in huge steps, which must not leap past the largest number.
    double reach = limit - origin;
    for (int i = 0; i < flow.dimension(); i++) {
      double growth = direction * integrator.now().slope()[i];
      reach =
          flow.isLogarithmic(i) && growth > 0
              ? Math.min(
                  reach,
                  integrator.now().time() + (LOG_LARGEST - integrator.now().state()[i]) / growth)
              : reach;
    }
    if (reach <= integrator.now().time() || !integrator.advance(reach)) {
      return diagnose() && step(limit);
    }
    steps++;
    stiffSteps += integrator.isStiff() ? 1 : 0;
    flow.state(integrator.now().state(), state);
    for (int i = 0; i < state.length; i++) {
      peaks[i] = Math.max(peaks[i], Math.abs(state[i]));
      // What is negative only by the error allowed is zero.
      state[i] =
          depths[i] == DEPTH && state[i] < 0 && state[i] > -100 * TOLERANCE * DEPTH * peaks[i]
              ? 0
              : state[i];
      if (peaks[i] > LARGEST) {
        stop = name(i) + " grows without bound, past 1e300";
      }
    }
    return stop.isEmpty();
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
    boolean sudden = Math.abs(speed) * now.time() > 1e9;
    if (sudden && speed < 0 && flow.isLogarithmic(fastest)) {
      state[place] = 0;
      origin = time();
      flow = faces.apply(flows.absentFrom(state));
      integrator = started(flow, state, direction);
      return true;
    }
    String where =
        IntStream.range(0, state.length)
            .mapToObj(i -> name(i) + " = " + Numbers.format(state[i]))
            .collect(Collectors.joining(", "));
    if (sudden && speed > 0 || peaks[place] > Math.sqrt(LARGEST)) {
      stop = name(place) + " blows up";
    } else {
      stop =
          (integrator.metUndefined()
                  ? "the equations have no value " + (now.time() > 0 ? "beyond " : "at ")
                  : "the equations are singular at ")
              + where;
    }
    return false;
  }

  private String name(int variable) {
    return flows.field().variables().get(variable);
  }

  private static Integrator started(Flow flow, double[] state, int direction) {
    Integrator integrator = new Integrator(flow.equations());
    integrator.start(flow.coordinates(state), direction);
    return integrator;
  }
}
