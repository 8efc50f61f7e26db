package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.PeakFollower;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;

/**
 * Follows solutions of a forced model past their transients, and notes the peaks of every variable.
 * A turn is one period of the forcing. For one thread.
 */
public final class ForcedPeaks {
  private static final int TURNS = PeakFollower.PEAKS;
  private static final int POINTS_PER_STEP = 8;

  /** States repeat if they come back to within this share of their spread, or so many units. */
  private static final double REPEAT = 3e-4;

  private static final double REPEAT_FLOOR = 1e-5;

  /** A solution whose spread falls to this share in half a run is still on its way. */
  private static final double LASTING = 0.7;

  private final Habitat habitat;
  private final double period;
  private final Cancellation cancellation;
  private final HybridRun run;

  /** At the present values of the habitat's parameters. */
  public ForcedPeaks(Habitat habitat, double period, Cancellation cancellation) {
    this.habitat = habitat;
    this.period = period;
    this.cancellation = cancellation;
    run = new HybridRun(habitat.flow(), Strobe.ROUGH);
  }

  /** The model's own, with a little of whatever it lacks. */
  public static double[] start(Habitat habitat) {
    return habitat.start();
  }

  /** Nothing if the solution stops, or drifts. */
  public Optional<PeakFollower.Peaks> from(double[] start) {
    List<double[]> trail = new ArrayList<>(List.of(start));
    List<double[]> points = new ArrayList<>();
    if (!extend(trail, TURNS, Optional.empty())) {
      return Optional.empty();
    }
    int repeat = repeat(trail);
    if (!extend(trail, repeat > 0 ? repeat : TURNS, Optional.of(points))) {
      return Optional.empty();
    }
    if (repeat == 0 && !isLasting(trail.subList(TURNS, 2 * TURNS))) {
      return Optional.empty();
    }
    if (repeat > 0) {
      // A peak may lie where the period begins.
      points.addAll(List.of(points.get(0), points.get(1)));
    }
    return Optional.of(
        new PeakFollower.Peaks(
            habitat.absentFrom(trail.getLast()),
            IntStream.range(0, start.length).mapToObj(i -> peaks(points, i)).toList(),
            repeat > 0 || repeat(trail) > 0,
            period,
            trail.getLast()));
  }

  /** Nothing if the solution from there turns out to be regular, or to lose a population. */
  public Optional<Attractor.Irregular> measure(PeakFollower.Peaks peaks) {
    Limit end = new PeriodicSeeker(habitat, period, cancellation).follow(peaks.end());
    if (end.attractor().kind() == Attractor.Kind.UNKNOWN) {
      return Optional.of(
          new Attractor.Irregular(Attractor.Kind.UNKNOWN, peaks.absent(), Double.NaN));
    }
    return end.attractor() instanceof Attractor.Irregular irregular
            && irregular.absent().equals(peaks.absent())
        ? Optional.of(irregular)
        : Optional.empty();
  }

  private boolean extend(List<double[]> trail, int turns, Optional<List<double[]>> points) {
    for (int turn = 0; turn < turns; turn++) {
      cancellation.check();
      run.from(habitat.model().timing().start(), trail.getLast());
      if (!points.map(this::record).orElseGet(() -> run.advanceWithin(period))) {
        return false;
      }
      trail.add(run.state().clone());
    }
    return true;
  }

  private boolean record(List<double[]> points) {
    while (run.time() < period) {
      cancellation.check();
      if (!run.step(period)) {
        return false;
      }
      for (int k = 1; k <= POINTS_PER_STEP; k++) {
        points.add(run.between((double) k / POINTS_PER_STEP).clone());
      }
      if (run.hasJumped()) {
        points.add(run.state().clone());
      }
    }
    return true;
  }

  private static double[] peaks(List<double[]> points, int variable) {
    return IntStream.range(1, points.size() - 1)
        .filter(
            k ->
                points.get(k)[variable] > points.get(k - 1)[variable]
                    && points.get(k)[variable] >= points.get(k + 1)[variable])
        .mapToDouble(k -> points.get(k)[variable])
        .limit(PeakFollower.PEAKS)
        .toArray();
  }

  /** The turns after which the last states repeat; 0 if they do not. */
  private int repeat(List<double[]> trail) {
    int count = trail.size();
    double tolerance = REPEAT * spread(trail.subList(count - TURNS / 2, count)) + REPEAT_FLOOR;
    return IntStream.rangeClosed(1, TURNS / 2)
        .filter(
            lag ->
                IntStream.range(count - Math.max(lag, TURNS / 4), count)
                    .allMatch(k -> habitat.distance(trail.get(k), trail.get(k - lag)) < tolerance))
        .findFirst()
        .orElse(0);
  }

  /** Its spread does not shrink, and its two halves lie within each other's reach. */
  private boolean isLasting(List<double[]> states) {
    List<double[]> later = states.subList(TURNS / 2, TURNS);
    double spread = spread(later);
    return spread > LASTING * spread(states.subList(0, TURNS / 2))
        && later.stream()
            .anyMatch(state -> habitat.distance(state, states.getFirst()) < spread / 2);
  }

  private double spread(List<double[]> states) {
    Window window = Window.of(states);
    return habitat.distance(window.min(), window.max());
  }
}
