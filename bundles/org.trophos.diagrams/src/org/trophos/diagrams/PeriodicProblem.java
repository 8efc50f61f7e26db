package org.trophos.diagrams;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Problem;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.hybrid.Habitat;
import org.trophos.hybrid.Strobe;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;

/**
 * The solutions on one face that repeat after so many periods of the forcing, as fixed points of a
 * map. The tests are the sizes of the multipliers less 1, in order, then the rates of invasion.
 */
final class PeriodicProblem implements Problem {
  private static final double FINE = 1e-9;
  private static final double ROUGH = 2e-5;
  private static final double LONGEST_STEP = 0.04;
  private static final int PIECES_PER_TURN = 4;

  /**
   * A test that is smaller than the first is unsure on a rough node, and than the second on any.
   */
  private static final double ROUGH_NOISE = 1e-3;

  private static final double FINE_NOISE = 2e-8;

  /** Differences of the map lose their digits beyond this multiplier. */
  private static final double LARGEST_MULTIPLIER = 1e3;

  /**
   * A population has vanished if it is never above this share of its size; the inverse is
   * unbounded.
   */
  private static final double VANISHED = 2e-5;

  private static final double CONSTANT = 1e-7;

  private final Habitat habitat;
  private final Strobe strobe;
  private final Sweep sweep;
  private final DoubleUnaryOperator period;
  private final int turns;
  private final int size;
  private final double from;

  /** The period is that of the forcing, at a value of the parameter. */
  PeriodicProblem(
      Habitat habitat, Set<String> absent, int turns, Sweep sweep, DoubleUnaryOperator period) {
    this.habitat = habitat;
    this.turns = turns;
    this.sweep = sweep;
    this.period = period;
    strobe = new Strobe(habitat, absent);
    size = strobe.dimension();
    from = habitat.model().timing().start();
  }

  Strobe strobe() {
    return strobe;
  }

  int turns() {
    return turns;
  }

  /** The first stage of each absent population, in the order of their tests. */
  List<String> invaders() {
    return habitat.populations().stream()
        .filter(strobe.absent()::containsAll)
        .map(List::getFirst)
        .toList();
  }

  @Override
  public int parameters() {
    return 1;
  }

  /** Gives the flow its parameter, and the time after which the solution repeats. */
  private double duration(double share) {
    habitat.flow().at(sweep.value(share));
    return turns * period.applyAsDouble(sweep.value(share));
  }

  /** The same solution's position so many periods on. */
  double[] shifted(double[] position, int periods) {
    double duration = duration(position[size]) / turns * periods;
    return Vectors.join(strobe.image(position, from, duration, false), position[size]);
  }

  @Override
  public Optional<Sample> evaluate(double[] position, Sample guide, boolean fine) {
    double share = Math.clamp(position[size], 0, 1);
    double duration = duration(share);
    Strobe.Near near = strobe.near(position, from, duration, fine);
    double[] image = near.image();
    double[] slopes =
        fine ? strobe.slopes(position, from, duration, PIECES_PER_TURN * turns) : near.slopes();
    Map<String, Double> invasion = strobe.invasion(strobe.state(position), from, duration, fine);
    // Inward, because the model may have no meaning beyond the range.
    double shift = near.difference() / (fine ? 100 : 10) * (share < 0.5 ? 1 : -1);
    double[] beside = near.again(duration(share + shift));
    double[] jacobian = new double[size * (size + 1)];
    Arrays.setAll(
        jacobian,
        k -> {
          int i = k / (size + 1);
          int j = k % (size + 1);
          return j == size
              ? (beside[i] - image[i]) / shift
              : slopes[i * size + j] - (i == j ? 1 : 0);
        });
    if (!(duration > 0 && Double.isFinite(Vectors.norm(jacobian)))) {
      return Optional.empty();
    }
    double[] residual = new double[size];
    Arrays.setAll(
        residual,
        i -> image[i] - position[i] + jacobian[i * (size + 1) + size] * (position[size] - share));
    return Optional.of(
        new Sample(
            position,
            residual,
            jacobian,
            new Lazy<>(() -> Strobe.spectrum(slopes, size)),
            invaders().stream()
                .mapToDouble(name -> invasion.getOrDefault(name, Double.NaN) * duration)
                .toArray(),
            Optional.empty(),
            new double[0]));
  }

  /**
   * The rarer a population, the less its logarithm counts, so that an axis is reached in few steps.
   */
  @Override
  public double[] weights(double[] position) {
    double[] weights = new double[size + 1];
    Arrays.setAll(
        weights,
        k ->
            k == size
                ? 1
                : Face.STATE_WEIGHT
                    / strobe.unit(k, position[k])
                    / Math.hypot(
                        1,
                        strobe.isLogarithmic(k)
                            ? (Math.log(habitat.scale(strobe.place(k))) - position[k]) / 2
                            : 0));
    return weights;
  }

