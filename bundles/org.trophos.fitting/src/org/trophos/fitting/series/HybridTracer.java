package org.trophos.fitting.series;

import java.util.Arrays;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;

/**
 * Follows a model with forcing, switches, events or delays just as a simulation does. Its
 * sensitivities are differences, which also see how the time of a switch moves.
 */
final class HybridTracer extends Tracer {
  private static final double DIFFERENCE = 1e-5;
  private static final double ROUGH_DIFFERENCE = 1e-4;

  /** Differences would drown in the errors of a coarser tolerance. */
  private static final double COARSEST = 1e-6;

  private final HybridFlow flow;
  private final HybridRun first;

  HybridTracer(SeriesProblem problem, Precision precision, Cancellation cancellation) {
    super(problem, precision, cancellation);
    flow = new HybridFlow(problem.model(), problem.system());
    first = new HybridRun(flow, Math.min(precision.tolerance() / 10, COARSEST));
  }

  @Override
  double work() {
    return steps() * (1.0 + 0.5 * size);
  }

  @Override
  boolean trace(Series run, double[] own, Scale[] scales, Leash leash, Trace trace) {
    return solve(run, own, leash, trace.values());
  }

  @Override
  boolean differentiate(Series run, double[] own, Scale[] scales, Leash leash, Trace trace) {
    boolean central = precision.equals(Precision.FULL);
    double[][] above = Trace.of(run, 0).values();
    double[][] below = Trace.of(run, 0).values();
    double step =
        precision.tolerance() < Precision.ROUGH.tolerance() ? DIFFERENCE : ROUGH_DIFFERENCE;
    for (int j = 0; j < unknowns; j++) {
      boolean up = solveBeside(run, own, j, scales[j].moved(own[j], step), leash, above);
      boolean down =
          (central || !up)
              && solveBeside(run, own, j, scales[j].moved(own[j], -step), leash, below);
      double width = up && down ? 2 * step : step;
      for (int k = 0; k < above.length; k++) {
        double[] upper = up ? above[k] : trace.values()[k];
        double[] lower = down ? below[k] : trace.values()[k];
        for (int row = 0; row < upper.length; row++) {
          trace.slopes()[k][row * unknowns + j] = (upper[row] - lower[row]) / width;
        }
      }
    }
    return true;
  }

  private boolean solveBeside(
      Series run, double[] own, int j, double value, Leash leash, double[][] values) {
    double[] beside = own.clone();
    beside[j] = value;
    return value != own[j] && solve(run, beside, leash, values);
  }

  private boolean solve(Series run, double[] own, Leash leash, double[][] values) {
    begin(run);
    double[] parameters = Arrays.copyOfRange(own, size, unknowns);
    flow.at(parameters);
    gauges.with(parameters);
    if (!Arrays.stream(flow.lags()).allMatch(lag -> lag >= 0)) {
      return false;
    }
    double origin = run.start();
    HybridRun solution = first.from(origin, Arrays.copyOf(own, size));
    double[] previous = new double[values.length];
    Arrays.fill(previous, origin);
    for (int row = 0; row < run.rows(); row++) {
      double time = run.times()[row];
      while (solution.clock() < origin + (time - origin)) {
        if (!mayStep() || !solution.step(time - origin)) {
          return false;
        }
      }
      gauges.read(solution.state(), time);
      for (int k = 0; k < values.length; k++) {
        values[k][row] =
            noise == Noise.LOGNORMAL && gauges.variable(k) >= 0
                ? Math.max(
                    solution.log10(gauges.variable(k)) * Math.log(10), Math.log(Gauges.LEAST))
                : noise.transform(gauges.value(k));
      }
      double[] pulled = pulled(run, row, leash, previous, values, solution.state());
      if (!Arrays.equals(pulled, solution.state())) {
        origin = solution.clock();
        solution = solution.fork(pulled);
      }
    }
    return true;
  }

  private double[] pulled(
      Series run, int row, Leash leash, double[] previous, double[][] values, double[] state) {
    double[] pulled = state.clone();
    for (int k = 0; k < values.length && leash != Leash.NONE; k++) {
      double measured = run.values()[k][row];
      if (!Double.isNaN(measured)) {
        double gain = leash.gain(run, previous[k], run.times()[row]);
        previous[k] = run.times()[row];
        double to = noise.restore(gauges.pulled(k, noise, values[k][row], measured, gain));
        if (gain > 0 && gauges.variable(k) >= 0) {
          pulled[gauges.variable(k)] = to;
        } else if (gain > 0 && gauges.value(k) > 0) {
          for (int i : gauges.factors(k)) {
            pulled[i] *= to / gauges.value(k);
          }
        }
      }
    }
    return pulled;
  }
}
