package org.trophos.dynamics.atlas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.trophos.dynamics.Regime;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.theorems.box.Box;

/**
 * An even grid over a box, whose cells are numbered with the last parameter changing fastest.
 *
 * @param nodes on each axis, ends included
 */
public record Atlas(Model model, Box box, int nodes) {
  public static final int MOST_PARAMETERS = 4;
  private static final int BLOCK = 256;

  /** One node of the grid. */
  public record Cell(double[] values, Regime regime) {}

  public long size() {
    return Math.round(Math.pow(nodes, box.names().size()));
  }

  /** The first cell of one of so many equal runs, counted from 0. */
  public long start(int shard, int shards) {
    return size() / shards * shard + Math.min(shard, size() % shards);
  }

  /**
   * Works on all cores, and hands over the cells in order, a block at a time, for as long as they
   * are wanted.
   */
  public void compute(long from, long to, Predicate<List<Cell>> receiver) {
    Survey survey = new Survey(model, box.names(), Cancellation.NEVER);
    int block = Math.max(BLOCK, 32 * Runtime.getRuntime().availableProcessors());
    boolean wanted = true;
    for (long first = from; first < to && wanted; first += block) {
      wanted =
          receiver.test(
              LongStream.range(first, Math.min(first + block, to))
                  .parallel()
                  .mapToObj(this::values)
                  .map(values -> new Cell(values, survey.regime(values)))
                  .toList());
    }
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
