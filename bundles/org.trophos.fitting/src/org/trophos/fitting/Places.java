package org.trophos.fitting;

/** Numbers distinct pairs in the order in which they come, without an object for each. */
final class Places {
  private final int most;
  private final long[] keys;

  /** One more than the place of the pair that is there; 0 where there is none. */
  private final int[] slots;

  private int size;

  Places(int most) {
    this.most = most;
    keys = new long[2 * most];
    slots = new int[4 * Integer.highestOneBit(Math.max(most, 1))];
  }

  /** Negative for a new pair if there is no room left. */
  int of(long first, long second) {
    long mixed =
        (Long.hashCode(first) * 0x9E3779B97F4A7C15L + Long.hashCode(second)) * 0xBF58476D1CE4E5B9L;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(slots.length - 1));
    for (; slots[slot] > 0; slot = (slot + 1) % slots.length) {
      int place = slots[slot] - 1;
      if (keys[2 * place] == first && keys[2 * place + 1] == second) {
        return place;
      }
    }
    if (size == most) {
      return -1;
    }
    keys[2 * size] = first;
    keys[2 * size + 1] = second;
    slots[slot] = ++size;
    return size - 1;
  }

  int size() {
    return size;
  }
}
