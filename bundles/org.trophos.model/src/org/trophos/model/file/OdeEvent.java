package org.trophos.model.file;

import java.util.Map;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;

/**
 * An event of an XPPAUT file, on its way into a model.
 *
 * @param cause an interval, a time or a condition
 * @param changes the new values, all from those just before
 */
record OdeEvent(
    Event.Trigger trigger, Expr cause, Map<String, Expr> changes, OdeStatement statement) {
  Stream<Expr> formulas() {
    return Stream.concat(Stream.of(cause), changes.values().stream());
  }
}
