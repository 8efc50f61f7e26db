package org.trophos.model.sbml;

import java.util.Map;
import java.util.Optional;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * The time that a trigger waits for.
 *
 * @param counter if the event comes at each multiple of the time, the parameter that counts them
 */
record Moment(Expr formula, double value, Optional<String> counter) {
  private static final double SAME = 1e-12;

  /** A counter's declaration, the trigger, and both sides of its assignment. */
  private static final int MENTIONS = 4;

  /** Nothing unless the trigger compares time with a constant, or with a count times a constant. */
  static Optional<Moment> of(
      Expr trigger, Map<String, Expr> values, Quantities quantities, Tag model)
      throws SbmlException {
    Optional<Expr> awaited = awaited(trigger);
    Optional<String> counter =
        awaited
            .filter(time -> time.op() == Op.MUL && values.size() > 1)
            .map(time -> time.left().name())
            .filter(name -> counts(name, values, quantities, model));
    Optional<Expr> time = counter.isPresent() ? awaited.map(Expr::right) : awaited;
    return time.isPresent() && quantities.reads(time.get()).isEmpty()
        ? Optional.of(new Moment(time.get(), quantities.value(time.get()), counter))
            .filter(moment -> moment.value > 0 || counter.isEmpty())
        : Optional.empty();
  }

  /** Whether the two ever fall together. Two that repeat are taken to. */
  boolean meets(Moment other) {
    if (other.counter.isPresent()) {
      return counter.isPresent() || other.meets(this);
    }
    double multiple = counter.isPresent() ? Math.max(1, Math.rint(other.value / value)) : 1;
    return Math.abs(multiple * value - other.value) <= SAME * other.value;
  }

  private static Optional<Expr> awaited(Expr trigger) {
    return switch (trigger.op()) {
      case GREATER, AT_LEAST ->
          Optional.of(trigger.right()).filter(side -> trigger.left() == Operators.TIME);
      case LESS, AT_MOST ->
          Optional.of(trigger.left()).filter(side -> trigger.right() == Operators.TIME);
      default ->
          Operators.isEquality(trigger)
              ? awaited(trigger.left()).or(() -> awaited(trigger.right()))
              : Optional.empty();
    };
  }

  /** Whether a parameter starts at 1, rises by 1 with the event, and is named nowhere else. */
  private static boolean counts(
      String name, Map<String, Expr> values, Quantities quantities, Tag model) {
    return values.get(name) == Expr.verbatim(Op.ADD, Expr.symbol(name), Expr.ONE)
        && new Quantities.Given(1, "value").equals(quantities.given().get(name))
        && model
                .inside()
                .filter(tag -> tag.text(0).equals(name) || tag.attributes().containsValue(name))
                .count()
            == MENTIONS;
  }
}
