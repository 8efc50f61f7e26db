package org.trophos.benchmarks;

import java.io.IOException;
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
import org.trophos.checker.web.Stage;
import org.trophos.checker.web.Web;
import org.trophos.math.Cancellation;
import org.trophos.model.ExactModel;
import org.trophos.model.file.ModelException;
import org.trophos.webs.search.WebProver;

/** From a model's text to the proof of its long run, or of persistence where that cannot be had. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx200m")
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
public class WebProofBenchmark {
  /** An example, or one of the webs of {@link LargeWebBenchmark}. */
  @Param({
    "rana-2015/fig1c-stable",
    "rana-2015/fig2b-stable",
    "rana-2015/fig3c-cycle",
    "rana-2015/three-equilibria",
    "own-equations/food-chain",
    "monod",
    "weak",
    "chain"
  })
  public String web = "";

  private String text = "";

  @Setup
  public void read() throws IOException, ModelException {
    text = web.contains("/") ? Shipped.text(web) : LargeWebBenchmark.text(web);
  }

  @Benchmark
  public Stage prove() throws ModelException {
    WebProver prover =
        new WebProver(new Web(ExactModel.of(Shipped.read(text)), Cancellation.NEVER), 1);
    Stage stage = prover.longRun().stage();
    return stage.ending().isPresent() ? stage : prover.persistence().stage();
  }
}
