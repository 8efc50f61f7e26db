package org.trophos.export.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Timing;
import org.trophos.model.formula.Atan2;
import org.trophos.model.formula.FormulaParser;

/** Spells formulas in R or in Python, whose arithmetic reads as a model file's does. */
final class ScriptFormulas {
  private final Outline outline;
  private final Identifiers names;
  private final Map<String, String> forms;

  /**
   * The forms are patterns for the arguments, under the name of an operation, or under "pi",
   * "atan2" and "number", which makes a number of a condition. Any other function is called by its
   * name.
   */
  ScriptFormulas(Outline outline, Identifiers names, Map<String, String> forms) {
    this.outline = outline;
    this.names = names;
    this.forms = forms;
  }

  String number(Expr formula) {
    return FormulaPrinter.source(asNumber(formula, spelt(formula, List.of())));
  }

  String condition(Expr formula) {
    return FormulaPrinter.source(spelt(formula, List.of()));
  }

  /** What is not arithmetic becomes a symbol that holds its text. The lags reach back from now. */
  private Expr spelt(Expr formula, List<String> lags) {
    return formula.fold(
        (Expr node, Function<Expr, Expr> done) -> {
          Function<Expr, Expr> value = part -> asNumber(part, done.apply(part));
          Optional<List<Expr>> angle = Atan2.arguments(node);
          if (angle.isPresent()) {
            return form(Atan2.NAME, angle.get().stream().map(value).toList());
          }
          return switch (node.op()) {
            case CONSTANT -> node;
            case SYMBOL -> Expr.symbol(symbol(node.name(), lags));
            case ADD, SUB, MUL, DIV, POW, NEG, LESS, AT_MOST, GREATER, AT_LEAST ->
                Expr.verbatim(node.op(), value.apply(node.left()), value.apply(node.right()));
            case HEAV -> Expr.verbatim(Op.AT_LEAST, value.apply(node.left()), Expr.ZERO);
            case THEN, ELSE -> node;
            case AND, OR, NOT ->
                form(
                    FormulaPrinter.functionName(node),
                    FormulaPrinter.arguments(node).stream().map(done).toList());
            case IF ->
                form(
                    "if",
                    List.of(
                        done.apply(node.left().left()),
                        value.apply(node.left().right()),
                        value.apply(node.right().right())));
            case MOD ->
                form(
                    "mod",
                    List.of(atom(value.apply(node.left())), atom(value.apply(node.right()))));
            case DELAY -> delayed(node, lags);
            default ->
                form(
                    FormulaPrinter.functionName(node),
                    FormulaPrinter.arguments(node).stream().map(value).toList());
          };
        });
  }

  private Expr delayed(Expr delay, List<String> lags) {
    List<String> longer = new ArrayList<>(lags);
    if (outline.value(delay.right()) > 0) {
      longer.add(
          FormulaPrinter.source(atom(asNumber(delay.right(), spelt(delay.right(), List.of())))));
    }
    Expr written = outline.written(delay.left());
    return asNumber(written, spelt(written, longer));
  }

  private String symbol(String name, List<String> lags) {
    String then =
        lags.stream().map(lag -> " - " + lag).collect(Collectors.joining("", Timing.TIME, ""));
    if (!names.has(name)) {
      return name.equals(FormulaParser.PI)
          ? forms.getOrDefault(name, name)
          : lags.isEmpty() ? then : "(" + then + ")";
    }
    int variable = outline.variables().indexOf(name);
    return lags.isEmpty() || variable < 0
        ? names.of(name)
        : "past(" + then + ", " + (variable + 1) + ")";
  }

  private Expr asNumber(Expr node, Expr spelt) {
    return node.op().isCondition() ? form("number", List.of(spelt)) : spelt;
  }

  private static Expr atom(Expr spelt) {
    boolean bare = spelt.op() == Op.SYMBOL || spelt.value().value() >= 0;
    return bare ? spelt : Expr.symbol("(" + FormulaPrinter.source(spelt) + ")");
  }

  private Expr form(String name, List<Expr> arguments) {
    String call = forms.getOrDefault("", "") + name + (arguments.size() == 1 ? "(%s)" : "(%s, %s)");
    return Expr.symbol(
        forms
            .getOrDefault(name, call)
            .formatted(arguments.stream().map(FormulaPrinter::source).toArray()));
  }
}
