package org.trophos.diagrams;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.Shooting;
import org.trophos.flow.Flow;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;

/**
 * Cycles, as fixed points of the map from peak to peak. The tests tell how far each multiplier is
 * outside the unit circle, and then give the rates of invasion.
 */
final class CycleProblem extends Face {
  /**
   * In the flow's units. A branch leaves a Hopf point at this size, and has arrived at one when it
   * is back there.
   */
  static final double SMALLEST = 0.01;

  /** The error of a step of integration for a node that only leads on along the branch. */
  private static final double ROUGH = 1e-8;

  /** A test that is nearer to zero than this has no sign. */
  private static final double ROUND_OFF = 1e-9;

  /** The most by which one step changes the period, as a share of it. */
  private static final double STRETCH = 0.15;

  /** The error of a step when a fine node's cycle is gone round for its extent and multipliers. */
  private static final double DRAWING_ACCURACY = 1e-10;

  /** The longest step along a branch of cycles. */
  private static final double LONGEST_STEP = 0.04;

  /** The period that is expected differs from the guide's by no more than this share. */
  private static final double MOST_STRETCH = 0.3;

  /** A planar cycle with a smaller multiplier is followed forward in time. */
  private static final double ATTRACTING = 0.3;

  /** With a larger one it is followed backward. Between the two, the direction is kept. */
  private static final double REPELLING = 3;

  /** The bend, in radians, that a change of 1 counts as in asinh of the multipliers' sum. */
  private static final double TRACE_BEND = 0.3;

  /** Where the period's change limits the step to this, cycles are solved finely. */
  private static final double DELICATE_PERIOD_STEP = 1e-3;

  /** Where it limits it to this, a branch that is stuck is so because its period soars. */
  private static final double STUCK_PERIOD_STEP = 1e-4;

  /** Where it limits it to this, the branch ends even if it could go on. */
  private static final double FINAL_PERIOD_STEP = 1e-8;

  /** It also ends at so many times its shortest period, if the parameters have converged. */
  private static final double LONG_PERIOD = 100;

  /** They have if such a step moves them by less than this share of their ranges. */
  private static final double CONVERGED_SHARE = 1e-4;

  /** A stuck planar branch on which the parameters' shares change more slowly is a canard. */
  private static final double CANARD_DRIFT = 1e-5;

  /** In space, a cycle that magnifies errors by more than this is solved finely. */
  private static final double DELICATE_MULTIPLIER = 100;

  /** Above this, a branch that is stuck is so because it is too unstable. */
  private static final double STUCK_MULTIPLIER = 1e3;

  /** Above this, the branch ends even if it could go on. */
  private static final double FINAL_MULTIPLIER = 1e7;

  /** Multiple shooting takes over where steps are this short, or the multiplier this large. */
  private static final double HANDOVER_STEP = 3e-7;

  private static final double HANDOVER_PERIOD_STEP = 1e-4;
  private static final double HANDOVER_MULTIPLIER = 1e3;

  /** The parameter turns back only if it moves by more than this, as a share of the step. */
  private static final double LEAST_TURN = 1e-6;

  private final int peak;
  private final Shooting shooting;
  private final Map<double[], Diagram.Point> points = new WeakHashMap<>();
  private double shortestPeriod = Double.POSITIVE_INFINITY;

  CycleProblem(Flow flow, int peak, List<Sweep> sweeps, double[] typical) {
    super(flow, sweeps, typical);
    this.peak = peak;
    shooting = new Shooting(flow, peak);
  }

  /** The variable whose peak is the position. */
  int peakVariable() {
    return flow().place(peak);
  }

  static Loop loop(Node node) {
    return node.sample().loop().orElseThrow();
  }

  @Override
  Kind kind() {
    return Kind.CYCLE;
  }

