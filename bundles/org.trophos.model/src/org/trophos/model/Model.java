package org.trophos.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.formula.FormulaParser;

/**
 * A checked model file.
 *
 * @param parameters the values of those in use, in the file's order
 * @param functions one for each slot of the family, and in a custom model for each shorthand too
 * @param equations those of a custom model, with their functions written out
 */
public record Model(
    String title,
    Family family,
    Map<String, Double> parameters,
    Map<String, Formula> functions,
    Map<String, Formula> equations,
    Map<String, Double> initial,
    Map<String, Interval> ranges) {
  private static final double DEFAULT_START = 0.5;

  /** All that the file spells out. */
  public List<Formula> formulas() {
    return Stream.concat(functions.values().stream(), equations.values().stream()).toList();
  }

  public Formula function(String name) {
    return Objects.requireNonNull(functions.get(name), name);
  }

  public double parameter(String name) {
    return Objects.requireNonNull(parameters.get(name), name);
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

  /** One of the functions, with the parameters' values. */
  public Curve curve(String name) {
    return new Curve(bind(function(name).expression()), family.slot(name).orElseThrow().variable());
  }

  public VectorField vectorField() {
    return vectorField(this::bind);
  }

  /** The equations, with the parameters treated in the given way. */
  public VectorField vectorField(UnaryOperator<Expr> binding) {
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

  /** The value of a total at the start, as a formula in the parameters. */
  public Expr level(Total total) {
    Map<String, Expr> values = new HashMap<>();
    start().forEach((name, value) -> values.put(name, Expr.constant(value)));
    return total.sum().expand(values);
  }

  /** The same model, without the structure that rests on the values of some parameters. */
  public Model varying(List<String> names) {
    Structure kept = family.structure().varying(names);
    return kept == family.structure()
        ? this
        : new Model(title, family.with(kept), parameters, functions, equations, initial, ranges);
  }

  /** The same model with other values for some of its parameters, which are not checked. */
  public Model with(List<String> names, double... values) {
    Map<String, Double> changed = new LinkedHashMap<>(parameters);
    IntStream.range(0, names.size()).forEach(i -> changed.put(names.get(i), values[i]));
    return new Model(
            title,
            family,
            Collections.unmodifiableMap(changed),
            functions,
            equations,
            initial,
            ranges)
        .varying(names);
  }

  /** Whether another model is the same one, but for the values of some parameters. */
  public boolean differsOnlyIn(List<String> varied, Model other) {
    return family.with(Structure.NONE).equals(other.family.with(Structure.NONE))
        && (varying(varied).family.structure().totals().isEmpty() || start().equals(other.start()))
        && functions.equals(other.functions)
        && ranges.equals(other.ranges)
        && parameters.keySet().equals(other.parameters.keySet())
        && parameters.keySet().stream()
            .allMatch(name -> varied.contains(name) || parameter(name) == other.parameter(name));
  }
}
