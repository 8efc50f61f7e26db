package org.trophos.model.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Bounds;
import org.trophos.model.Formula;
import org.trophos.model.Model;

/** The checks of formulas that must wait until the parameters have their values. */
final class FormulaChecks {
  private final TomlSource source;
  private final List<Problem> problems;
  private final List<Entry> entries = new ArrayList<>();

  /**
   * A formula with its place.
   *
   * @param bounds if it must be a constant
   */
  private record Entry(String name, Formula formula, Span place, Optional<Bounds> bounds) {}

  FormulaChecks(TomlSource source, List<Problem> problems) {
    this.source = source;
    this.problems = problems;
  }

  void add(String name, Formula formula, Span place) {
    entries.add(new Entry(name, formula, place, Optional.empty()));
  }

  void addAll(String table, Map<String, Formula> formulas) {
    formulas.forEach((name, formula) -> add(name, formula, source.valueSpan(table, name)));
  }

  void constant(String name, Formula formula, Span place, Bounds bounds) {
    entries.add(new Entry(name, formula, place, Optional.of(bounds)));
  }

  void run(Model model) {
    for (Entry entry : entries) {
      problems.addAll(ResponseCalls.check(entry.formula(), entry.place(), model, source));
      if (problems.isEmpty()) {
        fault(entry, model)
            .ifPresent(message -> problems.add(source.problem(entry.place(), message)));
      }
    }
  }

  private static Optional<String> fault(Entry entry, Model model) {
    Expr bound = model.bind(entry.formula().expression());
    if (bound.nodes().stream().anyMatch(FormulaChecks::isVoid) && !bound.has(op -> op == Op.THEN)) {
      return Optional.of(
          "the formula for "
              + entry.name()
              + " has no value; look for a division by zero, or a root or logarithm of a negative number");
    }
    return entry
        .bounds()
        .flatMap(bounds -> breach(entry.name(), bound, bounds))
        .or(() -> lagFault(entry.formula(), model));
  }

  /** Every lag must be a constant that is not negative. */
  static Optional<String> lagFault(Formula formula, Model model) {
    return formula.expression().nodes().stream()
        .filter(node -> node.op() == Op.DELAY)
        .flatMap(
            node ->
                breach("the lag " + node.right(), model.bind(node.right()), Bounds.NON_NEGATIVE)
                    .stream())
        .findFirst();
  }

  private static Optional<String> breach(String name, Expr bound, Bounds bounds) {
    if (!bound.isConstant()) {
      return Optional.of(
          name
              + " must be constant; write it in numbers and parameters, without "
              + String.join(" or ", bound.symbols()));
    }
    double value = bound.value().value();
    return bounds.contains(value)
        ? Optional.empty()
        : Optional.of(
            name + " is " + Numbers.format(value) + "; it must be " + bounds.requirement(value));
  }

  static boolean isVoid(Expr node) {
    return node.isConstant() && !Double.isFinite(node.value().value())
        || node.op() == Op.DIV && node.right() == Expr.ZERO;
  }
}
