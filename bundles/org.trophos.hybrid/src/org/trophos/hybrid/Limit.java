package org.trophos.hybrid;

import java.util.Map;
import java.util.Set;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.Cycle;
import org.trophos.equilibria.Equilibrium;
import org.trophos.flow.hybrid.HybridRun;

/**
 * Something on which solutions may end, at least among the populations that it has.
 *
 * @param attracts whether it does so among those
 * @param invasion the mean rate of growth on it of each variable that is absent
 * @param min the least value of each variable on it
 */
record Limit(
    Attractor attractor,
    boolean attracts,
    Map<String, Double> invasion,
    double[] min,
    double[] max) {
  static Limit of(Cycle cycle, boolean attracts) {
    return new Limit(
        new Attractor.Periodic(cycle), attracts, cycle.invasion(), cycle.min(), cycle.max());
  }

  static Limit of(Equilibrium equilibrium, boolean attracts, Map<String, Double> invasion) {
    return new Limit(
        new Attractor.Steady(equilibrium),
        attracts,
        invasion,
        equilibrium.values(),
        equilibrium.values());
  }

  /** Where a solution has stopped, or could not be followed to its end. */
  static Limit of(HybridRun run) {
    Attractor.Kind kind =
        run.stop()
            .map(
                stop ->
                    switch (stop.cause()) {
                      case COLLAPSE -> Attractor.Kind.COLLAPSE;
                      case UNBOUNDED -> Attractor.Kind.UNBOUNDED;
                      case SINGULAR, PILE_UP -> Attractor.Kind.UNKNOWN;
                    })
            .orElse(Attractor.Kind.UNKNOWN);
    Set<String> culprits =
        kind == Attractor.Kind.UNKNOWN ? Set.of() : Set.of(run.stop().orElseThrow().variable());
    return new Limit(
        new Attractor.Other(kind, Set.of(), culprits),
        true,
        Map.of(),
        run.state().clone(),
        run.state().clone());
  }

  static Limit unknown(double[] state) {
    return new Limit(Attractor.Other.of(Attractor.Kind.UNKNOWN), true, Map.of(), state, state);
  }

  Set<String> absent() {
    return invasion.keySet();
  }

  /** Whether it is a state or an orbit, and not the end of a solution or a failure to find one. */
  boolean isKnown() {
    return !(attractor instanceof Attractor.Other);
  }

  /** Whether it attracts in the whole space. */
  boolean isAttractor() {
    return attracts && invasion.values().stream().allMatch(rate -> rate < 0);
  }
}
