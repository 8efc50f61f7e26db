package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Structure;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Spelling;

/**
 * Reads the {@code [equations]} and {@code [functions]} of a custom model, which makes its own
 * family.
 */
final class EquationReader {
  /** Thirty populations and their nutrient. */
  static final int MOST_VARIABLES = 31;

  private static final String EQUATIONS = ModelReader.EQUATIONS;
  private static final String FUNCTIONS = ModelReader.FUNCTIONS;

  private final TomlSource source;
  private final List<Problem> problems;
  private final List<String> variables;
  private final Map<String, Formula> functions = new LinkedHashMap<>();
  private final Map<String, Formula> equations = new LinkedHashMap<>();
  private final Map<String, Expr> written = new LinkedHashMap<>();

  EquationReader(TomlSource source, List<Problem> problems) {
    this.source = source;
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
    return family(List.of(), unread);
  }

  void read(Definitions definitions) {
    functions.putAll(definitions.readAll(source, FUNCTIONS, source.keys(FUNCTIONS)));
    for (String name : variables) {
      equations.put(name, definitions.parse(source, Definitions.Form.WRITTEN_OUT, EQUATIONS, name));
      if (problems.isEmpty()) {
        written.put(
            name, definitions.parse(source, Definitions.Form.SHOWN, EQUATIONS, name).expression());
      }
    }
  }

  Map<String, Formula> functions() {
    return Collections.unmodifiableMap(functions);
  }

  Map<String, Formula> equations() {
    return Collections.unmodifiableMap(equations);
  }

  /**
   * As yet without its structure. A smooth function of one variable is a slot for a response, and
   * so is a response to two.
   */
  Family family(Definitions definitions, Timing timing) {
    List<Family.Slot> slots = new ArrayList<>();
    Map<String, Expr> shorthands = new LinkedHashMap<>();
    functions.forEach(
        (name, formula) -> {
          List<String> arguments = definitions.arguments(formula);
          List<String> densities =
              arguments.size() == 1 ? arguments : densities(formula, arguments);
          if (!densities.isEmpty() && timing.departures(formula.expression()).isEmpty()) {
            Optional<String> predator =
                densities.stream()
                    .skip(1)
                    .findFirst()
                    .or(() -> consumer(name, densities.getFirst()));
            slots.add(
                new Family.Slot(
                    name, densities.getFirst(), predator, "", formula.text(), true, true));
          } else {
            shorthands.put(name, formula.expression());
          }
        });
    return family(slots, shorthands);
  }

  /** The prey and the predator, if a formula is one response to just these; otherwise none. */
  private static List<String> densities(Formula formula, List<String> arguments) {
    return formula
        .soleCall()
        .filter(call -> call.response().needsPredator())
        .map(call -> call.arguments().stream().limit(2).map(Expr::name).toList())
        .filter(names -> arguments.size() == 2 && names.containsAll(arguments))
        .orElse(List.of());
  }

  /** The one variable besides the prey in whose equation a function stands. */
  private Optional<String> consumer(String function, String prey) {
    List<String> users =
        variables.stream()
            .filter(name -> written.getOrDefault(name, Expr.ZERO).dependsOn(function))
            .toList();
    return users.size() == 2 && users.contains(prey)
        ? users.stream().filter(name -> !name.equals(prey)).findFirst()
        : Optional.empty();
  }

  private Family family(List<Family.Slot> slots, Map<String, Expr> shorthands) {
    return new Family(
        Families.CUSTOM.name(),
        Families.CUSTOM.label(),
        variables.stream().map(name -> new Family.Variable(name, "variable")).toList(),
        Collections.unmodifiableMap(written),
        Collections.unmodifiableMap(shorthands),
        List.copyOf(slots),
        List.of(),
        Set.of(),
        Structure.NONE);
  }

  private void complain(String message, String... path) {
    problems.add(source.problem(source.keySpan(path), message));
  }
}