  @Override
  public Optional<Sample> evaluate(double[] position, Sample guide, boolean fine) {
    values(position);
    int size = flow().dimension();
    Loop near = guide.loop().orElseThrow();
    double stretch =
        Vectors.dot(guide.periodSlopes(), Vectors.mix(1, position, -1, guide.position()))
            / near.period();
    double multiplier = near.multipliers().isEmpty() ? 1 : near.multipliers().getFirst().modulus();
    // In the plane a cycle that repels attracts in backward time, where it magnifies no error.
    int direction =
        size > 2 || multiplier < ATTRACTING ? 1 : multiplier > REPELLING ? -1 : near.direction();
    double[] start = Arrays.copyOf(position, size);
    Loop expected =
        new Loop(
            start,
            near.period() * (1 + Math.clamp(stretch, -MOST_STRETCH, MOST_STRETCH)),
            direction,
            near.size(),
            List.of());
    return shooting
        .shoot(start, expected, fine ? Loop.FINE : size > 2 ? ROUGH / 30 : ROUGH)
        .filter(shot -> shot.size() > near.size() / 5)
        .map(
            shot -> {
              double[] jacobian = byShare(shot.derivatives().clone(), position);
              IntStream.range(0, size).forEach(i -> jacobian[i * position.length + i]--);
              Loop loop = shot.loop(start);
              double[] invasion = Arrays.copyOf(shot.exponents(), flow().absent().size());
              flow()
                  .rareStages()
                  .forEach(
                      group ->
                          group.enter(
                              group.along(start, shot.period(), direction).exponent(),
                              invasion,
                              0));
              return new Sample(
                  position,
                  Vectors.mix(1, shot.end(), -1, start),
                  jacobian,
                  new Lazy<>(loop::multipliers),
                  invasion,
                  Optional.of(loop),
                  byShare(shot.periodSlopes(), position));
            });
  }

  @Override
  public double tolerance(boolean fine) {
    return fine
        ? Tolerances.CYCLE_FINE
        : flow().dimension() > 2 ? Tolerances.SPATIAL_CYCLE_ROUGH : Tolerances.PLANAR_CYCLE_ROUGH;
  }

  @Override
  public boolean isDelicate(Node node) {
    return Arrays.stream(tests(node.sample()))
            .anyMatch(test -> Math.abs(test) < Tolerances.NEAR_CRITICAL)
        || periodStep(node) < DELICATE_PERIOD_STEP
        || magnification(node) > DELICATE_MULTIPLIER;
  }

  /** A small cycle may double in a step, or lose half its size. */
  @Override
  public double longestStep(Node node) {
    double[] tangent = node.tangent();
    double speed = flow().distance(Vectors.mix(1, node.position(), 1, tangent), node.position());
    double small = loop(node).size() / speed * (tangent[peak] > 0 ? 0.5 : 0.25);
    return Math.min(Math.min(LONGEST_STEP, small), periodStep(node));
  }

  /**
   * Outside the plane a multiplier can pass from far below −1 to far above 1 on a straight stretch.
   */
  @Override
  public double change(Node before, Node after) {
    return flow().dimension() > 2
        ? TRACE_BEND * Math.abs(trace(after) - trace(before))
        : Math.abs(Math.log(loop(after).period() / loop(before).period())) / 2;
  }

  @Override
  public double[] tests(Sample sample) {
    List<Eigenvalue> multipliers = sample.spectrum().get();
    double[] tests = Vectors.join(new double[multipliers.size()], sample.invasion());
    for (int k = 0; k < tests.length; k++) {
      double test = k < multipliers.size() ? 1 - 2 / (multipliers.get(k).modulus() + 1) : tests[k];
      tests[k] = Math.abs(test) > ROUND_OFF ? test : 0;
    }
    return tests;
  }

  @Override
  public Optional<End> ending(Node before, Node after) {
    if (loop(after).size() < 1.5 * SMALLEST && loop(after).size() < loop(before).size()) {
      return Optional.of(End.BIFURCATION);
    }
    if (parameters() == 1 && turnsIntoItsTwin(before, after, m -> m.im() == 0 && m.re() > 1)
        || isRepeated(after)) {
      return Optional.of(End.BIFURCATION);
    }
    if (magnification(after)
        > (handsOver() ? Math.max(HANDOVER_MULTIPLIER, magnification(before)) : FINAL_MULTIPLIER)) {
      return Optional.of(End.TOO_UNSTABLE);
    }
    shortestPeriod = Math.min(shortestPeriod, loop(before).period());

    if (periodStep(after)
            < (handsOver() ? Math.min(HANDOVER_PERIOD_STEP, periodStep(before)) : FINAL_PERIOD_STEP)
        || loop(after).period() > LONG_PERIOD * shortestPeriod
            && drift(after) * periodStep(after) < CONVERGED_SHARE) {
      return Optional.of(End.UNBOUNDED_PERIOD);
    }
    if (IntStream.range(0, flow().dimension()).anyMatch(i -> !flow().isLogarithmic(i))
        && goesNegative(point(after))) {
      return Optional.of(End.AXIS);
    }
    return super.ending(before, after);
  }

