package org.trophos.fitting.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.math.linear.Vectors;

/**
 * The deviance of a model from some runs: Σ n log σ² over the observed variables, with each σ at
 * its best. It differs from −2 log L by a constant. It is for one thread.
 */
final class Misfit {
  private final SeriesProblem problem;
  private final Tracer tracer;
  private final Scale[] scales;
  private final List<Series> runs;
  private final Trace[] traces;
  private final Scale[] ownScales;
  private final int[] counts;
  private final double[] floors;

  Misfit(Tracer tracer, Scale[] scales, List<Series> runs) {
    this.tracer = tracer;
    this.scales = scales;
    this.runs = runs;
    problem = tracer.problem;
    traces = runs.stream().map(run -> Trace.of(run, tracer.unknowns)).toArray(Trace[]::new);
    ownScales = new Scale[tracer.unknowns];
    Arrays.setAll(ownScales, j -> scales[problem.place(0, j)]);
    List<String> observed = problem.data().observed();
    counts = new int[observed.size()];
    Arrays.setAll(counts, k -> runs.stream().mapToInt(run -> run.measured(k).length).sum());
    floors = new double[counts.length];
    for (int k = 0; k < floors.length; k++) {
      double size = tracer.noise == Noise.NORMAL ? problem.size(observed.get(k)) : 1;
      floors[k] = Math.pow(tracer.precision.resolution() * size, 2);
    }
  }

  SeriesProblem problem() {
    return problem;
  }

  Scale[] scales() {
    return scales;
  }

  List<Series> runs() {
    return runs;
  }

  Misfit on(List<Series> others) {
    return new Misfit(tracer, scales, others);
  }

  double work() {
    return tracer.work();
  }

  /** Whether the residuals of a variable are so small that the integrator's own errors matter. */
  boolean isExact(Slope slope, int observed) {
    return slope.variances()[observed] < 2 * floors[observed];
  }

  /** Whether the residuals are far above the errors of the integrator. */
  boolean resolves(Slope slope) {
    double margin = Math.pow(1e3 * tracer.precision.tolerance() / tracer.precision.resolution(), 2);
    return IntStream.range(0, floors.length)
        .allMatch(k -> slope.variances()[k] > margin * floors[k]);
  }

  /** Infinite where the model cannot be solved. */
  double deviance(double[] point, Leash leash) {
    return variances(point, leash).map(this::deviance).orElse(Double.POSITIVE_INFINITY);
  }

  /** None unless the deviance is below the ceiling. */
  Slope below(double ceiling, double[] point, Leash leash) {
    Optional<double[]> variances = variances(point, leash).filter(own -> deviance(own) < ceiling);
    if (variances.isEmpty()) {
      return Slope.none(point);
    }
    double[] downhill = new double[point.length];
    double[][] information = new double[point.length][point.length];
    for (int r = 0; r < traces.length; r++) {
      if (!tracer.differentiate(runs.get(r), problem.own(point, r), ownScales, leash, traces[r])) {
        return Slope.none(point);
      }
      add(r, variances.get(), downhill, information);
    }
    for (int j = 0; j < point.length; j++) {
      if (!Double.isFinite(information[j][j] + downhill[j])) {
        return Slope.none(point);
      }
    }
    return new Slope(point, deviance(variances.get()), variances.get(), downhill, information);
  }

  /** The solution for one run at any times, with its slopes if they are wanted. */
  Optional<Trace> trace(double[] point, int run, double[] times, boolean slopes) {
    Series at = runs.get(run).at(times);
    Trace trace = Trace.of(at, tracer.unknowns);
    double[] own = problem.own(point, run);
    return tracer.trace(at, own, ownScales, Leash.NONE, trace)
            && (!slopes || tracer.differentiate(at, own, ownScales, Leash.NONE, trace))
        ? Optional.of(trace)
        : Optional.empty();
  }

  /** For each run and observed variable, at each time; NaN where nothing was measured. */
  double[][][] residuals(double[] point) {
    variances(point, Leash.NONE).orElseThrow();
    double[][][] residuals = new double[traces.length][counts.length][];
    for (int r = 0; r < traces.length; r++) {
      for (int k = 0; k < counts.length; k++) {
        residuals[r][k] = Vectors.mix(1, runs.get(r).values()[k], -1, traces[r].values()[k]);
      }
    }
    return residuals;
  }

  private Optional<double[]> variances(double[] point, Leash leash) {
    double[] variances = floors.clone();
    for (int r = 0; r < traces.length; r++) {
      if (!tracer.trace(runs.get(r), problem.own(point, r), ownScales, leash, traces[r])) {
        return Optional.empty();
      }
      for (int k = 0; k < counts.length; k++) {
        double[] measured = runs.get(r).values()[k];
        double[] predicted = traces[r].values()[k];
        for (int row = 0; row < measured.length; row++) {
          double residual = Double.isNaN(measured[row]) ? 0 : measured[row] - predicted[row];
          variances[k] += residual * residual / counts[k];
        }
      }
    }
    return Double.isFinite(deviance(variances)) ? Optional.of(variances) : Optional.empty();
  }

  private double deviance(double[] variances) {
    double sum = 0;
    for (int k = 0; k < counts.length; k++) {
      sum += counts[k] * Math.log(variances[k]);
    }
    return sum;
  }

  private void add(int r, double[] variances, double[] downhill, double[][] information) {
    int width = tracer.unknowns;
    double[] gradient = new double[width];
    double[] products = new double[width * width];
    for (int k = 0; k < counts.length; k++) {
      double[] measured = runs.get(r).values()[k];
      double[] slopes = traces[r].slopes()[k];
      for (int row = 0; row < measured.length; row++) {
        double residual = measured[row] - traces[r].values()[k][row];
        for (int a = 0; a < width && !Double.isNaN(residual); a++) {
          double weighted = slopes[row * width + a] / variances[k];
          gradient[a] += weighted * residual;
          for (int b = 0; b <= a; b++) {
            products[a * width + b] += weighted * slopes[row * width + b];
          }
        }
      }
    }
    for (int a = 0; a < width; a++) {
      int i = problem.place(r, a);
      downhill[i] += gradient[a];
      for (int b = 0; b <= a; b++) {
        int j = problem.place(r, b);
        information[i][j] += products[a * width + b];
        information[j][i] = information[i][j];
      }
    }
  }
}
