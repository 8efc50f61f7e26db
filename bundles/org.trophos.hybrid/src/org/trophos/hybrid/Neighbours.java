package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.conclusion.Attractor;
import org.trophos.flow.hybrid.HybridRun;

/** Solutions that share the past of one that has settled, and go on from beside it. */
final class Neighbours {
  private static final double TANGENT = 1e-8;
  private static final double PARTED = 1e-3;

  /** In each half of the measurement of an exponent. */
  private static final int TURNS = 150;

  private static final int MOST_STEPS = 60_000;

  /**
   * The decimal logarithm of an invader's first share of its size. It may change by half of that.
   */
  private static final double TRACE = -150;

  private final Seeker seeker;
  private final Habitat habitat;
  private final HybridRun run;
  private final double turn;

  /** The turn is the solution's period, or the mean time between its peaks. */
  Neighbours(Seeker seeker, HybridRun run, double turn) {
    this.seeker = seeker;
    this.run = run;
    this.turn = turn;
    habitat = seeker.habitat();
  }

  /**
   * A trace of each absent population is followed for some turns, after as many for its past to
   * form.
   */
  Map<String, Double> invasion(Set<String> absent) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (List<String> stages :
        habitat.populations().stream().filter(absent::containsAll).toList()) {
      int[] places = stages.stream().mapToInt(habitat.variables()::indexOf).toArray();
      double[] state = run.state().clone();
      Arrays.stream(places).forEach(i -> state[i] = Math.pow(10, TRACE) * habitat.scale(i));
      HybridRun trace = run.fork(state);
      List<Double> levels = new ArrayList<>();
      do {
        trace.advanceWithin((levels.size() + 1) * turn);
        levels.add(
            Arrays.stream(places)
                .mapToDouble(i -> trace.log10(i) - Math.log10(habitat.scale(i)))
                .max()
                .orElseThrow());
      } while (levels.size() < 2
          || levels.size() < TURNS / 3 && Math.abs(levels.getLast() / TRACE - 1) < 0.5);
      seeker.count(trace.steps());
      int half = (levels.size() - 1) / 2;
      double rate =
          (levels.getLast() - levels.get(half))
              * Math.log(10)
              / ((levels.size() - 1 - half) * turn);
      stages.forEach(name -> rates.put(name, rate));
    }
    return rates;
  }

  /**
   * Follows a second solution beside the first, and starts another whenever the two have parted.
   */
  Optional<Limit> irregular(Set<String> absent) {
    int turns = (int) Math.clamp(MOST_STEPS * run.time() / turn / run.steps(), 5, TURNS);
    double[] folds = new double[2];
    List<Window> halves = List.of(Window.of(List.of(run.state())), Window.of(List.of(run.state())));
    double measured = 0;
    for (int k = 0; k < 2 * turns && run.stop().isEmpty(); ) {
      double[] beside = run.state().clone();
      Arrays.setAll(beside, i -> beside[i] * (1 + TANGENT / (1.3 + i)));
      HybridRun other = run.fork(habitat.placed(beside, absent).orElse(beside));
      double gap = Double.NaN;
      for (int own = 0; k < 2 * turns && !(gap > PARTED); own++, k++) {
        double next = part(other, halves.get(k / turns));
        // The first turns only bring the difference into the direction that grows fastest.
        folds[k / turns] += own < 2 ? 0 : Math.log(next / gap);
        measured += own < 2 ? 0 : turn;
        gap = next;
      }
    }
    Attractor.Kind kind = Seeker.irregularity(folds, halves.getFirst(), halves.getLast());
    return kind == Attractor.Kind.UNKNOWN
        ? Optional.empty()
        : Optional.of(
            new Limit(
                new Attractor.Irregular(kind, absent, (folds[0] + folds[1]) / measured),
                true,
                invasion(absent),
                halves.getLast().min(),
                halves.getLast().max()));
  }

  /**
   * The median distance of the two over one more turn, which an event in one of them cannot sway.
   */
  private double part(HybridRun other, Window extent) {
    double[] gaps = new double[7];
    long before = run.steps();
    for (int k = 0; k < gaps.length; k++) {
      run.advanceWithin(run.time() + turn / gaps.length);
      other.advanceWithin(other.time() + turn / gaps.length);
      extent.add(run.state());
      gaps[k] = habitat.distance(run.state(), other.state());
    }
    seeker.count(2 * (run.steps() - before));
    Arrays.sort(gaps);
    return gaps[gaps.length / 2];
  }
}
