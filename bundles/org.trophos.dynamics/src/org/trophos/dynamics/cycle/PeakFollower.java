package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;

/**
 * Follows one orbit past its transient, and notes the peaks of every variable. A turn is the time
 * between two peaks of the highest predator. For one thread.
 */
public final class PeakFollower {
  /** The most peaks that are kept of a variable, and the turns over which they are noted. */
  public static final int PEAKS = 48;

  private static final int TRANSIENT_TURNS = 16;
  private static final int MOST_WINDOWS = 5;
  private static final int STEPS_PER_TURN = 1_500;

  /** Peaks repeat if they come back to within this share of their spread, or so many units. */
  private static final double REPEAT = 3e-4;

  private static final double REPEAT_FLOOR = 1e-5;

  /** A population whose peaks fall, and are so many e-folds below its size, is dying out. */
  private static final double RARE_FOLDS = 14;

  /** An orbit whose lowest trough grows deeper by this factor is drawn to the boundary. */
  private static final double DEEPENING = 1.02;

  /** In units: the step along the orbit that gives the slope of a variable with no coordinate. */
  private static final double NUDGE = 1e-6;

  private final Flows flows;
  private final Flow flow;
  private final Integrator integrator;
  private final Cancellation cancellation;
  private final double[] typical;
  private final int[] coordinates;
  private final List<List<Double>> heights = new ArrayList<>();
  private final List<double[]> tops = new ArrayList<>();

  /** The most e-folds by which any population has been below its size. */
  private double depth;

  /**
   * What an orbit has settled on.
   *
   * @param heights for each of the model's variables, some successive peaks
   * @param repeats whether they do, and are then those of one period
   * @param turn the mean time of one
   * @param end the state that the orbit has reached
   */
  public record Peaks(
      Set<String> absent, List<double[]> heights, boolean repeats, double turn, double[] end) {
    /** The orbit from there on, with flows that have the same values of the parameters. */
    public Wandering onward(Flows flows, int turns) {
      Flow flow = flows.reduced(absent);
      return Wandering.of(flow, flow.coordinates(end), turns * turn, turns);
    }
  }

  private PeakFollower(Flows flows, Flow flow, Cancellation cancellation) {
    this.flows = flows;
    this.flow = flow;
    this.cancellation = cancellation;
    integrator = new Integrator(flow.equations());
    typical = flow.coordinates(flows.typical());
    coordinates = new int[flows.typical().length];
    Arrays.fill(coordinates, -1);
    IntStream.range(0, flow.dimension()).forEach(i -> coordinates[flow.place(i)] = i);
  }

  /** Nothing if the orbit comes to rest, escapes, does not settle, or ends where others invade. */
  public static Optional<Peaks> from(Flows flows, double[] start, Cancellation cancellation) {
    Set<String> absent = flows.absentFrom(start);
    if (start.length - absent.size() - flows.field().laws().size() < 2) {
      return Optional.empty();
    }
    Flow flow = flows.reduced(absent);
    return new PeakFollower(flows, flow, cancellation).follow(flow.coordinates(flow.fitted(start)));
  }

  private Optional<Peaks> follow(double[] start) {
    if (!Double.isFinite(Vectors.norm(start))) {
      return Optional.empty();
    }
    flow.allow(integrator, Loop.COARSE);
    integrator.start(start, 1);
    boolean moving = advance(TRANSIENT_TURNS, false);
    for (int window = 0; moving && window < MOST_WINDOWS; window++) {
      int period = period();
      double begun = integrator.now().time();
      double earlier = depth;
      int turns = period > 0 ? period : PEAKS;
      if (!advance(turns, true)) {
        break;
      }
      double turn = (integrator.now().time() - begun) / turns;
      double[] state = flow.state(integrator.now().state());
      if (period == 0 && thin(state)) {
        return from(flows, state, cancellation);
      }
      boolean deepens = depth > Math.max(RARE_FOLDS, DEEPENING * earlier);
      if (period > 0 || period() == 0 && !deepens && isLasting()) {
        List<double[]> noted =
            heights.stream().map(own -> own.stream().mapToDouble(top -> top).toArray()).toList();
        return Optional.of(new Peaks(flow.absent(), noted, period > 0, turn, state))
            .filter(peaks -> flow.admits(integrator.now().state(), Tolerances.ZERO_DENSITY))
            .filter(peaks -> peaks.onward(flows, turns).attracts());
      }
    }
    double[] state = flow.state(integrator.now().state());
    return !moving && thin(state) ? from(flows, state, cancellation) : Optional.empty();
  }

