package org.trophos.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/** Reads the {@code [functions]} of a model: resolves their names and checks their values. */
final class FunctionReader {
  private static final String TABLE = ModelReader.FUNCTIONS;

  private final TomlSource source;
  private final Family family;
  private final Set<String> parameters;
  private final Map<String, Formula> derived;
  private final ResponseCatalog catalog;
  private final List<Problem> problems;
  private final Map<String, Formula> finished = new HashMap<>();

  /** The functions whose own text names their predator. */
  private final Set<String> ofPredator = new HashSet<>();

  private final Set<String> started = new HashSet<>();
  private final Set<String> mentioned = new HashSet<>();

  FunctionReader(
      TomlSource source,
      Family family,
      Set<String> parameters,
      Map<String, Formula> derived,
      ResponseCatalog catalog,
      List<Problem> problems) {
    this.derived = derived;
    this.source = source;
    this.family = family;
    this.parameters = parameters;
    this.catalog = catalog;
    this.problems = problems;
  }

  Map<String, Formula> read() {
    for (String name : source.keys(TABLE)) {
      if (family.slot(name).isEmpty()) {
        String advice =
            family.parameter(name).isPresent()
                ? "move it under [parameters]"
                : Spelling.advise(name, family.slotNames());
        problems.add(
            source.problem(
                source.keySpan(TABLE, name),
                "the "
                    + family.name()
                    + " family has no function "
                    + Spelling.quote(name)
                    + "; "
                    + advice));
      }
    }
    Map<String, Formula> functions = new LinkedHashMap<>();
    if (problems.isEmpty()) {
      family.slots().forEach(slot -> functions.put(slot.name(), formula(slot)));
    }
    return functions;
  }

  /** The parameters that the formulas name. */
  Set<String> mentioned() {
    return mentioned;
  }

  /** Checks what can be known only once the parameters have values. */
  void checkValues(Model model) {
    for (Family.Slot slot : family.slots()) {
      problems.addAll(ResponseCalls.check(model.function(slot.name()), place(slot), model, source));
      FormulaChecks.lagFault(model.function(slot.name()), model)
          .ifPresent(fault -> report(slot, fault));
      if (!model.timing().departures(model.function(slot.name()).expression()).isEmpty()) {
        continue;
      }
      List<Curve> curves =
          (model.arguments(slot).size() > 1 ? DoubleStream.of(1, 1e-9, 1e9) : DoubleStream.of(1))
              .mapToObj(predators -> model.section(slot, predators))
              .toList();
      if (problems.isEmpty()
          && IntStream.rangeClosed(-60, 60)
              .noneMatch(
                  k ->
                      curves.stream()
                          .anyMatch(curve -> curve.at(Math.pow(Math.PI, k)).isResolved()))) {
        report(
            slot,
            slot.name()
                + " has no value for any positive "
                + slot.variable()
                + "; look for a division by zero, or a root or logarithm of a negative number");
      }
    }
  }

  /** The slot's formula; after a fault, which is recorded, a stand-in that lets reading go on. */
  private Formula formula(Family.Slot slot) {
    if (!finished.containsKey(slot.name())) {
      started.add(slot.name());
      finished.put(slot.name(), parse(slot).orElse(new Formula("", Expr.ONE, List.of())));
    }
    return finished.get(slot.name());
  }

  private Optional<Formula> parse(Family.Slot slot) {
    Optional<Object> given = source.get(TABLE, slot.name());
    String example = slot.name() + " = \"" + slot.starter() + "\"";
    if (given.isEmpty() && slot.required()) {
      report(
          slot,
          "the function "
              + slot.name()
              + " ("
              + slot.meaning()
              + ") is missing; add a line such as "
              + example
              + " under [functions]");
      return Optional.empty();
    }
    if (!(given.orElse(slot.starter()) instanceof String text)) {
      report(slot, slot.name() + " must be a formula in quotes, such as " + example);
      return Optional.empty();
    }
    SlotScope scope = new SlotScope(slot);
    try {
      Expr expression = FormulaParser.parse(text, scope);
      if (ofPredator.contains(slot.name()) && !expression.dependsOn(slot.variable())) {
        report(
            slot,
            slot.name()
                + " depends on the predator but not on the prey; write it in "
                + slot.variable());
      }
      return Optional.of(new Formula(text, expression, scope.calls.all()));
    } catch (FormulaException e) {
      if (given.isEmpty()) {
        report(slot, e.getMessage());
      } else {
        problems.addAll(source.problems(e, TABLE, slot.name()));
      }
      return Optional.empty();
    }
  }

  private void report(Family.Slot slot, String message) {
    problems.add(source.problem(place(slot), message));
  }

  private Span place(Family.Slot slot) {
    if (source.get(TABLE, slot.name()).isPresent()) {
      return source.valueSpan(TABLE, slot.name());
    }
    return source.keySpan(source.get(TABLE).isPresent() ? TABLE : "family");
  }

  /** What one function's formula may name. */
  private final class SlotScope implements Scope {
    private final Family.Slot slot;
    private final ResponseCalls calls;

    SlotScope(Family.Slot slot) {
      this.slot = slot;
      Set<String> values = new LinkedHashSet<>(slot.variables());
      values.addAll(parameters);
      calls = new ResponseCalls(catalog, values);
    }

    @Override
    public boolean defines(Token token) {
      return derived.containsKey(token.text()) || calls.defines(token);
    }

    @Override
    public Expr name(Token token) throws FormulaException {
      String name = token.text();
      if (derived.containsKey(name)) {
        mentioned.add(name);
        return derived.get(name).expression();
      }
      if (slot.predator().filter(name::equals).isPresent()) {
        ofPredator.add(slot.name());
      }
      if (slot.variables().contains(name)
          || parameters.contains(name)
          || family.parameter(name).isPresent()) {
        mentioned.add(name);
        return Expr.symbol(name);
      }
      Optional<Family.Slot> other =
          family.slot(name).filter(found -> found.variable().equals(slot.variable()));
      if (other.isPresent()) {
        return reference(other.get(), token);
      }
      if (family.reserves(name)) {
        throw new FormulaException(
            slot.name()
                + " is a function of "
                + String.join(" and ", slot.variables())
                + " alone and cannot use "
                + name
                + "; write it in "
                + String.join(" and ", slot.variables())
                + (family.variableNames().contains(name)
                    ? ", or give your own equations with family = \"custom\""
                    : ""),
            token);
      }
      throw calls.unknownName(token);
    }

    @Override
    public Expr call(Token token, List<Expr> arguments) throws FormulaException {
      String name = token.text();
      Optional<Family.Slot> other = family.slot(name);
      if (other.isPresent() && arguments.size() == 1) {
        return reference(other.get(), token)
            .expand(Map.of(other.get().variable(), arguments.getFirst()));
      }
      return calls.call(token, arguments);
    }

    private Expr reference(Family.Slot other, Token token) throws FormulaException {
      if (started.contains(other.name()) && !finished.containsKey(other.name())) {
        throw new FormulaException(
            other.name() + " is defined in terms of itself; write the formula out", token);
      }
      Expr expression = formula(other).expression();
      if (ofPredator.contains(other.name())) {
        throw new FormulaException(
            slot.name()
                + " is a function of "
                + slot.variable()
                + " alone and cannot use "
                + other.name()
                + ", which depends on "
                + other.predator().orElseThrow()
                + " too; give your own equations with family = \"custom\"",
            token);
      }
      return expression;
    }
  }
}
