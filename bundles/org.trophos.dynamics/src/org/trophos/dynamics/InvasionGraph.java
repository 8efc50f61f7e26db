package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.trophos.math.Sign;
import org.trophos.math.linear.Digraph;
import org.trophos.math.linear.Vectors;

/**
 * The communities on the boundary, with an arrow from one to another where invasions can lead there
 * (Hofbauer and Schreiber 2022). If each can be invaded and the arrows close no loop, the boundary
 * repels. A loop, as in the rock–paper–scissors of May and Leonard 1975, repels if some weighted
 * mean of the populations' rates of growth is positive at each of its communities, and attracts if
 * one is negative at each.
 */
final class InvasionGraph {

  /** A weighted mean has a sign only beyond this, with each community's rates at length 1. */
  private static final double CLEAR_MARGIN = 1e-9;

  /** Rates are cut to this, so that a row with an infinite one can be scaled to length 1. */
  private static final double LARGEST_RATE = 1e100;

  /** The simplex method's test of optimality, well below the margin that counts as clear. */
  private static final double SIMPLEX_TOLERANCE = 1e-12;

  /** The simplex method takes no smaller entry for a pivot. */
  private static final double SIMPLEX_ZERO = 1e-14;

  private final List<Map<String, Double>> communities;

  /** Each community is given by the rates of growth of the variables that it lacks. */
  InvasionGraph(List<Map<String, Double>> communities) {
    this.communities = communities;
  }

  /** For each loop, the sign of its growth away from the boundary; zero if that is not known. */
  List<Sign> loops() {
    return Digraph.of(
            communities.size(), (from, to) -> leads(communities.get(from), communities.get(to)))
        .cycles()
        .stream()
        .map(members -> members.stream().map(communities::get).toList())
        .map(
            loop ->
                hasMean(loop, 1) ? Sign.POSITIVE : hasMean(loop, -1) ? Sign.NEGATIVE : Sign.ZERO)
        .toList();
  }

  /**
   * Those who come in must grow where they do, and those who go must decline where they are gone.
   */
  static boolean leads(Map<String, Double> from, Map<String, Double> to) {
    return !from.keySet().equals(to.keySet())
        && from.keySet().stream().allMatch(name -> to.containsKey(name) || from.get(name) > 0)
        && to.keySet().stream().allMatch(name -> from.containsKey(name) || to.get(name) < 0);
  }

  /** A linear program for weights with which the mean has the sign at every community. */
  private static boolean hasMean(List<Map<String, Double>> loop, int sign) {
    List<String> names =
        loop.stream().flatMap(rates -> rates.keySet().stream()).distinct().toList();
    int count = names.size();
    List<LinearConstraint> constraints = new ArrayList<>();
    double[] all = new double[count + 1];
    Arrays.fill(all, 0, count, 1);
    constraints.add(new LinearConstraint(all, Relationship.LEQ, 1));
    for (Map<String, Double> rates : loop) {
      double[] row =
          names.stream()
              .mapToDouble(
                  name -> Math.clamp(rates.getOrDefault(name, 0.0), -LARGEST_RATE, LARGEST_RATE))
              .toArray();
      constraints.add(
          new LinearConstraint(
              Vectors.join(Vectors.mix(-sign / Vectors.norm(row), row, 0, row), 1),
              Relationship.LEQ,
              0));
    }
    return new SimplexSolver(SIMPLEX_TOLERANCE, 10, SIMPLEX_ZERO)
            .optimize(
                new LinearObjectiveFunction(Vectors.along(count, count + 1, 1), 0),
                new LinearConstraintSet(constraints),
                GoalType.MAXIMIZE,
                new NonNegativeConstraint(true),
                PivotSelectionRule.BLAND)
            .getValue()
        > CLEAR_MARGIN;
  }
}
