package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Products;
import org.trophos.math.linear.Vectors;

/**
 * Seeks the long run under periodic forcing, by looking once in each period. A periodic solution is
 * then a cycle of points, which Newton's method sharpens as soon as a solution nearly repeats.
 */
final class PeriodicSeeker extends Seeker {
  private static final int FIRST_WINDOW = 12;
  private static final int LONGEST_CYCLE = 128;
  private static final int MOST_SOLUTIONS = 60;

  /** After so many periods a solution may be taken for an irregular one that is known. */
  private static final int TRANSIENT = 180;

  /** After so many, or so many steps, it is tested for being a new one. */
  private static final int PATIENCE = 700;

  private static final int PATIENT_STEPS = 60_000;
  private static final int MOST_STEPS = 400_000;

  /** Distances, in units. */
  private static final double SAME = 1e-6;

  private static final double ARRIVED = 1e-3;
  private static final double NEAR = 0.1;
  private static final double TANGENT = 1e-5;

  /** A solution that swings by less than this share of a unit is constant. */
  private static final double CONSTANT = 1e-9;

  private final double period;
  private final double from;
  private final HybridRun run;
  private final Map<Set<String>, Strobe> strobes = new HashMap<>();
  private final List<Orbit> known = new ArrayList<>();

  /** The faces with a neutral solution, on which every start may have a torus of its own. */
  private final Set<Set<String>> conservative = new HashSet<>();

  /** A periodic solution by its state at the start of each period. */
  record Orbit(List<double[]> points, Limit limit) {}

  PeriodicSeeker(Habitat habitat, double period, Cancellation cancellation) {
    super(habitat, cancellation);
    this.period = period;
    from = habitat.model().timing().start();
    run = new HybridRun(habitat.flow(), Strobe.ROUGH);
  }

  List<Orbit> orbits() {
    return known;
  }

  @Override
  Limit settle(double[] start) {
    Set<String> absent = habitat().absentFrom(start);
    List<double[]> trail = new ArrayList<>(List.of(start));
    long begun = work();
    for (int length = FIRST_WINDOW; ; length *= 2) {
      Optional<Limit> end = extend(trail, length, absent);
      if (end.isPresent()) {
        return end.get();
      }
      List<double[]> recent = trail.subList(length / 2, length);
      Window earlier = Window.of(trail.subList(length / 4, length / 2));
      Window later = Window.of(recent);
      Optional<double[]> thinned = thinned(trail.getLast(), earlier, later);
      if (thinned.isPresent()) {
        return settle(thinned.get());
      }
      boolean patient = length > PATIENCE || work() - begun > PATIENT_STEPS;
      end = escape(earlier, later).or(() -> approached(trail, absent, patient));
      if (end.isEmpty() && length > TRANSIENT) {
        end =
            knownIrregular(
                absent, Optional.of(later).filter(any -> !conservative.contains(absent)));
      }
      if (end.isEmpty() && patient) {
        end = irregular(trail.getLast(), length, absent);
      }
      if (end.isPresent() || work() - begun > MOST_STEPS) {
        return end.orElse(Limit.unknown(trail.getLast()));
      }
    }
  }

  /** Adds periods until the trail is so long, or has come to an end. */
  private Optional<Limit> extend(List<double[]> trail, int length, Set<String> absent) {
    while (trail.size() < length) {
      if (!advance(trail.getLast())) {
        return Optional.of(stopped(run));
      }
      double[] state = run.state().clone();
      if (IntStream.range(0, state.length).anyMatch(i -> state[i] == 0 && trail.getLast()[i] > 0)
          && !habitat().absentFrom(state).equals(absent)) {
        return Optional.of(settle(state));
      }
      trail.add(state);
      for (Orbit orbit : known) {
        if (orbit.limit().attracts()
            && orbit.limit().absent().equals(absent)
            && distance(state, orbit) < ARRIVED) {
          return Optional.of(orbit.limit());
        }
      }
    }
    return Optional.empty();
  }

  private boolean advance(double[] state) {
    boolean whole = run.from(from, state).advanceWithin(period);
    count(run.steps());
    return whole;
  }

