package org.trophos.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Spelling;

/**
 * A checked model file.
 *
 * @param parameters the values of those in use, in the file's order
 * @param derived the parameters that are formulas, written out in the others
 * @param functions one for each slot of the family, and in a custom model for each shorthand too
 * @param equations those of a custom model, with their functions written out
 * @param outputs further columns of a simulation
 */
public record Model(
    String title,
    Family family,
    Map<String, Double> parameters,
    Map<String, Formula> derived,
    Map<String, Formula> functions,
    Map<String, Formula> equations,
    Map<String, Double> initial,
    Map<String, Interval> ranges,
    Timing timing,
    Map<String, Formula> outputs) {
  private static final double DEFAULT_START = 0.5;

  /** All those of the rates. */
  public List<Formula> formulas() {
    return Stream.of(derived, functions, equations)
        .flatMap(table -> table.values().stream())
        .toList();
  }

  /** Whether it has time, a switch, an event or a delay. It then has no {@link #vectorField}. */
  public boolean isHybrid() {
    return !timing.departures().isEmpty();
  }

  public Formula function(String name) {
    return Objects.requireNonNull(functions.get(name), name);
  }

  /** NaN for one that is not constant. */
  public double parameter(String name) {
    return derived.containsKey(name)
        ? bind(Objects.requireNonNull(derived.get(name)).expression()).value().value()
        : Objects.requireNonNull(parameters.get(name), name);
  }

  /** Why a name cannot be given a number, if it cannot. */
  public Optional<String> whyNotFree(String name) {
    if (derived.containsKey(name)) {
      List<String> sources =
          Objects.requireNonNull(derived.get(name)).expression().symbols().stream()
              .filter(parameters::containsKey)
              .toList();
      return Optional.of(
          name
              + " is a formula; "
              + (sources.isEmpty()
                  ? "make it a number, or use a parameter in it"
                  : "choose " + String.join(" or ", sources)));
    }
    return parameters.containsKey(name)
        ? Optional.empty()
        : Optional.of(
            "the model has no parameter "
                + Spelling.quote(name)
                + "; "
                + (parameters.isEmpty()
                    ? "name one under [parameters]"
                    : Spelling.advise(name, parameters.keySet())));
  }

  /** What the family, or else a response to which it is passed, declares about a parameter. */
  public Parameter declaration(String name) {
    return family
        .parameter(name)
        .or(
            () ->
                formulas().stream()
                    .flatMap(formula -> formula.calls().stream())
                    .flatMap(call -> call.bindings().entrySet().stream())
                    .filter(binding -> binding.getValue().name().equals(name))
                    .map(Map.Entry::getKey)
                    .findFirst())
        .orElseGet(() -> new Parameter(name, "", Bounds.ANY, 1));
  }

  /** Puts the parameters' values into an expression. */
  public Expr bind(Expr expression) {
    return bind(expression, List.of());
  }

  /** The same, except that some parameters stay symbols. */
  public Expr bind(Expr expression, List<String> varied) {
    Map<String, Expr> values = new HashMap<>(Map.of(FormulaParser.PI, Expr.constant(Math.PI)));
    expression.symbols().stream()
        .filter(name -> parameters.containsKey(name) && !varied.contains(name))
        .forEach(name -> values.put(name, Expr.constant(parameter(name))));
    return expression.substitute(values);
  }

  /** The variables that one of the functions is written in, its own first. */
  public List<String> arguments(Family.Slot slot) {
    return slot.variables().stream()
        .filter(
            name ->
                name.equals(slot.variable()) || function(slot.name()).expression().dependsOn(name))
        .toList();
  }

  /**
   * One of the functions, with the parameters' values. Nothing if it depends on another variable
   * too, so whatever needs q(x) has to stand aside.
   */
  public Optional<Curve> curve(String name) {
    Family.Slot slot = family.slot(name).orElseThrow();
    Expr formula = function(name).expression();
    return family.variableNames().stream()
            .anyMatch(other -> !other.equals(slot.variable()) && formula.dependsOn(other))
        ? Optional.empty()
        : Optional.of(new Curve(bind(formula), slot.variable()));
  }

  /** One of the functions while its predators, if it depends on them, are held at a density. */
  public Curve section(Family.Slot slot, double predators) {
    Expr formula = bind(function(slot.name()).expression());
    return new Curve(
        slot.predator()
            .map(name -> formula.substitute(name, Expr.constant(predators)))
            .orElse(formula),
        slot.variable());
  }

  public VectorField vectorField() {
    return vectorField(this::bind);
  }

  /** The equations, with the parameters treated in the given way. */
  public VectorField vectorField(UnaryOperator<Expr> binding) {
    if (isHybrid()) {
      // Every theorem and proof starts from a field, so none can speak of such a model.
      throw new IllegalStateException(
          "this needs smooth autonomous equations, and the model " + timing.predicate());
    }
    Map<String, Expr> parts = new HashMap<>();
    family.shorthands().forEach((name, shorthand) -> parts.put(name, binding.apply(shorthand)));
    functions.forEach((name, formula) -> parts.put(name, binding.apply(formula.expression())));
    List<Expr> rates =
        family.equations().values().stream()
            .map(rate -> binding.apply(rate).substitute(parts))
            .toList();
    VectorField plain =
        new VectorField(
            family.variableNames(), rates, Map.of(), false, family.structure().web(), ranges);
    Map<String, Expr> laws = new LinkedHashMap<>();
    family.conservation().ifPresent(law -> laws.put(plain.nutrient(), binding.apply(law)));
    for (Total total : family.structure().totals()) {
      laws.put(total.dependent(), binding.apply(level(total)).minus(binding.apply(total.sum())));
    }
    return new VectorField(
        plain.variables(), rates, laws, family.conservation().isEmpty(), plain.web(), ranges);
  }

  /** The rates with their functions written out, and with nothing simplified or cancelled. */
  public List<Expr> writtenRates() {
    Map<String, Expr> parts = new HashMap<>(family.shorthands());
    functions.forEach((name, formula) -> parts.put(name, formula.expression()));
    return family.equations().values().stream().map(rate -> rate.expand(parts)).toList();
  }

  /** The start, as far as the file gives it. A total needs a value for each of its variables. */
  public Map<String, Double> start() {
    Map<String, Double> start = new LinkedHashMap<>(initial);
    for (Total total : family.structure().totals()) {
      total.sum().symbols().stream()
          .filter(family.variableNames()::contains)
          .forEach(name -> start.putIfAbsent(name, DEFAULT_START));
    }
    return start;
  }

  /** The value of a total, which is usually that at the start, as a formula in the parameters. */
  public Expr level(Total total) {
    Map<String, Expr> values = new HashMap<>();
    start().forEach((name, value) -> values.put(name, Expr.constant(value)));
    return total.parameter().map(Expr::symbol).orElseGet(() -> total.sum().expand(values));
  }

  /** The same model, without the structure that rests on the values of some parameters. */
  public Model varying(List<String> names) {
    Structure kept = family.structure().varying(names);
    return kept == family.structure() ? this : with(family.with(kept));
  }

  public Model with(Family other) {
    return with(other, parameters);
  }

  private Model with(Family other, Map<String, Double> values) {
    return new Model(
        title, other, values, derived, functions, equations, initial, ranges, timing, outputs);
  }

  /** The same model with other values for some of its parameters, which are not checked. */
  public Model with(List<String> names, double... values) {
    Map<String, Double> changed = new LinkedHashMap<>(parameters);
    IntStream.range(0, names.size()).forEach(i -> changed.put(names.get(i), values[i]));
    return with(family, Collections.unmodifiableMap(changed)).varying(names);
  }

  /** Whether another model is the same one, but for the values of some parameters. */
  public boolean differsOnlyIn(List<String> varied, Model other) {
    return family.with(Structure.NONE).equals(other.family.with(Structure.NONE))
        && (varying(varied).family.structure().totals().isEmpty() || start().equals(other.start()))
        && functions.equals(other.functions)
        && derived.equals(other.derived)
        && timing.equals(other.timing)
        && (!isHybrid() || initial.equals(other.initial))
        && ranges.equals(other.ranges)
        && parameters.keySet().equals(other.parameters.keySet())
        && parameters.keySet().stream()
            .allMatch(name -> varied.contains(name) || parameter(name) == other.parameter(name));
  }
}
