package org.trophos.dynamics;

import java.util.List;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.equilibria.Equilibria;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.LocalStability;
import org.trophos.equilibria.Stability;
import org.trophos.flow.Flows;
import org.trophos.flow.Simulation;
import org.trophos.gause.GauseSystem;

/**
 * What numerical integration shows of a model. None of it is proved.
 *
 * @param search what the search for cycles saw besides them
 * @param fates of orbits from many starts; none where a theorem's hypotheses leave nothing to see
 */
public record Dynamics(
    List<Cycle> cycles, Cycles search, Fates fates, Regime regime, Persistence persistence) {
  /** Computed once for each analysis. */
  public static Dynamics of(Analysis analysis) {
    return analysis.remember(Dynamics.class, Dynamics::observe);
  }

  /** Flows of the analysed model, for the caller's thread. */
  public static Flows flows(Analysis analysis) {
    return new Flows(analysis.model(), List.of())
        .at(new double[0], Flows.typical(analysis.model(), Equilibria.of(analysis).all()));
  }

  public static double[] start(Analysis analysis) {
    return analysis.model().isHybrid()
        ? Simulation.start(analysis.model(), analysis.cancellation())
        : Simulation.start(analysis.model(), () -> Equilibria.of(analysis).all());
  }

  /** The stable equilibria. */
  public static List<double[]> sinks(Analysis analysis) {
    return LocalStability.all(analysis).stream()
        .filter(local -> local.stability() == Stability.STABLE)
        .map(local -> local.equilibrium().values())
        .toList();
  }

  private static Dynamics observe(Analysis analysis) {
    Flows flows = flows(analysis);
    List<Equilibrium> equilibria = Equilibria.of(analysis).all();
    Cycles search =
        Cycles.search(
            flows,
            new double[0],
            equilibria.stream().map(Equilibrium::values).toList(),
            Optional.of(start(analysis)),
            Loop.FINE,
            analysis.cancellation());
    List<Cycle> cycles = search.describe();
    boolean confined = GauseSystem.of(analysis).confinesOrbits();
    Fates fates =
        confined
            ? new Fates(List.of())
            : Fates.of(flows, start(analysis), sinks(analysis), analysis.cancellation());
    Regime regime =
        Regime.of(
            LocalStability.all(analysis).stream()
                .map(
                    local ->
                        new Regime.EquilibriumType(local.equilibrium().kind(), local.stability()))
                .toList(),
            cycles.stream()
                .map(cycle -> new Regime.CycleType(cycle.isInterior(), cycle.isStable()))
                .toList(),
            search.irregular() || !Equilibria.of(analysis).isolated(),
            () -> fates.resting(flows.field()));
    // Orbits that are confined need an attractor, by the Poincaré–Bendixson theorem.
    boolean impossible =
        confined
            && cycles.stream().noneMatch(Cycle::isStable)
            && LocalStability.all(analysis).stream()
                .allMatch(local -> local.stability() == Stability.UNSTABLE);
    return new Dynamics(
        cycles,
        impossible
            ? new Cycles(search.loops(), false, search.centre(), search.wanderings())
            : search,
        fates,
        regime,
        Persistence.of(analysis, flows, search, cycles, fates));
  }
}
