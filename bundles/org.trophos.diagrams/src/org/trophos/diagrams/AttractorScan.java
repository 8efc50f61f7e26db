package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.dynamics.cycle.PeakFollower;
import org.trophos.math.Numbers;

/**
 * Samples the attractors that a diagram's branches do not show, on a grid of values.
 *
 * <p>Where no branch is stable, each orbit starts at the end of the one before. An irregular
 * attractor is then carried on beside the stable branches for as long as it lasts. The work is cut
 * up by the grid alone, so the result does not depend on the number of cores.
 */
final class AttractorScan {
  /** So many neighbouring values are followed in turn, from one start. */
  private static final int BLOCK = 25;

  /** An attractor beside a stable branch is sought at the ends of so many parts of the range. */
  private static final int SEARCHES = 4;

  /** A branch counts as reaching this share of the range beyond its ends. */
  private static final double SLIVER = 1e-4;

  private final Diagram diagram;
  private final Orbits orbits;
  private final Sweep sweep;
  private final int last;
  private final BitSet stable = new BitSet();
  private final NavigableMap<Integer, PeakFollower.Peaks> found = new TreeMap<>();

  /** A state from which to go along the grid, beginning at a place on it. */
  private record Walk(int place, int direction, double[] start) {}

  AttractorScan(Diagram diagram, Orbits orbits) {
    this.diagram = diagram;
    this.orbits = orbits;
    sweep = diagram.sweeps().getFirst();
    last = orbits.resolution();
    for (Diagram.Branch branch : diagram.branches()) {
      DoubleSummaryStatistics reach = reach(branch, sweep);
      IntStream.rangeClosed(0, last)
          .filter(k -> branch.stable() && share(k) >= reach.getMin() && share(k) <= reach.getMax())
          .forEach(stable::set);
    }
  }

  /** Whether stable branches cover the range, but for gaps that no grid would meet. */
  static boolean isCovered(Diagram diagram) {
    double covered = 0;
    for (DoubleSummaryStatistics reach :
        diagram.branches().stream()
            .filter(Diagram.Branch::stable)
            .map(branch -> reach(branch, diagram.sweeps().getFirst()))
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList()) {
      covered = reach.getMin() <= covered + SLIVER ? Math.max(covered, reach.getMax()) : covered;
    }
    return covered + SLIVER >= 1;
  }

  /** If an irregular attractor has been seen, it is also sought where a branch is stable. */
  List<Stretch> run(boolean seen) {
    inParallel(IntStream.rangeClosed(0, last / BLOCK).boxed().toList(), this::block)
        .forEach(found::putAll);
    List<Walk> walks = new ArrayList<>();
    found.forEach(
        (place, peaks) ->
            IntStream.of(-1, 1)
                .filter(direction -> !peaks.repeats())
                .forEach(
                    direction -> walks.add(new Walk(place + direction, direction, peaks.end()))));
    inParallel(walks, this::walk).forEach(more -> more.forEach(found::putIfAbsent));
    for (int k = 0; seen && k <= SEARCHES; k++) {
      int place = k * last / SEARCHES;
      if (!found.containsKey(place)) {
        orbits
            .search(value(place))
            .map(start -> List.of(new Walk(place, 1, start), new Walk(place - 1, -1, start)))
            .ifPresent(both -> inParallel(both, this::walk).forEach(found::putAll));
      }
    }
    return new StretchNames(diagram, orbits, this::value, found).stretches(stable::get);
  }

  static <T, R> List<R> inParallel(List<T> tasks, Function<T, R> work) {
    return tasks.parallelStream().map(work).toList();
  }

  private Map<Integer, PeakFollower.Peaks> block(int index) {
    Map<Integer, PeakFollower.Peaks> own = new TreeMap<>();
    Optional<PeakFollower.Peaks> before = Optional.empty();
    for (int k = index * BLOCK; k <= Math.min(last, (index + 1) * BLOCK - 1); k++) {
      int place = k;
      before = stable.get(k) ? Optional.empty() : next(value(k), before);
      before.ifPresent(peaks -> own.put(place, peaks));
    }
    return own;
  }

  /** A fresh start is far from the attractor, and so is followed twice as long. */
  private Optional<PeakFollower.Peaks> next(double value, Optional<PeakFollower.Peaks> before) {
    return before
        .flatMap(peaks -> orbits.follow(value, peaks.end()))
        .or(
            () ->
                orbits
                    .follow(value, orbits.start())
                    .flatMap(peaks -> orbits.follow(value, peaks.end())));
  }

  private Map<Integer, PeakFollower.Peaks> walk(Walk walk) {
    Map<Integer, PeakFollower.Peaks> own = new TreeMap<>();
    double[] state = walk.start();
    for (int k = walk.place();
        k >= 0 && k <= last && !found.containsKey(k);
        k += walk.direction()) {
      double value = value(k);
      // On its way to a stable branch an orbit may be irregular for long.
      Optional<PeakFollower.Peaks> peaks =
          orbits
              .follow(value, state)
              .flatMap(first -> orbits.follow(value, first.end()))
              .filter(second -> !second.repeats());
      if (peaks.isEmpty()) {
        break;
      }
      own.put(k, peaks.get());
      state = peaks.get().end();
    }
    return own;
  }

  private static DoubleSummaryStatistics reach(Diagram.Branch branch, Sweep sweep) {
    return branch.points().stream()
        .mapToDouble(point -> sweep.share(point.parameters()[0]))
        .flatMap(share -> DoubleStream.of(share - SLIVER, share + SLIVER))
        .summaryStatistics();
  }

  private double share(int place) {
    return (double) place / last;
  }

  /** Without the round-off that would make a plain decimal a long one. */
  private double value(int place) {
    return Math.clamp(Numbers.round(sweep.value(share(place)), 14), sweep.lower(), sweep.upper());
  }
}
