package org.trophos.diagrams.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;

/**
 * Brings a guess onto a problem's curve, by Newton's method within a hyperplane.
 *
 * <p>The n equations in n + 1 unknowns are completed by one more: each step is at right angles to a
 * given normal (Keller 1977). The Jacobian, bordered by that row, stays regular at a fold. Its
 * factors also give the tangent, as the solution for the right-hand side (0, …, 0, 1). The
 * iteration is given up as soon as its steps stop shrinking fast enough.
 */
public record Corrector(Problem problem) {
  private static final int MOST_ITERATIONS = 12;

  /** A length below which steps that no longer shrink are taken for round-off. */
  private static final double NOISE = 1e-6;

  /** The second Newton step must be below this share of the first; later ones must halve. */
  private static final double FIRST_CONTRACTION = 0.9;

  /** The longest first step that is trusted from a rough node to the fine one. */
  private static final double SHARPENING_REACH = 0.1;

  /** The relative accuracy of Brent's method: round-off, so that the absolute one decides. */
  private static final double SHARE_ROUND_OFF = 1e-15;

  /**
   * The tangent points to the side that the normal does.
   *
   * @param reach the longest first step that is trusted
   */
  public Optional<Node> solve(
      double[] guess, double[] normal, Sample guide, boolean fine, double reach) {
    int size = guess.length;
    double[] weights = problem.weights(guess);
    double[] position = guess;
    Sample sample = guide;
    double previous = 2 * reach;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Optional<Sample> next = problem.evaluate(position, sample, fine);
      if (next.isEmpty()) {
        break;
      }
      sample = next.get();
      double[] step = Arrays.copyOf(sample.residual(), size);
      boolean exact = Vectors.norm(step) == 0;
      double[] tangent = new double[size];
      tangent[size - 1] = 1;
      Lu lu = factor(Vectors.join(sample.jacobian(), normal), weights, step);
      double length = exact ? 0 : length(lu.solve(step, 0), weights);
      boolean stalled = !(length < previous * (iteration == 1 ? FIRST_CONTRACTION : 0.5));
      position = stalled || exact ? position : Vectors.mix(1, position, -1, step);
      if (length < problem.tolerance(fine) || stalled && length < NOISE) {
        double speed = length(lu.solve(tangent, 0), weights);
        // Where two curves cross there is no one tangent.
        return Optional.of(
            new Node(
                position,
                Double.isFinite(speed)
                    ? Vectors.mix(1 / speed, tangent, 0, tangent)
                    : unweighted(normal, weights),
                sample,
                fine));
      }
      if (stalled) {
        break;
      }
      previous = length;
    }
    return Optional.empty();
  }

  /** The solution nearest to a guess, with a tangent that points either way. */
  public Optional<Node> project(double[] guess, boolean fine, double reach) {
    Sample hint = Sample.hint(guess, Optional.empty());
    return problem
        .evaluate(guess, hint, fine)
        .flatMap(
            sample -> {
              double[] weights = problem.weights(guess);
              double[] any = new double[guess.length];
              Arrays.setAll(any, i -> weights[i] * (1.1 + Math.sin(1 + i)));
              double[] tangent = Vectors.along(guess.length - 1, guess.length, 1);
              factor(Vectors.join(sample.jacobian(), any), weights, new double[guess.length])
                  .solve(tangent, 0);
              return solve(guess, normal(guess, tangent), sample, fine, reach);
            });
  }

  /** The solution at a share of the way from one node to the next. */
  public Optional<Node> between(Node a, Node b, double share, boolean fine) {
    double[] chord = Vectors.mix(1, b.position(), -1, a.position());
    return solve(
        predict(a, b, share),
        normal(a.position(), chord),
        (share < 0.5 ? a : b).sample(),
        fine,
        distance(a, b) + NOISE);
  }

  /**
   * Where a function is zero whose sign differs at two neighbours, or as near to that as can be
   * got.
   */
  public Node locate(Node a, Node b, ToDoubleFunction<Node> function, boolean fine) {
    List<Node> tried = new ArrayList<>(List.of(a, b));
    double scale = Math.abs(function.applyAsDouble(a)) + Math.abs(function.applyAsDouble(b));
    UnivariateFunction along =
        share -> {
          Optional<Node> node =
              share == 0
                  ? Optional.of(a)
                  : share == 1 ? Optional.of(b) : between(a, b, share, fine);
          node.ifPresent(tried::add);
          return node.map(found -> function.applyAsDouble(found) / scale)
              .filter(Double::isFinite)
              .orElse(0.0);
        };
    if (Math.signum(function.applyAsDouble(a)) * Math.signum(function.applyAsDouble(b)) < 0) {
      double precision = 10 * problem.tolerance(fine);
      new BrentSolver(SHARE_ROUND_OFF, precision, precision).solve(Integer.MAX_VALUE, along, 0, 1);
    }
    return Collections.min(
        tried, Comparator.comparingDouble(node -> Math.abs(function.applyAsDouble(node))));
  }

  /** The same node with every digit, if that can be had. */
  public Node sharpened(Node node, double[] normal) {
    return node.fine()
        ? node
        : solve(node.position(), normal, node.sample(), true, SHARPENING_REACH).orElse(node);
  }

  /** How a solution moves, within a hyperplane, when its last equation is to equal 1. */
  public double[] response(Node node, double[] normal) {
    double[] change = Vectors.along(normal.length - 2, normal.length, 1);
    return factor(
            Vectors.join(node.sample().jacobian(), normal),
            problem.weights(node.position()),
            change)
        .solve(change, 0);
  }

  /** The hyperplane at right angles to a direction. */
  public double[] normal(double[] position, double[] direction) {
    double[] weights = problem.weights(position);
    double[] normal = new double[weights.length];
    for (int i = 0; i < normal.length; i++) {
      normal[i] = weights[i] * weights[i] * direction[i];
    }
    return normal;
  }

  public double distance(Node a, Node b) {
    return length(Vectors.mix(1, b.position(), -1, a.position()), problem.weights(a.position()));
  }

  /** By the cubic through two nodes, between them or beyond. */
  double[] predict(Node a, Node b, double share) {
    double[] weights = problem.weights(Vectors.mix(0.5, a.position(), 0.5, b.position()));
    double[] chord = Vectors.mix(1, b.position(), -1, a.position());
    double width = length(chord, weights);
    double[] first = Vectors.mix(width / length(a.tangent(), weights), a.tangent(), -1, chord);
    double[] last = Vectors.mix(width / length(b.tangent(), weights), b.tangent(), -1, chord);
    return Vectors.mix(
        1,
        Vectors.mix(1, a.position(), share, chord),
        share * (1 - share),
        Vectors.mix(1 - share, first, -share, last));
  }

  static double length(double[] vector, double[] weights) {
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += vector[i] * weights[i] * vector[i] * weights[i];
    }
    return Math.sqrt(sum);
  }

  private static double[] unweighted(double[] normal, double[] weights) {
    double[] direction = new double[normal.length];
    Arrays.setAll(direction, i -> normal[i] / (weights[i] * weights[i]));
    return Vectors.mix(1 / length(direction, weights), direction, 0, direction);
  }

  /** Scales each row, and its right-hand side, so that pivots do not depend on units. */
  private static Lu factor(double[] matrix, double[] weights, double[] right) {
    int size = weights.length;
    for (int i = 0; i < size; i++) {
      double largest = Double.MIN_NORMAL;
      for (int j = 0; j < size; j++) {
        largest = Math.max(largest, Math.abs(matrix[i * size + j]) / weights[j]);
      }
      for (int j = 0; j < size; j++) {
        matrix[i * size + j] /= largest;
      }
      right[i] /= largest;
    }
    return new Lu(size).factor(matrix);
  }
}
