package org.trophos.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Predictor;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.math.Cancellation;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/** Simulated depletion trials, each at a density of its own, which is the slowest case. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 3)
@Measurement(iterations = 2, time = 3)
public class FitBenchmark {
  @Param({"250", "2500"})
  public int rows;

  private final List<Response> all = ResponseCatalog.builtIn().ofPreyAlone();
  private final List<Response> one = ResponseCatalog.builtIn().find("holling2").stream().toList();
  private List<Trials> trials = List.of();

  @Setup
  public void simulate() {
    Random random = new Random(1);
    Predictor truth = new Predictor(one.getFirst()).with(new double[] {1.5, 5.0 / rows});
    double[] offered = IntStream.rangeClosed(1, rows).asDoubleStream().toArray();
    double[] eaten =
        Arrays.stream(offered)
            .map(
                prey -> {
                  double risk = truth.eaten(Design.DEPLETED, prey, 1) / prey;
                  return random.doubles((long) prey).filter(chance -> chance < risk).count();
                })
            .toArray();
    trials =
        List.of(
            new Trials(
                "",
                Design.DEPLETED,
                Errors.BINOMIAL,
                offered,
                eaten,
                Arrays.stream(offered).map(prey -> 1).toArray()));
  }

  @Benchmark
  public List<Ranking> nineResponses() {
    return Ranking.of(trials, all, Ranking.Resampling.NONE, share -> {}, Cancellation.NEVER);
  }

  @Benchmark
  public List<Ranking> thousandResamples() {
    return Ranking.of(
        trials, one, new Ranking.Resampling(1000, 1), share -> {}, Cancellation.NEVER);
  }
}
