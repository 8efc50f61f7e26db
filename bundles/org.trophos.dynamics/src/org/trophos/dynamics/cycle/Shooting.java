package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trophos.flow.Flow;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;

/**
 * The map from one peak of a coordinate to the peak a period later, with its derivatives. Every
 * cycle has such a peak, and it moves smoothly with the parameters, so cycles are fixed points of
 * one map.
 *
 * <p>This is single shooting on a Poincaré section (Parker and Chua 1989), here the surface on
 * which the coordinate's rate is zero. The variational equations are integrated with the orbit, and
 * their solutions are projected along the flow onto the section. That gives the derivative DP of
 * the map P, whose eigenvalues are 0 and the nontrivial Floquet multipliers. Newton's method then
 * solves (I − DP) Δ = P(x) − x.
 */
public final class Shooting {
  private static final int MOST_STEPS = 20_000;
  private static final int MOST_ITERATIONS = 14;

  /** In periods of the guide: the time after which no further peak is awaited. */
  private static final double LATEST_RETURN = 1.7;

  /** In periods: a peak before this is not the end, unless it is a near return in the plane. */
  private static final double EARLIEST_RETURN = 0.6;

  /** In periods: in the plane, a peak before this is taken for the start itself. */
  private static final double EARLIEST_PLANAR_RETURN = 0.02;

  /** In periods: in space, only a near return after this ends the shot at once. */
  private static final double LAST_TURN = 0.89;

  /** A peak within this share of the orbit's size from the start is a near return. */
  private static final double NEAR_RETURN = 0.1;

  /** In periods: a little more than one, so that a peak at the very start is met again. */
  private static final double ONE_TURN = 1.05;

  /** In periods: a loop that repeats a shorter one is back at its start by then. */
  private static final double HALF_TURN = 0.51;

  /** In periods: a return before this is the start itself, and no shorter loop. */
  private static final double SHORTEST_REPEAT = 0.01;

  /** In the flow's units. A smaller loop is integrated finely from the first iteration. */
  private static final double SMALL_LOOP = 0.1;

  /** Newton steps are shares of the loop's size, or of 1 if it is larger. This one is the last. */
  private static final double CONVERGED = 1e-9;

  /** Below this step the integration is fine, and a fine step that fails to halve is the last. */
  private static final double NEARLY_CONVERGED = 1e-3;

  /** A longer Newton step is cut to this. */
  private static final double LONGEST_STEP = 0.3;

  /** At a Newton step this long the method has failed. */
  private static final double DIVERGED = 100;

  private final Flow flow;
  private final int peak;
  private final int dimension;
  private final int columns;
  private final Integrator integrator;
  private final ToDoubleFunction<Integrator.Point> slope;

  /**
   * Where an orbit comes back to.
   *
   * @param derivatives of the end, row by row, in each of the flow's columns
   * @param exponents the integrals of the transversal rates, for forward time
   * @param size how far the orbit strayed from its start
   */
  public record Shot(
      double[] end,
      double[] derivatives,
      double[] exponents,
      double period,
      double[] periodSlopes,
      double size,
      int direction) {
    /** For forward time. The map has one more, which is 0. */
    public List<Eigenvalue> multipliers() {
      int dimension = end.length;
      double[] square = Vectors.square(derivatives, 0, dimension, periodSlopes.length);
      return Eigenvalues.of(square, dimension).stream()
          .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
          .limit(dimension - 1)
          .map(
              m ->
                  direction > 0
                      ? m
                      : new Eigenvalue(
                          m.re() / (m.modulus() * m.modulus()),
                          m.im() / (m.modulus() * m.modulus())))
          .toList();
    }

    public Loop loop(double[] start) {
      return new Loop(start, period, direction, size, multipliers());
    }
  }

  public Shooting(Flow flow, int peak) {
    this.flow = flow;
    this.peak = peak;
    dimension = flow.dimension();
    columns = flow.columns();
    integrator = new Integrator(flow.withTangents());
    slope = point -> point.slope()[peak];
  }

  /** From a start, with the period, size and direction of a loop as the guide. */
  public Optional<Shot> shoot(double[] start, Loop guide, double accuracy) {
    double[] extended = Arrays.copyOf(start, dimension * (1 + dimension));
    Arrays.fill(extended, dimension, extended.length, 0);
    for (int i = 0; i < dimension; i++) {
      extended[dimension * (1 + i) + i] = 1;
    }
    flow.allow(integrator, Loop.tolerance(accuracy, guide.size()));
    int direction = guide.direction();
    integrator.start(extended, direction);
    Optional<Shot> best = Optional.empty();
    double nearest = Double.POSITIVE_INFINITY;
    double size = 0;
    for (int step = 0;
        step < MOST_STEPS
            && integrator.now().time() < LATEST_RETURN * guide.period()
            && integrator.advance(2 * guide.period());
        step++) {
      Integrator.Point now = integrator.now();
      size = Math.max(size, flow.distance(now.state(), start));
      if (now.time() > (dimension == 2 ? EARLIEST_PLANAR_RETURN : EARLIEST_RETURN) * guide.period()
          && hasPeaked(integrator, peak, direction)) {
        Integrator.Point top = integrator.locate(slope, Math.sqrt(accuracy) / 100);
        double miss = miss(flow.distance(top.state(), start), size, top.time() / guide.period());
        if (miss < nearest) {
          nearest = miss;
          best = Optional.of(arrival(top, size, direction));
        }
        // A cycle of many turns comes close to its start before the last one.
        if (nearest < NEAR_RETURN * size
            && (dimension == 2 || top.time() > LAST_TURN * guide.period())) {
          break;
        }
      }
    }
    return best.filter(shot -> Double.isFinite(Vectors.norm(shot.derivatives())));
  }

