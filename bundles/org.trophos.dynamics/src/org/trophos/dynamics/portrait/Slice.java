package org.trophos.dynamics.portrait;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.dynamics.Dynamics;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.PerCapita;
import org.trophos.model.VectorField;
import org.trophos.model.custom.FoodWeb;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.equilibria.Equilibrium;

/**
 * The states that a plane of two variables stands for. A third follows from the conservation law,
 * if there is one, and any others keep the values of a reference state.
 */
public final class Slice {
  private final VectorField field;
  private final int first;
  private final int second;
  private final double[] reference;
  private final int dependent;
  private final Kernel solved;
  private final Kernel rates;
  private final double[] values = new double[4];

  public Slice(Analysis analysis, int first, int second) {
    field = analysis.model().vectorField();
    this.first = first;
    this.second = second;
    reference =
        analysis.equilibria().coexistence().stream()
            .findFirst()
            .map(Equilibrium::values)
            .orElseGet(() -> Dynamics.start(analysis));
    List<String> names = field.variables();
    dependent =
        IntStream.concat(
                IntStream.of(names.indexOf(field.nutrient())), IntStream.range(0, names.size()))
            .filter(i -> field.conservation().isPresent() && i != first && i != second)
            .findFirst()
            .orElse(-1);
    solved =
        Kernel.of(
            names,
            List.of(),
            field
                .conservation()
                .filter(law -> dependent >= 0)
                .map(
                    law ->
                        law.substitute(names.get(dependent), Expr.ZERO)
                            .over(law.derivative(names.get(dependent)))
                            .negate())
                .stream()
                .toList());
    rates =
        Kernel.of(
            names,
            List.of(),
            List.of(
                field.rates().get(first),
                field.rates().get(second),
                perCapita(first),
                perCapita(second)));
  }

  /** Whether the plane shows all that happens in the long run. */
  public boolean isWhole() {
    return held().isEmpty();
  }

  /** The variables that are held at their reference values. */
  public Map<String, Double> held() {
    Map<String, Double> held = new LinkedHashMap<>();
    IntStream.range(0, reference.length)
        .filter(i -> i != first && i != second && i != dependent)
        .forEach(i -> held.put(field.variables().get(i), reference[i]));
    return held;
  }

  public double[] state(double a, double b) {
    double[] state = reference.clone();
    state[first] = a;
    state[second] = b;
    if (dependent >= 0) {
      solved.run(state, values);
      state[dependent] = values[0];
    }
    return state;
  }

  public boolean admits(double[] state) {
    for (int i = 0; i < state.length; i++) {
      if (state[i] < 0 && !field.isSigned(field.variables().get(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The rates of the two variables, then the same per head for those that are populations. Valid
   * until the next call.
   */
  public double[] rates(double[] state) {
    rates.run(state, values);
    return values;
  }

  /** Whether a variable's rate is zero all along its axis. */
  public boolean isInvariant(int variable) {
    String name = field.variables().get(variable);
    return !field.isSigned(name) && FoodWeb.vanishes(field.rate(name), name);
  }

  private Expr perCapita(int variable) {
    return isInvariant(variable)
        ? PerCapita.of(field.rates().get(variable), field.variables().get(variable))
        : field.rates().get(variable);
  }
}