  /** False if the orbit does not make so many more turns. */
  private boolean advance(int turns, boolean noting) {
    tops.clear();
    heights.clear();
    Arrays.stream(coordinates).forEach(any -> heights.add(new ArrayList<>()));
    int steps = 0;
    double size = 0;
    double[] last = integrator.now().state().clone();
    while (tops.size() < turns) {
      if (steps++ == STEPS_PER_TURN
          || !integrator.advance(Double.POSITIVE_INFINITY)
          || integrator.now().time() > Tolerances.ENDLESS_TIME) {
        return false;
      }
      size = Math.max(size, flow.distance(integrator.now().state(), last));
      for (int i = 0; i < typical.length; i++) {
        depth =
            flow.isLogarithmic(i)
                ? Math.max(depth, typical[i] - integrator.now().state()[i])
                : depth;
      }
      if (noting) {
        notePeaks();
      }
      if (Shooting.hasPeaked(integrator, flow.top(), 1)) {
        cancellation.check();
        last = peak(flow.place(flow.top())).clone();
        tops.add(last);
        if (tops.size() > 1 && size < Tolerances.LEAST_SPREAD) {
          return false;
        }
        steps = 0;
        size = 0;
      }
    }
    return true;
  }

  private void notePeaks() {
    for (int i = 0; i < coordinates.length; i++) {
      if (heights.get(i).size() < PEAKS
          && slope(i, integrator.before()) > 0
          && slope(i, integrator.now()) <= 0) {
        heights.get(i).add(flow.state(peak(i))[i]);
      }
    }
  }

  private double[] peak(int variable) {
    return integrator
        .locate(point -> slope(variable, point), Tolerances.ROUGH_PEAK_PRECISION)
        .state();
  }

  private double slope(int variable, Integrator.Point point) {
    if (coordinates[variable] >= 0) {
      return point.slope()[coordinates[variable]];
    }
    if (!flow.isReduced()) {
      return 0;
    }
    double[] here = point.state();
    double time = NUDGE / flow.distance(Vectors.mix(1, here, 1, point.slope()), here);
    return (flow.state(Vectors.mix(1, here, time, point.slope()))[variable]
            - flow.state(Vectors.mix(1, here, -time, point.slope()))[variable])
        / (2 * time);
  }

  /** The turns after which the last peaks repeat; 0 if they do not. */
  private int period() {
    int count = tops.size();
    double tolerance = REPEAT * spread(count / 2, count) + REPEAT_FLOOR;
    // Chaos often comes back once, but seldom for a whole period.
    return IntStream.rangeClosed(1, count / 2)
        .filter(
            lag ->
                IntStream.range(count - Math.max(lag, count / 4), count)
                    .allMatch(k -> flow.distance(tops.get(k), tops.get(k - lag)) < tolerance))
        .findFirst()
        .orElse(0);
  }

  /** The peaks go up and down, and their spread does not shrink. */
  private boolean isLasting() {
    int top = flow.top();
    return spread(PEAKS / 2, PEAKS) > Tolerances.LASTING_SPREAD * spread(0, PEAKS / 2)
        && IntStream.range(2, PEAKS)
            .anyMatch(
                k ->
                    (tops.get(k)[top] - tops.get(k - 1)[top])
                            * (tops.get(k - 1)[top] - tops.get(k - 2)[top])
                        < 0)
        && IntStream.range(0, flow.dimension()).noneMatch(this::isSinking);
  }

  /** Whether a population is always rarer in the last quarter than in the first, and by far. */
  private boolean isSinking(int coordinate) {
    int quarter = tops.size() / 4;
    DoubleSummaryStatistics first = range(coordinate, 0, quarter);
    return flow.isLogarithmic(coordinate)
        && range(coordinate, tops.size() - quarter, tops.size()).getMax() < first.getMin() - 1;
  }

  /** Takes out of a state the populations that are dying out. False if there are none. */
  private boolean thin(double[] state) {
    for (int i = 0; i < flow.dimension(); i++) {
      boolean falls = tops.size() < PEAKS ? integrator.now().slope()[i] < 0 : isSinking(i);
      if (flow.isLogarithmic(i) && falls && integrator.now().state()[i] < typical[i] - RARE_FOLDS) {
        state[flow.place(i)] = 0;
      }
    }
    return flows.absentFrom(state).size() > flow.absent().size();
  }

  private double spread(int from, int to) {
    return IntStream.range(0, flow.dimension())
        .mapToDouble(
            i -> {
              DoubleSummaryStatistics range = range(i, from, to);
              return (range.getMax() - range.getMin()) / flow.unit(i, range.getMax());
            })
        .max()
        .orElse(0);
  }

  private DoubleSummaryStatistics range(int coordinate, int from, int to) {
    return tops.subList(from, to).stream().mapToDouble(top -> top[coordinate]).summaryStatistics();
  }
}
