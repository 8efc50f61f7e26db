package org.trophos.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.math.Estimate;
import org.trophos.math.curve.Boundary;
import org.trophos.math.expr.Expr;

/**
 * Autonomous equations with numbers for all parameters. The last variable is the top predator.
 *
 * @param conservation a linear expression that decays to zero along every orbit
 */
public record VectorField(List<String> variables, List<Expr> rates, Optional<Expr> conservation) {
  public int dimension() {
    return variables.size();
  }

  /**
   * The equations on the plane that the conservation law makes attracting, without the nutrient.
   */
  public VectorField reduced() {
    if (conservation.isEmpty()) {
      return this;
    }
    String nutrient = variables.getFirst();
    Expr law = conservation.get();
    Expr rest = law.substitute(nutrient, Expr.ZERO).over(law.derivative(nutrient)).negate();
    return new VectorField(
        variables.subList(1, dimension()),
        rates.stream().skip(1).map(rate -> rate.substitute(nutrient, rest)).toList(),
        Optional.empty());
  }

  /** The equations where the last variable is zero. */
  public VectorField withoutPredator() {
    Map<String, Estimate> absent = Map.of(variables.getLast(), Estimate.ZERO);
    return new VectorField(
        variables.subList(0, dimension() - 1),
        rates.stream()
            .limit(dimension() - 1)
            .map(rate -> Boundary.substitute(rate, absent))
            .toList(),
        conservation.map(law -> Boundary.substitute(law, absent)));
  }

  /** The Jacobian at a state; an entry that does not exist there is unresolved. */
  public List<List<Estimate>> jacobian(Map<String, Estimate> state) {
    return rates.stream()
        .map(
            rate ->
                variables.stream()
                    .map(v -> Boundary.substitute(rate.derivative(v), state).value())
                    .toList())
        .toList();
  }
}