  /** The same loop, started at its highest peak. */
  public Loop fromPeak(Loop loop) {
    return peaks(loop, ONE_TURN).stream()
        .max(Comparator.comparingDouble(top -> top.start()[peak]))
        .map(
            top ->
                new Loop(
                    top.start(), loop.period(), loop.direction(), loop.size(), loop.multipliers()))
        .orElse(loop);
  }

  /**
   * The shorter loop that this one repeats, if it comes back early to within a share of its size.
   */
  public Optional<Loop> earlyReturn(Loop loop, double share) {
    return peaks(loop, HALF_TURN).stream()
        .filter(
            top ->
                top.period() > SHORTEST_REPEAT * loop.period()
                    && flow.distance(top.start(), loop.start()) < share * Math.min(1, loop.size()))
        .findFirst();
  }

  /** Those within so many periods, each as a loop that has its time for a period. */
  private List<Loop> peaks(Loop loop, double periods) {
    Integrator plain = new Integrator(flow.equations());
    flow.allow(plain, Loop.tolerance(Tolerances.PEAK_ACCURACY, loop.size()));
    plain.start(loop.start(), loop.direction());
    List<Loop> peaks = new ArrayList<>();
    double end = periods * loop.period();
    while (plain.now().time() < end && plain.advance(end)) {
      if (hasPeaked(plain, peak, loop.direction())) {
        Integrator.Point top = plain.locate(slope, Tolerances.PEAK_PRECISION);
        peaks.add(
            new Loop(top.state().clone(), top.time(), loop.direction(), loop.size(), List.of()));
      }
    }
    return peaks;
  }

  /** Whether the last step passed a peak of a coordinate. */
  static boolean hasPeaked(Integrator moving, int peak, int direction) {
    return direction * moving.before().slope()[peak] > 0
        && direction * moving.now().slope()[peak] <= 0;
  }

  /**
   * Newton's method from a rough loop. Nothing if it fails, or shrinks to an equilibrium. If it
   * comes to one of the known loops, the last digits are not sought again.
   */
  public Optional<Loop> close(Loop rough, List<Loop> known) {
    Loop loop = rough;
    double accuracy = rough.size() < SMALL_LOOP ? Loop.FINE : Loop.COARSE;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Optional<Shot> attempt =
          shoot(loop.start(), loop, accuracy).filter(shot -> shot.size() > rough.size() / 20);
      if (attempt.isEmpty()) {
        break;
      }
      Shot shot = attempt.get();
      double[] matrix = new double[dimension * dimension];
      Arrays.setAll(
          matrix,
          k ->
              (k % (dimension + 1) == 0 ? 1 : 0)
                  - shot.derivatives()[k / dimension * columns + k % dimension]);
      double[] step =
          new Lu(dimension).factor(matrix).solve(Vectors.mix(1, shot.end(), -1, loop.start()), 0);
      double scale = Math.min(1, shot.size());
      double length = flow.distance(Vectors.mix(1, loop.start(), 1, step), loop.start()) / scale;
      if (accuracy == Loop.FINE
          && (length < CONVERGED || length < NEARLY_CONVERGED && length > previous / 2)) {
        return Optional.of(shot.loop(loop.start()));
      }
      if (!(length < DIVERGED)) {
        break;
      }
      previous = accuracy == Loop.FINE ? length : Double.POSITIVE_INFINITY;
      accuracy = length < NEARLY_CONVERGED ? Loop.FINE : accuracy;
      loop =
          new Loop(
              Vectors.mix(1, loop.start(), Math.min(1, LONGEST_STEP / length), step),
              shot.period(),
              loop.direction(),
              shot.size(),
              List.of());
      for (Loop other : length < NEARLY_CONVERGED ? known : List.<Loop>of()) {
        if (flow.distance(loop.start(), other.start()) < Tolerances.SAME_PEAK * scale
            && Math.abs(loop.period() / other.period() - 1) < Tolerances.LIKE_PERIOD) {
          return Optional.of(other);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * How unlikely a peak is to be the end. In the plane the first one near the start is, however
   * early it comes.
   */
  private double miss(double distance, double size, double periods) {
    if (dimension == 2 && distance < NEAR_RETURN * size) {
      return distance;
    }
    return periods > EARLIEST_RETURN ? distance + size * Math.abs(periods - 1) / 4 : Double.NaN;
  }

  /** Carries the end and the tangents along the flow, to where the coordinate's rate is zero. */
  private Shot arrival(Integrator.Point top, double size, int direction) {
    double[] state = top.state();
    double[] rates = top.slope();
    double[] linear = flow.linearise(state);
    int row = dimension + peak * columns;
    double curvature = 0;
    for (int j = 0; j < dimension; j++) {
      curvature += linear[row + j] * rates[j];
    }
    double late = rates[peak] / curvature;
    double[] derivatives = new double[dimension * columns];
    double[] periodSlopes = new double[columns];
    for (int column = 0; column < columns; column++) {
      int tangent = dimension * (1 + column);
      double shift = rates[tangent + peak] / curvature;
      periodSlopes[column] = -direction * shift;
      for (int i = 0; i < dimension; i++) {
        derivatives[i * columns + column] = state[tangent + i] - shift * rates[i];
      }
    }
    double[] moved = Vectors.mix(1, state, -late, rates);
    double[] exponents = Arrays.copyOfRange(moved, dimension * (1 + columns), moved.length);
    return new Shot(
        Arrays.copyOf(moved, dimension),
        derivatives,
        Vectors.mix(direction, exponents, 0, exponents),
        top.time() - direction * late,
        periodSlopes,
        size,
        direction);
  }
}