  @Override
  public End obstacle(Node node) {

    if (flow().dimension() == 2
        && periodStep(node) >= STUCK_PERIOD_STEP
        && drift(node) < CANARD_DRIFT) {
      return End.CANARD;
    }
    return periodStep(node) < STUCK_PERIOD_STEP
        ? End.UNBOUNDED_PERIOD
        : magnification(node) > STUCK_MULTIPLIER ? End.TOO_UNSTABLE : super.obstacle(node);
  }

  @Override
  Kind classify(Sample sample, int test, boolean turning) {
    if (test >= flow().dimension() - 1) {
      return Kind.BRANCH;
    }
    Eigenvalue multiplier = sample.spectrum().get().get(test);
    return Math.abs(multiplier.im()) > Tolerances.COMPLEX_MULTIPLIER
        ? Kind.TORUS
        : multiplier.re() < 0 ? Kind.PERIOD_DOUBLING : turning ? Kind.CYCLE_FOLD : Kind.BRANCH;
  }

  @Override
  boolean isVanishing(Node node, int coordinate) {
    return drift(node) < Tolerances.CYCLE_STANDSTILL * Math.abs(node.tangent()[coordinate])
        && point(node).max()[flow().place(coordinate)]
            < Tolerances.VANISHING_PEAK * typical(coordinate);
  }

  @Override
  Diagram.Point point(Node node) {
    double[] state = state(node.position());
    return points.computeIfAbsent(
        node.position(),
        position ->
            new Diagram.Point(
                values(position),
                state,
                Optional.of(Cycle.of(flow(), loop(node), node.fine() ? DRAWING_ACCURACY : ROUGH))));
  }

  /**
   * Where a doubled cycle meets the simple one, its branch turns back and repeats itself. At a
   * fold, by contrast, a multiplier passes through 1.
   *
   * @param beyondOne whether an entry of the spectrum stands for a real multiplier above 1
   */
  static boolean turnsIntoItsTwin(Node before, Node after, Predicate<Eigenvalue> beyondOne) {
    List<Eigenvalue> first = before.sample().spectrum().get();
    return first.size() > 1
        && before.drift() * after.drift() < 0
        && Math.abs(before.drift()) + Math.abs(after.drift()) > LEAST_TURN
        && Stream.concat(first.stream(), after.sample().spectrum().get().stream())
                    .filter(beyondOne)
                    .count()
                % 2
            == 0;
  }

  boolean goesNegative(Diagram.Point point) {
    List<String> names = flow().whole().variables();
    return IntStream.range(0, names.size())
        .anyMatch(
            i ->
                point.min()[i] < -Tolerances.NEGATIVE_CYCLE * point.max()[i]
                    && !flow().whole().isSigned(names.get(i)));
  }

  /** Whether multiple shooting can go on where this ends. */
  boolean handsOver() {
    return parameters() == 1 && MeshWalk.suits(flow());
  }

  private static double periodStep(Node node) {
    return STRETCH
        * loop(node).period()
        / Math.abs(Vectors.dot(node.sample().periodSlopes(), node.tangent()));
  }

  private static double trace(Node node) {
    return FastMath.asinh(loop(node).multipliers().stream().mapToDouble(Eigenvalue::re).sum());
  }

  /**
   * By how much an error at the start grows in one turn. In the plane time can be reversed instead.
   */
  private double magnification(Node node) {
    return flow().dimension() > 2 ? loop(node).multipliers().getFirst().modulus() : 1;
  }

  /** A doubled cycle meets the simple one, gone round twice. */
  @Override
  public boolean isAtCrossing(Node node) {
    return isRepeated(node, Tolerances.REPEATED_AT_A_ZERO)
        && loop(node).multipliers().getFirst().re() > 0;
  }

  /** Whether it is a shorter cycle, gone round several times. */
  boolean isRepeated(Node node) {
    return isRepeated(node, Tolerances.REPEATED);
  }

  private boolean isRepeated(Node node, double share) {
    values(node.position());
    return flow().dimension() > 2 && shooting.earlyReturn(loop(node), share).isPresent();
  }

  @Override
  public double shortestStep() {
    return handsOver() ? HANDOVER_STEP : 1e-12;
  }
}
