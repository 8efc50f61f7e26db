package org.trophos.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophos.math.Estimate;
import org.trophos.math.curve.Boundary;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/**
 * Autonomous equations with numbers for the parameters.
 *
 * @param conservation a linear expression in all the variables that decays to zero along every
 *     orbit
 * @param populations the variables that stay at zero once there, from the lowest trophic level up
 * @param ranges where the model says that its variables lie
 */
public record VectorField(
    List<String> variables,
    List<Expr> rates,
    Optional<Expr> conservation,
    List<String> populations,
    Map<String, Interval> ranges) {
  public int dimension() {
    return variables.size();
  }

  public Expr rate(String variable) {
    return rates.get(variables.indexOf(variable));
  }

  public Interval range(String variable) {
    return ranges.getOrDefault(variable, Interval.NON_NEGATIVE);
  }

  public boolean isSigned(String variable) {
    return range(variable).lower() < 0;
  }

  public String topPredator() {
    return populations.isEmpty() ? variables.getLast() : populations.getLast();
  }

  /** The variable that a conservation law does away with. */
  public String nutrient() {
    return variables.stream()
        .filter(name -> !populations.contains(name))
        .findFirst()
        .orElse(variables.getFirst());
  }

  /**
   * The nutrient in terms of the other variables, on the plane that the conservation law makes
   * attracting.
   */
  public Expr nutrientOnPlane() {
    Expr law = conservation.orElseThrow();
    return law.substitute(nutrient(), Expr.ZERO).over(law.derivative(nutrient())).negate();
  }

  /** The equations on that plane, without the nutrient. */
  public VectorField reduced() {
    if (conservation.isEmpty()) {
      return this;
    }
    Expr rest = nutrientOnPlane();
    return without(Set.of(nutrient()), rate -> rate.substitute(nutrient(), rest), false);
  }

  /** With numbers for parameters that were left as symbols. */
  public VectorField with(List<String> names, double... values) {
    Map<String, Expr> numbers = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(k -> numbers.put(names.get(k), Expr.constant(values[k])));
    return without(Set.of(), rate -> rate.substitute(numbers), true);
  }

  /** The equations where some variables are zero. */
  public VectorField without(Set<String> absent) {
    Map<String, Estimate> zeros = new HashMap<>();
    absent.forEach(name -> zeros.put(name, Estimate.ZERO));
    return absent.isEmpty()
        ? this
        : without(absent, rate -> Boundary.substitute(rate, zeros), true);
  }

  VectorField without(Set<String> dropped, UnaryOperator<Expr> change, boolean keepLaw) {
    List<String> kept = variables.stream().filter(name -> !dropped.contains(name)).toList();
    return new VectorField(
        kept,
        kept.stream().map(this::rate).map(change).toList(),
        conservation.filter(law -> keepLaw).map(change),
        populations.stream().filter(kept::contains).toList(),
        ranges);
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
