package org.trophos.dynamics.atlas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.LongStream;
import org.trophos.dynamics.Regime;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.theorems.box.Box;

/** An even grid over a box, whose cells are numbered with the last parameter changing fastest. */
public final class Atlas {
  public static final int MOST_PARAMETERS = 4;
  private static final int BLOCK = Math.max(256, 32 * Runtime.getRuntime().availableProcessors());

  private final Box box;
  private final int nodes;
  private final Survey survey;

  /** One node of the grid. */
  public record Cell(double[] values, Regime regime) {}

  /** With so many nodes on each axis, ends included. */
  public Atlas(Model model, Box box, int nodes) {
    this.box = box;
    this.nodes = nodes;
    survey = new Survey(model, box.names(), Cancellation.NEVER);
  }

  public Box box() {
    return box;
  }

  public long size() {
    return Math.round(Math.pow(nodes, box.names().size()));
  }

  /** The first cell of one of so many equal runs, counted from 0. */
  public long start(int shard, int shards) {
    return size() / shards * shard + Math.min(shard, size() % shards);
  }

  /** The next few cells, worked out on all cores. */
  public List<Cell> block(long from, long limit) {
    return LongStream.range(from, Math.min(from + BLOCK, limit))
        .parallel()
        .mapToObj(this::values)
        .map(values -> new Cell(values, survey.regime(values)))
        .toList();
  }

  private double[] values(long cell) {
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
