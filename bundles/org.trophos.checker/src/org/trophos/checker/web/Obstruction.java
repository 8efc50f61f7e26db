package org.trophos.checker.web;

import java.util.Collections;
import org.trophos.math.interval.Interval;
import java.util.Map;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.trophos.checker.cycle.Refusal;
import org.trophos.equilibria.Stability;
import org.trophos.equilibria.proof.EquilibriumProof;

/** Equilibria that rule out persistence, or globally stable coexistence. */
public record Obstruction() implements Move {
  @Override
  public Stage after(Stage before, Effort effort) {
    Web web = before.web();
    List<EquilibriumProof.Enclosure> all =
        EquilibriumProof.of(web.model(), web.cancellation())
            .orElseThrow(() -> new Refusal("the equilibria could not all be enclosed"));
    Predicate<EquilibriumProof.Enclosure> lacking =
        equilibrium -> !Collections.disjoint(web.populations(), absent(web, equilibrium.state()));
    Optional<EquilibriumProof.Enclosure> sink =
        all.stream()
            .filter(lacking)
            .filter(equilibrium -> equilibrium.stability().equals(Optional.of(Stability.STABLE)))
            .findFirst();
    if (sink.isPresent()) {
      return before
          .refuting(Set.of(Finding.NOT_PERSISTENT, Finding.NOT_STABLE))
          .noting(
              this,
              "The equilibrium "
                  + Stage.words(sink.get().state())
                  + " lacks a population, and is stable");
    }
    List<EquilibriumProof.Enclosure> coexistence = all.stream().filter(lacking.negate()).toList();
    long positive =
        coexistence.stream()
            .filter(
                equilibrium ->
                    equilibrium.state().values().stream().allMatch(side -> side.lower() > 0))
            .count();
    Refusal.unless(
        positive > 1
            || coexistence.stream()
                .allMatch(
                    equilibrium -> equilibrium.stability().equals(Optional.of(Stability.UNSTABLE))),
        "no equilibrium stands in the way");
    return before
        .refuting(Set.of(Finding.NOT_STABLE))
        .noting(
            this,
            coexistence.isEmpty()
                ? "No equilibrium has every population"
                : positive > 1
                    ? "There are " + positive + " positive equilibria"
                    : "No equilibrium that has every population is stable");
  }

  @Override
  public String reasoning() {
    return "A stable equilibrium attracts an open set of starts, and a globally stable one is the only positive equilibrium.";
  }

  /**
   * The zeros of a state that stay so together. In a box, another zero need not be a population.
   */
  private static Set<String> absent(Web web, Map<String, Interval> state) {
    Set<String> zeros = new HashSet<>(web.variables());
    zeros.removeIf(name -> !state.get(name).isZero());
    int before;
    do {
      before = zeros.size();
      Set<String> all = Set.copyOf(zeros);
      zeros.removeIf(name -> !web.rests(name, all));
    } while (zeros.size() < before);
    return zeros;
  }
}
