package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.PeakFollower;

/**
 * Tells chaos from tori along a grid of sampled attractors. An exponent costs far more than peaks,
 * so it is measured at the ends of a run of samples, at intervals within it, and by halving
 * wherever two neighbours disagree. The other samples are named after the nearest.
 */
final class StretchNames {
  private static final int ROUNDS = 6;

  /** Exponents are no farther apart than one in so many parts of the range. */
  private static final int PARTS = 5;

  /** Fewer samples than this are too few for a torus. */
  private static final int FEWEST_OF_A_TORUS = 3;

  private final Diagram diagram;
  private final Orbits orbits;
  private final IntToDoubleFunction values;
  private final NavigableMap<Integer, PeakFollower.Peaks> found;
  private final Map<Integer, Attractor.Irregular> measured = new HashMap<>();

  StretchNames(
      Diagram diagram,
      Orbits orbits,
      IntToDoubleFunction values,
      NavigableMap<Integer, PeakFollower.Peaks> found) {
    this.diagram = diagram;
    this.orbits = orbits;
    this.values = values;
    this.found = found;
  }

  /** Where a branch is stable, an orbit that is neither chaos nor a torus is on its way there. */
  List<Stretch> stretches(IntPredicate stable) {
    for (int round = 0; round < ROUNDS; round++) {
      List<Integer> wanted = runs().stream().flatMap(run -> wanted(run).stream()).toList();
      List<Optional<Attractor.Irregular>> results =
          AttractorScan.inParallel(
              wanted, place -> orbits.measure(values.applyAsDouble(place), peaks(place)));
      for (int k = 0; k < wanted.size(); k++) {
        int place = wanted.get(k);
        results.get(k).ifPresent(result -> measured.put(place, result));
        if (results.get(k).isEmpty()
            || stable.test(place) && kind(place) == Attractor.Kind.UNKNOWN) {
          found.remove(place);
          measured.remove(place);
        }
      }
    }
    return runs().stream().flatMap(run -> cut(run).stream()).map(StretchNames::checked).toList();
  }

  private static Stretch checked(Stretch stretch) {
    return new Stretch(
        stretch.kind() == Attractor.Kind.TORUS && stretch.samples().size() < FEWEST_OF_A_TORUS
            ? Attractor.Kind.UNKNOWN
            : stretch.kind(),
        stretch.absent(),
        List.copyOf(stretch.samples()));
  }

  /** The unbroken runs of places that have the same populations. */
  private List<List<Integer>> runs() {
    List<List<Integer>> runs = new ArrayList<>();
    for (int place : found.keySet()) {
      if (!found.containsKey(place - 1)
          || !peaks(place - 1).absent().equals(peaks(place).absent())) {
        runs.add(new ArrayList<>());
      }
      runs.getLast().add(place);
    }
    return runs;
  }

  private List<Integer> wanted(List<Integer> run) {
    List<Integer> open = run.stream().filter(place -> !isPeriodic(place)).toList();
    List<Integer> wanted = new ArrayList<>();
    int before = 0;
    for (int k = 0; k < open.size(); k++) {
      int place = open.get(k);
      if (measured.containsKey(place)) {
        int other = open.get(before);
        if (k - before > 1 && measured.containsKey(other) && isInDoubt(other, place)) {
          wanted.add(open.get((before + k) / 2));
        }
        before = k;
      } else if (k == 0 || k == open.size() - 1) {
        wanted.add(place);
      }
    }
    return wanted;
  }

  /** Chaos often lies between two samples that are not chaotic, so those vouch for less. */
  private boolean isInDoubt(int from, int to) {
    int parts = kind(to) == Attractor.Kind.CHAOS ? PARTS : 3 * PARTS;
    return kind(from) != kind(to)
        || kind(to) == Attractor.Kind.UNKNOWN
        || (to - from) * parts > orbits.resolution();
  }

  /** Cycles with the same kind on both sides are a window in it. */
  private List<Stretch> cut(List<Integer> run) {
    NavigableMap<Integer, Attractor.Kind> kinds = new TreeMap<>();
    run.stream()
        .filter(place -> !isPeriodic(place))
        .forEach(place -> kinds.put(place, nearest(run, place)));
    List<Stretch> stretches = new ArrayList<>();
    for (int place : run) {
      Optional<Attractor.Kind> below =
          Optional.ofNullable(kinds.floorEntry(place)).map(Map.Entry::getValue);
      Optional<Attractor.Kind> above =
          Optional.ofNullable(kinds.ceilingEntry(place)).map(Map.Entry::getValue);
      Attractor.Kind kind = below.filter(any -> below.equals(above)).orElse(Attractor.Kind.CYCLE);
      if (stretches.isEmpty() || stretches.getLast().kind() != kind) {
        stretches.add(new Stretch(kind, peaks(place).absent(), new ArrayList<>()));
      }
      stretches.getLast().samples().add(sample(place));
    }
    return stretches;
  }

  private Stretch.Sample sample(int place) {
    return new Stretch.Sample(
        values.applyAsDouble(place), peaks(place).heights(), isPeriodic(place), exponent(place));
  }

  private Attractor.Kind nearest(List<Integer> run, int place) {
    return run.stream()
        .filter(measured::containsKey)
        .min(Comparator.comparingInt(other -> Math.abs(other - place)))
        .map(this::kind)
        .orElse(Attractor.Kind.UNKNOWN);
  }

  private boolean isPeriodic(int place) {
    return peaks(place).repeats();
  }

  private double exponent(int place) {
    return Optional.ofNullable(measured.get(place))
        .map(Attractor.Irregular::lyapunovExponent)
        .orElse(Double.NaN);
  }

  /** Where doublings pile up the exponent is zero too, and there is no torus. */
  private Attractor.Kind kind(int place) {
    Attractor.Kind kind = Objects.requireNonNull(measured.get(place)).kind();
    double value = values.applyAsDouble(place);
    boolean doubling =
        diagram.specials().stream()
            .filter(
                special -> special.kind() == Kind.TORUS || special.kind() == Kind.PERIOD_DOUBLING)
            .min(
                Comparator.comparingDouble(
                    special -> Math.abs(special.point().parameters()[0] - value)))
            .filter(special -> special.kind() == Kind.PERIOD_DOUBLING)
            .isPresent();
    return kind == Attractor.Kind.TORUS && doubling ? Attractor.Kind.UNKNOWN : kind;
  }

  private PeakFollower.Peaks peaks(int place) {
    return Objects.requireNonNull(found.get(place));
  }
}
