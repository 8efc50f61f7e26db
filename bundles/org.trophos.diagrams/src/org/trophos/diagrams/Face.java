package org.trophos.diagrams;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Problem;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.flow.Flow;
import org.trophos.math.linear.Vectors;

/** The equilibria or the cycles on one face of the state space, as a problem for continuation. */
abstract class Face implements Problem {
  /** A change of state by one unit, as a share of the parameter's range. */
  static final double STATE_WEIGHT = 0.15;

  /** So far along the tangent, a stuck branch is probed for equations that have no value. */
  private static final double LOOK_AHEAD = 1e-4;

  private final Flow flow;
  private final List<Sweep> sweeps;
  private final double[] typical;
  private final double[] usual;

  Face(Flow flow, List<Sweep> sweeps, double[] typical) {
    this.flow = flow;
    this.sweeps = sweeps;
    this.typical = typical;
    usual = flow.coordinates(typical);
  }

  final Flow flow() {
    return flow;
  }

  /** In the model's order, which is that of a sample's rates of invasion. */
  final List<String> absent() {
    return flow.invaders();
  }

  /** What lies on the branch. */
  abstract Kind kind();

  /** What a zero of a test function is, where the branch does or does not turn back. */
  abstract Kind classify(Sample sample, int test, boolean turning);

  abstract Diagram.Point point(Node node);

  /** Whether a population that is tiny at a node is so all along its orbit. */
  abstract boolean isVanishing(Node node, int coordinate);

  @Override
  public final int parameters() {
    return sweeps.size();
  }

  /** Also gives them to the flow. */
  final double[] values(double[] position) {
    double[] values = new double[sweeps.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = sweeps.get(k).value(position[flow.dimension() + k]);
    }
    flow.at(values);
    return values;
  }

  final double[] state(double[] position) {
    values(position);
    return flow.state(position);
  }

  /** Turns slopes in the parameters into slopes in their shares. */
  final double[] byShare(double[] rows, double[] position) {
    for (int k = 0; k < sweeps.size(); k++) {
      double slope = sweeps.get(k).slope(position[flow.dimension() + k]);
      for (int at = flow.dimension() + k; at < rows.length; at += position.length) {
        rows[at] *= slope;
      }
    }
    return rows;
  }

  /** How many e-folds a population is below its usual size. */
  final double depth(double[] position, int coordinate) {
    return flow.isLogarithmic(coordinate) ? usual[coordinate] - position[coordinate] : 0;
  }

  /**
   * The rarer a population, the less its logarithm counts, so that an axis is reached in few steps.
   */
  @Override
  public final double[] weights(double[] position) {
    double[] weights = new double[position.length];
    Arrays.fill(weights, 1);
    for (int i = 0; i < flow.dimension(); i++) {
      double depth = depth(position, i);
      weights[i] = STATE_WEIGHT / flow.unit(i, position[i]) / Math.sqrt(1 + depth * depth / 4);
    }
    return weights;
  }

  @Override
  public double clearance(Sample sample) {
    double[] position = sample.position();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < flow.dimension(); i++) {
      least = isBoundedBelow(i) ? Math.min(least, position[i] / usual[i]) : least;
    }
    for (int place : flow.whole().closed() ? flow.dropped() : new int[0]) {
      if (!flow.whole().isSigned(flow.whole().variables().get(place))) {
        least = Math.min(least, state(position)[place] / typical[place]);
      }
    }
    return least == Double.POSITIVE_INFINITY ? 1 : least + Tolerances.AXIS_ROUND_OFF;
  }

  @Override
  public Optional<End> ending(Node before, Node after) {
    double[] position = after.position();
    double[] tangent = after.tangent();
    for (int i = 0; i < flow.dimension(); i++) {
      if (depth(position, i) < -Tolerances.UNBOUNDED_FOLDS
          || !flow.isLogarithmic(i) && Math.abs(position[i]) > Tolerances.UNBOUNDED * usual[i]) {
        return Optional.of(End.UNBOUNDED);
      }
      if (tangent[i] < 0 && depth(position, i) > Tolerances.RARE_FOLDS && isVanishing(after, i)) {
        return Optional.of(End.AXIS);
      }
    }
    return Optional.empty();
  }

  @Override
  public End obstacle(Node node) {
    double[] ahead = Vectors.mix(1, node.position(), LOOK_AHEAD, node.tangent());
    values(ahead);
    return clearance(node.sample()) < Tolerances.STUCK_AT_AXIS
        ? End.AXIS
        : Double.isFinite(Vectors.norm(flow.rates(ahead))) ? End.NO_CONVERGENCE : End.UNDEFINED;
  }

  /** How fast the parameters' shares change along the curve. */
  final double drift(Node node) {
    return Vectors.norm(Arrays.copyOfRange(node.tangent(), flow.dimension(), flow.columns()));
  }

  /** That of one of the model's variables. */
  final double sizeOf(int variable) {
    return typical[variable];
  }

  final double typical(int coordinate) {
    return typical[flow.place(coordinate)];
  }

  private boolean isBoundedBelow(int coordinate) {
    return !flow.isLogarithmic(coordinate)
        && !flow.whole().isSigned(flow.whole().variables().get(flow.place(coordinate)));
  }
}