  /** The stable solution that a trail is closing in on. With patience, a slow approach will do. */
  private Optional<Limit> approached(List<double[]> trail, Set<String> absent, boolean patient) {
    int size = trail.size();
    double[] last = trail.getLast();
    double[] gaps =
        IntStream.rangeClosed(1, Math.min(LONGEST_CYCLE, size / 3))
            .mapToDouble(k -> habitat().distance(trail.get(size - 1 - k), last))
            .toArray();
    double least = Arrays.stream(gaps).min().orElseThrow();
    int turns =
        1
            + IntStream.range(0, gaps.length)
                .filter(k -> gaps[k] <= 3 * least + SAME)
                .findFirst()
                .orElse(0);
    if (turns > 1 && least < NEAR / turns) {
      solve(last, turns, absent);
    }
    // A solution that circles a state has it near its mean.
    double[] mean = mean(trail.subList(size / 2, size));
    if (solve(mean, 1, absent).isEmpty()) {
      solve(last, 1, absent);
    }
    for (Orbit orbit : known) {
      if (orbit.limit().absent().equals(absent)) {
        double before = farthest(trail.subList(size / 2, 3 * size / 4), orbit);
        double now = farthest(trail.subList(3 * size / 4, size), orbit);
        boolean closing =
            patient
                ? now < 0.99 * before && before < farthest(trail.subList(size / 4, size / 2), orbit)
                : now < NEAR && now < 0.7 * before;
        if (orbit.limit().attracts() ? closing : patient && now < SAME) {
          return Optional.of(orbit.limit());
        }
      }
    }
    return Optional.empty();
  }

  /** The periodic solution near a state, which is added to those known if it is new. */
  Optional<Orbit> solve(double[] guess, int turns, Set<String> absent) {
    Strobe strobe = strobes.computeIfAbsent(absent, face -> new Strobe(habitat(), face));
    cancellation().check();
    return strobe
        .fixed(guess, from, turns * period)
        .filter(state -> habitat().absentFrom(state).equals(absent))
        .flatMap(
            state ->
                known.stream()
                    .filter(
                        orbit ->
                            orbit.limit().absent().equals(absent) && distance(state, orbit) < SAME)
                    .findFirst()
                    .or(() -> add(strobe, state, turns)));
  }

  private Optional<Orbit> add(Strobe strobe, double[] state, int most) {
    List<double[]> points = new ArrayList<>(List.of(state));
    while (points.size() < most) {
      double[] next =
          strobe.state(strobe.image(strobe.coordinates(points.getLast()), from, period, true));
      if (most % points.size() == 0 && habitat().distance(next, state) < SAME) {
        break;
      }
      points.add(next);
    }
    double whole = points.size() * period;
    List<Eigenvalue> logarithms = strobe.logarithms(state, from, whole);
    List<Eigenvalue> inner = logarithms.stream().map(Strobe::multiplier).toList();
    boolean neutral = inner.stream().anyMatch(Strobe::isNeutral);
    if (neutral) {
      remarks()
          .add(
              "A multiplier is 1 in size, as far as can be told. There may be a whole family of such solutions, none of which attracts.");
      conservative.add(strobe.absent());
    }
    if (known.size() >= MOST_SOLUTIONS
        || inner.stream().anyMatch(one -> Double.isNaN(one.modulus()))
        || neutral
            && known.stream().anyMatch(orbit -> orbit.limit().absent().equals(strobe.absent()))
        || isOnItsWayOut(state, inner)) {
      return Optional.empty();
    }
    Orbit orbit =
        new Orbit(
            points,
            note(
                limit(
                    strobe.cycle(state, from, whole, inner, true),
                    state,
                    () ->
                        Stream.concat(
                            logarithms.stream(), strobe.transverse(state, from, whole).stream()))));
    known.add(orbit);
    if (points.size() % 2 == 0) {
      // The solution from which it has doubled lies between its halves.
      solve(
          mean(List.of(state, points.get(points.size() / 2))), points.size() / 2, strobe.absent());
    }
    return Optional.of(orbit);
  }

  /**
   * Newton's method may chase a population down to nothing, which is a solution of another face.
   */
  private boolean isOnItsWayOut(double[] state, List<Eigenvalue> inner) {
    return habitat().populations().stream()
        .anyMatch(
            stages ->
                stages.stream()
                        .mapToInt(habitat().variables()::indexOf)
                        .allMatch(
                            i ->
                                state[i] < CONSTANT * habitat().scale(i)
                                    && (!habitat().flow().staysPositive(i)
                                        || inner.stream().anyMatch(Strobe::isNeutral)))
                    && stages.stream()
                        .anyMatch(name -> state[habitat().variables().indexOf(name)] > 0));
  }

