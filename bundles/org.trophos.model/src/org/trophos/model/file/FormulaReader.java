package org.trophos.model.file;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.math.interval.Interval;
import org.trophos.model.DerivedBounds;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Structure;
import org.trophos.model.Timing;
import org.trophos.model.custom.OwnEquations;
import org.trophos.model.formula.Spelling;
import org.trophos.model.formula.Token;
import org.trophos.model.response.ResponseCatalog;

/** Reads all the formulas of a model, each kind after those that it may name, and checks them. */
final class FormulaReader {
  private static final String PARAMETERS = ModelReader.PARAMETERS;
  private static final String OUTPUTS = ModelReader.OUTPUTS;

  private final TomlSource source;
  private final EquationReader own;
  private final ResponseCatalog catalog;
  private final List<Problem> problems;
  private final FormulaChecks checks;
  private Family family;
  private Map<String, Formula> derived = Map.of();
  private Map<String, Formula> functions = Map.of();
  private Map<String, Formula> outputs = Map.of();
  private Optional<FunctionReader> slots = Optional.empty();
  private Timing timing = new Timing(true, 0, Optional.empty(), List.of(), Set.of());

  FormulaReader(
      TomlSource source,
      Family family,
      EquationReader own,
      ResponseCatalog catalog,
      List<Problem> problems) {
    this.source = source;
    this.family = family;
    this.own = own;
    this.catalog = catalog;
    this.problems = problems;
    checks = new FormulaChecks(source, problems);
  }

  /** Gives the names that are used. */
  Set<String> read(List<String> variables, Set<String> given) {
    boolean clock =
        Stream.of(PARAMETERS, ModelReader.FUNCTIONS, ModelReader.EQUATIONS)
            .allMatch(table -> source.get(table, Timing.TIME).isEmpty());
    List<String> formulas =
        source.keys(PARAMETERS).stream()
            .filter(name -> ModelReader.isFormula(source, name))
            .toList();
    Set<String> numbers = new LinkedHashSet<>(given);
    family.optional().stream().filter(name -> !formulas.contains(name)).forEach(numbers::add);
    if (clock) {
      numbers.add(Timing.TIME);
    }
    Definitions definitions = new Definitions(catalog, variables, numbers, problems);
    derived = definitions.readAll(source, PARAMETERS, formulas);
    checks.addAll(PARAMETERS, derived);
    Set<String> used = new LinkedHashSet<>(family.equationParameters());
    if (family.isCustom()) {
      own.read(definitions);
      functions = own.functions();
      checks.addAll(ModelReader.FUNCTIONS, functions);
      checks.addAll(ModelReader.EQUATIONS, own.equations());
    } else {
      used.addAll(readSlots(definitions, numbers));
    }
    timing = new TimingReader(source, definitions, variables, checks, problems).read(clock);
    readOutputs(definitions, variables);
    derived.forEach((name, formula) -> checkDerived(name, definitions.arguments(formula), formula));
    family =
        (family.isCustom() ? own.family(definitions, timing) : family)
            .deriving(Formula.expressions(derived));
    used.addAll(definitions.mentioned());
    return used;
  }

  Model model(
      String title,
      Map<String, Double> values,
      Map<String, Double> initial,
      Map<String, Interval> ranges) {
    Function<Timing, Model> timed =
        when ->
            new Model(
                title,
                family,
                values,
                Collections.unmodifiableMap(derived),
                functions,
                own.equations(),
                initial,
                ranges,
                when,
                outputs);
    Model model = timed.apply(timing.of(timed.apply(timing).writtenRates()));
    checks.run(model);
    if (problems.isEmpty()) {
      DerivedBounds.breach(model, Map.of(), false)
          .ifPresent(
              breach -> complain(source.valueSpan(PARAMETERS, breach.getKey()), breach.getValue()));
    }
    slots.filter(reader -> problems.isEmpty()).ifPresent(reader -> reader.checkValues(model));
    if (family.isCustom()) {
      return problems.isEmpty() ? OwnEquations.structured(model) : model;
    }
    Model lawful =
        model.isHybrid()
            ? model.with(
                family.with(new Structure(family.structure().web(), Optional.empty(), List.of())))
            : model;
    return problems.isEmpty() ? OwnEquations.withRatios(lawful) : lawful;
  }

  private Set<String> readSlots(Definitions definitions, Set<String> numbers) {
    FunctionReader reader = new FunctionReader(source, family, numbers, derived, catalog, problems);
    slots = Optional.of(reader);
    functions = Collections.unmodifiableMap(reader.read());
    functions.forEach(definitions::define);
    family
        .shorthands()
        .forEach(
            (name, shorthand) ->
                definitions.define(
                    name,
                    new Formula("", shorthand.expand(Formula.expressions(derived)), List.of())));
    return reader.mentioned();
  }

  private void readOutputs(Definitions definitions, List<String> variables) {
    List<String> names = source.keys(OUTPUTS);
    for (String name : names) {
      if (!Token.isName(name) || variables.contains(name) || name.equals(Timing.TIME)) {
        complain(
            source.keySpan(OUTPUTS, name),
            Spelling.quote(name)
                + " cannot name an output; choose letters, digits and _, and neither t nor the name of a variable");
      }
    }
    Map<String, Formula> read = definitions.readAll(source, OUTPUTS, names);
    Map<String, Formula> inOrder = new LinkedHashMap<>();
    names.forEach(name -> inOrder.put(name, read.getOrDefault(name, Definitions.STAND_IN)));
    outputs = Collections.unmodifiableMap(inOrder);
    checks.addAll(OUTPUTS, outputs);
  }

  /**
   * A smooth function of the state would make a family's theorems false without making it hybrid.
   */
  private void checkDerived(String name, List<String> arguments, Formula formula) {
    if (!arguments.isEmpty() && timing.departures(formula.expression()).isEmpty()) {
      complain(
          source.valueSpan(PARAMETERS, name),
          "the parameter "
              + name
              + " may depend on "
              + arguments.getFirst()
              + " only through a switch or a delay; "
              + (family.isCustom()
                  ? "move it under [functions]"
                  : "write family = \"custom\" to change the equations"));
    }
  }

  private void complain(Span span, String message) {
    problems.add(source.problem(span, message));
  }
}
