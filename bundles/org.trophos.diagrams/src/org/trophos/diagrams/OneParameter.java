package org.trophos.diagrams;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.diagrams.continuation.Corrector;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.hybrid.Linearised;
import org.trophos.model.Model;

/** Finds every branch of equilibria and of cycles over one parameter's range. */
final class OneParameter {
  static final String IRREGULAR =
      "In part of the range there is an attractor that is neither an equilibrium nor a cycle. It is not drawn.";

  private static final int SURVEYS = 17;
  static final int MOST_DOUBLINGS = 3;

  /** A first doubled cycle is sought this share of its size off the simple one. */
  private static final double DOUBLING_OFFSET = 0.01;

  /** Crossing equilibria are sought at this share of the range on each side of a branch point. */
  private static final double BESIDE_BRANCH_POINT = 1e-3;

  /** Cycles that fail to start are reported only within this share of the range's middle. */
  private static final double INTERIOR = 0.499;

  private final BranchCollector collector;
  private final Model model;
  private final boolean delayed;
  private final Sweep sweep;
  private final Map<Double, List<Equilibrium>> surveyed = new LinkedHashMap<>();
  private final Seeds seeds;
  private final Routes routes;
  private int mostDoublings;

  /**
   * A bifurcation as continuation found it.
   *
   * @param doublings how many lie between its branch and a simple cycle
   */
  record Mark(Diagram.Special special, Face face, Node node, int doublings) {}

  OneParameter(BranchCollector collector) {
    this(collector, collector.model(), Optional.empty());
  }

  /** With delays, the model is the one without them, and only equilibria are followed. */
  OneParameter(BranchCollector collector, Model model, Optional<Linearised> delays) {
    this.collector = collector;
    this.model = model;
    delayed = delays.isPresent();
    sweep = collector.sweeps().getFirst();
    // Uneven shares miss the round numbers at which models are degenerate.
    IntStream.range(0, SURVEYS)
        .forEach(
            k ->
                survey(
                    k % (SURVEYS - 1) == 0
                        ? k / (SURVEYS - 1.0)
                        : (k + Math.sin(k) / 5) / (SURVEYS - 1)));
    seeds =
        new Seeds(
            model,
            collector.sweeps(),
            Flows.typical(model, surveyed.values().stream().flatMap(List::stream).toList()),
            delays);
    routes = new Routes(collector, seeds, new Specials(model, collector.sweeps(), seeds.flows()));
  }

  /** The homoclinic and heteroclinic points, and the folds on cycles. */
  List<HardCycles.Found> loops() {
    return routes.loops();
  }

  double[] typical() {
    return seeds.typical();
  }

  /**
   * Unless it is thorough, cycles that no bifurcation leads to are sought only at the ends and in
   * the middle, and doubled ones are left.
   */
  List<Mark> run(boolean thorough) {
    mostDoublings = thorough ? MOST_DOUBLINGS : 0;
    List<Double> shares = List.copyOf(surveyed.keySet());
    shares.forEach(this::followEquilibria);
    int handled = branchOff(0);
    if (delayed) {
      return routes.marks();
    }
    boolean planar = seeds.flows().field().reduced().dimension() <= 2;
    for (int k = 0; k < SURVEYS; k += !thorough ? 8 : planar ? 2 : 4) {
      followCycles(shares.get(k));
      handled = branchOff(handled);
    }
    routes.warnOfUnborn();
    if (!planar) {
      collector.warn(
          "In three or more variables, cycles that no bifurcation in the range leads to may be missing.");
    }
    return routes.marks();
  }

  private List<Equilibrium> survey(double share) {
    Equilibria found =
        Equilibria.of(
            model.with(List.of(sweep.name()), sweep.value(share)).vectorField(),
            collector.cancellation());
    found.caveats().stream()
        .filter(caveat -> share % 1 != 0 && !caveat.specific())
        .forEach(collector::warn);
    surveyed.put(share, found.all());
    return found.all();
  }

  private void followEquilibria(double share) {
    for (Equilibrium equilibrium : surveyed.getOrDefault(share, List.of())) {
      Optional<Seeds.Seed> seed = seeds.equilibrium(equilibrium.values(), share);
      seed.ifPresent(this::followIfNew);
      if (seed.isEmpty() && share % 1 != 0) {
        collector.warn(
            "A "
                + equilibrium.kind()
                + " equilibrium is degenerate or has no Jacobian, and was not followed.");
      }
    }
  }

