package org.trophos.model.hybrid;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.model.DerivedBounds;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Structure;
import org.trophos.model.Timing;
import org.trophos.model.custom.OwnEquations;
import org.trophos.model.formula.FormulaParser;

/**
 * The smooth autonomous model that a hybrid one is at its present values: without the forcing whose
 * amplitude is 0, the delay whose lag is 0, and the switches that only parameters throw.
 *
 * <p>Proofs are given the result, so every decision is made in interval arithmetic, and one that
 * rounding could sway is not made.
 */
public final class Smoothed {
  private static final Interval ANY =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final Model model;
  private final Map<String, Interval> values = new HashMap<>(Map.of(FormulaParser.PI, Interval.PI));

  private Smoothed(Model model, List<String> varied) {
    this.model = model;
    model.parameters().forEach((name, value) -> values.put(name, Interval.decimal(value)));
    varied.forEach(values::remove);
  }

  /**
   * One that is the same whatever the values of the varied parameters. A smooth model is its own.
   */
  public static Optional<Model> of(Model model, List<String> varied) {
    return !model.isHybrid()
        ? Optional.of(model)
        : model.timing().events().isEmpty()
            ? new Smoothed(model, varied).smooth()
            : Optional.empty();
  }

  /** A model with the same variables and parameters, whose rates are the given smooth ones. */
  public static Model withRates(Model model, List<Expr> rates) {
    Family family = model.family();
    Map<String, Expr> equations = new LinkedHashMap<>();
    rates.forEach(rate -> equations.put(family.variableNames().get(equations.size()), rate));
    return new Model(
        model.title(),
        new Family(
            family.name(),
            family.label(),
            family.variables(),
            equations,
            Map.of(),
            List.of(),
            family.parameters(),
            family.optional(),
            family.structure()),
        model.parameters(),
        Map.of(),
        Map.of(),
        Map.of(),
        model.initial(),
        model.ranges(),
        new Timing(false, model.timing().start(), Optional.empty(), List.of(), Set.of()),
        Map.of());
  }

  private Optional<Model> smooth() {
    Map<String, Formula> derived = settled(model.derived());
    Map<String, Formula> functions = settled(model.functions());
    Map<String, Formula> equations = settled(model.equations());
    Family own = model.family();
    Family family =
        own.isCustom() ? custom(equations, functions) : Families.find(own.name()).orElseThrow();
    Function<Timing, Model> timed =
        timing ->
            new Model(
                model.title(),
                family.deriving(Formula.expressions(derived)),
                model.parameters(),
                derived,
                functions,
                equations,
                model.initial(),
                model.ranges(),
                timing,
                model.outputs());
    Model smooth = timed.apply(model.timing().of(timed.apply(model.timing()).writtenRates()));
    if (smooth.isHybrid()) {
      return Optional.empty();
    }
    if (own.isCustom()) {
      return Optional.of(OwnEquations.structured(smooth));
    }
    // A family's theorems need its parameters to be constants within their bounds.
    boolean constant =
        derived.values().stream()
            .flatMap(formula -> formula.expression().symbols().stream())
            .allMatch(
                name -> name.equals(FormulaParser.PI) || model.parameters().containsKey(name));
    return Optional.of(smooth)
        .filter(any -> constant && DerivedBounds.breach(smooth, Map.of(), false).isEmpty())
        .map(OwnEquations::withRatios);
  }

  private Family custom(Map<String, Formula> equations, Map<String, Formula> functions) {
    Family own = model.family();
    Map<String, Expr> shorthands = Formula.expressions(functions);
    own.slotNames().forEach(shorthands::remove);
    return new Family(
        own.name(),
        own.label(),
        own.variables(),
        Formula.expressions(equations),
        shorthands,
        own.slots(),
        List.of(),
        Set.of(),
        Structure.NONE);
  }

  private Map<String, Formula> settled(Map<String, Formula> formulas) {
    Map<String, Formula> result = new LinkedHashMap<>(formulas);
    result.replaceAll(
        (name, formula) ->
            new Formula(
                formula.text(),
                formula
                    .expression()
                    .fold(
                        (Expr node, Function<Expr, Expr> done) ->
                            node.op().arity() == 0
                                ? node
                                : settled(
                                    node.op(), done.apply(node.left()), done.apply(node.right()))),
                formula.calls()));
    return Collections.unmodifiableMap(result);
  }

  private Expr settled(Op op, Expr a, Expr b) {
    Expr written = Expr.verbatim(op, a, b);
    return switch (op) {
      case THEN, ELSE ->
          a.isConstant() ? (a == Expr.ZERO) == (op == Op.ELSE) ? b : Expr.ZERO : written;
      case IF -> a.op() == Op.THEN && b.op() == Op.ELSE ? written : a == Expr.ZERO ? b : a;
      case AND, OR -> a.apply(op, b);
      case DELAY -> isZero(b) || values.keySet().containsAll(a.symbols()) ? a : written;
      case MUL -> silences(a, b) || silences(b, a) ? Expr.ZERO : written;
      case MOD ->
          decided(Expr.verbatim(Op.FLOOR, Expr.verbatim(Op.DIV, a, b)))
              .map(count -> Expr.verbatim(Op.SUB, a, Expr.verbatim(Op.MUL, b, count)))
              .orElse(written);
      default -> op.isSwitch() ? decided(written).orElse(written) : written;
    };
  }

  private Optional<Expr> decided(Expr node) {
    Interval value =
        values.keySet().containsAll(node.symbols())
            ? Program.enclose(node, values)
            : Interval.INVALID;
    return value.isWhole() ? Optional.of(Expr.constant(value.lower())) : Optional.empty();
  }

  private boolean silences(Expr factor, Expr other) {
    return isZero(factor)
        && !model.timing().departures(other).isEmpty()
        && other.fold(this::range).isValid();
  }

  /**
   * Over all times and states, so that one that is valid shows that the formula always has a value.
   */
  private Interval range(Expr node, Function<Expr, Interval> known) {
    if (node.op().arity() == 0) {
      boolean density =
          model.family().variableNames().contains(node.name())
              && model.ranges().getOrDefault(node.name(), Interval.NON_NEGATIVE).lower() >= 0;
      return node.isConstant()
          ? Interval.of(node.value())
          : values.getOrDefault(node.name(), density ? Interval.NON_NEGATIVE : ANY);
    }
    Interval a = known.apply(node.left());
    Interval b = known.apply(node.right());
    if (!a.isValid() || !b.isValid()) {
      return Interval.INVALID;
    }
    return switch (node.op()) {
      case DELAY -> a;
      case THEN, ELSE -> b.hull(Interval.ZERO);
      case IF -> a.plus(b);
      case MOD -> b.contains(0) ? Interval.INVALID : b.hull(Interval.ZERO);
      default ->
          node.op().isCondition()
              ? new Interval(0, 1)
              : node.op().isSwitch() ? ANY : a.apply(node.op(), b);
    };
  }

  private boolean isZero(Expr formula) {
    return values.keySet().containsAll(formula.symbols())
        && Program.enclose(formula, values).isZero();
  }
}
