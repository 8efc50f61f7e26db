package org.trophos.diagrams;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Node;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;

/**
 * Tells when a cycle has all but become a loop through equilibria, and which kind.
 *
 * <p>Beside saddles the parameter tends to its limit exponentially in the period, so a long enough
 * cycle gives it to full accuracy (Doedel and Kernévez 1986). Beside a fold it does so only as the
 * inverse square, and the fold itself gives it.
 */
record Connections(BranchCollector collector) {
  /** The parameters have converged if an e-fold of the period would change their shares by less. */
  static final double CONVERGED = 1e-9;

  /**
   * This serves where a branch can go no further, as when round-off decides how the period is
   * shared between two saddles. The error left is a tenth of it or less.
   */
  static final double NEARLY_CONVERGED = 5e-7;

  /** A loop passes an equilibrium within this share of each variable's swing. */
  private static final double PASSES = 3e-3;

  private static final double NEARER = 0.5;

  /**
   * A cycle is beside a fold within this share of the range, if it obeys the law to the next share.
   */
  private static final double BESIDE_FOLD = 1e-6;

  private static final double LAW = 0.05;

  /** How much the last parameter's share changes with an e-fold of the period. */
  static double slope(MeshProblem problem, Node node) {
    return node.drift() / problem.stretch(node.position(), node.tangent());
  }

  /**
   * The homoclinic or heteroclinic point that a cycle stands for, if it passes any equilibrium. A
   * second one counts only if the cycle has drawn nearer to it, and it is not just beside the
   * first.
   *
   * @param shorter an earlier cycle of the same branch
   */
  Optional<Diagram.Special> loop(Diagram.Point point, Set<String> absent, Cycle shorter) {
    Cycle cycle = point.cycle().orElseThrow();
    List<double[]> passed = passed(point);
    List<double[]> saddles =
        passed.stream()
            .filter(
                state ->
                    state == passed.getFirst()
                        || gap(cycle, state) < NEARER * gap(shorter, state)
                            && gap(cycle, state, passed.getFirst()) > 10 * PASSES)
            .toList();
    return special(
        saddles.size() > 1 ? Kind.HETEROCLINIC : Kind.HOMOCLINIC,
        point.parameters(),
        saddles,
        cycle,
        absent);
  }

  /** The same for a cycle on a curve of loops whose kind is known. */
  Optional<Diagram.Special> loop(Diagram.Point point, Set<String> absent, Kind kind) {
    List<double[]> passed = passed(point);
    return special(
        kind,
        point.parameters(),
        kind == Kind.HETEROCLINIC ? passed : passed.stream().limit(1).toList(),
        point.cycle().orElseThrow(),
        absent);
  }

  /** The equilibria beside a cycle, nearest first. */
  private List<double[]> passed(Diagram.Point point) {
    Cycle cycle = point.cycle().orElseThrow();
    return Equilibria.of(
            collector
                .model()
                .with(Sweep.names(collector.sweeps()), point.parameters())
                .vectorField(),
            collector.cancellation())
        .all()
        .stream()
        .map(Equilibrium::values)
        .filter(state -> gap(cycle, state) < PASSES)
        .sorted(Comparator.comparingDouble(state -> gap(cycle, state)))
        .toList();
  }

  /**
   * The fold towards which the parameter tends as the inverse square of the period, if there is
   * one.
   */
  Optional<Diagram.Special> fold(MeshProblem problem, Node node) {
    Sweep sweep = collector.sweeps().getFirst();
    Set<String> absent = problem.face().flow().absent();
    double slope = slope(problem, node);
    return collector.specials().stream()
        .filter(
            special ->
                special.kind() == Kind.FOLD
                    && special.absent().equals(absent)
                    && Math.abs(slope) < 2 * BESIDE_FOLD)
        .filter(
            special ->
                Math.abs(
                        2 * (sweep.share(special.point().parameters()[0]) - node.share()) / slope
                            - 1)
                    < LAW)
        .map(Diagram.Special::point)
        .flatMap(
            fold ->
                problem
                    .point(node)
                    .cycle()
                    .filter(cycle -> gap(cycle, fold.state()) < 10 * PASSES)
                    .flatMap(
                        cycle ->
                            special(
                                Kind.SADDLE_NODE_ON_CYCLE,
                                fold.parameters(),
                                List.of(fold.state()),
                                cycle,
                                absent))
                    .stream())
        .findFirst();
  }

  /**
   * Its state is the first of the equilibria. Its cycle is the loop, which reaches them all, and
   * has no period and no multipliers.
   */
  private static Optional<Diagram.Special> special(
      Kind kind, double[] parameters, List<double[]> equilibria, Cycle cycle, Set<String> absent) {
    double[] min = cycle.min().clone();
    double[] max = cycle.max().clone();
    double[] log10Min = cycle.log10Min().clone();
    for (double[] state : equilibria) {
      Arrays.setAll(log10Min, i -> state[i] <= min[i] ? Math.log10(state[i]) : log10Min[i]);
      Arrays.setAll(min, i -> Math.min(min[i], state[i]));
      Arrays.setAll(max, i -> Math.max(max[i], state[i]));
    }
    Cycle loop =
        new Cycle(
            Double.POSITIVE_INFINITY,
            min,
            max,
            log10Min,
            List.of(),
            cycle.invasion(),
            List.of(),
            cycle.orbit());
    return equilibria.stream()
        .findFirst()
        .map(state -> new Diagram.Point(parameters, state, Optional.of(loop)))
        .map(
            point ->
                new Diagram.Special(kind, point, absent, "", Double.NaN, Double.NaN, Double.NaN));
  }

  private static double gap(Cycle cycle, double[] state) {
    return cycle.orbit().states().stream()
        .mapToDouble(point -> gap(cycle, point, state))
        .min()
        .orElse(1);
  }

  /** As a share of each variable's swing. */
  private static double gap(Cycle cycle, double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(
            i ->
                Math.abs(a[i] - b[i])
                    / (cycle.max()[i] - cycle.min()[i] + 1e-9 * Math.abs(b[i]) + Double.MIN_NORMAL))
        .max()
        .orElse(0);
  }
}
