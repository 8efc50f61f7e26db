package org.trophos.math.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Which vertices of a small directed graph can be reached from which, by Warshall's method. */
public final class Digraph {
  private final List<BitSet> reach = new ArrayList<>();

  private Digraph() {}

  public static Digraph of(int vertices, BiPredicate<Integer, Integer> edge) {
    Digraph graph = new Digraph();
    for (int from = 0; from < vertices; from++) {
      BitSet next = new BitSet();
      for (int to = 0; to < vertices; to++) {
        next.set(to, from != to && edge.test(from, to));
      }
      graph.reach.add(next);
    }
    for (int via = 0; via < vertices; via++) {
      for (BitSet from : graph.reach) {
        if (from.get(via)) {
          from.or(graph.reach.get(via));
        }
      }
    }
    return graph;
  }

  /** The strongly connected sets of more than one vertex. */
  public List<List<Integer>> cycles() {
    return IntStream.range(0, reach.size())
        .mapToObj(
            from -> reach.get(from).stream().filter(to -> reach.get(to).get(from)).boxed().toList())
        .filter(members -> !members.isEmpty())
        .distinct()
        .toList();
  }
}
