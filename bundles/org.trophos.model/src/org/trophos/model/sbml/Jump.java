package org.trophos.model.sbml;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;

/**
 * An event as a model file has it.
 *
 * @param causes one interval or one condition, or any number of times
 * @param changes the new values, all from those just before
 */
public record Jump(
    Event.Trigger trigger, List<Expr> causes, Map<String, Expr> changes, Tag origin) {
  Stream<Expr> formulas() {
    return Stream.concat(causes.stream(), changes.values().stream());
  }
}
