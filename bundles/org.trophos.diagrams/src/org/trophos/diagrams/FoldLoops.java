package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.flow.Flow;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;

/**
 * Finds the stretches of a curve of folds on which the fold lies on a cycle: there the one orbit
 * that leaves the equilibrium comes back to it.
 */
record FoldLoops(Route route, Cancellation cancellation) {
  /** In the flow's units: where the orbit starts, where it has left, and where it has come back. */
  private static final double OFFSET = 2e-3;

  private static final double AWAY = 0.05;
  private static final double BACK = OFFSET / 20;

  /** It has so many times as long to come back as it took to leave. */
  private static final double PATIENCE = 1e3;

  private static final double ACCURACY = 1e-8;
  private static final int MOST_STEPS = 3000;
  private static final int BISECTIONS = 12;

  List<Diagram.Branch> branches() {
    List<Node> nodes = route.nodes();
    List<Diagram.Branch> branches = new ArrayList<>();
    List<Diagram.Point> points = new ArrayList<>();
    Diagram.Ending start = Diagram.Ending.of(route.start());
    int current = 0;
    for (int k = 0; k <= nodes.size(); k++) {
      cancellation.check();
      int next = k < nodes.size() ? direction(nodes.get(k)) : 0;
      if (k > 0 && next != current) {
        Optional<Diagram.Point> border =
            k < nodes.size()
                ? Optional.of(border(nodes.get(k - 1), nodes.get(k), current))
                : Optional.empty();
        Diagram.Ending end = Diagram.Ending.of(border.isPresent() ? End.BIFURCATION : route.end());
        border.ifPresent(points::add);
        if (current != 0) {
          branches.add(
              new Diagram.Branch(
                  Kind.SADDLE_NODE_ON_CYCLE,
                  current > 0,
                  0,
                  route.face().flow().absent(),
                  List.copyOf(points),
                  start,
                  end));
        }
        points.clear();
        border.ifPresent(points::add);
        start = end;
      }
      current = next;
      if (k < nodes.size()) {
        points.add(route.face().point(nodes.get(k)));
      }
    }
    return branches;
  }

  private Diagram.Point border(Node a, Node b, int first) {
    Node last = a;
    double share = 0;
    for (int k = 1; k <= BISECTIONS; k++) {
      double next = share + Math.scalb(1.0, -k);
      Optional<Node> middle =
          route.corrector().between(a, b, next, true).filter(node -> direction(node) == first);
      share = middle.isPresent() ? next : share;
      last = middle.orElse(last);
    }
    return route.face().point(last);
  }

  /** 1 if the cycle attracts, −1 if it repels, and 0 if there is none. */
  private int direction(Node node) {
    route.face().values(node.position());
    Flow flow = route.face().flow();
    int size = flow.dimension();
    double[] fold = Arrays.copyOf(node.position(), size);
    double[] jacobian = Vectors.square(flow.linearise(fold), size, size, flow.columns());
    List<Eigenvalue> others =
        Eigenvalues.of(jacobian.clone(), size).stream()
            .sorted(Comparator.comparingDouble(Eigenvalue::modulus))
            .skip(1)
            .toList();
    int[] signs = others.stream().mapToInt(value -> value.re() < 0 ? 1 : -1).distinct().toArray();

    if (signs.length != 1) {
      return 0;
    }
    // Beside zero, since the matrix may be singular to the last digit.
    double[] centre = Eigenvalues.vector(jacobian, size, 1e-6 * others.getFirst().modulus());
    double scale = OFFSET / flow.distance(Vectors.mix(1, fold, 1, centre), fold);
    return DoubleStream.of(scale, -scale)
            .anyMatch(side -> comesBack(Vectors.mix(1, fold, side, centre), fold, signs[0]))
        ? signs[0]
        : 0;
  }

  private boolean comesBack(double[] start, double[] fold, int direction) {
    Flow flow = route.face().flow();
    Integrator integrator = new Integrator(flow.equations());
    flow.allow(integrator, ACCURACY);
    integrator.start(start, direction);
    double horizon = Double.MAX_VALUE;
    for (int step = 0;
        step < MOST_STEPS && integrator.now().time() < horizon && integrator.advance(horizon);
        step++) {
      double distance = flow.distance(integrator.now().state(), fold);
      if (distance < BACK) {
        return horizon < Double.MAX_VALUE;
      }
      if (distance > AWAY) {
        horizon = Math.min(horizon, PATIENCE * integrator.now().time());
      }
    }
    return false;
  }
}
