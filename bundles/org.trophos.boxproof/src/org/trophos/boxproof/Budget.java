package org.trophos.boxproof;

import java.util.List;
import java.util.stream.IntStream;
import org.trophos.storage.Shard;

/**
 * Chooses the cells of each level that a run tries. The whole search takes them in order up to its
 * limit. Shards all do the first levels, then deal out one level, and each goes on below its own
 * cells with their share of the limit. That is only a guess at what the whole search will ask for:
 * a wrong one costs time, and changes no result.
 */
final class Budget {
  /** So many cells for each shard even out their work. */
  private static final int HAND = 32;

  /** With fewer, one shard may get nearly all the work, or none. */
  private static final int SMALLEST_HAND = 4;

  /** A shard goes beyond its share, because what it leaves undone falls to one machine. */
  private static final double MARGIN = 1.25;

  private final Shard shard;
  private int limit;
  private int tried;
  private boolean dealt;
  private int triedByAll;
  private double share = 1;

  Budget(int limit, Shard shard) {
    this.limit = limit;
    this.shard = shard;
    dealt = shard.isWhole();
  }

  void limitTo(int cells) {
    limit = cells;
  }

  /** The cells of the next level to try, which are none once the limit is reached. */
  <T> List<T> take(List<T> level) {
    List<T> own = !dealt && isWideEnough(level.size()) ? deal(level) : level;
    List<T> batch = own.subList(0, Math.clamp(allowance() - tried, 0, own.size()));
    tried += batch.size();
    return batch;
  }

  /** The part of what this run may try that it has. */
  double spent() {
    return Math.min(1, (double) tried / Math.max(1, allowance()));
  }

  private long allowance() {
    return triedByAll + (long) Math.ceil(share * (limit - triedByAll));
  }

  /** A smaller hand must do once the work that all repeat is half of an even share. */
  private boolean isWideEnough(int cells) {
    long each = cells / shard.count();
    return each >= HAND || each >= SMALLEST_HAND && tried >= limit / shard.count() / 2;
  }

  /** Each round starts one shard later, or some would get only lower halves. */
  private <T> List<T> deal(List<T> level) {
    List<T> own =
        IntStream.range(0, level.size())
            .filter(i -> (i + i / shard.count()) % shard.count() == shard.index() - 1)
            .mapToObj(level::get)
            .toList();
    dealt = true;
    triedByAll = tried;
    share = Math.min(1, MARGIN * own.size() / level.size());
    return own;
  }
}
