package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.flow.NormalForm;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Vectors;

/**
 * Looks for cycles in three or more variables, by following orbits until their peaks repeat. It is
 * not exhaustive.
 *
 * <p>Orbits start beside the equilibria that do not attract, and at seeded random points. Their
 * peaks are the points of a Poincaré map (Parker and Chua 1989). When one comes near an earlier
 * one, {@link Shooting} closes the loop between them; it also tries the cycle that the normal form
 * predicts at a focus. An orbit whose peaks neither repeat nor die down is a {@link Wandering}.
 */
final class SpatialSearch {
  private static final int RANDOM_STARTS = 12;
  private static final int MOST_PEAKS = 400;
  private static final int MOST_STEPS = 40_000;
  private static final int LONGEST_PATTERN = 16;
  private static final int STEPS_AT_THE_EDGE = 500;

  /** Starts beside an equilibrium that does not attract are up to so many units off it. */
  private static final double PUSH = 0.02;

  /** In the flow's units. A smaller cycle of the normal form is not handed to Newton's method. */
  private static final double SMALLEST_GUESS = 1e-7;

  private final Flows flows;
  private final Flow flow;
  private final int peak;
  private final Integrator integrator;
  private final Lazy<Shooting> shooting;
  private final Sinks sinks;
  private final List<double[]> starts = new ArrayList<>();
  private final List<Loop> guesses = new ArrayList<>();
  private final List<Loop> loops = new ArrayList<>();
  private final double[] typical;
  private final Cancellation cancellation;
  private final List<Wandering> wanderings = new ArrayList<>();

  /** A maximum of the chosen coordinate, with how far the orbit strayed since the one before. */
  private record Peak(double[] point, double time, double size) {}

  SpatialSearch(Flows flows, Flow flow, Cancellation cancellation) {
    this.flows = flows;
    this.flow = flow;
    this.cancellation = cancellation;
    peak = flow.top();
    integrator = new Integrator(flow.equations());
    shooting = new Lazy<>(() -> new Shooting(flow, peak));
    sinks = new Sinks(flow, flows.typical());
    typical = flow.coordinates(flows.typical());
  }

  List<Loop> loops() {
    return loops;
  }

  /** The orbits that settled on neither an equilibrium nor a cycle. */
  List<Wandering> wanderings() {
    return wanderings;
  }

  /**
   * The equilibria are those of this face and of its boundary; the given start may lie elsewhere.
   */
  void prepare(List<Rest> equilibria, double[] parameters, Optional<double[]> given) {
    SplittableRandom random = new SplittableRandom(1);
    given
        .map(flow::coordinates)
        .filter(point -> Double.isFinite(Vectors.norm(point)))
        .ifPresent(starts::add);
    for (Rest rest : equilibria) {
      double[] state = rest.state();
      if (rest.spectrum().get().attractsWithin(flow.absent())) {
        sinks.add(state);
      } else {
        double[] point = flow.coordinates(state);
        double[] push = random.doubles(point.length, -PUSH, PUSH).toArray();
        for (int sign : new int[] {1, -1}) {
          starts.add(
              IntStream.range(0, point.length)
                  .mapToDouble(
                      i ->
                          Double.isFinite(point[i])
                              ? point[i] + sign * push[i] * flow.unit(i, point[i])
                              : typical[i] - 7)
                  .toArray());
        }
      }
      if (rest.absent().equals(flow.absent())
          && rest.spectrum().get().inner().stream().anyMatch(e -> e.im() != 0)) {
        flows.hopf(state, parameters).ifPresent(hopf -> guess(state, hopf));
      }
    }
    for (int k = 0; k < RANDOM_STARTS; k++) {
      starts.add(
          flow.coordinates(
              IntStream.range(0, flow.whole().dimension())
                  .mapToDouble(
                      i ->
                          flows.typical()[i]
                              * (flow.whole().isSigned(flow.whole().variables().get(i))
                                  ? random.nextDouble(-2, 2)
                                  : Math.pow(10, random.nextDouble(-2, 0.3))))
                  .toArray()));
    }
  }

