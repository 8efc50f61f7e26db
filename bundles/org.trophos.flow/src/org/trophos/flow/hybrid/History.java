package org.trophos.flow.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trophos.flow.ode.Integrator;

/**
 * The past of a solution, as far back as its longest lag, and the times at which its kinks return.
 *
 * <p>Each step leaves a polynomial of degree 7, which is as accurate as the step. A kink at t comes
 * back at t + τ, one derivative smoother, and no step may cross it until it is smoother than the
 * method can tell (Bellen and Zennaro 2003).
 */
final class History {
  private static final int NODES = 8;

  /** Values and slopes at Lobatto's points. */
  private static final double[] DOUBLE_NODES = {
    0, 0, 0.2763932, 0.2763932, 0.7236068, 0.7236068, 1, 1
  };

  /** Values alone, for steps whose slopes magnify every error. */
  private static final double[] SINGLE_NODES =
      IntStream.range(0, NODES)
          .mapToDouble(k -> (1 - Math.cos(k * Math.PI / (NODES - 1))) / 2)
          .toArray();

  /** With many lags, a kink is followed only until it has so many echoes. */
  private static final int MOST_ECHOES = 300;

  /** A kink that has gone round many lags is off by this share of the time. */
  private static final double ROUND_OFF = 1e-13;

  private final HybridFlow flow;
  private final double[] lags;
  private final double shortest;
  private final double longest;
  private final int generations;
  private final double[] initial;
  private final List<Piece> pieces = new ArrayList<>();
  private final TreeMap<Double, Integer> kinks = new TreeMap<>();
  private int oldest;
  private double slope;

  /** The divided differences of each coordinate, over the share of the piece. */
  private record Piece(
      double start, double length, double[] nodes, double[] differences, boolean[] absent) {}

  History(HybridFlow flow, double[] initial) {
    this.flow = flow;
    this.initial = initial.clone();
    lags = Arrays.stream(flow.lags()).distinct().sorted().toArray();
    shortest = lags.length == 0 ? Double.POSITIVE_INFINITY : lags[0];
    longest = lags.length == 0 ? 0 : lags[lags.length - 1];
    int count = 1;
    for (double echoes = lags.length + 1; count < NODES && echoes < MOST_ECHOES; count++) {
      echoes *= (lags.length + count + 1.0) / (count + 1);
    }
    generations = count;
  }

  History copy() {
    History copy = new History(flow, initial);
    copy.pieces.addAll(pieces.subList(oldest, pieces.size()));
    copy.kinks.putAll(kinks);
    return copy;
  }

  boolean isNeeded() {
    return lags.length > 0;
  }

  /** How far to each side of a kink its own time may lie. */
  double blur(double time) {
    return ROUND_OFF * (Math.abs(time) + longest);
  }

  /** A step may look back only on what is known. */
  double reach(double time) {
    return Math.min(time + shortest, kinks.isEmpty() ? Double.POSITIVE_INFINITY : kinks.firstKey());
  }

  void addKink(double time) {
    echo(time, 1);
  }

  /** Whether a kink returns at this time. */
  boolean passes(double time) {
    boolean any = false;
    while (!kinks.isEmpty() && kinks.firstKey() <= time + blur(time)) {
      int generation = kinks.pollFirstEntry().getValue();
      if (generation < generations) {
        echo(time, generation + 1);
      }
      any = true;
    }
    return any;
  }

  private void echo(double time, int generation) {
    for (double lag : lags) {
      kinks.merge(time + lag, generation, Math::min);
    }
  }

  /** Takes in a share of the integrator's last step, and forgets what no lag can reach. */
  void add(Integrator integrator, double share, double start, boolean[] absent) {
    int size = flow.size();
    double length = share * (integrator.now().time() - integrator.before().time());
    double[] nodes = integrator.wasStiff() ? SINGLE_NODES : DOUBLE_NODES;
    double[] differences = new double[size * NODES];
    Integrator.Point point = integrator.before();
    for (int k = 0; k < NODES; k++) {
      boolean repeated = k > 0 && nodes[k] == nodes[k - 1];
      if (k > 0 && !repeated) {
        point = nodes[k] * share == 1 ? integrator.now() : integrator.retake(nodes[k] * share);
      }
      for (int i = 0; i < size; i++) {
        differences[i * NODES + k] = repeated ? length * point.slope()[i] : point.state()[i];
      }
    }
    for (int i = 0; i < size; i++) {
      divide(differences, i * NODES, nodes);
    }
    pieces.add(new Piece(start, length, nodes, differences, absent.clone()));
    while (oldest + 2 < pieces.size() && pieces.get(oldest + 2).start() < start - longest) {
      oldest++;
    }
    if (2 * oldest > pieces.size()) {
      pieces.subList(0, oldest).clear();
      oldest = 0;
    }
  }

  /** At a repeated node the first difference is the slope, which stands in the value's place. */
  private static void divide(double[] table, int at, double[] nodes) {
    for (int order = 1; order < NODES; order++) {
      for (int k = NODES - 1; k >= order; k--) {
        if (nodes[k] != nodes[k - order]) {
          int previous = order == 1 && k > 1 && nodes[k - 1] == nodes[k - 2] ? k - 2 : k - 1;
          table[at + k] = (table[at + k] - table[at + previous]) / (nodes[k] - nodes[k - order]);
        }
      }
    }
  }

  /**
   * A variable at a time.
   *
   * @param side a time beside it, which says on which side of any jump it is meant
   */
  double value(int variable, double time, double side) {
    slope = 0;
    if (pieces.isEmpty() || side < pieces.getFirst().start()) {
      return initial[variable];
    }
    Piece piece = holding(side);
    if (piece.absent()[variable]) {
      return 0;
    }
    double share = (time - piece.start()) / piece.length();
    double value = 0;
    for (int k = NODES - 1; k >= 0; k--) {
      slope = value + (share - piece.nodes()[k]) * slope;
      value = piece.differences()[variable * NODES + k] + (share - piece.nodes()[k]) * value;
    }
    slope /= piece.length();
    if (flow.isLogarithmic(variable)) {
      value = Math.exp(value);
      slope *= value;
    }
    return flow.isSigned(variable) ? value : Math.max(0, value);
  }

  /** That of the last value. */
  double slope() {
    return slope;
  }

  /** How many steps are kept. */
  int size() {
    return pieces.size();
  }

  private Piece holding(double time) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pieces.get(middle).start() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces.get(low);
  }
}
