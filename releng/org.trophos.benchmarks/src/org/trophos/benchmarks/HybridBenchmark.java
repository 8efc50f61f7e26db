package org.trophos.benchmarks;

import java.io.IOException;
import java.util.Map;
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
import org.trophos.analysis.Box;
import org.trophos.diagrams.Diagram;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;

/** From the text of a forced or delayed model to its long run, or to its diagram. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx200m")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 1)
public class HybridBenchmark {

  /** Seasons that give one period, two, a torus and chaos; then pulses and two delays. */
  @State(Scope.Benchmark)
  public static class Example {
    @Param({
      "seasons 0.4 0.05",
      "seasons 0.4 0.4",
      "seasons 0.25 0.05",
      "seasons 0.3 0.7",
      "serial-transfer",
      "hutchinson",
      "delayed-growth"
    })
    public String name = "";

    private String text = "";

    @Setup
    public void read() throws IOException, ModelException {
      String[] words = name.split(" ");
      text = Shipped.text("textbook/" + words[0]);
      if (words.length > 1) {
        text =
            ModelEdits.withParameters(
                text, Map.of("b0", Double.valueOf(words[1]), "eps", Double.valueOf(words[2])));
      }
    }
  }

  @Benchmark
  public Outlook analyse(Example example) throws ModelException {
    return Outlook.of(Shipped.read(example.text), true, Cancellation.NEVER);
  }

  /** Through three period doublings into chaos. */
  @Benchmark
  public Diagram diagram() throws IOException, ModelException {
    return Diagram.of(
        Shipped.read(Shipped.text("textbook/seasons")),
        Box.EMPTY.with("eps", 0, 1),
        partial -> {},
        Cancellation.NEVER);
  }
}
