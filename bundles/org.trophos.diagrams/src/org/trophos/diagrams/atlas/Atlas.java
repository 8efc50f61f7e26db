package org.trophos.diagrams.atlas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.conclusion.LongRun;
import org.trophos.diagrams.Regimes;
import org.trophos.document.Evidence;
import org.trophos.dynamics.Regime;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;

/** An even grid over a box, whose cells are numbered with the last parameter changing fastest. */
public final class Atlas {
  public static final int MOST_PARAMETERS = 4;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Enough that one slow cell leaves no core idle. */
  private static final int AHEAD = 128 * CORES;

  private final Box box;
  private final int nodes;
  private final Function<double[], Regime> regimes;
  private final Model model;
  private final OptionalInt effort;

  /**
   * One node of the grid.
   *
   * @param evidence that all its attractors are known, if a proof was tried
   */
  public record Cell(double[] values, Regime regime, Optional<Evidence> evidence) {}

  /**
   * With so many nodes on each axis, ends included. Given an effort, it tries to prove the long run
   * at each.
   */
  public Atlas(Model model, Box box, int nodes, OptionalInt effort) {
    this.model = model;
    this.effort = effort;
    this.box = box;
    this.nodes = nodes;
    regimes = Regimes.of(model, box.names(), Cancellation.NEVER);
  }

  public Box box() {
    return box;
  }

  /** It stops at the largest long. */
  public long size() {
    return Math.round(Math.pow(nodes, box.names().size()));
  }

  /** The first cell of one of so many equal runs, counted from 0. */
  public long start(long shard, long shards) {
    return size() / shards * shard + Math.min(shard, size() % shards);
  }

  /** The cells from one up to another. */
  public Cells cells(long from, long to) {
    return new Cells(from, to);
  }

  /** A run of cells, worked out on all cores. Each can be had as soon as those before it. */
  public final class Cells implements AutoCloseable {
    private final ExecutorService workers =
        Executors.newFixedThreadPool(CORES, Thread.ofPlatform().daemon().factory());
    private final Queue<CompletableFuture<Cell>> begun = new ArrayDeque<>();
    private final long to;
    private long unbegun;

    private Cells(long from, long to) {
      unbegun = from;
      this.to = to;
    }

    public boolean hasNext() {
      return unbegun < to || !begun.isEmpty();
    }

    public Cell next() {
      while (unbegun < to && begun.size() < AHEAD) {
        double[] values = values(unbegun++);
        begun.add(CompletableFuture.supplyAsync(() -> cell(values), workers));
      }
      return begun.remove().join();
    }

    @Override
    public void close() {
      workers.shutdownNow();
    }
  }

  private Cell cell(double[] values) {
    if (effort.isEmpty()) {
      return new Cell(values, regimes.apply(values), Optional.empty());
    }
    Analysis analysis =
        new Analysis(model.with(box.names(), values), Cancellation.NEVER).proved(effort.getAsInt());
    return new Cell(
        values,
        Regimes.of(analysis),
        Optional.of(
            analysis
                .smooth()
                .map(smooth -> LongRun.of(smooth).evidence())
                .orElse(Evidence.NUMERICAL)));
  }

  double[] values(long cell) {
    List<String> names = box.names();
    double[] values = new double[names.size()];
    long rest = cell;
    for (int k = values.length - 1; k >= 0; k--) {
      Interval range = box.range(names.get(k));
      BigDecimal lower = BigDecimal.valueOf(range.lower());
      // In decimals, so that a node meant to be 0.3, or 0, is just that.
      values[k] =
          BigDecimal.valueOf(range.upper())
              .subtract(lower)
              .multiply(BigDecimal.valueOf(rest % nodes))
              .divide(BigDecimal.valueOf(nodes - 1), MathContext.DECIMAL128)
              .add(lower)
              .doubleValue();
      rest /= nodes;
    }
    return values;
  }
}
