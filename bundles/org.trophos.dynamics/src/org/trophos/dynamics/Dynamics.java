package org.trophos.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.dynamics.cycle.Cycles;
import org.trophos.dynamics.cycle.Loop;
import org.trophos.dynamics.flow.Flows;
import org.trophos.dynamics.flow.Simulation;
import org.trophos.dynamics.flow.Spectrum;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.equilibria.Equilibrium;

/**
 * What numerical integration shows of a model. None of it is proved.
 *
 * @param search what the search for cycles saw besides them
 * @param invasions how each population fares when rare, wherever the others can settle without it
 */
public record Dynamics(
    List<Cycle> cycles,
    Cycles search,
    Regime regime,
    List<Invasion> invasions,
    boolean persistent) {
  /** A population's mean rate of growth at an equilibrium or on a cycle of the others. */
  public record Invasion(String population, String resident, double rate) {}

  /** Computed once for each analysis. */
  public static Dynamics of(Analysis analysis) {
    return analysis.remember(Dynamics.class, Dynamics::observe);
  }

  /** Flows of the analysed model, for the caller's thread. */
  public static Flows flows(Analysis analysis) {
    return new Flows(analysis.model(), List.of())
        .at(new double[0], Flows.typical(analysis.model(), analysis.equilibria().all()));
  }

  public static double[] start(Analysis analysis) {
    return Simulation.start(analysis.model(), () -> analysis.equilibria().all());
  }

  private static Dynamics observe(Analysis analysis) {
    Flows flows = flows(analysis);
    List<Equilibrium> equilibria = analysis.equilibria().all();
    Cycles search =
        Cycles.search(
            flows,
            new double[0],
            equilibria.stream().map(Equilibrium::values).toList(),
            Optional.of(start(analysis)),
            Loop.FINE,
            analysis.cancellation());
    List<Cycle> cycles = search.describe();
    Regime regime =
        Regime.of(
            analysis.local().stream()
                .map(local -> new Regime.Rest(local.equilibrium().kind(), local.stability()))
                .toList(),
            cycles.stream()
                .map(cycle -> new Regime.Round(cycle.isInterior(), cycle.isStable()))
                .toList(),
            search.irregular() || !analysis.equilibria().isolated());
    List<Invasion> invasions = new ArrayList<>();
    List<String> populations = flows.field().populations();
    for (String population : populations) {
      for (Equilibrium equilibrium : equilibria) {
        Spectrum spectrum = Spectrum.of(flows, equilibrium.values());
        if (spectrum.invasion().containsKey(population)
            && spectrum.attractsWithin(Set.of(population))) {
          invasions.add(
              new Invasion(
                  population,
                  equilibrium.kind() == Equilibrium.Kind.BOUNDARY
                      ? "among "
                          + String.join(
                              ", ", populations.stream().filter(equilibrium::has).toList())
                      : "at the " + equilibrium.kind() + " state",
                  spectrum.invasion().get(population)));
        }
      }
      for (Cycle cycle : cycles) {
        if (cycle.invasion().containsKey(population)
            && cycle.inner().stream().allMatch(m -> m.modulus() < 1)
            && cycle.invasion().entrySet().stream()
                .allMatch(other -> other.getValue() < 0 || other.getKey().equals(population))) {
          invasions.add(
              new Invasion(
                  population, "on the cycle without it", cycle.invasion().get(population)));
        }
      }
    }
    boolean persistent =
        !populations.isEmpty()
            && invasions.stream().allMatch(invasion -> invasion.rate() > 0)
            && invasions.stream().map(Invasion::population).distinct().count()
                == populations.size();
    return new Dynamics(cycles, search, regime, invasions, persistent);
  }
}
