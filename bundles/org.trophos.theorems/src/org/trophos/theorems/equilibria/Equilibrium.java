package org.trophos.theorems.equilibria;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.trophos.math.Estimate;
import org.trophos.math.Numbers;

/** A non-negative steady state, with its variables in the model's order. */
public record Equilibrium(Map<String, Estimate> state) {
  public Estimate at(String variable) {
    return Objects.requireNonNull(state.get(variable), variable);
  }

  public boolean has(String variable) {
    return at(variable).value() > 0;
  }

  public boolean isCoexistence() {
    return state.keySet().stream().allMatch(this::has);
  }

  /** Whether the prey, which is the last variable but one, persists without the predator. */
  public boolean isPreyOnly() {
    List<String> downward = List.copyOf(state.keySet()).reversed();
    return !has(downward.getFirst()) && has(downward.get(1));
  }

  public String kind() {
    if (isCoexistence() || isPreyOnly()) {
      return isCoexistence() ? "coexistence" : "prey-only";
    }
    return has(List.copyOf(state.keySet()).getLast()) ? "predator-only" : "washout";
  }

  @Override
  public String toString() {
    return state.entrySet().stream()
        .map(e -> e.getKey() + " = " + Numbers.format(e.getValue().value()))
        .collect(Collectors.joining(", "));
  }
}
