package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Problem;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.cycle.Mesh;
import org.trophos.dynamics.cycle.Pieces;
import org.trophos.flow.Flow;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Products;
import org.trophos.math.linear.Vectors;

/**
 * Cycles by multiple shooting, for those that one shot cannot follow: canards, very unstable ones
 * and those near a loop of saddles. The tests are as for {@link CycleProblem}.
 *
 * <p>A position is the start and the logarithm of the duration of each piece of a mesh, then the
 * parameters' shares. Each piece must end where the next starts. A start can slide along the orbit,
 * so it is also held at right angles to that slide, as it was on the first mesh: where the orbit is
 * fast that fixes its place, and where it is slow its time. With two parameters the period is held
 * too.
 */
final class MeshProblem implements Problem {
  /** The order of the equations may be no more than this. */
  static final int MOST_UNKNOWNS = 600;

  private static final double FINE = 1e-11;
  private static final double ROUGH = 1e-8;
  private static final double LONGEST_STEP = 0.04;

  /** The length of an e-fold in all durations. */
  static final double TIME_WEIGHT = 0.15;

  /** A mesh is stale once a piece has changed by so many e-folds or units, or magnifies so much. */
  private static final double STALE = 1;

  private static final double STALE_GROWTH = 1e4;

  /** Nodes are fine where an e-fold of the period changes the parameter's share by less. */
  private static final double NEAR_LOOP = 1e-4;

  /** In space, the logarithm of a multiplier is round-off below this. */
  private static final double LOST = -30;

  private final CycleProblem face;
  private final Flow flow;
  private final List<Sweep> sweeps;
  private final Mesh first;
  private final Pieces pieces;
  private final int size;
  private final int block;
  private final int count;
  private final double[] origin;
  private final double[] weights;
  private final double[] gauge;
  private final double spread;
  private final Map<Sample, List<Pieces.Piece>> turns = new IdentityHashMap<>();
  private final Map<Node, Diagram.Point> points = new IdentityHashMap<>();
  private BiPredicate<Node, Node> done = (before, after) -> false;

  /** The face gives the flow and the parameters, whose shares on the mesh are given. */
  MeshProblem(CycleProblem face, List<Sweep> sweeps, Mesh mesh, double[] shares) {
    this.face = face;
    this.sweeps = sweeps;
    first = mesh;
    flow = face.flow();
    size = flow.dimension();
    block = size + 1;
    count = mesh.size();
    origin = new double[count * block + shares.length];
    weights = new double[origin.length];
    System.arraycopy(shares, 0, origin, count * block, shares.length);
    Arrays.fill(weights, 1);
    face.values(Vectors.join(new double[size], shares));
    pieces = new Pieces(flow, mesh.starts().getFirst());
    spread = mesh.spread(flow);
    gauge = new double[count * size];
    for (int j = 0; j < count; j++) {
      double[] start = mesh.starts().get(j);
      double[] own = face.weights(Vectors.join(start, shares));
      double[] rates = flow.rates(start);
      for (int i = 0; i < size; i++) {
        origin[j * block + i] = start[i];
        weights[j * block + i] = own[i] / Math.min(1, 3 * spread) / Math.sqrt(count);
        gauge[j * size + i] = rates[i] * Math.pow(weights[j * block + i], 2);
      }
      origin[j * block + size] = Math.log(mesh.durations()[j]);
      weights[j * block + size] = TIME_WEIGHT / Math.sqrt(count);
    }
  }

  CycleProblem face() {
    return face;
  }

  /** The position of the first mesh. */
  double[] origin() {
    return origin.clone();
  }

  /** Adds a reason to stop after a step, besides a stale mesh. */
  void until(BiPredicate<Node, Node> test) {
    done = test;
  }

  double[] shares(double[] position) {
    return Arrays.copyOfRange(position, count * block, position.length);
  }

  /** Also gives them to the flow. */
  double[] values(double[] position) {
    return face.values(Vectors.join(new double[size], shares(position)));
  }

