package org.trophos.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Noise;
import org.trophos.fitting.series.Series;
import org.trophos.fitting.series.SeriesData;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.flow.Solution;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;

/**
 * An experiment with known parameters.
 *
 * @param truth a model with its start
 * @param span the time over which it is sampled
 * @param sigma of the lognormal errors
 */
record SimulatedSeries(
    Model truth, List<String> observed, List<String> estimated, double span, double sigma) {
  static final String LOTKA_VOLTERRA =
      """
      format = 1
      family = "custom"
      parameters = {a = 0.54, b = 0.027, c = 0.8, d = 0.024}
      initial = {H = 35, L = 6}
      [equations]
      H = "H*(a - b*L)"
      L = "L*(d*H - c)"
      """;

  static SimulatedSeries pelts() throws ModelException {
    return new SimulatedSeries(
        Shipped.read(LOTKA_VOLTERRA), List.of("H", "L"), List.of("a", "b", "c", "d"), 20, 0.22);
  }

  /** Three variables, on their way to a cycle. */
  static SimulatedSeries chemostat(List<String> observed, List<String> estimated)
      throws IOException, ModelException {
    String text =
        ModelEdits.withStart(
            ModelEdits.withParameters(
                Shipped.text("time-series/rotifers"), Map.of("m", 1.5, "a", 2.0, "b", 0.8)),
            Map.of("S", 4.0, "x", 0.5, "y", 0.3));
    return new SimulatedSeries(Shipped.read(text), observed, estimated, 30, 0.15);
  }

  SeriesData sample(int rows, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> names = truth.family().variableNames();
    Solution solution =
        Solution.of(
            truth, () -> new Flows(truth, List.of()), Simulation.start(truth, Cancellation.NEVER));
    double[] times = IntStream.range(0, rows).mapToDouble(row -> span * row / (rows - 1)).toArray();
    double[][] values = new double[observed.size()][rows];
    for (int row = 0; row < rows; row++) {
      solution.advanceTo(times[row], Cancellation.NEVER);
      for (int k = 0; k < values.length; k++) {
        values[k][row] =
            solution.state()[names.indexOf(observed.get(k))]
                * Math.exp(sigma * random.nextGaussian());
      }
    }
    return data(times, values);
  }

  SeriesData data(double[] times, double[][] values) {
    Series run = new Series("", times[0], times, values, Set.of());
    return new SeriesData(
        "time", observed, observed, Noise.LOGNORMAL, List.of(run), List.of(), List.of());
  }

  /** From a model in which every estimated parameter is 1, and that has no start. */
  Calibration fit(SeriesData data) throws ModelException {
    Model ones = truth.with(estimated, estimated.stream().mapToDouble(name -> 1).toArray());
    Model blank =
        new Model(
            ones.title(),
            ones.family(),
            ones.parameters(),
            ones.derived(),
            ones.functions(),
            ones.equations(),
            Map.of(),
            ones.ranges(),
            ones.timing(),
            ones.outputs());
    return Calibration.of(blank, estimated, data, Map.of(), share -> {}, Cancellation.NEVER);
  }
}