  private void followCycles(double share) {
    double[] values = {sweep.value(share)};
    List<Equilibrium> equilibria = surveyed.getOrDefault(share, List.of());
    Cycles search =
        Cycles.search(
            seeds.flows().at(values, typical()),
            values,
            equilibria.stream().map(Equilibrium::values).toList(),
            Optional.of(Simulation.start(model, () -> equilibria)),
            Loop.COARSE,
            collector.cancellation());
    for (Cycles.Found found : search.loops()) {
      if (isKnown(found, values, share)) {
        continue;
      }
      seeds
          .cycle(found, values, share)
          .filter(
              seed ->
                  !(seed.face() instanceof CycleProblem cycles
                      && (cycles.isRepeated(seed.node())
                          || cycles.goesNegative(cycles.point(seed.node())))))
          .ifPresent(this::followIfNew);
    }
    if (search.irregular()) {
      collector.warn(IRREGULAR);
    }
  }

  /**
   * Follows what is born at each new bifurcation, and gives the number that have been dealt with.
   */
  private int branchOff(int from) {
    for (int k = from; k < routes.marks().size(); k++) {
      Mark mark = routes.marks().get(k);
      Diagram.Special special = mark.special();
      if (routes.hasReached(special) || delayed && special.kind() == Kind.HOPF) {
        continue;
      }
      if (special.kind() == Kind.HOPF) {
        followFrom(
            mark,
            size ->
                seeds.besideHopf(
                    mark.face(), mark.node(), size * CycleProblem.SMALLEST, face -> face));
      } else if (special.kind() == Kind.PERIOD_DOUBLING
          && mark.face() instanceof CycleProblem cycles) {
        if (mark.doublings() < mostDoublings) {
          followFrom(
              mark,
              size ->
                  seeds.doubled(
                      cycles, mark.node(), size * DOUBLING_OFFSET / Math.pow(3, mark.doublings())));
        } else {
          collector.warn(
              "Period doublings are followed only "
                  + (mostDoublings == 0
                      ? "on cycles that have not doubled yet."
                      : "to eight times the period."));
        }
      } else if (!special.invader().isEmpty()) {
        seeds.invaded(mark.face(), mark.node(), special.invader()).ifPresent(this::followIfNew);
      } else if (special.kind() == Kind.BRANCH && mark.face().kind() == Kind.EQUILIBRIUM) {
        for (double offset : new double[] {-BESIDE_BRANCH_POINT, BESIDE_BRANCH_POINT}) {
          double share = Math.clamp(mark.node().share() + offset, 0, 1);
          survey(share);
          followEquilibria(share);
        }
      }
    }
    return routes.marks().size();
  }

  private void followFrom(Mark mark, DoubleFunction<Optional<Seeds.Seed>> birth) {
    Diagram.Special special = mark.special();
    Optional<Seeds.Seed> seed =
        DoubleStream.of(1, 0.1, 0.01).mapToObj(birth).flatMap(Optional::stream).findFirst();
    if (seed.isEmpty() && Math.abs(mark.node().share() - 0.5) < INTERIOR) {
      routes.noteUnborn(special);
    }
    routes.reach(special);
    seed.filter(found -> routes.hasRoom())
        .ifPresent(
            found ->
                routes.record(
                    Route.from(
                        found.face(),
                        new Corrector(found.face()),
                        Kind.CYCLE,
                        found.node(),
                        End.BIFURCATION,
                        collector.cancellation()),
                    Optional.of(special),
                    mark.doublings() + (special.kind() == Kind.HOPF ? 0 : 1)));
  }

  private boolean isKnown(Cycles.Found found, double[] values, double share) {
    found.flow().at(values);
    Cycle cycle = Cycle.of(found.flow(), found.loop(), Loop.COARSE);
    return collector.passesNear(found.flow().absent(), cycle, share)
        || routes.hard().covers(found.flow().absent(), cycle, share);
  }

  private void followIfNew(Seeds.Seed seed) {
    Face face = seed.face();
    if (!collector.covers(face.kind(), face, seed.node()) && routes.hasRoom()) {
      routes.record(
          Route.through(
              face, new Corrector(face), face.kind(), seed.node(), collector.cancellation()),
          Optional.empty(),
          0);
    }
  }
}
