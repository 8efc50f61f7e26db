package org.trophos.model;

import java.util.List;
import java.util.Set;

/**
 * Which of a model's variables are populations, and how they stand to each other.
 *
 * @param populations from the lowest trophic level up. Each is one variable that reproduces itself,
 *     or the stages of a group that does
 * @param prey the variables that a population eats
 * @param predators those that eat a population
 * @param followers variables that a population feeds, and that stay at zero without it, as the
 *     recovered do
 * @param entangled sets of variables whose ratios matter however rare they are: the stages of a
 *     population, or prey and predators under ratio dependence
 */
public record FoodWeb(
    List<List<String>> populations,
    Set<String> prey,
    Set<String> predators,
    Set<String> followers,
    List<Set<String>> entangled) {
  public static final FoodWeb NONE = chain(List.of());

  /** Each population is eaten by the next. */
  public static FoodWeb chain(List<String> levels) {
    return new FoodWeb(
        levels.stream().map(List::of).toList(),
        Set.copyOf(levels.subList(0, Math.max(0, levels.size() - 1))),
        Set.copyOf(levels.subList(Math.min(1, levels.size()), levels.size())),
        Set.of(),
        List.of());
  }

  /** Every stage of every population, in their order. */
  public List<String> variables() {
    return populations.stream().flatMap(List::stream).toList();
  }

  /** Those of the population that a variable belongs to; else the variable alone. */
  public List<String> stages(String variable) {
    return populations.stream()
        .filter(stages -> stages.contains(variable))
        .findFirst()
        .orElse(List.of(variable));
  }

  /** What the population of a variable is called: "y", or "J + A". */
  public String name(String variable) {
    return String.join(" + ", stages(variable));
  }

  /** Whether rates depend on the ratio of a variable to another population. */
  public boolean isSingular(String variable) {
    return entangled.stream()
        .anyMatch(set -> set.contains(variable) && !stages(variable).containsAll(set));
  }

  FoodWeb without(Set<String> dropped) {
    return new FoodWeb(
        populations.stream()
            .map(stages -> stages.stream().filter(name -> !dropped.contains(name)).toList())
            .filter(stages -> !stages.isEmpty())
            .toList(),
        prey,
        predators,
        followers,
        entangled);
  }
}
