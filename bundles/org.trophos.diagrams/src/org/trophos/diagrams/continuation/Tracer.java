package org.trophos.diagrams.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;

/**
 * Follows a curve in one direction, with steps that suit its bends.
 *
 * <p>This is pseudo-arclength continuation (Keller 1977; Allgower and Georg 1990). The next node is
 * predicted along the cubic through the last two, or along the tangent, and the {@link Corrector}
 * brings it back to the curve at right angles to the tangent. No parameter is held, so a fold is
 * passed like any other point. The step is scaled towards a usual bend, and cut to a third when the
 * corrector fails or the bend is too sharp.
 */
public final class Tracer {
  private static final int MOST_STEPS = 800;
  private static final double FIRST_STEP = 2e-3;

  /** In radians, from one node to the next. */
  private static final double USUAL_BEND = 0.13;

  /** A bend that is still there at this length is a kink, and is stepped over. */
  private static final double KINK_STEP = 1e-6;

  /** A step that bends more is taken again, unless it crosses a kink. */
  private static final double MOST_BEND = 2.5 * USUAL_BEND;

  /** Added to a bend, so that a straight stretch is no division by zero. */
  private static final double LEAST_BEND = 1e-9;

  private final Corrector corrector;
  private final Problem problem;
  private final List<Node> nodes = new ArrayList<>();
  private double length;

  /** The nodes from the start on, and why there are no more. */
  public record Trail(List<Node> nodes, End end) {}

  private Tracer(Corrector corrector, Node start) {
    this.corrector = corrector;
    problem = corrector.problem();
    nodes.add(start);
  }

  public static Trail follow(Corrector corrector, Node start, Cancellation cancellation) {
    return follow(corrector, start, FIRST_STEP, cancellation);
  }

  public static Trail follow(
      Corrector corrector, Node start, double firstStep, Cancellation cancellation) {
    Tracer tracer = new Tracer(corrector, start);
    tracer.length = firstStep;
    Optional<End> end = Optional.empty();
    for (int step = 0; end.isEmpty() && step < MOST_STEPS; step++) {
      end = cancellation.isRequested() ? Optional.of(End.STOPPED) : tracer.step();
    }
    return new Trail(tracer.nodes, end.orElse(End.TOO_LONG));
  }

  private Optional<End> step() {
    Node now = nodes.getLast();
    if (isLeaving(now, CurveTolerances.EDGE_ROUND_OFF, CurveTolerances.LEAVING)) {
      return Optional.of(End.EDGE);
    }
    length = Math.min(length, problem.longestStep(now));
    Optional<Node> attempt = attempt(now);
    double bend =
        attempt
            .map(next -> Math.max(bend(now, next), Math.min(1, problem.change(now, next))))
            .orElse(Double.NaN);
    if (!(bend < MOST_BEND || length < KINK_STEP && bend < 2)) {
      length /= 3;
      return length < problem.shortestStep()
          ? Optional.of(
              isLeaving(now, CurveTolerances.AT_THE_EDGE, 0) ? End.EDGE : problem.obstacle(now))
          : Optional.empty();
    }
    Node next = attempt.orElseThrow();
    length *= Math.clamp(USUAL_BEND / (bend + LEAST_BEND), 0.5, 2);
    if (problem.clearance(next.sample()) < 0) {
      nodes.add(corrector.locate(now, next, node -> problem.clearance(node.sample()), true));
      return Optional.of(End.AXIS);
    }
    if (nodes.size() > 4 && passesStart(now, next)) {
      nodes.add(nodes.getFirst());
      return Optional.of(End.CLOSED);
    }
    nodes.add(next);
    return problem.ending(now, next);
  }

  /**
   * A step that would leave the range lands on its edge, because the model may have no meaning
   * beyond.
   */
  private Optional<Node> attempt(Node now) {
    double[] guess = Vectors.mix(1, now.position(), length, now.tangent());
    if (nodes.size() > 1) {
      Node before = nodes.get(nodes.size() - 2);
      double share = length / corrector.distance(before, now);
      guess =
          share < 3 && bend(before, now) < MOST_BEND
              ? corrector.predict(before, now, 1 + share)
              : guess;
    }
    boolean fine = problem.isDelicate(now) || length < CurveTolerances.FINE_STEP;
    Optional<Node> next =
        overshoot(guess).isPresent()
            ? Optional.empty()
            : corrector.solve(
                guess, corrector.normal(now.position(), now.tangent()), now.sample(), fine, length);
    double[] reached = next.map(Node::position).orElse(guess);
    OptionalInt crossed = overshoot(reached);
    if (crossed.isEmpty()) {
      return next;
    }
    int i = crossed.getAsInt();
    double edge = Math.clamp(reached[i], 0, 1);
    double share = (edge - now.position()[i]) / (reached[i] - now.position()[i]);
    double[] landing = Vectors.mix(1 - share, now.position(), share, reached);
    landing[i] = edge;
    return corrector
        .solve(landing, Vectors.along(i, landing.length, edge - 0.5), now.sample(), true, length)
        .filter(node -> share > 0 && overshoot(node.position()).isEmpty());
  }

  private OptionalInt overshoot(double[] position) {
    for (int i = position.length - problem.parameters(); i < position.length; i++) {
      if (Math.abs(position[i] - 0.5) > 0.5 + CurveTolerances.EDGE_ROUND_OFF) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** Whether a node is within a margin of a range's edge, and heads out at more than a speed. */
  private boolean isLeaving(Node node, double margin, double speed) {
    double[] position = node.position();
    for (int i = position.length - problem.parameters(); i < position.length; i++) {
      if (Math.abs(position[i] - 0.5) > 0.5 - margin
          && (position[i] - 0.5) * node.tangent()[i] > speed) {
        return true;
      }
    }
    return false;
  }

  /** A chord that lies askew to both tangents has jumped to another curve, so it counts too. */
  private double bend(Node a, Node b) {
    double[] weights = problem.weights(a.position());
    double[] chord = Vectors.mix(1, b.position(), -1, a.position());
    double[] last = Vectors.mix(1 / Corrector.length(b.tangent(), weights), b.tangent(), 0, chord);
    double[] first = Vectors.mix(1 / Corrector.length(a.tangent(), weights), a.tangent(), 0, chord);
    return Math.max(
        Corrector.length(Vectors.mix(1, last, -1, first), weights),
        2
            * Corrector.length(
                Vectors.mix(1 / Corrector.length(chord, weights), chord, -1, first), weights));
  }

  private boolean passesStart(Node a, Node b) {
    Node start = nodes.getFirst();
    double[] normal = corrector.normal(start.position(), start.tangent());
    ToDoubleFunction<Node> ahead =
        node -> Vectors.dot(normal, Vectors.mix(1, node.position(), -1, start.position()));
    return ahead.applyAsDouble(a) < 0
        && ahead.applyAsDouble(b) >= 0
        && corrector.distance(start, b) < 2 * corrector.distance(a, b)
        && corrector.distance(start, corrector.locate(a, b, ahead, false))
            < CurveTolerances.SAME_AS_START;
  }
}
