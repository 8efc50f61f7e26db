package org.trophos.math.expr;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The nodes that are in use, so that equal ones can be one object. Most die young, and with a
 * WeakHashMap their references and its one lock took a sixth of the time of an atlas.
 */
final class NodeTable {
  private static final int FEWEST_SLOTS = 256;

  /**
   * Threads seldom meet at one of so many. A node's last bits choose its table, and others its
   * slot.
   */
  private static final int TABLE_BITS = 4;

  private static final List<NodeTable> TABLES =
      Stream.generate(NodeTable::new).limit(1 << TABLE_BITS).toList();

  private @Nullable Entry[] slots = new @Nullable Entry[FEWEST_SLOTS];
  private int filled;

  private static final class Entry extends WeakReference<@Nullable Expr> {
    private final int hash;

    Entry(Expr node) {
      super(node);
      hash = node.hashCode();
    }
  }

  private NodeTable() {}

  /** The node in use that equals the given one, which is that one if there was none. */
  static Expr intern(Expr node) {
    return TABLES.get(node.hashCode() & (1 << TABLE_BITS) - 1).find(node);
  }

  private synchronized Expr find(Expr node) {
    int slot = home(node.hashCode());
    for (@Nullable Entry entry = slots[slot]; entry != null; entry = slots[slot]) {
      @Nullable Expr known = entry.hash == node.hashCode() ? entry.get() : null;
      if (known != null && known.equals(node)) {
        return known;
      }
      slot = next(slot);
    }
    slots[slot] = new Entry(node);
    if (++filled > slots.length / 2) {
      dropTheDead();
    }
    return node;
  }

  private void dropTheDead() {
    List<Entry> alive = new ArrayList<>();
    for (@Nullable Entry entry : slots) {
      if (entry != null && !entry.refersTo(null)) {
        alive.add(entry);
      }
    }
    filled = alive.size();
    slots = new @Nullable Entry[Math.max(FEWEST_SLOTS, 8 * Integer.highestOneBit(filled))];
    for (Entry entry : alive) {
      int slot = home(entry.hash);
      while (slots[slot] != null) {
        slot = next(slot);
      }
      slots[slot] = entry;
    }
  }

  private int home(int hash) {
    return hash >>> TABLE_BITS & slots.length - 1;
  }

  private int next(int slot) {
    return slot + 1 & slots.length - 1;
  }
}