  /** It uses no flow but its own, so the searches on different faces can run at the same time. */
  void run() {
    guesses.stream().filter(guess -> !fallsIntoSink(guess)).forEach(this::close);
    // An irregular attractor is costly to follow, and twice is enough to know that it is there.
    starts.stream()
        .map(this::admitted)
        .filter(start -> flow.admits(start, 0) || !flow.isReduced())
        .takeWhile(start -> wanderings.size() < 3)
        .forEach(
            start -> {
              follow(start);
              sinks.learn(integrator.now().state());
            });
  }

  /** Under a conserved total, random starts seldom leave anything for the last variable. */
  private double[] admitted(double[] start) {
    return flow.whole().closed() && !flow.admits(start, 0)
        ? flow.coordinates(flow.fitted(flow.state(start)))
        : start;
  }

  /** Near a Hopf point orbits approach a cycle too slowly, or leave it. */
  private void guess(double[] state, NormalForm.Hopf hopf) {
    double[] start = flow.coordinates(hopf.peak(state, flow.place(peak), hopf.radius()));
    double size = 2 * flow.distance(start, flow.coordinates(state));
    if (size > SMALLEST_GUESS && size < 3) {
      guesses.add(new Loop(start, hopf.period(), 1, size, List.of()));
    }
  }

  /** Such an orbit has no return to shoot for, and seeing that takes no tangent vectors. */
  private boolean fallsIntoSink(Loop guess) {
    if (guess.size() < Tolerances.CLEAR_OF_SINK) {
      return false;
    }
    flow.allow(integrator, Loop.COARSE);
    integrator.start(guess.start(), 1);
    double end = guess.period() / 2;
    for (int step = 0;
        step < MOST_STEPS && integrator.now().time() < end && integrator.advance(end);
        step++) {
      if (sinks.haveCaught(integrator.now().state())) {
        return true;
      }
    }
    return false;
  }

  private void follow(double[] start) {
    flow.allow(integrator, Loop.COARSE);
    integrator.start(start, 1);
    List<Peak> peaks = new ArrayList<>(List.of(new Peak(start, 0, 0)));
    double size = 0;
    int atEdge = 0;
    int nextTry = 3;
    for (int step = 0;
        step < MOST_STEPS && peaks.size() < MOST_PEAKS && atEdge < STEPS_AT_THE_EDGE;
        step++) {
      cancellation.check();
      Integrator.Point now = integrator.now();
      if (!advance() || step % 8 == 0 && hasSettled(now)) {
        return;
      }
      atEdge = sinks.isAtEdge(now.state()) ? atEdge + 1 : 0;
      size = Math.max(size, flow.distance(now.state(), peaks.getLast().point()));
      if (Shooting.hasPeaked(integrator, peak, 1)) {
        Integrator.Point top =
            integrator.locate(point -> point.slope()[peak], Tolerances.ROUGH_PEAK_PRECISION);
        peaks.add(new Peak(top.state().clone(), top.time(), size));
        if (size < Tolerances.DIED_DOWN || isKnown(peaks.getLast())) {
          return;
        }
        size = 0;
        Optional<Loop> repeat = peaks.size() >= nextTry ? repeat(peaks) : Optional.empty();
        nextTry = repeat.isPresent() ? peaks.size() * 3 / 2 + 2 : nextTry;
        if (repeat.flatMap(this::close).filter(Loop::attracts).isPresent()) {
          return;
        }
      }
    }
    if (atEdge == 0 && isIrregular(peaks)) {
      wanderings.add(
          Wandering.of(
              flow, peaks.getLast().point(), peaks.getLast().time() / 2, peaks.size() / 2));
    }
  }

  private boolean advance() {
    return integrator.advance(Double.POSITIVE_INFINITY) && !hasEscaped(integrator.now().state());
  }

