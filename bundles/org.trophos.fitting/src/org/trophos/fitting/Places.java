package org.trophos.fitting;

/** Numbers distinct triples in the order in which they come, without an object for each. */
final class Places {
  private final int most;
  private final long[] keys;

  /** One more than the place of the triple that is there; 0 where there is none. */
  private final int[] slots;

  private int size;

  Places(int most) {
    this.most = most;
    keys = new long[3 * most];
    slots = new int[4 * Integer.highestOneBit(Math.max(most, 1))];
  }

  /** Negative for a new triple if there is no room left. */
  int of(long first, long second, long third) {
    long mixed =
        ((Long.hashCode(first) * 0x9E3779B97F4A7C15L + Long.hashCode(second)) * 0x94D049BB133111EBL
                + Long.hashCode(third))
            * 0xBF58476D1CE4E5B9L;
    int slot = (int) (mixed >>> Long.numberOfLeadingZeros(slots.length - 1));
    for (; slots[slot] > 0; slot = (slot + 1) % slots.length) {
      int place = slots[slot] - 1;
      if (keys[3 * place] == first
          && keys[3 * place + 1] == second
          && keys[3 * place + 2] == third) {
        return place;
      }
    }
    if (size == most) {
      return -1;
    }
    keys[3 * size] = first;
    keys[3 * size + 1] = second;
    keys[3 * size + 2] = third;
    slots[slot] = ++size;
    return size - 1;
  }

  int size() {
    return size;
  }
}
