package org.trophos.benchmarks;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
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
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.Dynamics;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelException;

/** From the text of a web of thirty populations to its equilibria, cycles and persistence. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class LargeWebBenchmark {
  private static final int SIZE = 30;

  @Param({"monod", "weak", "strong", "chain"})
  public String web = "";

  private String text = "";

  @Setup
  public void draw() {
    text = text(web);
  }

  static String text(String web) {
    SplittableRandom random = new SplittableRandom(1);
    return "format = 1\nfamily = \"custom\"\n[equations]\n"
        + ("monod".equals(web) ? chemostat(random) : lotkaVolterra(web, random));
  }

  @Benchmark
  public Dynamics longRun() throws ModelException {
    return Dynamics.of(new Analysis(Shipped.read(text), Cancellation.NEVER));
  }

  private static String chemostat(SplittableRandom random) {
    StringBuilder nutrient = new StringBuilder("s = \"1 - s");
    StringBuilder competitors = new StringBuilder();
    for (int i = 0; i < SIZE; i++) {
      String uptake = random.nextDouble(2, 4) + "*s/(" + random.nextDouble(0.2, 1) + " + s)";
      nutrient.append(" - x" + i + "*" + uptake);
      competitors.append(population(i, uptake + " - " + random.nextDouble(0.8, 1.2)));
    }
    return nutrient + "\"\n" + competitors;
  }

  private static String lotkaVolterra(String web, SplittableRandom random) {
    StringBuilder equations = new StringBuilder();
    for (int i = 0; i < SIZE; i++) {
      equations.append(population(i, "chain".equals(web) ? level(i) : competitor(web, i, random)));
    }
    return equations.toString();
  }

  private static String level(int i) {
    String own = i == 0 ? "1 - x0" : "0.9*x" + (i - 1) + " - 0.01 - 0.1*x" + i;
    return i == SIZE - 1 ? own : own + " - x" + (i + 1);
  }

  private static String competitor(String web, int i, SplittableRandom random) {
    StringBuilder rate = new StringBuilder().append(random.nextDouble(0.9, 1.1));
    for (int j = 0; j < SIZE; j++) {
      double harm =
          "weak".equals(web) ? random.nextDouble(0.002, 0.03) : random.nextDouble(0.1, 0.7);
      rate.append(" - " + (i == j ? 1 : harm) + "*x" + j);
    }
    return rate.toString();
  }

  private static String population(int i, String perHead) {
    return "x" + i + " = \"x" + i + "*(" + perHead + ")\"\n";
  }
}
