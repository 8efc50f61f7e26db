package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.trophos.math.Cancellation;

/**
 * The least of cost·v where row·v ≤ bound for very many rows. Few of them matter, so the worst
 * broken ones are taken in until none is left.
 */
final class LinearProgram {
  private static final int MOST_ROUNDS = 60;
  private static final double TOLERANCE = 1e-9;

  /** Only against a simplex method that cycles. */
  private static final int MOST_PIVOTS = 20_000;

  static {
    // The library would otherwise greet the user on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final double[] cost;

  /** Each with its bound as its last entry. */
  private final List<double[]> limits = new ArrayList<>();

  private final List<double[]> active = new ArrayList<>();
  private final List<double[]> waiting = new ArrayList<>();

  LinearProgram(double[] cost) {
    this.cost = cost.clone();
  }

  /** Every unknown needs a finite range. */
  void range(int unknown, double lower, double upper) {
    for (int sign = -1; sign <= 1; sign += 2) {
      double[] row = new double[cost.length + 1];
      row[unknown] = sign;
      row[cost.length] = sign * (sign > 0 ? upper : lower);
      limits.add(row);
    }
  }

  /** A row of length about 1, whose bound is 0. */
  void add(double[] row) {
    if (Arrays.stream(row).allMatch(Double::isFinite)) {
      waiting.add(Arrays.copyOf(row, cost.length + 1));
    }
  }

  /**
   * Nothing if there is no solution, or none that costs less than a ceiling.
   *
   * @param slack rows may be broken by this share of the cost
   */
  Optional<double[]> solve(double ceiling, double slack, Cancellation cancellation) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      cancellation.check();
      Optional<double[]> solution = solveActive().filter(v -> times(cost, v) < ceiling);
      if (solution.isEmpty()) {
        return solution;
      }
      double[] v = solution.get();
      double allowed = Math.max(TOLERANCE, slack * Math.abs(times(cost, v)));
      if (!takeIn(v, allowed)) {
        return solution;
      }
    }
    return Optional.empty();
  }

  static double times(double[] row, double[] v) {
    double sum = 0;
    for (int k = 0; k < Math.min(row.length, v.length); k++) {
      sum += row[k] * v[k];
    }
    return sum;
  }

  /** The worst row of each of some batches: the very worst ones are all alike. */
  private boolean takeIn(double[] v, double allowed) {
    int batches = 2 * cost.length + 6;
    double[][] worst = new double[batches][];
    double[] excess = new double[batches];
    Arrays.fill(excess, allowed);
    for (int i = 0; i < waiting.size(); i++) {
      double own = times(waiting.get(i), v);
      if (own > excess[i % batches]) {
        excess[i % batches] = own;
        worst[i % batches] = waiting.get(i);
      }
    }
    List<double[]> broken =
        IntStream.range(0, batches)
            .filter(k -> excess[k] > allowed)
            .mapToObj(k -> worst[k])
            .toList();
    if (broken.isEmpty()) {
      return false;
    }
    // Rows with room to spare go back to waiting, which keeps the tableau small.
    active.sort(Comparator.comparingDouble(row -> -times(row, v)));
    List<double[]> idle = active.subList(Math.min(active.size(), 2 * batches), active.size());
    waiting.removeIf(broken::contains);
    waiting.addAll(idle);
    idle.clear();
    active.addAll(broken);
    return true;
  }

  /** As the dual problem, which has only as many equations as there are unknowns. */
  private Optional<double[]> solveActive() {
    List<double[]> rows = Stream.concat(limits.stream(), active.stream()).toList();
    LinearSolver.Builder dual =
        LinearSolver.newBuilder(rows.stream().mapToDouble(row -> row[cost.length]).toArray());
    for (int k = 0; k < cost.length; k++) {
      int unknown = k;
      dual.equality(-cost[k], rows.stream().mapToDouble(row -> row[unknown]).toArray());
    }
    Optimisation.Options options = new Optimisation.Options();
    options.sparse = Boolean.FALSE;
    options.iterations_abort = MOST_PIVOTS;
    Optimisation.Result result = dual.build(options).solve();
    return result
        .getMultipliers()
        .filter(any -> result.getState().isOptimal())
        .map(
            found ->
                IntStream.range(0, cost.length).mapToDouble(k -> -found.doubleValue(k)).toArray());
  }
}