  @Override
  public double tolerance(boolean fine) {
    return fine ? FINE : ROUGH;
  }

  @Override
  public boolean isDelicate(Node node) {
    return Arrays.stream(tests(node.sample())).anyMatch(test -> Math.abs(test) < ROUGH_NOISE);
  }

  @Override
  public double longestStep(Node node) {
    return LONGEST_STEP;
  }

  /** A multiplier may not sweep across the unit circle unseen. */
  @Override
  public double change(Node before, Node after) {
    ToDoubleFunction<Node> lead =
        node ->
            node.sample().spectrum().get().stream()
                .mapToDouble(one -> Math.atan(one.modulus()))
                .findFirst()
                .orElse(0);
    return Math.abs(lead.applyAsDouble(after) - lead.applyAsDouble(before));
  }

  @Override
  public double[] tests(Sample sample) {
    return DoubleStream.concat(
            sample.spectrum().get().stream().mapToDouble(one -> one.modulus() - 1),
            Arrays.stream(sample.invasion()))
        .map(test -> Math.abs(test) < FINE_NOISE ? 0 : test)
        .toArray();
  }

  /** What a zero of a test is, where the branch does or does not turn back. */
  Kind classify(Sample sample, int test, boolean turning) {
    if (test >= size) {
      return Kind.BRANCH;
    }
    Eigenvalue multiplier = sample.spectrum().get().get(test);
    return multiplier.im() != 0
        ? Kind.TORUS
        : multiplier.re() < 0 ? Kind.PERIOD_DOUBLING : turning ? Kind.CYCLE_FOLD : Kind.BRANCH;
  }

  @Override
  public double clearance(Sample sample) {
    return 1;
  }

  @Override
  public Optional<End> ending(Node before, Node after) {
    if (after.sample().spectrum().get().stream()
        .anyMatch(one -> one.modulus() > LARGEST_MULTIPLIER)) {
      return Optional.of(End.TOO_UNSTABLE);
    }
    double[] state = strobe.state(after.position());
    if (IntStream.range(0, state.length)
        .anyMatch(i -> Math.abs(state[i]) * VANISHED * VANISHED > habitat.scale(i))) {
      return Optional.of(End.UNBOUNDED);
    }
    if (hasVanished(state)
        && hasVanished(cycle(after).max())
        && Vectors.dot(Vectors.mix(1, state, -1, strobe.state(before.position())), rarity(state))
            <= 0) {
      return Optional.of(End.AXIS);
    }
    // At a period doubling the two halves change places.
    return turns % 2 == 0
            && Vectors.dot(parting(before), parting(after)) < 0
            && Vectors.norm(parting(after)) < 4 * LONGEST_STEP
        ? Optional.of(End.BIFURCATION)
        : Optional.empty();
  }

  /** How the second half of a solution differs from the first, in weighted coordinates. */
  double[] parting(Node node) {
    double[] weights = weights(node.position());
    double[] later = shifted(node.position(), turns / 2);
    return IntStream.range(0, size)
        .mapToDouble(k -> (later[k] - node.position()[k]) * weights[k])
        .toArray();
  }

  private boolean hasVanished(double[] state) {
    return Vectors.norm(rarity(state)) > 0;
  }

  /** Not zero for just the stages of the populations that are present, and all but gone. */
  private double[] rarity(double[] state) {
    double[] rarity = new double[state.length];
    for (List<String> stages : habitat.populations()) {
      int[] places = stages.stream().mapToInt(habitat.variables()::indexOf).toArray();
      if (!strobe.absent().containsAll(stages)
          && Arrays.stream(places).allMatch(i -> state[i] < VANISHED * habitat.scale(i))) {
        Arrays.stream(places).forEach(i -> rarity[i] = 1 / habitat.scale(i));
      }
    }
    return rarity;
  }

  @Override
  public End obstacle(Node node) {
    return Double.isFinite(
            Vectors.norm(shifted(Vectors.mix(1, node.position(), 1e-4, node.tangent()), turns)))
        ? End.NO_CONVERGENCE
        : End.UNDEFINED;
  }

  Cycle cycle(Node node) {
    double duration = duration(Math.clamp(node.share(), 0, 1));
    return strobe.cycle(
        strobe.state(node.position()), from, duration, node.sample().spectrum().get(), node.fine());
  }

  boolean isConstant(Node node) {
    Cycle cycle = cycle(node);
    return IntStream.range(0, cycle.min().length)
        .allMatch(i -> cycle.max()[i] - cycle.min()[i] <= CONSTANT * Math.abs(cycle.max()[i]));
  }

  /** Without its cycle, if it is constant. */
  Diagram.Point point(Node node, boolean constant) {
    Cycle cycle = cycle(node);
    return new Diagram.Point(
        new double[] {sweep.value(node.share())},
        cycle.orbit().states().getFirst(),
        Optional.of(cycle).filter(any -> !constant));
  }

  @Override
  public double shortestStep() {
    return 3e-7;
  }
}
