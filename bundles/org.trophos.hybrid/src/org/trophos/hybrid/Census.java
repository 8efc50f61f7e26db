package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.trophos.conclusion.Attractor;
import org.trophos.conclusion.Basins;
import org.trophos.math.interval.Interval;

/** Follows solutions from many starts on every face, and counts where the positive ones end. */
final class Census {
  private static final int FACE_STARTS = 3;
  private static final int SCATTERED_STARTS = 7;

  /** If so many agree on the only attractor known, more are not tried. */
  private static final int FEW_STARTS = 8;

  private static final int STARTS = 160;

  /** No start beyond the first few is tried after so many steps. */
  private static final int BUDGET = 150_000;

  private final Seeker seeker;
  private final Habitat habitat;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Limit> ends = new ArrayList<>();
  private final Map<Attractor, Double> counts = new LinkedHashMap<>();
  private final Map<String, Interval> region = new LinkedHashMap<>();

  /** Unless it is thorough, it tries fewer starts and measures no shares. */
  Census(Seeker seeker, boolean thorough) {
    this.seeker = seeker;
    habitat = seeker.habitat();
    for (Set<String> absent : habitat.faces()) {
      int starts = thorough && absent.isEmpty() ? SCATTERED_STARTS : FACE_STARTS;
      long before = seeker.work();
      for (int k = 0; k < starts && seeker.work() - before < BUDGET; k++) {
        double[] start = k == 0 ? habitat.start() : habitat.scattered(random);
        habitat
            .placed(start, absent)
            .filter(placed -> habitat.absentFrom(placed).equals(absent))
            .map(seeker::follow)
            .filter(end -> absent.isEmpty())
            .ifPresent(ends::add);
      }
    }
    seeker.limits().stream()
        .filter(Limit::isAttractor)
        .forEach(limit -> counts.put(limit.attractor(), thorough ? 0 : Double.NaN));
    ends.forEach(end -> counts.putIfAbsent(end.attractor(), thorough ? 0 : Double.NaN));
    if (thorough) {
      findRegion();
      measure();
    }
  }

  /** With the share of the starts that ends on each. */
  Map<Attractor, Double> attractors() {
    return counts;
  }

  /** Over which those starts were spread. */
  Map<String, Interval> region() {
    return region;
  }

  /** Of positive starts. */
  List<Limit> ends() {
    return ends;
  }

  private void findRegion() {
    for (int i = 0; i < habitat.variables().size(); i++) {
      int variable = i;
      double largest =
          seeker.limits().stream()
              .mapToDouble(limit -> Math.max(limit.max()[variable], -limit.min()[variable]))
              .max()
              .orElse(0);
      region.put(
          habitat.variables().get(i),
          Basins.side(habitat.range(i), largest > 0 ? largest : habitat.scale(i)));
    }
  }

  private void measure() {
    long before = seeker.work();
    int tried = 0;
    for (int draw = 0;
        draw < STARTS
            && (tried < 2 || seeker.work() - before < BUDGET)
            && (tried < FEW_STARTS || counts.size() > 1);
        draw++) {
      Optional<Limit> end =
          habitat
              .placed(
                  region.values().stream()
                      .mapToDouble(range -> random.nextDouble(range.lower(), range.upper()))
                      .toArray(),
                  Set.of())
              .map(seeker::follow);
      if (end.isPresent()) {
        ends.add(end.get());
        counts.merge(end.get().attractor(), 1.0, Double::sum);
        tried++;
      }
    }
    int total = tried;
    counts.replaceAll((attractor, count) -> count / total);
    seeker.limits().stream()
        .filter(Limit::isAttractor)
        .forEach(limit -> counts.putIfAbsent(limit.attractor(), 0.0));
    if (counts.size() > 1 && total < STARTS / 2) {
      seeker.remarks().add("The shares rest on only " + total + " starts.");
    }
  }
}