  Mesh mesh(double[] position) {
    return new Mesh(
        IntStream.range(0, count)
            .mapToObj(j -> Arrays.copyOfRange(position, j * block, j * block + size))
            .toList(),
        IntStream.range(0, count).mapToDouble(j -> Math.exp(position[j * block + size])).toArray());
  }

  /** How fast the logarithm of the period changes along a direction. */
  double stretch(double[] position, double[] direction) {
    return IntStream.range(0, count)
            .mapToDouble(j -> Math.exp(position[j * block + size]) * direction[j * block + size])
            .sum()
        / mesh(position).period();
  }

  /** With two parameters, how a node moves across its curve with an e-fold of the period. */
  double[] response(Node node) {
    return new Corrector(this)
        .response(node, Vectors.join(new double[count * block], shares(node.tangent())));
  }

  @Override
  public int parameters() {
    return sweeps.size();
  }

  @Override
  public Optional<Sample> evaluate(double[] position, Sample guide, boolean fine) {
    values(position);
    int columns = position.length;
    double[] scales =
        IntStream.range(0, sweeps.size())
            .mapToDouble(k -> sweeps.get(k).slope(shares(position)[k]))
            .toArray();
    double[] residual = new double[columns - 1];
    double[] jacobian = new double[residual.length * columns];
    Mesh mesh = mesh(position);
    List<Pieces.Piece> all = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      Optional<Pieces.Piece> piece =
          pieces.follow(
              mesh.starts().get(j),
              mesh.durations()[j],
              Loop.tolerance(fine ? FINE / 10 : ROUGH, spread),
              scales);
      if (piece.isEmpty()) {
        return Optional.empty();
      }
      all.add(piece.get());
      for (int i = 0; i < size; i++) {
        int row = (j * block + i) * columns;
        int next = (j + 1) % count * block + i;
        residual[j * block + i] = piece.get().end()[i] - position[next];
        System.arraycopy(
            piece.get().derivatives(), i * flow.columns(), jacobian, row + j * block, size);
        jacobian[row + next] -= 1;
        jacobian[row + j * block + size] = piece.get().rates()[i] * mesh.durations()[j];
        for (int k = 0; k < scales.length; k++) {
          jacobian[row + count * block + k] =
              piece.get().derivatives()[i * flow.columns() + size + k] * scales[k];
        }
      }
      hold(j, position, residual, jacobian);
    }
    if (sweeps.size() == 2) {
      residual[count * block] = Math.log(mesh.period() / first.period());
      IntStream.range(0, count)
          .forEach(
              j ->
                  jacobian[count * block * columns + j * block + size] =
                      mesh.durations()[j] / mesh.period());
    }
    Sample sample =
        new Sample(
            position,
            residual,
            jacobian,
            new Lazy<>(() -> pieces.logarithms(all)),
            Arrays.copyOf(sum(all, Pieces.Piece::exponents), flow.absent().size()),
            Optional.empty(),
            new double[0]);
    turns.put(sample, all);
    return Optional.of(sample).filter(any -> Double.isFinite(Vectors.norm(residual)));
  }

  /** The equation that keeps a start from sliding. */
  private void hold(int j, double[] position, double[] residual, double[] jacobian) {
    int row = j * block + size;
    int earlier = (j + count - 1) % count;
    double weight = Math.pow(weights[size], 2);
    double[] entries = new double[position.length];
    System.arraycopy(gauge, j * size, entries, j * block, size);
    entries[earlier * block + size] += weight / first.durations()[earlier];
    entries[row] -= weight / first.durations()[j];
    residual[row] = Vectors.dot(entries, Vectors.mix(1, position, -1, origin));
    System.arraycopy(entries, 0, jacobian, row * position.length, entries.length);
  }

  private static double[] sum(List<Pieces.Piece> all, Function<Pieces.Piece, double[]> part) {
    return all.stream().map(part).reduce((a, b) -> Vectors.mix(1, a, 1, b)).orElseThrow();
  }

  private List<Pieces.Piece> turn(Sample sample) {
    return turns.getOrDefault(sample, List.of());
  }

  /**
   * What does not depend on the mesh, in weights: the mean coordinates, the period and the shares.
   */
  double[] features(Sample sample) {
    double period = mesh(sample.position()).period();
    double[] means = sum(turn(sample), Pieces.Piece::sums);
    Arrays.setAll(
        means,
        i ->
            Face.STATE_WEIGHT
                * means[i]
                / period
                / flow.unit(i, 0)
                / (flow.isLogarithmic(i) ? 10 : 1));
    return Vectors.join(
        Vectors.join(means, TIME_WEIGHT * Math.log(period)), shares(sample.position()));
  }

  /** Also gives its values to the flow. */
  Diagram.Point point(Node node) {
    values(node.position());
    return points.computeIfAbsent(node, this::goRound);
  }

  private Diagram.Point goRound(Node node) {
    double[] values = values(node.position());
    Mesh mesh = mesh(node.position());
    return new Diagram.Point(
        values,
        flow.state(mesh.starts().getFirst()),
        Optional.of(
            mesh.cycle(
                flow,
                node.sample().spectrum().get().stream().map(Products::exponential).toList(),
                sum(turn(node.sample()), Pieces.Piece::exponents))));
  }

  @Override
  public double[] weights(double[] position) {
    return weights;
  }

  @Override
  public double tolerance(boolean fine) {
    return fine ? 10 * FINE : 1e3 * ROUGH;
  }

  @Override
  public boolean isDelicate(Node node) {
    return sweeps.size() == 1
        && Math.abs(node.drift()) < NEAR_LOOP * stretch(node.position(), node.tangent());
  }

  @Override
  public double longestStep(Node node) {
    return LONGEST_STEP;
  }

  @Override
  public double shortestStep() {
    return 1e-6;
  }

  @Override
  public double change(Node before, Node after) {
    return 0;
  }

  /** A sample's spectrum is the logarithms of the multipliers, which may be in the thousands. */
  @Override
  public double[] tests(Sample sample) {
    return Vectors.join(
        sample.spectrum().get().stream()
            .mapToDouble(log -> FastMath.asinh(Math.max(log.re(), size == 2 ? -1e9 : LOST)))
            .toArray(),
        sample.invasion());
  }

  /** In a canard the parameter stands still, so whether the branch turns cannot be seen. */
  Kind classify(Sample sample, int test) {
    double angle = test < size - 1 ? Math.abs(sample.spectrum().get().get(test).im()) : Double.NaN;
    return Double.isNaN(angle)
        ? Kind.BRANCH
        : angle == 0 ? Kind.CYCLE_FOLD : angle == Math.PI ? Kind.PERIOD_DOUBLING : Kind.TORUS;
  }

  @Override
  public double clearance(Sample sample) {
    return 1;
  }

  @Override
  public Optional<End> ending(Node before, Node after) {
    Mesh mesh = mesh(after.position());
    double now = mesh.spread(flow);
    boolean stale =
        done.test(before, after)
            || Math.abs(Math.log(now / spread)) > STALE / 2
            || IntStream.range(0, count * block)
                .anyMatch(
                    k ->
                        Math.abs(after.position()[k] - origin[k]) * weights[k] * Math.sqrt(count)
                            > STALE * Face.STATE_WEIGHT)
            || turn(after.sample()).stream().anyMatch(this::magnifies);
    return Optional.of(End.CONTINUED).filter(any -> stale);
  }

  private boolean magnifies(Pieces.Piece piece) {
    return Math.abs(
            IntStream.range(0, size)
                .mapToDouble(i -> piece.derivatives()[i * flow.columns() + i])
                .sum())
        > STALE_GROWTH;
  }

  @Override
  public End obstacle(Node node) {
    return End.NO_CONVERGENCE;
  }
}
