package org.trophos.diagrams;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Tracer;
import org.trophos.dynamics.cycle.Mesh;
import org.trophos.flow.Flow;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Vectors;

/** Follows a curve of meshes in legs, and cuts the orbit afresh after each. */
final class MeshWalk {
  /** In flows of more variables than this, the derivatives of a piece cost too much. */
  private static final int MOST_VARIABLES = 6;

  private static final double FIRST_STEP = 0.01;
  private static final double GROWTH = 1.5;
  private static final double REACH = 0.3;
  private static final double NUDGE = 1e-4;

  private final CycleProblem face;
  private final List<Sweep> sweeps;
  private final Cancellation cancellation;
  private double step = FIRST_STEP;

  /** A stretch of the curve on one mesh. */
  record Leg(MeshProblem problem, List<Node> nodes, End end) {
    Node last() {
      return nodes.getLast();
    }

    Mesh mesh() {
      problem.values(last().position());
      return problem.mesh(last().position());
    }

    double[] shares() {
      return problem.shares(last().position());
    }

    /** Its last node alone, with every digit. */
    Leg sharpened() {
      Corrector corrector = new Corrector(problem);
      Node node =
          corrector.sharpened(last(), corrector.normal(last().position(), last().tangent()));
      return new Leg(problem, List.of(node), end);
    }

    /** The same, on the edge of a range that it is at or beyond. Only for two parameters. */
    Leg landed() {
      double[] guess = last().position().clone();
      return IntStream.of(guess.length - 2, guess.length - 1)
          .filter(
              i ->
                  Math.abs(guess[i] - 0.5)
                      > 0.5 - ((guess[i] - 0.5) * last().tangent()[i] > 0 ? NUDGE : 0))
          .boxed()
          .findFirst()
          .flatMap(
              i -> {
                guess[i] = Math.round(guess[i]);
                return new Corrector(problem)
                    .solve(
                        guess,
                        Vectors.along(i, guess.length, guess[i] - 0.5),
                        last().sample(),
                        true,
                        REACH);
              })
          .map(node -> new Leg(problem, List.of(node), end))
          .orElseGet(this::sharpened);
    }

    /** Its last node alone, pointing back. */
    Leg reversed() {
      return new Leg(problem, List.of(last().reversed()), end);
    }

    /** The way that it was going, in {@link MeshProblem#features}. */
    double[] heading() {
      return MeshWalk.heading(problem, last());
    }
  }

  MeshWalk(CycleProblem face, List<Sweep> sweeps, Cancellation cancellation) {
    this.face = face;
    this.sweeps = sweeps;
    this.cancellation = cancellation;
  }

  static boolean suits(Flow flow) {
    return flow.dimension() <= MOST_VARIABLES && flow.rareStages().isEmpty();
  }

  /**
   * A leg of one node, on a mesh, that points the given way. Nothing if Newton's method fails
   * there.
   */
  Optional<Leg> begin(Mesh mesh, double[] shares, double[] heading) {
    if (mesh.size() < 2
        || mesh.size() * (face.flow().dimension() + 1) > MeshProblem.MOST_UNKNOWNS) {
      return Optional.empty();
    }
    MeshProblem problem = new MeshProblem(face, sweeps, mesh, shares);
    Corrector corrector = new Corrector(problem);
    return corrector
        .project(problem.origin(), false, REACH)
        .map(
            node ->
                new Leg(
                    problem,
                    List.of(
                        Vectors.dot(heading(problem, node), heading) < 0 ? node.reversed() : node),
                    End.CONTINUED));
  }

  /** The same, where a leg has ended. */
  Optional<Leg> beginAfter(Leg leg) {
    return begin(leg.mesh().recut(face.flow()), leg.shares(), leg.heading());
  }

  /** Makes the next step shorter than the last. */
  void slowDown() {
    step /= 3 * GROWTH;
  }

  /** Goes on from a beginning until the mesh is stale, or a test says to stop. */
  Leg walk(Leg beginning, BiPredicate<Node, Node> done) {
    Corrector corrector = new Corrector(beginning.problem());
    beginning.problem().until(done);
    Tracer.Trail trail = Tracer.follow(corrector, beginning.last(), step, cancellation);
    List<Node> nodes = trail.nodes();
    step =
        nodes.size() > 1 && !trail.end().isFailure()
            ? Math.max(
                GROWTH * corrector.distance(nodes.get(nodes.size() - 2), nodes.getLast()), NUDGE)
            : FIRST_STEP;
    // A mesh that has served for a while may only have gone stale.
    return new Leg(
        beginning.problem(),
        nodes,
        trail.end() == End.NO_CONVERGENCE && nodes.size() > 2 ? End.CONTINUED : trail.end());
  }

  private static double[] heading(MeshProblem problem, Node node) {
    double[] ahead = Vectors.mix(1, node.position(), NUDGE, node.tangent());
    Function<double[], Optional<double[]>> features =
        position -> problem.evaluate(position, node.sample(), false).map(problem::features);
    return features
        .apply(ahead)
        .flatMap(
            later -> features.apply(node.position()).map(now -> Vectors.mix(1, later, -1, now)))
        .orElse(new double[problem.features(node.sample()).length]);
  }
}
