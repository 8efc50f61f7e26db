package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.flow.Flow;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Lu;

/**
 * The equilibria that attract within one face, at which orbits need not be followed further. A
 * large model has more equilibria than can be listed, so those at which orbits come to rest are
 * added.
 */
final class Sinks {
  private final Flow flow;
  private final double[] typical;
  private final double[] edges;
  private final List<double[]> states = new ArrayList<>();

  Sinks(Flow flow, double[] typical) {
    this.flow = flow;
    this.typical = typical;
    edges = flow.coordinates(typical);
    Arrays.setAll(
        edges,
        i -> flow.isLogarithmic(i) ? edges[i] - Tolerances.EDGE_FOLDS : Double.NEGATIVE_INFINITY);
  }

  void add(double[] state) {
    states.add(state);
  }

  boolean haveCaught(double[] point) {
    double[] state = flow.state(point);
    for (double[] sink : states) {
      if (isNear(state, sink)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some population is all but gone. */
  boolean isAtEdge(double[] point) {
    for (int i = 0; i < edges.length; i++) {
      if (point[i] < edges[i]) {
        return true;
      }
    }
    return false;
  }

  /** Adds the end of an orbit, if those at the edge decline and the others rest and are stable. */
  void learn(double[] point) {
    if (!isAtEdge(point) || !flow.whole().web().entangled().isEmpty() || haveCaught(point)) {
      return;
    }
    int size = edges.length;
    double[] linear = flow.linearise(point);
    int[] left =
        IntStream.range(0, size).filter(i -> !(point[i] < edges[i] && linear[i] < 0)).toArray();
    double[] block = new double[left.length * left.length];
    Arrays.setAll(
        block, k -> linear[size + left[k / left.length] * flow.columns() + left[k % left.length]]);
    double[] step =
        new Lu(left.length)
            .factor(block)
            .solve(Arrays.stream(left).mapToDouble(i -> linear[i]).toArray(), 0);
    boolean rests =
        IntStream.range(0, left.length)
            .allMatch(
                k -> Math.abs(step[k]) < Tolerances.DIED_DOWN * flow.unit(left[k], point[left[k]]));
    if (rests && Eigenvalues.of(block, left.length).stream().allMatch(e -> e.re() < 0)) {
      add(flow.state(point));
    }
  }

  private boolean isNear(double[] state, double[] sink) {
    for (int i = 0; i < state.length; i++) {
      if (!(Math.abs(state[i] - sink[i])
          < Tolerances.AT_SINK * Math.abs(sink[i]) + Tolerances.AT_SINK_FLOOR * typical[i])) {
        return false;
      }
    }
    return true;
  }
}
