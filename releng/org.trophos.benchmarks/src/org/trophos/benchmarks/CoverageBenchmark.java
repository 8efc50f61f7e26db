package org.trophos.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.trophos.fitting.series.Calibration;
import org.trophos.model.file.ModelException;

/**
 * Prints how often the 95% intervals hold the truth, and fails unless that is in 92 to 98% of all.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class CoverageBenchmark {
  private static final int EXPERIMENTS = 200;

  @Benchmark
  public double fewPelts() throws ModelException {
    return coverage(SimulatedSeries.pelts(), 21);
  }

  @Benchmark
  public double nutrientNotMeasured() throws IOException, ModelException {
    return coverage(SimulatedSeries.chemostat(List.of("x", "y"), List.of("m", "a", "b")), 61);
  }

  private static double coverage(SimulatedSeries experiment, int rows) throws ModelException {
    Map<String, Integer> covered = new LinkedHashMap<>();
    for (int seed = 0; seed < EXPERIMENTS; seed++) {
      for (Calibration.Value each : experiment.fit(experiment.sample(rows, seed)).parameters()) {
        double truth = experiment.truth().parameter(each.name());
        covered.merge(
            each.name(), each.lower() <= truth && truth <= each.upper() ? 1 : 0, Integer::sum);
      }
    }
    double share =
        covered.values().stream().mapToInt(Integer::intValue).average().orElseThrow() / EXPERIMENTS;
    System.out.println("Covered in " + EXPERIMENTS + " experiments: " + covered);
    if (share < 0.92 || share > 0.98) {
      throw new IllegalStateException("the intervals cover the truth in a share of " + share);
    }
    return share;
  }
}
