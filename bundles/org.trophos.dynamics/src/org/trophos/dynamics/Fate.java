package org.trophos.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;

/**
 * Where one orbit goes.
 *
 * @param variables those that are zero at the end; or the one that collapses or grows
 * @param min the least values over the last part of the orbit, or the state at which it rests
 */
public record Fate(End end, Set<String> variables, double[] min, double[] max) {
  /** For an orbit that may be on its way to infinity, or to a point where the rates are 0/0. */
  private static final int MOST_STEPS = 6000;

  /** In units of the model's own time. Once nothing changes, a few dozen steps get there. */
  private static final double HORIZON = 1e25;

  /** As multiples of a variable's typical size. */
  static final double RARE = 1e-12;

  static final double FAR = 100;

  /** Below this share of its typical size a variable is all but gone; above the inverse, huge. */
  private static final double GONE = 1e-9;

  /** The relative distance from a sink, or change of a decimal logarithm, that counts as rest. */
  private static final double ARRIVED = 1e-4;

  /** A decimal logarithm. Far below it, the ratio of two populations would be lost in round-off. */
  private static final double NEGLIGIBLE = -300;

  /** The state at this share of the horizon is compared with the last, to show slow trends. */
  private static final double EARLIER = 1e-10;

  /** A large variable that has grown by this factor since then is taken to be unbounded. */
  private static final double STILL_GROWING = 1.1;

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

  /** Follows orbits of one model. For one thread. */
  public static final class Follower {
    private final Flows flows;
    private final List<double[]> sinks;
    private final Cancellation cancellation;
    private final double[] typical;
    private final double horizon;
    private final boolean[] singular;

    /** The sinks are the stable equilibria, at which orbits need not be followed further. */
    public Follower(Flows flows, List<double[]> sinks, Cancellation cancellation) {
      this.flows = flows;
      this.sinks = sinks;
      this.cancellation = cancellation;
      typical = flows.typical();
      Flow flow = flows.reduced(Set.of());
      double speed = Vectors.norm(flow.linearise(flow.coordinates(typical)));
      horizon = HORIZON / (speed > 0 && speed < 1 ? speed : 1);
      singular = new boolean[typical.length];
      IntStream.range(0, singular.length)
          .forEach(
              i -> singular[i] = flows.field().web().isSingular(flows.field().variables().get(i)));
    }

    /** For so many steps, or more while the orbit is far out. */
    public Fate follow(double[] start, int steps) {
      Simulation run = new Simulation(flows, start, 1, false, Simulation.Accuracy.ROUGH);
      double[] state = run.state();
      double[] earlier = state.clone();
      double[] min = state.clone();
      double[] max = state.clone();
      double checked = 0;
      double[] logs = logs(run);
      while (run.time() < horizon && run.steps() < (isExtreme(state) ? MOST_STEPS : steps)) {
        cancellation.check();
        if (run.time() < EARLIER * horizon) {
          System.arraycopy(state, 0, earlier, 0, state.length);
        }
        if (!run.step(horizon)) {
          return stopped(run);
        }
        for (int i = 0; i < state.length; i++) {
          min[i] = run.steps() < steps / 2 ? state[i] : Math.min(min[i], state[i]);
          max[i] = run.steps() < steps / 2 ? state[i] : Math.max(max[i], state[i]);
        }
        if (run.time() > 2 * checked) {
          if (hasSettled(run, logs)) {
            return resting(state, i -> run.log10(i) < NEGLIGIBLE);
          }
          checked = run.time();
          logs = logs(run);
        }
        for (double[] sink : sinks) {
          if (hasArrived(state, sink)) {
            return resting(sink, i -> sink[i] == 0);
          }
        }
      }
      return run.time() < horizon || isRecovering(run)
          ? moving(run, min, max)
          : atHorizon(state, earlier);
    }

    private boolean isExtreme(double[] state) {
      for (int i = 0; i < state.length; i++) {
        if (Math.abs(state[i]) > FAR * typical[i]
            || singular[i] && Math.abs(state[i]) < RARE * typical[i]) {
          return true;
        }
      }
      return false;
    }

    private boolean hasArrived(double[] state, double[] sink) {
      for (int i = 0; i < sink.length; i++) {
        if (!(Math.abs(state[i] - sink[i])
            < ARRIVED * (sink[i] == 0 ? ARRIVED * typical[i] : Math.abs(sink[i])))) {
          return false;
        }
      }
      return true;
    }

    /**
     * Whether, since the time was half as great, the variables that are not gone for good have
     * stood still.
     */
    private boolean hasSettled(Simulation run, double[] before) {
      double[] logs = logs(run);
      return Arrays.stream(logs).anyMatch(log -> log < NEGLIGIBLE && Double.isFinite(log))
          && !isRecovering(run)
          && IntStream.range(0, logs.length)
              .allMatch(i -> logs[i] < NEGLIGIBLE || Math.abs(logs[i] - before[i]) < ARRIVED);
    }

    /** Whether a rare population is on the rise, however slowly. */
    private boolean isRecovering(Simulation run) {
      return IntStream.range(0, typical.length)
          .anyMatch(i -> run.state()[i] < GONE * typical[i] && run.isGrowing(i));
    }

    private Fate moving(Simulation run, double[] min, double[] max) {
      Set<String> huge =
          named(i -> Math.abs(run.state()[i]) > typical[i] / GONE && run.steps() >= MOST_STEPS);
      return huge.isEmpty()
          ? new Fate(End.MOTION, named(i -> run.log10(i) == Double.NEGATIVE_INFINITY), min, max)
          : new Fate(End.UNBOUNDED, huge, min, max);
    }

    /**
     * Growth or decline that is slower than any exponential shows over the last ten decades of
     * time.
     */
    private Fate atHorizon(double[] state, double[] earlier) {
      Set<String> growing =
          named(
              i ->
                  Math.abs(state[i])
                      > STILL_GROWING * Math.max(Math.abs(earlier[i]), 10 * typical[i]));
      return growing.isEmpty()
          ? resting(
              state,
              i ->
                  Math.abs(state[i]) < GONE * typical[i]
                      && Math.abs(state[i]) <= Math.abs(earlier[i]) / 2)
          : new Fate(End.UNBOUNDED, growing, state, state);
    }

    private Fate resting(double[] state, IntPredicate zero) {
      return new Fate(End.REST, named(zero), state, state);
    }

    private Set<String> named(IntPredicate test) {
      List<String> names = flows.field().variables();
      return IntStream.range(0, names.size())
          .filter(test)
          .mapToObj(names::get)
          .collect(Collectors.toSet());
    }

    private static double[] logs(Simulation run) {
      return IntStream.range(0, run.state().length).mapToDouble(run::log10).toArray();
    }

    private static Fate stopped(Simulation run) {
      Simulation.Stop stop = run.stop().orElseThrow();
      End end =
          switch (stop.cause()) {
            case COLLAPSE -> End.COLLAPSE;
            case UNBOUNDED -> End.UNBOUNDED;
            case SINGULAR, PILE_UP -> End.SINGULAR;
          };
      return new Fate(end, Set.of(stop.variable()), run.state(), run.state());
    }
  }
}
