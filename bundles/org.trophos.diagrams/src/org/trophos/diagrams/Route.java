package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.CurveTolerances;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Tracer;
import org.trophos.diagrams.continuation.Zeros;
import org.trophos.math.Cancellation;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Vectors;

/**
 * A whole traced curve, before it is cut into branches.
 *
 * @param corrector for the face's own problem, or for a {@link Locus} on it
 */
record Route(Face face, Corrector corrector, Kind kind, List<Node> nodes, End start, End end) {
  /** Both ways from a seed. The problem that is followed may end sooner than the corrector's. */
  static Route through(
      Face face, Corrector corrector, Kind kind, Node seed, Cancellation cancellation) {
    Tracer.Trail ahead = Tracer.follow(corrector, seed, cancellation);
    if (ahead.end() == End.CLOSED) {
      return new Route(face, corrector, kind, ahead.nodes(), End.CLOSED, End.CLOSED);
    }
    Tracer.Trail behind = Tracer.follow(corrector, seed.reversed(), cancellation);
    // Only the last end can be taken up again.
    List<Tracer.Trail> trails =
        behind.end() == End.NO_CONVERGENCE ? List.of(ahead, behind) : List.of(behind, ahead);
    List<Node> nodes =
        new ArrayList<>(trails.getFirst().nodes().reversed().stream().map(Node::reversed).toList());
    nodes.removeLast();
    nodes.addAll(trails.getLast().nodes());
    return new Route(face, corrector, kind, nodes, trails.getFirst().end(), trails.getLast().end());
  }

  /** One way, from beside a bifurcation. */
  static Route from(
      Face face, Corrector corrector, Kind kind, Node seed, End start, Cancellation cancellation) {
    Tracer.Trail ahead = Tracer.follow(corrector, seed, cancellation);
    return new Route(face, corrector, kind, ahead.nodes(), start, ahead.end());
  }

  /**
   * The part before a zero; or, unless the start must be kept, the part after it if that is longer.
   */
  Route cutAt(Zeros.Zero zero, boolean keepStart) {
    int before = nodes.indexOf(zero.before());
    return keepStart || 2 * before > nodes.size()
        ? new Route(
            face,
            corrector,
            kind,
            new ArrayList<>(nodes.subList(0, before + 1)),
            start,
            End.BIFURCATION)
        : new Route(
            face,
            corrector,
            kind,
            new ArrayList<>(nodes.subList(nodes.indexOf(zero.after()), nodes.size())),
            End.BIFURCATION,
            end);
  }

  /** Whether a solution of the same kind of problem lies on this route. */
  boolean covers(Face other, Node node) {
    if (other.kind() != face.kind() || !other.flow().absent().equals(face.flow().absent())) {
      return false;
    }
    double[] normal = corrector.normal(node.position(), node.tangent());
    boolean cycles = face.kind() == Kind.CYCLE;
    // A cycle may be known by another of its peaks.
    Arrays.fill(normal, 0, cycles ? face.flow().dimension() : 0, 0);
    ToDoubleFunction<Node> ahead =
        own -> Vectors.dot(normal, Vectors.mix(1, own.position(), -1, node.position()));
    Lazy<Diagram.Point> point = new Lazy<>(() -> other.point(node));
    Predicate<Node> same =
        own ->
            cycles
                ? resemble(own, node)
                    && (kind != Kind.CYCLE
                        || face.point(own)
                            .cycle()
                            .orElseThrow()
                            .matches(point.get().cycle().orElseThrow()))
                : corrector.distance(own, node) < CurveTolerances.SAME_NODE;
    double[] sides = nodes.stream().mapToDouble(ahead).toArray();
    for (int k = 1; k < nodes.size(); k++) {
      Node a = nodes.get(k - 1);
      Node b = nodes.get(k);
      if (sides[k - 1] * sides[k] < 0
          && (cycles || corrector.distance(a, node) < 2 * corrector.distance(a, b))
          && same.test(corrector.locate(a, b, ahead, cycles && face.isDelicate(node)))) {
        return true;
      }
    }
    return nodes.stream()
        .filter(own -> Math.abs(own.share() - node.share()) < Tolerances.SAME_SHARE)
        .anyMatch(same);
  }

  private boolean resemble(Node a, Node b) {
    return IntStream.range(face.flow().dimension(), a.position().length)
            .allMatch(i -> Math.abs(a.position()[i] - b.position()[i]) < Tolerances.LIKE_SHARE)
        && Math.abs(CycleProblem.loop(a).period() / CycleProblem.loop(b).period() - 1)
            < Tolerances.SAME_PERIOD;
  }
}
