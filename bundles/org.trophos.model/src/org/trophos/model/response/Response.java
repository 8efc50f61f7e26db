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
 * @param expression in {@link #PREY} and the parameters' names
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

  /** How a formula calls it, such as {@code monod(x, a, b)}. */
  public String signature() {
    return call(PREY, parameters.stream().map(Parameter::name).toList());
  }

  public String call(String variable, List<String> arguments) {
    return Stream.concat(Stream.of(variable), arguments.stream())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  /** The formula for the given prey density and parameters, in that order. */
  public Expr expand(List<Expr> arguments) {
    Map<String, Expr> values = new HashMap<>(Map.of(PREY, arguments.getFirst()));
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i).name(), arguments.get(i + 1));
    }
    return expression.expand(values);
  }
}
