package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.flow.Flow;
import org.trophos.flow.Orbit;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Products;
import org.trophos.math.linear.Vectors;

/**
 * A closed orbit in a flow's coordinates, as pieces so short that none magnifies errors much.
 *
 * @param starts of the pieces, each of which ends where the next starts
 */
public record Mesh(List<double[]> starts, double[] durations) {
  /**
   * A piece ends after so many e-folds of growth, or such a share of the orbit's length or period.
   */
  private static final double FOLDS = 3;

  private static final double LENGTH_SHARE = 1.0 / 7;
  private static final double TIME_SHARE = 1.0 / 4;

  private static final double ACCURACY = 1e-10;
  private static final int MOST_STEPS = 20_000;
  private static final int POINTS_PER_STEP = 3;

  /** One step of the integrator, with the e-folds by which it may magnify. */
  private record Stretch(double[] start, double duration, double folds, double length) {}

  /** The flow must have the loop's parameters. */
  public static Mesh of(Flow flow, Loop loop) {
    List<Stretch> steps = stretches(flow, loop.start(), loop.period(), loop.direction());
    return grouped(loop.direction() > 0 ? steps : steps.reversed());
  }

  /** How far from its start a loop ends, in the flow's units. */
  public static double gap(Flow flow, Loop loop) {
    Integrator integrator = new Integrator(flow.equations());
    flow.allow(integrator, ACCURACY);
    integrator.start(loop.start(), loop.direction());
    for (int step = 0; integrator.now().time() < loop.period(); step++) {
      if (step > MOST_STEPS || !integrator.advance(loop.period())) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return flow.distance(integrator.now().state(), loop.start());
  }

  /** The same orbit, cut where it now needs to be. */
  public Mesh recut(Flow flow) {
    return grouped(
        IntStream.range(0, size())
            .boxed()
            .flatMap(j -> stretches(flow, starts.get(j), durations[j], 1).stream())
            .toList());
  }

  public int size() {
    return durations.length;
  }

  public double period() {
    return Arrays.stream(durations).sum();
  }

  /** How far its pieces start from each other at most, in the flow's units. */
  public double spread(Flow flow) {
    return starts.stream()
        .mapToDouble(start -> flow.distance(start, starts.getFirst()))
        .max()
        .orElse(0);
  }

  /**
   * Goes round once, to find the extent.
   *
   * @param inner the multipliers within the flow
   * @param exponents the integrals of the transversal rates
   */
  public Cycle cycle(Flow flow, List<Eigenvalue> inner, double[] exponents) {
    Integrator integrator = new Integrator(flow.equations());
    flow.allow(integrator, Loop.tolerance(ACCURACY, spread(flow)));
    Extent extent = new Extent(flow, starts.getFirst());
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    List<double[]> states = new ArrayList<>(List.of(flow.state(starts.getFirst())));
    double begun = 0;
    for (int j = 0; j < size(); begun += durations[j++]) {
      integrator.start(starts.get(j), 1);
      while (integrator.now().time() < durations[j] && integrator.advance(durations[j])) {
        extent.follow(integrator);
        for (int k = 1; k <= POINTS_PER_STEP; k++) {
          Integrator.Point point = integrator.interpolate((double) k / POINTS_PER_STEP);
          times.add(begun + point.time());
          states.add(flow.state(point.state()));
        }
      }
    }
    Map<String, Double> invasion = new LinkedHashMap<>();
    flow.invaders().forEach(name -> invasion.put(name, exponents[invasion.size()] / period()));
    List<Eigenvalue> all =
        Stream.concat(
                inner.stream(),
                Arrays.stream(exponents)
                    .mapToObj(log -> Products.exponential(new Eigenvalue(log, 0))))
            .sorted(Comparator.comparingDouble(Eigenvalue::modulus).reversed())
            .toList();
    return new Cycle(
        period(),
        extent.min(),
        extent.max(),
        extent.log10Min(),
        inner,
        invasion,
        all,
        new Orbit(times.build().toArray(), states, ""));
  }

  /** Each starts at its earlier end, whichever way the orbit is followed. */
  private static List<Stretch> stretches(
      Flow flow, double[] start, double duration, int direction) {
    int size = flow.dimension();
    Integrator integrator = new Integrator(flow.equations());
    flow.allow(integrator, ACCURACY);
    integrator.start(start, direction);
    List<Stretch> steps = new ArrayList<>();
    Integrator.Point now = integrator.now();
    Integrator.Point before = integrator.before();
    while (now.time() < duration && steps.size() < MOST_STEPS) {
      double growth =
          Math.max(
              0,
              Eigenvalues.of(
                      Vectors.square(flow.linearise(now.state()), size, size, flow.columns()), size)
                  .getFirst()
                  .re());
      // Beside a saddle nothing moves, and nothing else would keep the step short.
      if (!integrator.advance(
          Math.min(duration, now.time() + FOLDS / 3 / (growth + Double.MIN_NORMAL)))) {
        break;
      }
      double taken = now.time() - before.time();
      steps.add(
          new Stretch(
              (direction > 0 ? before : now).state().clone(),
              taken,
              growth * taken,
              Math.atan(flow.distance(now.state(), before.state()))));
    }
    return steps;
  }

  private static Mesh grouped(List<Stretch> steps) {
    double length = steps.stream().mapToDouble(Stretch::length).sum();
    double period = steps.stream().mapToDouble(Stretch::duration).sum();
    ToDoubleFunction<Stretch> load =
        step ->
            Math.max(
                step.folds() / FOLDS,
                Math.max(
                    step.length() / length / LENGTH_SHARE, step.duration() / period / TIME_SHARE));
    double total = steps.stream().mapToDouble(load).sum();
    // Even loads, so that no sliver is left at the end.
    double each = total / Math.ceil(total);
    List<double[]> starts = new ArrayList<>();
    double[] durations = new double[steps.size()];
    double carried = 0;
    double due = 0;
    for (Stretch step : steps) {
      if (starts.isEmpty()
          || carried + load.applyAsDouble(step) / 2 >= due && carried < total - each / 2) {
        starts.add(step.start());
        due = Math.max(due + each, carried + each / 2);
      }
      durations[starts.size() - 1] += step.duration();
      carried += load.applyAsDouble(step);
    }
    return new Mesh(starts, Arrays.copyOf(durations, starts.size()));
  }
}
