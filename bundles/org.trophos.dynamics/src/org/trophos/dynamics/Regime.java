package org.trophos.dynamics;

import java.util.List;
import org.trophos.theorems.equilibria.Equilibrium;
import org.trophos.theorems.routh.Stability;

/**
 * The long run of a model in a word. It rests on the search for cycles, so it is observed, not
 * proved.
 */
public enum Regime {
  WASHOUT,
  PREY_ONLY,
  STABLE_COEXISTENCE,
  CYCLE,
  BISTABLE,
  OTHER;

  /** An equilibrium, as far as the regime is concerned. */
  public record Rest(Equilibrium.Kind kind, Stability stability) {}

  /** A cycle, likewise. */
  public record Round(boolean interior, boolean stable) {}

  /** A cycle in a boundary plane counts only if it attracts. */
  public static Regime of(List<Rest> equilibria, List<Round> cycles, boolean irregular) {
    List<Rest> coexistence =
        equilibria.stream().filter(rest -> rest.kind().isCoexistence()).toList();
    long stable = cycles.stream().filter(Round::stable).count();
    long interior = cycles.stream().filter(Round::interior).count();
    if (irregular || coexistence.size() > 1) {
      return OTHER;
    }
    if (coexistence.isEmpty()) {
      return stable > 0 ? OTHER : atTheBoundary(equilibria);
    }
    return switch (coexistence.getFirst().stability()) {
      case STABLE -> stable > 0 ? BISTABLE : interior == 0 ? STABLE_COEXISTENCE : OTHER;
      case UNSTABLE -> stable == 1 && cycles.contains(new Round(true, true)) ? CYCLE : OTHER;
      case MARGINAL, UNDETERMINED -> OTHER;
    };
  }

  private static Regime atTheBoundary(List<Rest> equilibria) {
    List<Equilibrium.Kind> resting =
        equilibria.stream()
            .filter(
                rest ->
                    rest.stability() != Stability.UNSTABLE
                        && (rest.stability() != Stability.UNDETERMINED || equilibria.size() == 1))
            .map(Rest::kind)
            .distinct()
            .toList();
    if (resting.equals(List.of(Equilibrium.Kind.WASHOUT))) {
      return WASHOUT;
    }
    return resting.contains(Equilibrium.Kind.PREY_ONLY)
            && resting.stream()
                .allMatch(
                    kind -> kind == Equilibrium.Kind.PREY_ONLY || kind == Equilibrium.Kind.WASHOUT)
        ? PREY_ONLY
        : OTHER;
  }
}
