package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Bounds;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.Structure;
import org.trophos.model.custom.OwnEquations;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/**
 * Reads the {@code [equations]} and {@code [functions]} of a custom model, which makes its own
 * family.
 */
final class EquationReader {
  /** Thirty populations and their nutrient. */
  static final int MOST_VARIABLES = 31;

  private static final String EQUATIONS = ModelReader.EQUATIONS;
  private static final String FUNCTIONS = ModelReader.FUNCTIONS;
  private static final Formula STAND_IN = new Formula("", Expr.ONE, List.of());

  private static final OwnEquations UNREAD = new OwnEquations(Structure.NONE, Set.of());

  private final TomlSource source;
  private final ResponseCatalog catalog;
  private final List<Problem> problems;
  private final List<String> variables;
  private final Set<String> values = new LinkedHashSet<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Map<String, Formula> functions = new LinkedHashMap<>();
  private final Map<String, Formula> equations = new LinkedHashMap<>();
  private final Map<String, Expr> written = new LinkedHashMap<>();
  private final Expansions expansions = new Expansions();

  EquationReader(TomlSource source, ResponseCatalog catalog, List<Problem> problems) {
    this.source = source;
    this.catalog = catalog;
    this.problems = problems;
    variables = source.keys(EQUATIONS);
  }

  /** A family that has the names of the variables, and nothing else yet. */
  Family outline() {
    if (variables.isEmpty()) {
      complain(
          "a custom model needs an [equations] table, with a line such as x = \"x*(1 - x)\" for each variable",
          source.get(EQUATIONS).isPresent() ? EQUATIONS : "family");
    } else if (variables.size() > MOST_VARIABLES) {
      complain(
          "the model has "
              + variables.size()
              + " variables, and the limit is "
              + MOST_VARIABLES
              + "; remove some",
          EQUATIONS,
          variables.get(MOST_VARIABLES));
    }
    Set<String> taken = new HashSet<>();
    for (String table : List.of(EQUATIONS, FUNCTIONS)) {
      for (String name : source.keys(table)) {
        if (!FormulaParser.isAvailable(name)) {
          complain(
              Spelling.quote(name)
                  + " cannot be a name here; choose letters, digits and _, with no prime, and not the name of a built-in function",
              table,
              name);
        } else if (!taken.add(name)) {
          complain(name + " is a variable already; rename the function", table, name);
        }
      }
    }
    Map<String, Expr> unread = new LinkedHashMap<>();
    taken.forEach(name -> unread.put(name, Expr.ZERO));
    return family(List.of(), unread, UNREAD);
  }

  /** Reads the formulas, and gives the parameters that they name. */
  Set<String> read(Set<String> parameters) {
    values.addAll(variables);
    values.addAll(parameters);
    Map<String, Set<String>> uses = new LinkedHashMap<>();
    source
        .keys(FUNCTIONS)
        .forEach(
            name ->
                uses.put(
                    name, Dependencies.names(source.get(FUNCTIONS, name).orElse("").toString())));
    List<String> order = Dependencies.order(uses);
    readFunctions(order, uses);
    uses.keySet().stream()
        .filter(name -> !functions.containsKey(name))
        .findFirst()
        .ifPresent(
            name ->
                complain(
                    name
                        + " is defined in terms of itself, or of a function that is; write the formula out",
                    FUNCTIONS,
                    name));
    uses.keySet().forEach(name -> functions.putIfAbsent(name, STAND_IN));
    for (String name : variables) {
      equations.put(name, expansions.isExhausted() ? STAND_IN : parse(EQUATIONS, name, false));
      if (problems.isEmpty()) {
        written.put(name, parse(EQUATIONS, name, true).expression());
      }
    }
    return mentioned;
  }

  /** A function that uses a faulty one is checked, but has no meaning to pass on. */
  private void readFunctions(List<String> order, Map<String, Set<String>> uses) {
    for (String name : order) {
      boolean futile = expansions.isExhausted() || problems.size() >= ModelException.MOST_PROBLEMS;
      Formula formula = futile ? STAND_IN : parse(FUNCTIONS, name, false);
      functions.put(
          name,
          uses.get(name).stream().anyMatch(used -> functions.get(used) == STAND_IN)
              ? STAND_IN
              : formula);
    }
  }

