package org.trophos.model.response;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.model.Parameter;

/**
 * A named response function.
 *
 * @param expression in {@link #PREY}, the parameters' names and perhaps {@link #PREDATOR}
 * @param provider the plug-in that contributes it
 */
public record Response(
    String name,
    String label,
    String description,
    String citation,
    List<Parameter> parameters,
    Expr expression,
    String provider) {
  public static final String PREY = "x";
  public static final String PREDATOR = "y";

  /**
   * Whether it depends on the predators too. A parameter may be called y, and is then no density.
   */
  public boolean needsPredator() {
    return expression.dependsOn(PREDATOR)
        && parameters.stream().noneMatch(parameter -> parameter.name().equals(PREDATOR));
  }

  /** What a call passes before the parameters. */
  public List<String> densities() {
    return needsPredator() ? List.of(PREY, PREDATOR) : List.of(PREY);
  }

  /** The number of arguments in a call. */
  public int arity() {
    return densities().size() + parameters.size();
  }

  /** How a formula calls it, such as {@code monod(x, a, b)}. */
  public String signature() {
    return call(densities(), parameters.stream().map(Parameter::name).toList());
  }

  /** Of the variables, the prey first, it takes as many as it needs. */
  public String call(List<String> variables, List<String> arguments) {
    return Stream.concat(variables.subList(0, densities().size()).stream(), arguments.stream())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** The formula for the given densities and parameters, in that order. */
  public Expr expand(List<Expr> arguments) {
    List<String> names =
        Stream.concat(densities().stream(), parameters.stream().map(Parameter::name)).toList();
    Map<String, Expr> values = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      values.put(names.get(i), arguments.get(i));
    }
    return expression.expand(values);
  }
}
