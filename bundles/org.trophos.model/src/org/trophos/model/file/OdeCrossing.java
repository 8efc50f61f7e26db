package org.trophos.model.file;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trophos.math.expr.Expr;
import org.trophos.model.Timing;

/**
 * What happens when a formula passes through zero. XPPAUT finds the moment by drawing a straight
 * line over one step.
 *
 * @param sign 1 for rising, and −1 for falling
 * @param changes the new values, all from those just before
 */
record OdeCrossing(int sign, Expr margin, Map<String, Expr> changes, OdeStatement statement) {
  /**
   * Whether XPPAUT may fire several times at one crossing, to more effect than once: the line meets
   * zero too soon, and nothing moves the margin away.
   */
  boolean mayRepeat(Set<String> variables) {
    Predicate<String> moves = name -> variables.contains(name) || name.equals(Timing.TIME);
    return Collections.disjoint(margin.symbols(), changes.keySet())
        && degree(margin, moves) > 1
        && changes.values().stream()
            .anyMatch(value -> !Collections.disjoint(value.symbols(), changes.keySet()));
  }

  /** 0 for a constant, 1 for straight lines with corners, and 2 for the rest. */
  private static int degree(Expr formula, Predicate<String> moves) {
    return formula.fold(
        (Expr node, Function<Expr, Integer> degree) -> {
          if (node.op().arity() == 0) {
            return moves.test(node.name()) ? 1 : 0;
          }
          int a = degree.apply(node.left());
          int b = degree.apply(node.right());
          return switch (node.op()) {
            case ADD, SUB, NEG, MIN, MAX, ABS -> Math.max(a, b);
            case MUL -> Math.min(2, a + b);
            case DIV -> b == 0 ? a : 2;
            default -> a + b == 0 ? 0 : 2;
          };
        });
  }
}
