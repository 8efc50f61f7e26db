package org.trophos.model.custom;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.model.FoodWeb;
import org.trophos.model.Model;
import org.trophos.model.Structure;
import org.trophos.model.Total;
import org.trophos.model.VectorField;

/**
 * What the equations that a user has written show of themselves.
 *
 * @param positive the parameters that must stay positive for that to hold
 */
public record OwnEquations(Structure structure, Set<String> positive) {
  /** The model has no structure yet. */
  public static OwnEquations of(Model model) {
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
    return new OwnEquations(
        new Structure(web, law.map(Conservation::law), totals),
        law.map(Conservation::positive).orElse(Set.of()));
  }
}
