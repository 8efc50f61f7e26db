package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.Stability;
import org.trophos.flow.hybrid.HybridRun;
import org.trophos.math.Cancellation;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Eigenvalue;

/**
 * Seeks the long run of a model with delays or switches that does not depend on time. Its
 * equilibria are solved for, and its cycles are followed until they repeat, so only stable ones are
 * found.
 */
final class AutonomousSeeker extends Seeker {
  private static final double TOLERANCE = 1e-10;
  private static final int FIRST_WINDOW = 100;

  /** After so many steps in which nothing has changed, a window ends early. */
  private static final int IDLE_STEPS = 25;

  /** No solution is tested for irregularity before so many turns. */
  private static final int FEWEST_TURNS = 30;

  /** In steps of one solution. */
  private static final int TRANSIENT = 1500;

  private static final int PATIENCE = 6000;
  private static final int MOST_STEPS = 60_000;

  /** Once nothing changes, the steps would run past the largest number. */
  private static final double ENDLESS = 1e30;

  /** Distances, in units. */
  private static final double STILL = 1e-8;

  private static final double ARRIVED = 1e-3;
  private static final double NEAR = 0.05;

  /** Gaps between returns, as shares of the swing: for a new cycle, and for one that is known. */
  private static final double REPEATED = 1e-7;

  private static final double RECOGNISED = 1e-3;
  private static final int MOST_RESTS = 6;

  private final double memory;
  private final int size;

  AutonomousSeeker(Habitat habitat, Cancellation cancellation) {
    super(habitat, cancellation);
    memory = Arrays.stream(habitat.flow().lags()).max().orElse(0);
    size = habitat.variables().size();
    Rests.find(this);
  }

  @Override
  Limit settle(double[] start) {
    Set<String> absent = habitat().absentFrom(start);
    HybridRun run = new HybridRun(habitat().flow(), TOLERANCE).from(0, start);
    Window earlier = window(run, FIRST_WINDOW);
    boolean tested = false;
    for (int steps = FIRST_WINDOW; run.stop().isEmpty(); steps += steps / 2) {
      Returns returns = returns(run, earlier);
      run.observe(returns);
      Window later = window(run, steps);
      run.observe(step -> {});
      Optional<double[]> thinned = thinned(run.state(), earlier, later);
      if (thinned.isPresent() || run.stop().isPresent()) {
        return run.stop().isPresent() ? stopped(run) : settle(thinned.get());
      }
      boolean settled = run.time() > FEWEST_TURNS * returns.turn();
      boolean last =
          run.steps() > (settled || Double.isNaN(returns.turn()) ? 1 : 3) * MOST_STEPS
              || run.time() > ENDLESS;
      Window before = earlier;
      Optional<Limit> end =
          escape(earlier, later)
              .or(() -> rest(before, later, habitat().absentFrom(run.state()), last))
              .or(() -> returns.repeat().flatMap(repeat -> cycle(run, repeat, later, absent)))
              .or(
                  () ->
                      knownIrregular(absent, Optional.of(later))
                          .filter(any -> run.steps() > TRANSIENT));
      if (end.isEmpty() && settled && (last || !tested && run.steps() > PATIENCE)) {
        tested = true;
        // A slow approach to a cycle looks like a torus, so that is believed only at the last.
        end =
            new Neighbours(this, run, returns.turn())
                .irregular(absent)
                .filter(found -> last || found.attractor().kind() == Attractor.Kind.CHAOS)
                .map(this::note);
      }
      if (end.isPresent() || last) {
        return end.orElse(Limit.unknown(run.state().clone()));
      }
      earlier = later;
    }
    return stopped(run);
  }

  /** The extent over so many more steps, and over no less than the longest lag twice. */
  private Window window(HybridRun run, int steps) {
    Window window = Window.of(List.of(run.state()));
    double until = run.time() + 2 * memory;
    int taken = 0;
    int idle = 0;
    double[] before = run.state().clone();
    while ((taken < steps && idle < IDLE_STEPS || run.time() < until && taken < MOST_STEPS)
        && (taken == 0 || run.time() <= ENDLESS)
        && run.step(10 * Math.max(ENDLESS, run.time()))) {
      idle = habitat().distance(before, run.state()) < STILL / 1000 ? idle + 1 : 0;
      before = run.state().clone();
      window.add(run.between(0.5));
      window.add(run.between(1));
      window.add(run.state());
      taken++;
    }
    count(taken);
    return window;
  }

