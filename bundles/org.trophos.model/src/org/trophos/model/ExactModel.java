package org.trophos.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.model.formula.FormulaParser;

/**
 * A model's equations with nothing rounded. Parameters and numbers stay symbols, each with an
 * interval that holds its value.
 *
 * @param written the rates with nothing simplified or cancelled, which show where they have values
 * @param varied the parameters that range over a whole interval
 */
public record ExactModel(
    VectorField field, List<Expr> written, Map<String, Interval> values, List<String> varied) {
  public static ExactModel of(Model model) {
    return of(model, Map.of());
  }

  /** The ranges must already enclose their decimal ends. */
  public static ExactModel of(Model model, Map<String, Interval> ranges) {
    Map<String, Interval> values = new HashMap<>(Map.of(FormulaParser.PI, Interval.PI));
    model
        .parameters()
        .forEach(
            (name, value) -> values.put(name, ranges.getOrDefault(name, Interval.decimal(value))));
    VectorField field =
        model
            .varying(List.copyOf(ranges.keySet()))
            .vectorField(
                expression ->
                    expression.fold(
                        (Expr node, Function<Expr, Expr> exact) ->
                            switch (node.op()) {
                              case CONSTANT ->
                                  node == Expr.ZERO || node == Expr.ONE
                                      ? node
                                      : named(node, Interval.decimal(node.value().value()), values);
                              case SYMBOL ->
                                  values.getOrDefault(node.name(), Interval.ONE).isZero()
                                      ? Expr.ZERO
                                      : node;
                              default ->
                                  combine(
                                      node.op(),
                                      exact.apply(node.left()),
                                      exact.apply(node.right()),
                                      values);
                            }));
    List<Expr> written =
        model.writtenRates().stream().map(rate -> withNamedNumbers(rate, values)).toList();
    return new ExactModel(field, written, Map.copyOf(values), List.copyOf(ranges.keySet()));
  }

  /** The equations where the top predator is absent; nothing unless it certainly stays so. */
  public Optional<ExactModel> withoutPredator() {
    return without(List.of(field.topPredator()), false);
  }

  /** The same for any variables, with the laws that hold there. */
  public Optional<ExactModel> without(List<String> absent) {
    return without(absent, true);
  }

  private Optional<ExactModel> without(List<String> absent, boolean keepLaws) {
    Signs signs = Signs.exact(values);
    Function<Expr, Limit> limit = rate -> Limit.of(rate, absent, signs);
    if (!absent.stream().allMatch(name -> limit.apply(field.rate(name)).isZero(signs))
        || !field.rates().stream().map(limit).allMatch(Limit::isFinite)) {
      return Optional.empty();
    }
    return Optional.of(
        new ExactModel(
            field.without(Set.copyOf(absent), limit.andThen(Limit::value)::apply, keepLaws),
            written,
            values,
            varied));
  }

  private static Expr withNamedNumbers(Expr rate, Map<String, Interval> values) {
    return rate.fold(
        (Expr node, Function<Expr, Expr> exact) ->
            switch (node.op()) {
              case CONSTANT ->
                  Interval.of(node.value()).isWhole()
                      ? node
                      : named(node, Interval.decimal(node.value().value()), values);
              case SYMBOL -> node;
              default ->
                  Expr.verbatim(node.op(), exact.apply(node.left()), exact.apply(node.right()));
            });
  }

  private static Expr combine(Op op, Expr a, Expr b, Map<String, Interval> values) {
    Interval exponent = op == Op.POW ? Program.enclose(b, values) : Interval.INVALID;
    Expr second = exponent.isWhole() ? Expr.constant(exponent.lower()) : b;
    Expr result = a.apply(op, second);
    if (result.isConstant()
        && a.isConstant()
        && second.isConstant()
        && result != Expr.ZERO
        && result != Expr.ONE) {
      Expr written = Expr.verbatim(op, a, second);
      return named(written, Program.enclose(written, values), values);
    }
    return result;
  }

  /** A number's own text is its name, which no parameter can have. */
  private static Expr named(Expr number, Interval value, Map<String, Interval> values) {
    String text = FormulaPrinter.source(number);
    String name = text.matches("[\\d.]+") ? text : "(" + text + ")";
    values.put(name, value);
    return Expr.symbol(name);
  }
}
