package org.trophos.dynamics.cycle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.trophos.flow.Flow;
import org.trophos.flow.Flows;
import org.trophos.flow.ode.Integrator;
import org.trophos.math.Cancellation;
import org.trophos.model.VectorField;

/**
 * The cycles of a model at one value of its parameters, on every face that has an equilibrium.
 *
 * @param exhaustive whether each face was planar, so that every cycle should have been seen
 * @param centre whether some equilibrium is surrounded by closed orbits, none of them a limit cycle
 * @param wanderings the orbits that settled on neither an equilibrium nor a cycle
 */
public record Cycles(
    List<Found> loops, boolean exhaustive, boolean centre, List<Wandering> wanderings) {
  private static final int MOST_FACES = 40;

  /** A loop with the flow in whose coordinates it is given. */
  public record Found(Flow flow, Loop loop) {
    /** Valid while the flow has the parameters of the search. */
    public Cycle describe() {
      return Cycle.of(flow, loop, Loop.FINE);
    }
  }

  /**
   * Searches with flows that have been given the parameters' values.
   *
   * @param start one more point to try, if the model gives one
   * @param accuracy {@link Loop#COARSE} is enough to count planar cycles
   */
  public static Cycles search(
      Flows flows,
      double[] parameters,
      List<double[]> equilibria,
      Optional<double[]> start,
      double accuracy,
      Cancellation cancellation) {
    Set<Set<String>> faces = new LinkedHashSet<>(List.of(Set.of()));
    List<Rest> rests = equilibria.stream().map(state -> Rest.of(flows, state)).toList();
    rests.reversed().forEach(rest -> faces.add(rest.absent()));
    List<Found> loops = new ArrayList<>();
    List<Wandering> wanderings = new ArrayList<>();
    boolean exhaustive = true;
    boolean centre = false;
    List<Set<String>> searched = faces.stream().limit(MOST_FACES).toList();
    Map<Set<String>, SpatialSearch> spatial =
        inSpace(flows, searched, rests, parameters, start, cancellation);
    for (Set<String> absent : searched) {
      int dimension = dimension(flows, absent);
      exhaustive &= dimension <= 2;
      if (dimension < 2 || dimension > 2 && !spatial.containsKey(absent)) {
        continue;
      }
      Flow flow = flows.reduced(absent);
      List<Rest> here = rests.stream().filter(rest -> rest.absent().equals(absent)).toList();
      List<double[]> own = here.stream().map(Rest::state).toList();
      List<Loop> found = new ArrayList<>();
      if (dimension == 2) {
        for (PlanarSearch search : inPlane(flow, own, accuracy, cancellation)) {
          found.addAll(search.loops());
          exhaustive &= search.isComplete();
          centre |= search.isCentre();
        }
      } else {
        SpatialSearch search = spatial.get(absent);
        search.loops().stream()
            .filter(loop -> loop.attracts() || search.wanderings().isEmpty())
            .forEach(found::add);
        wanderings.addAll(search.wanderings());
      }
      here.forEach(
          rest -> TinyCycle.about(flows, flow, rest, parameters, found).ifPresent(found::addFirst));
      exhaustive = exhaustive && (own.size() != 1 || alternate(flow, own.getFirst(), found));
      found.forEach(loop -> loops.add(new Found(flow, loop)));
    }
    return new Cycles(loops, exhaustive, centre, wanderings);
  }

  private static List<PlanarSearch> inPlane(
      Flow flow, List<double[]> equilibria, double accuracy, Cancellation cancellation) {
    List<double[]> points = equilibria.stream().map(flow::coordinates).toList();
    return points.stream()
        .filter(point -> canBeCircled(flow, point))
        .map(
            point ->
                new PlanarSearch(
                    new ReturnMap(flow, new Integrator(flow.withDivergence()), point, points),
                    accuracy,
                    cancellation))
        .toList();
  }

  /** The finished searches, for the faces of three or more dimensions that may have a cycle. */
  private static Map<Set<String>, SpatialSearch> inSpace(
      Flows flows,
      List<Set<String>> faces,
      List<Rest> rests,
      double[] parameters,
      Optional<double[]> start,
      Cancellation cancellation) {
    Map<Set<String>, SpatialSearch> searches = new LinkedHashMap<>();
    for (Set<String> absent : faces) {
      if (dimension(flows, absent) > 2 && !flows.settles(absent)) {
        SpatialSearch search = new SpatialSearch(flows, flows.reduced(absent), cancellation);
        search.prepare(
            rests.stream().filter(rest -> rest.absent().containsAll(absent)).toList(),
            parameters,
            start);
        searches.put(absent, search);
      }
    }
    runAll(List.copyOf(searches.values()));
    return searches;
  }

  private static int dimension(Flows flows, Set<String> absent) {
    return flows.field().dimension() - absent.size() - flows.field().laws().size();
  }

  /** Each thread takes the next in turn, because their costs differ widely. */
  private static void runAll(List<SpatialSearch> searches) {
    Queue<SpatialSearch> waiting = new ConcurrentLinkedQueue<>(searches);
    Queue<RuntimeException> failures = new ConcurrentLinkedQueue<>();
    IntStream.range(0, searches.size())
        .parallel()
        .forEach(
            k -> {
              try {
                waiting.remove().run();
              } catch (RuntimeException e) {
                // The pool would pass on a copy without the message, and before the others have
                // ended.
                failures.add(e);
              }
            });
    if (!failures.isEmpty()) {
      throw failures.remove();
    }
  }

  /** Whether an attractor is neither an equilibrium nor a cycle. */
  public boolean irregular() {
    return wanderings.stream().anyMatch(Wandering::attracts);
  }

  /** From a plane's only equilibrium outward, what attracts and what repels must take turns. */
  private static boolean alternate(Flow flow, double[] state, List<Loop> nested) {
    double[] linear = flow.linearise(flow.coordinates(state));
    double trace = linear[2] + linear[3 + flow.columns()];
    boolean marginal =
        !(Math.abs(trace)
            > Tolerances.ZERO_TRACE * Math.sqrt(Math.abs(linear[3] * linear[2 + flow.columns()])));
    return IntStream.range(marginal ? 1 : 0, nested.size())
        .allMatch(
            k -> nested.get(k).attracts() != (k == 0 ? trace < 0 : nested.get(k - 1).attracts()));
  }

  /**
   * Each once, interior ones first and then from the inside out. One that goes negative is no cycle
   * of the model.
   */
  public List<Cycle> describe() {
    List<Cycle> cycles = new ArrayList<>();
    for (Found found : loops) {
      Cycle cycle = found.describe();
      VectorField field = found.flow().whole();
      boolean admitted =
          IntStream.range(0, field.dimension())
              .allMatch(
                  i ->
                      cycle.min()[i] >= -Tolerances.ZERO_DENSITY * cycle.max()[i]
                          || field.isSigned(field.variables().get(i)));
      if (admitted && cycles.stream().noneMatch(cycle::matches)) {
        cycles.add(cycle);
      }
    }
    return List.copyOf(cycles);
  }

  /**
   * By the theory of the index, every planar cycle encloses an equilibrium that is not a saddle.
   */
  private static boolean canBeCircled(Flow flow, double[] point) {
    double[] linear = flow.linearise(point);
    int below = 2 + flow.columns();
    return !(linear[2] * linear[below + 1] - linear[3] * linear[below] < 0);
  }
}
