package org.trophos.export.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.model.Equation;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;

/** A model of any family as plain equations: its responses written out, and its own names kept. */
final class Outline {
  private final Model model;
  private final double[] start;
  private final Map<String, Formula> parts = new LinkedHashMap<>();
  private final Map<String, Expr> definitions = new LinkedHashMap<>();

  Outline(Model model, double[] start) {
    this.model = model;
    this.start = start;
    parts.putAll(model.derived());
    parts.putAll(model.functions());
    model
        .family()
        .shorthands()
        .forEach(
            (name, shorthand) -> parts.putIfAbsent(name, new Formula("", shorthand, List.of())));
    parts.keySet().forEach(this::define);
  }

  Model model() {
    return model;
  }

  List<String> variables() {
    return model.family().variableNames();
  }

  double start(String variable) {
    return start[variables().indexOf(variable)];
  }

  /** Functions, and parameters that are formulas, each after those that it names. */
  Map<String, Expr> definitions() {
    return definitions;
  }

  /** The parameters, the variables and the definitions. */
  List<String> names() {
    return Stream.of(variables(), model.parameters().keySet(), definitions.keySet())
        .flatMap(Collection::stream)
        .toList();
  }

  /** Those that some formulas need, in the same order. */
  Map<String, Expr> definitions(Collection<Expr> formulas) {
    Set<String> needed = new HashSet<>();
    formulas.forEach(formula -> needed.addAll(formula.symbols()));
    for (String name : List.copyOf(definitions.keySet()).reversed()) {
      if (needed.contains(name)) {
        needed.addAll(definitions.get(name).symbols());
      }
    }
    Map<String, Expr> own = new LinkedHashMap<>(definitions);
    own.keySet().retainAll(needed);
    return own;
  }

  /** With the names of the definitions that its text has. */
  Expr named(Formula formula) {
    return Equation.shown(formula, parts);
  }

  /** With no definition left in it. */
  Expr written(Expr formula) {
    return formula.expand(Formula.expressions(parts));
  }

  /** NaN unless it is constant. */
  double value(Expr formula) {
    return model.bind(written(formula)).value().value();
  }

  /** Those with a time first, as they go when they fall together. */
  List<Event> events() {
    return model.timing().events().stream()
        .sorted(Comparator.comparing(event -> event.trigger() == Event.Trigger.WHEN))
        .toList();
  }

  private void define(String name) {
    // Others come in order already, so this goes no deeper than a family's few functions.
    if (!definitions.containsKey(name)) {
      Expr formula = named(parts.get(name));
      formula.symbols().stream().filter(parts::containsKey).forEach(this::define);
      definitions.put(name, formula);
    }
  }
}
