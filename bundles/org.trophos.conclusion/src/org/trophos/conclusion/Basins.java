package org.trophos.conclusion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Fate;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/**
 * The share of seeded starts that ends on each attractor. Starts are spread evenly over a region,
 * and lie where the model's laws hold.
 *
 * @param shares for those that were known, and then for any more that the starts led to
 * @param region the range of each variable that was drawn
 */
public record Basins(Map<Attractor, Double> shares, Map<String, Interval> region) {
  /** A share is then good to about ±0.04. */
  private static final int STARTS = 160;

  /** If so many agree with the only attractor known, more are not tried. */
  private static final int FEW_STARTS = 16;

  private static final int STEPS = 1500;
  private static final int DRAWS = 20_000;

  /** How far the region reaches, as a multiple of each variable's largest value in the long run. */
  private static final double REACH = 1.5;

  /** Computed once for each analysis. */
  public static Basins of(Analysis analysis) {
    return analysis.remember(Basins.class, Basins::measure);
  }

  private static Basins measure(Analysis analysis) {
    Flows flows = Dynamics.flows(analysis);
    Flow flow = flows.reduced(Set.of());
    Map<String, Interval> region = region(analysis, flows, flow);
    Map<Attractor, Double> counts = new LinkedHashMap<>();
    Attractors.of(analysis).all().forEach(attractor -> counts.put(attractor, 0.0));
    Optional<Nest> nest = Nest.of(analysis, flow);
    Fate.Follower follower =
        new Fate.Follower(flows, Dynamics.sinks(analysis), analysis.cancellation());
    SplittableRandom random = new SplittableRandom(1);
    int tried = 0;
    for (int draw = 0; draw < DRAWS && tried < (counts.size() > 1 ? STARTS : FEW_STARTS); draw++) {
      double[] state = new double[flows.field().dimension()];
      region.forEach(
          (name, range) ->
              state[flows.field().variables().indexOf(name)] =
                  random.nextDouble(range.lower(), range.upper()));
      if (flow.admits(flow.coordinates(state), 0)) {
        double[] start = flow.state(flow.coordinates(state));
        nest.flatMap(cycles -> cycles.end(start))
            .or(
                () ->
                    new Attractors(List.copyOf(counts.keySet()))
                        .of(
                            follower.follow(start, counts.size() > 1 ? STEPS : STEPS / 4),
                            analysis,
                            flows.typical()))
            .ifPresent(attractor -> counts.merge(attractor, 1.0, Double::sum));
        tried++;
      }
    }
    double total = counts.values().stream().mapToDouble(count -> count).sum();
    counts.replaceAll((attractor, count) -> count / total);
    return new Basins(counts, region);
  }

  /** The model's own ranges, where it gives them. */
  private static Map<String, Interval> region(Analysis analysis, Flows flows, Flow flow) {
    Map<String, Interval> region = new LinkedHashMap<>();
    for (int k = 0; k < flow.dimension(); k++) {
      int place = flow.place(k);
      String name = flows.field().variables().get(place);
      double largest =
          Dynamics.of(analysis).cycles().stream()
              .mapToDouble(cycle -> Math.max(cycle.max()[place], -cycle.min()[place]))
              .reduce(flows.typical()[place], Math::max);
      region.put(name, side(flows.field().range(name), largest));
    }
    return region;
  }

  /** Where a variable's starts lie, given its own range and its largest size in the long run. */
  public static Interval side(Interval own, double largest) {
    double reach = Numbers.round(REACH * largest, 2);
    return new Interval(
        Double.isFinite(own.lower()) ? own.lower() : Math.min(0, own.upper()) - reach,
        Double.isFinite(own.upper()) ? own.upper() : Math.max(0, own.lower()) + reach);
  }
}
