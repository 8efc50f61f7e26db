package org.trophos.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.Token;

/**
 * One line of a model as it is typeset.
 *
 * @param rate whether it gives a derivative
 * @param arguments of a function; otherwise none
 */
public record Equation(String name, boolean rate, List<String> arguments, Expr formula) {
  /** The rates, the functions, the parameters that are formulas, and the outputs. */
  public static List<Equation> of(Model model) {
    Family family = model.family();
    List<Equation> lines = new ArrayList<>();
    family
        .equations()
        .forEach((variable, rate) -> lines.add(new Equation(variable, true, List.of(), rate)));
    Families.find(family.name())
        .orElse(family)
        .shorthands()
        .forEach((name, formula) -> lines.add(new Equation(name, false, List.of(), formula)));
    family.shorthands().keySet().stream()
        .filter(model.functions()::containsKey)
        .forEach(name -> lines.add(named(name, List.of(), model.function(name), model.derived())));
    family
        .slots()
        .forEach(
            slot ->
                lines.add(
                    named(
                        slot.name(),
                        model.arguments(slot),
                        model.function(slot.name()),
                        model.derived())));
    lines.addAll(besideFunctions(model));
    return lines;
  }

  /** The parameters that are formulas, and the outputs. */
  public static List<Equation> besideFunctions(Model model) {
    List<Equation> lines = new ArrayList<>();
    model
        .derived()
        .forEach((name, formula) -> lines.add(named(name, List.of(), formula, model.derived())));
    Map<String, Formula> parts = new HashMap<>(model.outputs());
    parts.putAll(parts(model));
    model.outputs().forEach((name, formula) -> lines.add(named(name, List.of(), formula, parts)));
    return lines;
  }

  /** The functions, and the parameters that are formulas. */
  static Map<String, Formula> parts(Model model) {
    Map<String, Formula> parts = new HashMap<>(model.functions());
    parts.putAll(model.derived());
    return parts;
  }

  static Equation named(
      String name, List<String> arguments, Formula formula, Map<String, Formula> parts) {
    return new Equation(name, false, arguments, shown(formula, parts));
  }

  /**
   * A formula is read with its parts written out. Those that its text names get their names back.
   */
  public static Expr shown(Formula formula, Map<String, Formula> parts) {
    Map<Expr, Expr> names = new HashMap<>();
    Token.split(formula.text()).stream()
        .map(Token::text)
        .filter(parts::containsKey)
        .forEach(name -> names.put(parts.get(name).expression(), Expr.symbol(name)));
    // A part that is a single number or name cannot be told from another use of that.
    names.keySet().removeIf(part -> part.op().arity() == 0);
    return names.isEmpty()
        ? formula.expression()
        : formula
            .expression()
            .fold(
                (Expr node, Function<Expr, Expr> done) ->
                    names.containsKey(node) || node.op().arity() == 0
                        ? names.getOrDefault(node, node)
                        : Expr.verbatim(
                            node.op(), done.apply(node.left()), done.apply(node.right())));
  }
}