  private Optional<Loop> repeat(List<Peak> peaks) {
    Peak last = peaks.getLast();
    double size = 0;
    for (int lag = 1; lag <= LONGEST_PATTERN && lag < peaks.size() - 1; lag++) {
      Peak earlier = peaks.get(peaks.size() - 1 - lag);
      size = Math.max(size, peaks.get(peaks.size() - lag).size());
      Loop rough = new Loop(last.point(), last.time() - earlier.time(), 1, size, List.of());
      boolean repeller =
          loops.stream()
              .anyMatch(
                  known ->
                      !known.attracts()
                          && isNear(known, last.point(), Tolerances.NEAR_REPELLER)
                          && Math.abs(known.period() - rough.period())
                              < Tolerances.LIKE_PERIOD * known.period());
      if (!repeller
          && flow.distance(last.point(), earlier.point())
              < Tolerances.NEAR_REPEAT / lag * Math.min(1, size)) {
        return Optional.of(rough);
      }
    }
    return Optional.empty();
  }

  /**
   * A multiple of a shorter cycle is that cycle. Of those that repel, only the simplest few are
   * worth keeping.
   */
  private Optional<Loop> close(Loop rough) {
    Optional<Loop> closed =
        shooting
            .get()
            .close(rough, loops)
            .map(this::shortest)
            .filter(
                loop ->
                    loop.multipliers().stream()
                        .allMatch(
                            m -> Math.hypot(m.re() - 1, m.im()) > Tolerances.NEUTRAL_MULTIPLIER));
    closed
        .filter(
            loop ->
                loops.stream()
                    .noneMatch(known -> isNear(known, loop.start(), Tolerances.SAME_PEAK)))
        .filter(
            loop ->
                loop.attracts() || loops.stream().filter(known -> !known.attracts()).count() < 4)
        .ifPresent(loops::add);
    return closed;
  }

  private Loop shortest(Loop loop) {
    return shooting
        .get()
        .earlyReturn(loop, Tolerances.SAME_PEAK)
        .flatMap(shorter -> shooting.get().close(shorter, loops))
        .orElse(loop);
  }

  private boolean isKnown(Peak top) {
    return loops.stream()
        .anyMatch(loop -> loop.attracts() && isNear(loop, top.point(), Tolerances.CAPTURED));
  }

  private boolean isNear(Loop loop, double[] point, double share) {
    return flow.distance(point, loop.start()) < share * Math.min(1, loop.size());
  }

  private boolean hasSettled(Integrator.Point now) {
    return now.time() > Tolerances.ENDLESS_TIME || sinks.haveCaught(now.state());
  }

  private boolean hasEscaped(double[] point) {
    for (int i = 0; i < typical.length; i++) {
      if (flow.isLogarithmic(i)
          ? point[i] > typical[i] + Tolerances.SPATIAL_ESCAPE_FOLDS
          : Math.abs(point[i]) > Tolerances.SPATIAL_ESCAPE * typical[i]) {
        return true;
      }
    }
    return false;
  }

  /** The peaks go up and down, and their spread does not shrink. A slow spiral does neither. */
  private boolean isIrregular(List<Peak> peaks) {
    int quarter = peaks.size() / 4;
    double[] heights =
        peaks.stream()
            .skip(peaks.size() - 2L * quarter)
            .mapToDouble(top -> top.point()[peak])
            .toArray();
    long reversals =
        IntStream.range(2, heights.length)
            .filter(k -> (heights[k] - heights[k - 1]) * (heights[k - 1] - heights[k - 2]) < 0)
            .count();
    DoubleSummaryStatistics earlier = Arrays.stream(heights, 0, quarter).summaryStatistics();
    DoubleSummaryStatistics later =
        Arrays.stream(heights, quarter, heights.length).summaryStatistics();
    double spread = later.getMax() - later.getMin();
    return reversals > 4
        && spread > Tolerances.LASTING_SPREAD * (earlier.getMax() - earlier.getMin())
        && spread > Tolerances.LEAST_SPREAD * flow.unit(peak, later.getMax());
  }
}
