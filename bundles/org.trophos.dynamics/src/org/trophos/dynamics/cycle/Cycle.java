package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.flow.Flow;
import org.trophos.flow.Orbit;
import org.trophos.flow.RareStages;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;

/**
 * A limit cycle. Arrays have an entry for each of the model's variables.
 *
 * @param inner the Floquet multipliers within its face and plane, without the trivial one
 * @param invasion the mean rate of growth of each absent population
 * @param multipliers all but the trivial one, largest first; none for a cycle that only a
 *     simulation has reached, as with a delay
 */
public record Cycle(
    double period,
    double[] min,
    double[] max,
    double[] log10Min,
    List<Eigenvalue> inner,
    Map<String, Double> invasion,
    List<Eigenvalue> multipliers,
    Orbit orbit) {
  private static final int POINTS_PER_STEP = 3;

  public boolean isStable() {
    return multipliers.isEmpty()
        ? invasion.values().stream().allMatch(rate -> rate < 0)
        : multipliers.getFirst().modulus() < 1;
  }

  public boolean isInterior() {
    return invasion.isEmpty();
  }

  /** Whether it is the same one, found twice. */
  public boolean matches(Cycle other) {
    return isStable() == other.isStable()
        && Math.abs(period - other.period) < Tolerances.SAME_PERIOD * period
        && IntStream.range(0, max.length)
            .allMatch(
                i ->
                    Math.abs(max[i] - other.max[i])
                        <= Tolerances.SAME_MAXIMUM * (max[i] - min[i])
                            + Tolerances.MAXIMUM_ROUND_OFF * Math.abs(max[i]));
  }

  /** Goes round once, to find the extent and the multipliers that the search left out. */
  public static Cycle of(Flow flow, Loop loop, double accuracy) {
    Integrator integrator = new Integrator(flow.withDivergence());
    flow.allow(integrator, Loop.tolerance(accuracy, loop.size()));
    integrator.start(loop.start(), loop.direction());
    Extent extent = new Extent(flow, loop.start());
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    List<double[]> states = new ArrayList<>(List.of(flow.state(loop.start())));
    while (integrator.now().time() < loop.period() && integrator.advance(loop.period())) {
      extent.follow(integrator);
      for (int k = 1; k <= POINTS_PER_STEP; k++) {
        Integrator.Point point = integrator.interpolate((double) k / POINTS_PER_STEP);
        times.add(point.time());
        states.add(flow.state(point.state()));
      }
    }
    double[] forward = times.build().toArray();
    double[] integrals =
        Vectors.mix(loop.direction(), integrator.now().state(), 0, integrator.now().state());
    int first = flow.dimension();
    // In the plane the divergence gives the multiplier to full relative accuracy, however small.
    List<Eigenvalue> inner =
        first == 2 && loop.size() > TinyCycle.LARGEST
            ? List.of(new Eigenvalue(Math.exp(integrals[first]), 0))
            : loop.multipliers();
    List<Eigenvalue> all = new ArrayList<>(inner);
    for (int k = first + 1; k < integrals.length; k++) {
      int invader = k - first - 1;
      if (invader >= flow.invaders().size()
          || flow.whole().web().stages(flow.invaders().get(invader)).size() == 1) {
        all.add(new Eigenvalue(Math.exp(integrals[k]), 0));
      }
    }
    for (RareStages group : flow.rareStages()) {
      RareStages.Growth growth = group.along(loop.start(), loop.period(), loop.direction());
      group.enter(growth.exponent(), integrals, first + 1);
      all.addAll(growth.spectrum());
    }
    Map<String, Double> invasion = new LinkedHashMap<>();
    flow.invaders()
        .forEach(
            name -> invasion.put(name, integrals[first + 1 + invasion.size()] / loop.period()));
    all.sort(Comparator.comparingDouble(Eigenvalue::modulus).reversed());
    Orbit orbit =
        loop.direction() > 0
            ? new Orbit(forward, states, "")
            : new Orbit(
                IntStream.range(0, forward.length)
                    .mapToDouble(k -> loop.period() - forward[forward.length - 1 - k])
                    .toArray(),
                states.reversed(),
                "");
    return new Cycle(
        loop.period(), extent.min(), extent.max(), extent.log10Min(), inner, invasion, all, orbit);
  }
}
