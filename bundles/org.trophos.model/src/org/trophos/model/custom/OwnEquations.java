package org.trophos.model.custom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.model.Bounds;
import org.trophos.model.Family;
import org.trophos.model.FoodWeb;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.Structure;
import org.trophos.model.Total;
import org.trophos.model.VectorField;
import org.trophos.model.hybrid.Frozen;

/** What the equations that a user has written show of themselves. */
public final class OwnEquations {
  private OwnEquations() {}

  /** Gives a custom model its structure. A hybrid one has populations, but no laws. */
  public static Model structured(Model model) {
    if (model.isHybrid()) {
      FoodWeb web = Populations.of(Frozen.typical(model), List.of());
      return with(model, new Structure(web, Optional.empty(), List.of()), Set.of());
    }
    VectorField field = model.vectorField();
    Map<String, Expr> rates = new LinkedHashMap<>();
    model.equations().forEach((name, formula) -> rates.put(name, formula.expression()));
    Terms terms = new Terms(rates);
    // Which variable a total does away with depends on the populations, and they depend on the
    // totals.
    List<Total> first = Totals.of(rates, terms, model.parameters(), FoodWeb.NONE);
    FoodWeb web = Populations.of(field, first);
    List<Total> totals = first.isEmpty() ? first : Totals.of(rates, terms, model.parameters(), web);
    Optional<Conservation> law =
        totals.isEmpty()
            ? Conservation.of(rates, terms, model.parameters(), field)
            : Optional.empty();
    return with(
        model,
        new Structure(web, law.map(Conservation::law), totals),
        law.map(Conservation::positive).orElse(Set.of()));
  }

  /**
   * A family takes its prey and predator for smooth at the origin, which under ratio dependence
   * they are not. Where a function depends on both, that is read from the equations.
   */
  public static Model withRatios(Model model) {
    Family family = model.family();
    if (family.slots().stream().allMatch(slot -> model.arguments(slot).size() == 1)) {
      return model;
    }
    Structure own = family.structure();
    FoodWeb chain = own.web();
    FoodWeb read =
        Populations.of(model.isHybrid() ? Frozen.typical(model) : model.vectorField(), List.of());
    return model.with(
        family.with(
            new Structure(
                new FoodWeb(
                    chain.populations(),
                    chain.prey(),
                    chain.predators(),
                    chain.followers(),
                    read.entangled()),
                own.conservation(),
                own.totals())));
  }

  /** The structure holds only while some parameters stay positive. */
  private static Model with(Model model, Structure structure, Set<String> positive) {
    Family family = model.family();
    List<String> populations = structure.web().variables();
    return model.with(
        new Family(
            family.name(),
            family.label(),
            family.variableNames().stream()
                .map(
                    name ->
                        new Family.Variable(
                            name, populations.contains(name) ? "population" : "variable"))
                .toList(),
            family.equations(),
            family.shorthands(),
            family.slots(),
            positive.stream().map(name -> new Parameter(name, "", Bounds.POSITIVE, 1)).toList(),
            Set.of(),
            structure));
  }
}
