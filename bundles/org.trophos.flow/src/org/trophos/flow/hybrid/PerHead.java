package org.trophos.flow.hybrid;

import java.util.Optional;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/** Takes a population out of a formula as a factor, through any switches. */
final class PerHead {
  private PerHead() {}

  /** The formula over the variable, if each of its terms is written as a multiple of that. */
  static Optional<Expr> of(Expr formula, String variable) {
    return formula.fold(
        (Expr node, Function<Expr, Optional<Expr>> quotient) -> {
          if (node.op().arity() == 0) {
            return node.name().equals(variable)
                ? Optional.of(Expr.ONE)
                : Optional.of(node).filter(zero -> zero == Expr.ZERO);
          }
          Optional<Expr> a = quotient.apply(node.left());
          Optional<Expr> b = quotient.apply(node.right());
          return switch (node.op()) {
            case ADD, SUB, NEG, IF, MIN, MAX ->
                a.flatMap(first -> b.map(second -> first.apply(node.op(), second)));
            case MUL -> a.map(node.right()::times).or(() -> b.map(node.left()::times));
            case DIV -> a.map(top -> top.over(node.right()));
            case THEN, ELSE -> b.map(branch -> node.left().apply(node.op(), branch));
            case POW ->
                a.filter(base -> node.right().value().value() >= 1)
                    .map(
                        base ->
                            base.times(node.left().apply(Op.POW, node.right().minus(Expr.ONE))));
            default -> Optional.empty();
          };
        });
  }
}
