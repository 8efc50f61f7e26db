package org.trophos.math.expr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;

/** A min, max or abs, on each side of which a formula is a simpler one. */
public record Kink(Expr node) {
  private static final Set<Op> KINKS = Set.of(Op.MIN, Op.MAX, Op.ABS);

  /** Where the margin is not negative, the kink's node has the given value. */
  public record Side(Expr node, Expr value, Expr margin) {
    public Expr simplify(Expr formula) {
      return formula.fold(
          (Expr part, Function<Expr, Expr> done) ->
              part == node
                  ? value
                  : part.op().arity() == 0
                      ? part
                      : done.apply(part.left()).apply(part.op(), done.apply(part.right())));
    }
  }

  /** The first innermost one. */
  public static Optional<Kink> among(List<Expr> formulas) {
    return formulas.stream()
        .flatMap(formula -> formula.nodes().stream())
        .filter(part -> KINKS.contains(part.op()))
        .findFirst()
        .map(Kink::new);
  }

  public List<Side> sides() {
    Expr first = node.left();
    Expr second = node.op() == Op.ABS ? first.negate() : node.right();
    Expr lead = node.op() == Op.MIN ? second.minus(first) : first.minus(second);
    return List.of(new Side(node, first, lead), new Side(node, second, lead.negate()));
  }
}
