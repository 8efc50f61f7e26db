package org.trophos.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.expr.Expr;
import org.trophos.model.Formula;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/** The names that a model's formulas may use, and the reading of formulas in those names. */
final class Definitions {
  /** Takes the place of a faulty formula, so that reading can go on. */
  static final Formula STAND_IN = new Formula("", Expr.ONE, List.of());

  private final ResponseCatalog catalog;
  private final List<Problem> problems;
  private final List<String> variables;
  private final Set<String> values = new LinkedHashSet<>();
  private final Map<String, Formula> named = new HashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Expansions expansions = new Expansions();

  /** The numbers are the parameters that have one, and time. */
  Definitions(
      ResponseCatalog catalog,
      List<String> variables,
      Set<String> numbers,
      List<Problem> problems) {
    this.catalog = catalog;
    this.variables = variables;
    this.problems = problems;
    values.addAll(variables);
    values.addAll(numbers);
  }

  /** Every name that a formula has used so far. */
  Set<String> mentioned() {
    return mentioned;
  }

  boolean has(String name) {
    return values.contains(name) || named.containsKey(name);
  }

  void define(String name, Formula formula) {
    named.put(name, formula);
  }

  /**
   * Reads entries of a table that may name each other, and defines them. Each comes after those
   * that it uses. One that uses a faulty one is checked, but has no meaning to pass on.
   */
  Map<String, Formula> readAll(TomlSource source, String table, List<String> keys) {
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    for (String name : keys) {
      Set<String> used =
          new HashSet<>(Dependencies.names(source.get(table, name).orElse("").toString()));
      used.removeIf(this::has);
      uses.put(name, used);
    }
    Map<String, Formula> read = new LinkedHashMap<>();
    for (String name : Dependencies.order(uses)) {
      Formula formula =
          problems.size() >= ModelException.MOST_PROBLEMS
              ? STAND_IN
              : parse(source, Form.DEFINITION, table, name);
      read.put(
          name,
          uses.get(name).stream().anyMatch(used -> named.get(used) == STAND_IN)
              ? STAND_IN
              : formula);
      if (!has(name)) {
        define(name, read.get(name));
      }
    }
    keys.stream()
        .filter(name -> !read.containsKey(name))
        .findFirst()
        .ifPresent(
            name ->
                problems.add(
                    source.problem(
                        source.keySpan(table, name),
                        name
                            + " is defined in terms of itself, or of a function that is; write the formula out")));
    for (String name : keys) {
      read.putIfAbsent(name, STAND_IN);
      named.putIfAbsent(name, STAND_IN);
    }
    return read;
  }

  /** What a formula is read as. */
  enum Form {
    /** With its functions written out. */
    WRITTEN_OUT,
    /** The same, for one that others will write out in turn. */
    DEFINITION,
    /** With the names of its functions, as it is shown. */
    SHOWN
  }

  Formula parse(TomlSource source, Form form, String... path) {
    String name = path[path.length - 1];
    if (!(source.get(path).orElseThrow() instanceof String text)) {
      problems.add(
          source.problem(
              source.valueSpan(path),
              name + " must be a formula in quotes, such as " + name + " = \"1 - x\""));
      return STAND_IN;
    }
    return parse(text, form, faults -> source.problems(faults, path));
  }

  Formula parse(String text, Form form, Function<FormulaException, List<Problem>> place) {
    if (expansions.isExhausted()) {
      return STAND_IN;
    }
    ModelScope scope = new ModelScope(form == Form.SHOWN);
    try {
      Expr expression = FormulaParser.parse(text, scope);
      if (form == Form.DEFINITION) {
        expansions.add(expression);
      }
      return new Formula(text, expression, scope.calls.all());
    } catch (FormulaException e) {
      // Once the limit on expansions is reached, each further call would only say so again.
      place.apply(e).stream()
          .limit(expansions.isExhausted() ? 1 : ModelException.MOST_PROBLEMS)
          .forEach(problems::add);
      return STAND_IN;
    }
  }

  /** The variables in a formula. */
  List<String> arguments(Formula formula) {
    return formula.expression().symbols().stream().filter(variables::contains).toList();
  }

  private final class ModelScope implements Scope {
    private final ResponseCalls calls = new ResponseCalls(catalog, values);
    private final boolean keepNames;

    ModelScope(boolean keepNames) {
      this.keepNames = keepNames;
    }

    @Override
    public boolean defines(Token token) {
      return named.containsKey(token.text()) || calls.defines(token);
    }

    @Override
    public Expr name(Token token) throws FormulaException {
      String name = token.text();
      if (!has(name)) {
        throw calls.unknownName(token);
      }
      mentioned.add(name);
      return keepNames || !named.containsKey(name)
          ? Expr.symbol(name)
          : named.get(name).expression();
    }

    @Override
    public Expr call(Token token, List<Expr> given) throws FormulaException {
      if (!named.containsKey(token.text())) {
        return calls.call(token, given);
      }
      mentioned.add(token.text());
      Formula function = named.get(token.text());
      expansions.add(function.expression());
      List<String> arguments = arguments(function);
      boolean ofTime =
          arguments.isEmpty()
              && values.contains(Timing.TIME)
              && function.expression().dependsOn(Timing.TIME);
      if (function != STAND_IN && (arguments.size() != 1 && !ofTime || given.size() != 1)) {
        throw new FormulaException(
            "only a function of one variable takes an argument; write "
                + token.text()
                + " with no brackets",
            token);
      }
      return function
          .expression()
          .expand(
              Map.of(arguments.isEmpty() ? Timing.TIME : arguments.getFirst(), given.getFirst()));
    }
  }
}
