package org.trophos.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.math.expr.Expr;
import org.trophos.model.response.Response;

/**
 * One of a model's functions.
 *
 * @param expression with responses and other functions expanded, and parameters still symbols
 * @param calls the calls of responses in the text, inner ones first
 */
public record Formula(String text, Expr expression, List<Call> calls) {
  /** A response with its arguments, the densities first. */
  public record Call(Response response, List<Expr> arguments) {
    /** What is passed for each of the response's parameters. */
    public Map<Parameter, Expr> bindings() {
      Map<Parameter, Expr> bindings = new LinkedHashMap<>();
      int first = response.densities().size();
      for (int i = first; i < arguments.size(); i++) {
        bindings.put(response.parameters().get(i - first), arguments.get(i));
      }
      return bindings;
    }
  }

  /** Under the same names, in the same order. */
  public static Map<String, Expr> expressions(Map<String, Formula> formulas) {
    Map<String, Expr> expressions = new LinkedHashMap<>();
    formulas.forEach((name, formula) -> expressions.put(name, formula.expression()));
    return expressions;
  }

  /** The call that makes up the whole formula, if it is just that. */
  public Optional<Call> soleCall() {
    return calls.stream()
        .filter(call -> call.response().expand(call.arguments()) == expression)
        .findFirst();
  }
}
