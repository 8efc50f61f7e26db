package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.SwitchCalls;
import org.trophos.model.formula.Token;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/** The calls of responses in one formula, and advice on the names that mean nothing in it. */
final class ResponseCalls {
  private final ResponseCatalog catalog;
  private final Set<String> values;
  private final List<Formula.Call> calls = new ArrayList<>();

  /** The values are the variables and parameters that the formula may name. */
  ResponseCalls(ResponseCatalog catalog, Set<String> values) {
    this.catalog = catalog;
    this.values = values;
  }

  List<Formula.Call> all() {
    return List.copyOf(calls);
  }

  /** Whether the name is that of a value or a response. */
  boolean defines(Token token) {
    return values.contains(token.text()) || catalog.find(token.text()).isPresent();
  }

  Expr call(Token token, List<Expr> arguments) throws FormulaException {
    String name = token.text();
    Response response = catalog.find(name).orElseThrow(() -> unknownFunction(token));
    if (arguments.size() != response.arity()) {
      throw new FormulaException(
          name
              + " takes "
              + response.arity()
              + " arguments, not "
              + arguments.size()
              + "; write "
              + response.signature()
              + ", with a point in any decimal",
          token);
    }
    calls.add(new Formula.Call(response, List.copyOf(arguments)));
    return response.expand(arguments);
  }

  FormulaException unknownName(Token token) {
    String name = token.text();
    Optional<Response> response = catalog.find(name);
    if (response.isPresent()) {
      return new FormulaException(
          name + " is a response; write " + response.get().signature(), token);
    }
    String guess =
        Spelling.nearest(name, values.stream().filter(value -> !value.equals(Timing.TIME)).toList())
            .map(near -> "did you mean " + Spelling.quote(near) + "? If not, ")
            .orElse("");
    return new FormulaException(
        "unknown name "
            + Spelling.quote(name)
            + "; "
            + guess
            + "give it a value under [parameters]",
        token);
  }

  /**
   * Checks the arguments of a formula's responses, which is possible only once the parameters have
   * values.
   */
  static List<Problem> check(Formula formula, Span place, Model model, TomlSource source) {
    List<Problem> problems = new ArrayList<>();
    for (Formula.Call call : formula.calls()) {
      call.bindings()
          .forEach(
              (parameter, argument) -> {
                Expr bound = model.bind(argument);
                double value = bound.value().value();
                if (bound.isConstant() && !parameter.bounds().contains(value)) {
                  boolean given = source.keys(ModelReader.PARAMETERS).contains(argument.name());
                  problems.add(
                      source.problem(
                          given ? source.valueSpan(ModelReader.PARAMETERS, argument.name()) : place,
                          argument
                              + " is "
                              + Numbers.format(value)
                              + "; as the "
                              + parameter.name()
                              + " of "
                              + call.response().signature()
                              + " it must be "
                              + parameter.bounds().requirement(value)));
                }
              });
    }
    return problems;
  }

  private FormulaException unknownFunction(Token token) {
    String name = token.text();
    if (values.contains(name) || name.equals(FormulaParser.PI)) {
      return new FormulaException(
          name + " is not a function; for a product write " + name + "*(…)", token);
    }
    List<String> known =
        Stream.of(catalog.names(), FormulaParser.functionNames(), SwitchCalls.names())
            .flatMap(Collection::stream)
            .toList();
    String remedy =
        catalog.rejected().stream()
            .filter(reason -> reason.contains(Spelling.quote(name)))
            .findFirst()
            .orElseGet(
                () ->
                    Spelling.nearest(name, known)
                        .map(
                            near ->
                                "did you mean "
                                    + Spelling.quote(near)
                                    + "? If not, install the plug-in that provides it")
                        .orElse(
                            "install the plug-in that provides it, or "
                                + Spelling.advise(name, known)));
    return new FormulaException(
        "unknown response or function " + Spelling.quote(name) + "; " + remedy, token);
  }
}
