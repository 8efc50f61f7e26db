package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.flow.Orbit;
import org.trophos.flow.hybrid.Stride;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;

/** The least and greatest value of each variable along a solution, located between its steps. */
final class Extent implements Consumer<Stride> {
  private static final int POINTS_PER_STEP = 3;

  /** As a share of a step. The error in an extreme value goes with its square. */
  private static final double PRECISION = 1e-6;

  private final double[] min;
  private final double[] max;
  private final double[] log10Min;
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final List<double[]> states = new ArrayList<>();
  private final double start;

  /** Times are counted from the given one. */
  Extent(int size, double start) {
    this.start = start;
    min = new double[size];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    log10Min = min.clone();
    max = Vectors.mix(-1, min, 0, new double[size]);
  }

  @Override
  public void accept(Stride step) {
    double[] before = new double[min.length];
    for (int k = 0; k <= POINTS_PER_STEP; k++) {
      double share = (double) k / POINTS_PER_STEP;
      times.add(step.time(share) - start);
      states.add(step.state(share));
      for (int i = 0; i < min.length; i++) {
        int variable = i;
        take(step, share, i, states.getLast()[i]);
        double trend = step.trend(share, i);
        if (Math.signum(trend) * Math.signum(before[i]) < 0) {
          double size = Math.abs(trend) + Math.abs(before[i]);
          double turn =
              new BrentSolver(PRECISION, PRECISION, 0)
                  .solve(
                      Integer.MAX_VALUE,
                      at -> step.trend(at, variable) / size,
                      (k - 1.0) / POINTS_PER_STEP,
                      share);
          take(step, turn, i, step.state(turn)[i]);
        }
        before[i] = trend;
      }
    }
  }

  private void take(Stride step, double share, int variable, double value) {
    max[variable] = Math.max(max[variable], value);
    if (value <= min[variable]) {
      min[variable] = value;
      log10Min[variable] = Math.min(log10Min[variable], step.log10(share, variable));
    }
  }

  /** The whole as one turn of a cycle, with the multipliers within its face and out of it. */
  Cycle cycle(
      double period, List<Eigenvalue> inner, Map<String, Double> invasion, List<Eigenvalue> outer) {
    List<Eigenvalue> all =
        Stream.concat(inner.stream(), outer.stream())
            .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
            .toList();
    // An event at the very end closes the loop.
    times.add(period);
    states.add(states.getFirst());
    return new Cycle(
        period,
        min,
        max,
        log10Min,
        inner,
        invasion,
        all,
        new Orbit(times.build().toArray(), states, ""));
  }
}
