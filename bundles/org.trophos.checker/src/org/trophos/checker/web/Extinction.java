package org.trophos.checker.web;

import java.util.List;
import org.trophos.checker.cycle.Refusal;

/**
 * A population tends to zero along every positive orbit. V′ < 0 wherever orbits end up, so V falls
 * without bound, and only the population's own logarithm can.
 */
public record Extinction(String population, Auxiliary function) implements Move {
  @Override
  public Stage after(Stage before, Effort effort) {
    Stage stage = before.reduced();
    Region region = stage.region();
    Refusal.unless(
        region.free().contains(population)
            && region.free().size() > 1
            && stage.web().staysAbsent(List.of(population))
            && function.logs().getOrDefault(population, 0.0) > 0
            && function.logs().keySet().stream()
                .allMatch(
                    name ->
                        name.equals(population)
                            || region.floored().contains(name)
                            || function.logs().get(name) < 0 && !stage.extinct().contains(name)),
        "a logarithm has the wrong sign for " + population + " to die out");
    Refusal.unless(
        Inequality.isNegative(function.rate(stage.web()), region, effort),
        "V′ < 0 could not be shown, so that " + population + " dies out");
    return stage
        .losing(population)
        .noting(
            this,
            population
                + " dies out, because V′ < 0 wherever orbits end up, for V = "
                + Auxiliary.text(function.function()));
  }

  @Override
  public String reasoning() {
    return "Where V′ < 0 on a compact set that orbits approach, V falls without bound. All its terms are bounded below but the logarithm of the one population, which therefore tends to 0.";
  }
}
