package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.trophos.math.linear.Vectors;

/** A fitted curve with its pointwise 95% confidence band, by the delta method. */
public record Band(double[] times, double[] values, double[] lower, double[] upper) {
  private static final int FEWEST_POINTS = 200;
  private static final int MOST_POINTS = 3000;
  private static final int POINTS_IN_A_UNIT = 12;

  /** For each run, and in it each observed variable. The width is in standard errors. */
  static List<List<Band>> of(Optimum optimum, Curvature curvature, double width) {
    SeriesProblem problem = optimum.misfit().problem();
    List<List<Band>> bands = new ArrayList<>();
    for (int r = 0; r < problem.runs().size(); r++) {
      Series run = problem.runs().get(r);
      int gaps =
          (int)
              Math.clamp(
                  POINTS_IN_A_UNIT * run.span() / problem.pace(), FEWEST_POINTS, MOST_POINTS);
      double[] times =
          IntStream.rangeClosed(0, gaps)
              .mapToDouble(t -> run.start() + run.span() * t / gaps)
              .toArray();
      Optional<Trace> trace = optimum.misfit().trace(optimum.best().point(), r, times, true);
      List<Band> own = new ArrayList<>();
      for (int k = 0; k < run.values().length; k++) {
        double[] none = {};
        own.add(
            trace.isEmpty()
                ? new Band(none, none, none, none)
                : of(
                    problem,
                    k,
                    times,
                    trace.get().values()[k],
                    errors(problem, curvature, r, trace.get().slopes()[k], width)));
      }
      bands.add(own);
    }
    return bands;
  }

  private static Band of(
      SeriesProblem problem, int observed, double[] times, double[] values, double[] errors) {
    int variable = problem.variables().indexOf(problem.data().observed().get(observed));
    double floor = variable < 0 || problem.isSigned(variable) ? Double.NEGATIVE_INFINITY : 0;
    DoubleFunction<double[]> edge =
        side ->
            Arrays.stream(Vectors.mix(1, values, side, errors))
                .map(value -> Math.max(floor, problem.data().noise().restore(value)))
                .toArray();
    return new Band(times, edge.apply(0), edge.apply(-1), edge.apply(1));
  }

  private static double[] errors(
      SeriesProblem problem, Curvature curvature, int run, double[] slopes, double width) {
    int size = problem.variables().size() + problem.estimated().size();
    double[] errors = new double[slopes.length / size];
    for (int t = 0; t < errors.length; t++) {
      double variance = 0;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          variance +=
              slopes[t * size + a]
                  * slopes[t * size + b]
                  * curvature.covariance(problem.place(run, a), problem.place(run, b));
        }
      }
      errors[t] = variance > 0 ? width * Math.sqrt(variance) : 0;
    }
    return errors;
  }
}
