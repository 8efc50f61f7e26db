package org.trophos.diagrams.continuation;

import java.util.Arrays;
import java.util.Optional;

/** Equations with one unknown more than their number. */
public interface Problem {
  /**
   * How many of the last entries of a position are parameters, each of which lies between 0 and 1.
   */
  int parameters();

  /** Nothing where they have no value. The guide is a sample from nearby. */
  Optional<Sample> evaluate(double[] position, Sample guide, boolean fine);

  /** The length that a change of 1 has, in each entry. */
  double[] weights(double[] position);

  /** The length of a Newton step that is short enough. */
  double tolerance(boolean fine);

  /** Whether a rough solution is of no use near this one. */
  boolean isDelicate(Node node);

  double longestStep(Node node);

  /** A curve on which no longer step can be taken has met an obstacle. */
  double shortestStep();

  /**
   * How much else than the curve's direction changes between two nodes, counted as a bend in
   * radians.
   */
  double change(Node before, Node after);

  /** Functions whose zeros are bifurcations. One that is lost in round-off is 0. */
  double[] tests(Sample sample);

  /** Negative beyond a limit of the curve, as where a variable is negative that may not be. */
  double clearance(Sample sample);

  /** Why the curve ends after a step, if it does. */
  Optional<End> ending(Node before, Node after);

  /** Why no step can be taken from a node. */
  End obstacle(Node node);

  /**
   * Whether the curve all but meets another, where a test touches zero and is lost in noise.
   *
   * @param node the place on it
   */
  default boolean isAtCrossing(Node node) {
    return false;
  }

  /** Whether every test is negative. */
  default boolean isStable(Node node) {
    return Arrays.stream(tests(node.sample())).allMatch(test -> test < 0);
  }
}