  Model model(
      String title,
      Map<String, Double> parameters,
      Map<String, Double> initial,
      Map<String, Interval> ranges) {
    List<Family.Slot> slots = new ArrayList<>();
    Map<String, Expr> shorthands = new LinkedHashMap<>();
    functions.forEach(
        (name, formula) -> {
          List<String> arguments = arguments(formula);
          if (arguments.size() == 1) {
            slots.add(new Family.Slot(name, arguments.getFirst(), "", formula.text(), true, true));
          } else {
            shorthands.put(name, formula.expression());
          }
        });
    Function<Family, Model> within =
        family ->
            new Model(
                title,
                family,
                parameters,
                Collections.unmodifiableMap(functions),
                Collections.unmodifiableMap(equations),
                initial,
                ranges);
    Model plain = within.apply(family(slots, shorthands, UNREAD));
    for (String table : List.of(FUNCTIONS, EQUATIONS)) {
      (table.equals(FUNCTIONS) ? functions : equations)
          .forEach(
              (name, formula) -> {
                problems.addAll(
                    ResponseCalls.check(formula, source.valueSpan(table, name), plain, source));
                if (problems.isEmpty()
                    && plain.bind(formula.expression()).nodes().stream()
                        .anyMatch(EquationReader::isVoid)) {
                  problems.add(
                      source.problem(
                          source.valueSpan(table, name),
                          "the formula for "
                              + name
                              + " has no value; look for a division by zero, or a root or logarithm of a negative number"));
                }
              });
    }
    return problems.isEmpty()
        ? within.apply(family(slots, shorthands, OwnEquations.of(plain)))
        : plain;
  }

  private static boolean isVoid(Expr node) {
    return node.isConstant() && !Double.isFinite(node.value().value())
        || node.op() == Op.DIV && node.right() == Expr.ZERO;
  }

  private Family family(List<Family.Slot> slots, Map<String, Expr> shorthands, OwnEquations own) {
    List<String> populations = own.structure().web().variables();
    return new Family(
        Families.CUSTOM.name(),
        Families.CUSTOM.label(),
        variables.stream()
            .map(
                name ->
                    new Family.Variable(
                        name, populations.contains(name) ? "population" : "variable"))
            .toList(),
        Collections.unmodifiableMap(written),
        Collections.unmodifiableMap(shorthands),
        List.copyOf(slots),
        own.positive().stream().map(name -> new Parameter(name, "", Bounds.POSITIVE, 1)).toList(),
        Set.of(),
        own.structure());
  }

  private List<String> arguments(Formula formula) {
    return formula.expression().symbols().stream().filter(variables::contains).toList();
  }

  /** With its functions written out, or else with their names, as it is shown. */
  private Formula parse(String table, String name, boolean keepNames) {
    if (!(source.get(table, name).orElseThrow() instanceof String text)) {
      problems.add(
          source.problem(
              source.valueSpan(table, name),
              name + " must be a formula in quotes, such as " + name + " = \"1 - x\""));
      return STAND_IN;
    }
    ResponseCalls calls = new ResponseCalls(catalog, values);
    try {
      Expr expression =
          FormulaParser.parse(
              text,
              new Scope() {
                @Override
                public boolean defines(Token token) {
                  return functions.containsKey(token.text()) || calls.defines(token);
                }

                @Override
                public Expr name(Token token) throws FormulaException {
                  if (functions.containsKey(token.text())) {
                    return keepNames
                        ? Expr.symbol(token.text())
                        : functions.get(token.text()).expression();
                  }
                  if (!values.contains(token.text())) {
                    throw calls.unknownName(token);
                  }
                  mentioned.add(token.text());
                  return Expr.symbol(token.text());
                }

                @Override
                public Expr call(Token token, List<Expr> given) throws FormulaException {
                  return functions.containsKey(token.text())
                      ? apply(token, given)
                      : calls.call(token, given);
                }
              });
      if (table.equals(FUNCTIONS)) {
        expansions.add(expression);
      }
      return new Formula(text, expression, calls.all());
    } catch (FormulaException e) {
      // Once the limit on expansions is reached, each further call would only say so again.
      problems.addAll(
          source.problems(e, table, name).stream()
              .limit(expansions.isExhausted() ? 1 : ModelException.MOST_PROBLEMS)
              .toList());
      return STAND_IN;
    }
  }

  private Expr apply(Token name, List<Expr> given) throws FormulaException {
    Formula function = functions.get(name.text());
    expansions.add(function.expression());
    List<String> arguments = arguments(function);
    if (function != STAND_IN && (arguments.size() != 1 || given.size() != 1)) {
      throw new FormulaException(
          "only a function of one variable takes an argument; write "
              + name.text()
              + " with no brackets",
          name);
    }
    return arguments.isEmpty()
        ? Expr.ONE
        : function.expression().expand(Map.of(arguments.getFirst(), given.getFirst()));
  }

  private void complain(String message, String... path) {
    problems.add(source.problem(source.keySpan(path), message));
  }
}
