package org.trophos.checker;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trophos.analysis.Box;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.document.figure.Layer;

/**
 * The cells of a certificate that say the same, as they are listed and coloured.
 *
 * @param rank orders the zones
 */
record Zone(int rank, String label, Verdict verdict, Layer.Ink ink) implements Comparable<Zone> {
  private static final List<Layer.Ink> BY_CYCLES =
      List.of(Layer.Ink.GOOD, Layer.Ink.MAIN, Layer.Ink.BAD, Layer.Ink.THIRD);

  /** The boxes of each. */
  static SortedMap<Zone, List<Box>> all(Certificate certificate) {
    SortedMap<Zone, List<Box>> zones = new TreeMap<>();
    certificate
        .cells()
        .forEach(
            cell ->
                zones
                    .computeIfAbsent(of(certificate.goal(), cell.leaf()), zone -> new ArrayList<>())
                    .add(cell.box()));
    return zones;
  }

  private static Zone of(Goal goal, Certificate.Leaf leaf) {
    Verdict verdict = goal.verdict(leaf);
    Argument.Ground ground = leaf.argument().ground();
    if (verdict == Verdict.UNDECIDED) {
      return new Zone(
          Integer.MAX_VALUE,
          "open",
          verdict,
          goal instanceof Goal.Stable ? Layer.Ink.SECOND : Layer.Ink.GRID);
    }
    if (goal instanceof Goal.Persistent
        || goal instanceof Goal.Bounded
        || ground == Argument.Ground.WEB) {
      return verdict == Verdict.HOLDS
          ? new Zone(Integer.MIN_VALUE, "proved", verdict, Layer.Ink.GOOD)
          : new Zone(Integer.MAX_VALUE - 1, "refuted", verdict, Layer.Ink.BAD);
    }
    if (goal instanceof Goal.Stable) {
      return switch (ground) {
        case DULAC -> new Zone(0, "proved by Dulac", verdict, Layer.Ink.GOOD);
        case HARRISON -> new Zone(1, "proved by Harrison", verdict, Layer.Ink.MAIN);
        case NO_COEXISTENCE -> new Zone(3, "refuted: no coexistence", verdict, Layer.Ink.NEUTRAL);
        default -> new Zone(2, "refuted: unstable", verdict, Layer.Ink.BAD);
      };
    }
    if (ground == Argument.Ground.NO_COEXISTENCE) {
      return new Zone(-1, "no coexistence", verdict, Layer.Ink.NEUTRAL);
    }
    if (leaf.cycles().isEmpty()) {
      return new Zone(-2, "closed orbits", verdict, Layer.Ink.FOURTH);
    }
    int cycles = leaf.cycles().getAsInt();
    return new Zone(
        cycles,
        cycles(cycles),
        verdict,
        BY_CYCLES.get(Math.clamp(cycles, 0, BY_CYCLES.size() - 1)));
  }

  static String cycles(int count) {
    return count == 0 ? "no cycle" : Words.count(count, "cycle", "cycles");
  }

  @Override
  public int compareTo(Zone other) {
    return Integer.compare(rank, other.rank);
  }
}