  private Limit limit(Cycle cycle, double[] state, Supplier<Stream<Eigenvalue>> logarithms) {
    boolean attracts = cycle.inner().stream().allMatch(one -> one.modulus() < 1);
    if (IntStream.range(0, state.length)
        .anyMatch(i -> cycle.max()[i] - cycle.min()[i] > CONSTANT * habitat().unit(i, state[i]))) {
      return Limit.of(cycle, attracts);
    }
    List<Eigenvalue> exponents =
        logarithms
            .get()
            .map(
                one ->
                    new Eigenvalue(
                        Strobe.isNeutral(Products.exponential(one)) ? 0 : one.re() / period,
                        one.im() / period))
            .sorted(Comparator.comparingDouble(one -> -one.re()))
            .toList();
    Equilibrium equilibrium =
        habitat()
            .equilibrium(
                IntStream.range(0, state.length)
                    .mapToDouble(
                        i ->
                            Math.abs(state[i]) < CONSTANT * habitat().unit(i, 0)
                                    && !habitat().flow().isMortal(i)
                                ? 0
                                : state[i])
                    .toArray());
    rests().add(new Rest(equilibrium, Rest.stability(exponents, 0), exponents, false));
    return Limit.of(equilibrium, attracts, cycle.invasion());
  }

  /**
   * Follows a second solution beside the first, and brings it back at each period (Benettin et al.
   * 1980).
   */
  private Optional<Limit> irregular(double[] start, int length, Set<String> absent) {
    Strobe strobe = strobes.computeIfAbsent(absent, face -> new Strobe(habitat(), face));
    double[] point = strobe.coordinates(start);
    double[] tangent =
        IntStream.range(0, point.length).mapToDouble(k -> TANGENT / (1.3 + k)).toArray();
    List<double[]> trail = new ArrayList<>();
    double[] folds = new double[2];
    for (int k = -length / 16; k < length; k++) {
      double[] here = point;
      double[] beside =
          IntStream.range(0, point.length)
              .mapToDouble(i -> here[i] + tangent[i] * strobe.unit(i, here[i]))
              .toArray();
      double[] next = strobe.image(here, from, period, false);
      double[] other = strobe.image(beside, from, period, false);
      Arrays.setAll(tangent, i -> (other[i] - next[i]) / strobe.unit(i, next[i]));
      double growth = Vectors.norm(tangent) / TANGENT;
      if (!(growth > 0 && Double.isFinite(growth))) {
        return Optional.empty();
      }
      Arrays.setAll(tangent, i -> tangent[i] / growth);
      folds[2 * k < length ? 0 : 1] += k < 0 ? 0 : Math.log(growth);
      point = next;
      trail.add(strobe.state(next));
      count(2 * run.steps());
    }
    Attractor.Kind kind =
        irregularity(
            folds,
            Window.of(trail.subList(0, trail.size() / 2)),
            Window.of(trail.subList(trail.size() / 2, trail.size())));
    Window whole = Window.of(trail);
    return kind == Attractor.Kind.UNKNOWN
        ? Optional.empty()
        : Optional.of(
            note(
                new Limit(
                    new Attractor.Irregular(
                        kind, absent, (folds[0] + folds[1]) / (length * period)),
                    !conservative.contains(absent),
                    new Growth(habitat(), run).along(from, start, length * period, absent),
                    whole.min(),
                    whole.max())));
  }

  private double distance(double[] state, Orbit orbit) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] point : orbit.points()) {
      least = Math.min(least, habitat().distance(state, point));
    }
    return least;
  }

  private double farthest(List<double[]> states, Orbit orbit) {
    return states.stream().mapToDouble(state -> distance(state, orbit)).max().orElseThrow();
  }

  private static double[] mean(List<double[]> states) {
    return states.stream()
        .reduce(
            new double[states.getFirst().length],
            (sum, state) -> Vectors.mix(1, sum, 1.0 / states.size(), state));
  }
}
