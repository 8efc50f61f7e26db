package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.trophos.conclusion.Attractor;
import org.trophos.flow.Simulation;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;

/** Follows solutions to their ends, and keeps a list of what it has met. For one thread. */
abstract class Seeker {
  /** A population that stays below this share of its size, and falls, is tried for extinct. */
  private static final double GONE = 1e-7;

  /** The same, once it has turned out that it could come back. */
  private static final double LONG_GONE = 1e-200;

  /** A variable that is so many times its size, and still doubles, is taken to be unbounded. */
  private static final double HUGE = 1e12;

  /** A tangent that grows by so many e-folds in each half of a long run shows chaos. */
  private static final double CHAOTIC_FOLDS = 6;

  /** On a torus it changes by fewer than so many. */
  private static final double NEUTRAL_FOLDS = 3;

  /** And the two halves have the same extent, to this share. */
  private static final double SAME_EXTENT = 0.02;

  private final Habitat habitat;
  private final Cancellation cancellation;
  private final List<Limit> limits = new ArrayList<>();
  private final List<Rest> rests = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private double floor = GONE;
  private long work;

  Seeker(Habitat habitat, Cancellation cancellation) {
    this.habitat = habitat;
    this.cancellation = cancellation;
  }

  /**
   * Where the solution from a state ends. It may leave out populations that {@link #thinned} drops.
   */
  abstract Limit settle(double[] start);

  /**
   * The end of a solution, unless that is an attractor of fewer populations which the others can
   * invade.
   */
  final Limit follow(double[] start) {
    Set<String> absent = habitat.absentFrom(start);

    for (double depth : new double[] {GONE, LONG_GONE}) {
      floor = depth;
      Limit found = settle(start);
      if (found.invasion().entrySet().stream()
          .allMatch(rate -> absent.contains(rate.getKey()) || !(rate.getValue() > 0))) {
        return found;
      }
    }
    return Limit.unknown(start);
  }

  final Habitat habitat() {
    return habitat;
  }

  final Cancellation cancellation() {
    return cancellation;
  }

  final List<Limit> limits() {
    return limits;
  }

  final List<Rest> rests() {
    return rests;
  }

  /** What a reader should know about the search. */
  final Set<String> remarks() {
    return remarks;
  }

  /** The steps taken so far. */
  final long work() {
    return work;
  }

  final void count(long steps) {
    work += steps;
    cancellation.check();
  }

  final Limit note(Limit limit) {
    limits.add(limit);
    return limit;
  }

  final Limit stopped(HybridRun run) {
    run.stop()
        .filter(stop -> stop.cause() == Simulation.Cause.PILE_UP)
        .ifPresent(stop -> remarks.add("From some starts " + stop.reason() + "."));
    run.stop()
        .filter(stop -> stop.cause() == Simulation.Cause.SINGULAR)
        .ifPresent(
            stop ->
                remarks.add("Some solutions reach a state beyond which they cannot be followed."));
    return Limit.of(run);
  }

  /** The state without the populations that seem to be dying out, if any do. */
  final Optional<double[]> thinned(double[] state, Window earlier, Window later) {
    Set<String> absent = new TreeSet<>(habitat.absentFrom(state));
    int before = absent.size();
    for (List<String> stages : habitat.populations()) {
      if (stages.stream()
          .mapToInt(habitat.variables()::indexOf)
          .allMatch(
              i ->
                  later.max()[i] < floor * habitat.scale(i)
                      && later.max()[i] <= earlier.max()[i])) {
        absent.addAll(stages);
      }
    }
    return habitat.placed(state, absent).filter(next -> habitat.absentFrom(next).size() > before);
  }

  final Optional<Limit> escape(Window earlier, Window later) {
    return IntStream.range(0, later.max().length)
        .filter(
            i -> later.size(i) > HUGE * habitat.scale(i) && later.size(i) > 1.5 * earlier.size(i))
        .mapToObj(
            i ->
                new Limit(
                    new Attractor.Other(
                        Attractor.Kind.UNBOUNDED, Set.of(), Set.of(habitat.variables().get(i))),
                    true,
                    Map.of(),
                    later.min(),
                    later.max()))
        .findFirst();
  }

  /** A torus or chaos that is known on a face, and has about the given extent if there is one. */
  final Optional<Limit> knownIrregular(Set<String> absent, Optional<Window> extent) {
    return limits.stream()
        .filter(
            limit ->
                limit.attractor() instanceof Attractor.Irregular && limit.absent().equals(absent))
        .filter(
            limit ->
                extent.stream()
                    .allMatch(
                        window ->
                            window.gap(new Window(limit.min(), limit.max())) < 10 * SAME_EXTENT))
        .findFirst();
  }

  /** From the e-folds by which nearby solutions part, and the extents, in two halves of a run. */
  static Attractor.Kind irregularity(double[] folds, Window first, Window second) {
    if (folds[0] > CHAOTIC_FOLDS && folds[1] > CHAOTIC_FOLDS) {
      return Attractor.Kind.CHAOS;
    }
    return Math.abs(folds[0]) < NEUTRAL_FOLDS
            && Math.abs(folds[1]) < NEUTRAL_FOLDS
            && first.gap(second) < SAME_EXTENT
        ? Attractor.Kind.TORUS
        : Attractor.Kind.UNKNOWN;
  }
}