  private Returns returns(HybridRun run, Window extent) {
    IntToDoubleFunction swing = i -> extent.swing(i) / habitat().unit(i, extent.size(i));
    // A variable that only events change never passes a level.
    int widest =
        IntStream.range(0, size)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i ->
                        habitat().flow().system().rates().get(i) == Expr.ZERO
                            ? 0
                            : swing.applyAsDouble(i)))
            .orElseThrow();
    return new Returns(
        run,
        widest,
        extent,
        IntStream.range(0, size)
            .mapToDouble(
                i ->
                    NEAR * swing.applyAsDouble(widest) * habitat().unit(i, extent.size(i))
                        + Double.MIN_NORMAL)
            .toArray(),
        habitat().flow()::isMortal,
        memory);
  }

  /** The equilibrium on which a solution is closing in. At the last, a slow approach will do. */
  private Optional<Limit> rest(Window earlier, Window later, Set<String> absent, boolean last) {
    for (Limit limit : limits()) {
      if (limit.attractor() instanceof Attractor.Steady
          && limit.absent().equals(absent)
          && closesOn(limit, farthest(earlier, limit.min()), farthest(later, limit.min()), last)) {
        return Optional.of(limit);
      }
    }
    if (habitat().distance(later.min(), later.max()) > STILL) {
      return Optional.empty();
    }
    if (rests().stream().filter(rest -> rest.stability() == Stability.UNDETERMINED).count()
        >= MOST_RESTS) {
      remarks()
          .add(
              "Solutions come to rest at states that depend on the start, and only the first few are listed.");
      return Optional.of(Limit.unknown(later.max()));
    }
    Equilibrium found = habitat().equilibrium(later.max());
    rests().add(new Rest(found, Stability.UNDETERMINED, List.of(), false));
    return Optional.of(
        note(
            Limit.of(
                found,
                false,
                absent.stream().collect(Collectors.toMap(name -> name, name -> Double.NaN)))));
  }

  private boolean closesOn(Limit limit, double before, double now, boolean last) {
    if (limit.attracts()) {
      return now < ARRIVED && now <= before
          || now < NEAR && now < 0.5 * before
          || last && now < 0.97 * before;
    }
    return now < STILL
        || now < (last ? NEAR : ARRIVED)
            && now < 0.9 * before
            && rests().stream()
                .anyMatch(
                    rest ->
                        new Attractor.Steady(rest.equilibrium()).equals(limit.attractor())
                            && rest.stability() != Stability.UNSTABLE);
  }

  private double farthest(Window window, double[] state) {
    return Math.max(
        habitat().distance(window.min(), state), habitat().distance(window.max(), state));
  }

  private Optional<Limit> cycle(
      HybridRun run, Returns.Repeat repeat, Window extent, Set<String> absent) {
    Optional<Limit> known =
        limits().stream()
            .filter(
                limit ->
                    limit.attractor() instanceof Attractor.Periodic periodic
                        && limit.absent().equals(absent)
                        && repeat.gap() < RECOGNISED
                        && Math.abs(periodic.cycle().period() / repeat.period() - 1)
                            < 10 * RECOGNISED
                        && extent.gap(new Window(limit.min(), limit.max())) < NEAR)
            .findFirst();
    if (known.isPresent() || repeat.gap() > REPEATED) {
      return known;
    }
    Cycle cycle =
        memory > 0 ? delayed(run, repeat.period(), absent) : switched(run, repeat.period(), absent);
    if (cycle.inner().stream().anyMatch(Strobe::isNeutral)) {
      return Optional.of(
          new Limit(
              Attractor.Other.of(Attractor.Kind.CLOSED_ORBITS),
              true,
              Map.of(),
              cycle.min(),
              cycle.max()));
    }
    return Optional.of(
        note(Limit.of(cycle, cycle.inner().stream().allMatch(one -> one.modulus() < 1))));
  }

  /** It is cut in the middle of its longest step, so that no event lies at the cut. */
  private Cycle switched(HybridRun run, double period, Set<String> absent) {
    NavigableMap<Double, double[]> middles = new TreeMap<>();
    run.observe(step -> middles.put(step.time(1) - step.time(0), step.state(0.5)));
    run.advanceWithin(run.time() + period);
    run.observe(step -> {});
    double[] state = middles.lastEntry().getValue();
    Strobe strobe = new Strobe(habitat(), absent);
    List<Eigenvalue> inner = new ArrayList<>(strobe.logarithms(state, 0, period));
    inner.remove(Collections.min(inner, Comparator.comparingDouble(Eigenvalue::modulus)));
    return strobe.cycle(state, 0, period, inner.stream().map(Strobe::multiplier).toList(), true);
  }

  private Cycle delayed(HybridRun run, double period, Set<String> absent) {
    Extent extent = new Extent(size, run.clock());
    run.observe(extent);
    run.advanceWithin(run.time() + period);
    run.observe(step -> {});
    return extent.cycle(
        period, List.of(), new Neighbours(this, run, period).invasion(absent), List.of());
  }
}
