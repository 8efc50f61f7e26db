package org.trophos.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.trophos.fitting.series.Calibration;
import org.trophos.model.file.ModelException;

/** Whole fits to time series from a start of all ones, with their intervals and bands. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 2, time = 2)
public class CalibrationBenchmark {
  /** Thousands of pelts that the Hudson's Bay Company bought each year from 1900. */
  private static final double[][] HARE_AND_LYNX = {
    {
      30.0, 47.2, 70.2, 77.4, 36.3, 20.6, 18.1, 21.4, 22.0, 25.4, 27.1, 40.3, 57.0, 76.6, 52.3,
      19.5, 11.2, 7.6, 14.6, 16.2, 24.7
    },
    {
      4.0, 6.1, 9.8, 35.2, 59.4, 41.7, 19.0, 13.0, 8.3, 9.1, 7.4, 8.0, 12.3, 19.5, 45.7, 51.1, 29.7,
      15.8, 9.7, 10.1, 8.6
    }
  };

  /** The length of a series. */
  @State(Scope.Benchmark)
  public static class Length {
    @Param({"120", "1200", "12000"})
    public int rows;
  }

  @Benchmark
  public Calibration lynxAndHare() throws ModelException {
    SimulatedSeries pelts = SimulatedSeries.pelts();
    return pelts.fit(
        pelts.data(IntStream.rangeClosed(1900, 1920).asDoubleStream().toArray(), HARE_AND_LYNX));
  }

  /** The time includes that of simulating the data. */
  @Benchmark
  public Calibration threeVariables(Length length) throws IOException, ModelException {
    SimulatedSeries chemostat =
        SimulatedSeries.chemostat(List.of("S", "x", "y"), List.of("S0", "D", "m", "a", "b"));
    return chemostat.fit(chemostat.sample(length.rows, 1));
  }

  /** Ten times the rows by ten times the cycles, which is the harder way to have them. */
  @Benchmark
  public Calibration hundredCycles() throws IOException, ModelException {
    SimulatedSeries brief =
        SimulatedSeries.chemostat(List.of("S", "x", "y"), List.of("S0", "D", "m", "a", "b"));
    SimulatedSeries longer =
        new SimulatedSeries(
            brief.truth(), brief.observed(), brief.estimated(), 10 * brief.span(), brief.sigma());
    return longer.fit(longer.sample(1200, 1));
  }
}
