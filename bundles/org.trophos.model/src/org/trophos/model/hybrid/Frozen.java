package org.trophos.model.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.Timing;
import org.trophos.model.VectorField;

/**
 * A smooth autonomous likeness of a hybrid model, with time stopped and every switch partly on. It
 * shows which variables are populations, and nothing about their fate.
 */
public final class Frozen {
  /** No round number, at which terms might cancel. */
  private static final Expr ARBITRARY = Expr.constant(0.3719);

  private Frozen() {}

  public static VectorField typical(Model model) {
    return typical(model, List.of(), true);
  }

  /**
   * The varied parameters get values that are not special, as no immigration would be.
   *
   * @param events whether the timed events count, each as a steady trickle
   */
  public static VectorField typical(Model model, List<String> varied, boolean events) {
    Model usual =
        model.with(
            varied,
            varied.stream()
                .mapToDouble(
                    name -> model.parameter(name) == 0 ? 0.37 : 1.037 * model.parameter(name))
                .toArray());
    List<String> variables = model.family().variableNames();
    List<Expr> rates = new ArrayList<>(model.writtenRates());
    model.timing().events().stream()
        .filter(event -> events && event.trigger() != Event.Trigger.WHEN)
        .forEach(
            event ->
                event
                    .changes()
                    .forEach(
                        (name, value) ->
                            rates.set(
                                variables.indexOf(name),
                                rates
                                    .get(variables.indexOf(name))
                                    .plus(
                                        ARBITRARY.times(
                                            value.expression().minus(Expr.symbol(name)))))));
    rates.replaceAll(
        rate ->
            usual
                .bind(rate)
                .fold(
                    (Expr node, Function<Expr, Expr> done) ->
                        frozen(node, done, model.timing().clock())));
    return new VectorField(
        variables,
        List.copyOf(rates),
        Map.of(),
        false,
        model.family().structure().web(),
        model.ranges());
  }

  private static Expr frozen(Expr node, Function<Expr, Expr> done, boolean clock) {
    if (node.op().arity() == 0) {
      return clock && node.name().equals(Timing.TIME) ? ARBITRARY : node;
    }
    Expr a = done.apply(node.left());
    Expr b = done.apply(node.right());
    return switch (node.op()) {
      case IF -> a.plus(b);
      case THEN, MOD -> ARBITRARY.times(b);
      case ELSE -> Expr.ONE.minus(ARBITRARY).times(b);
      case DELAY -> a;
      // A season that is cut off at zero must not seem to be off for good.
      case MAX ->
          a.isConstant() && b.isConstant()
              ? a.apply(Op.ABS).plus(b.apply(Op.ABS))
              : a.apply(Op.MAX, b);
      default -> node.op().isSwitch() ? ARBITRARY : a.apply(node.op(), b);
    };
  }
}
