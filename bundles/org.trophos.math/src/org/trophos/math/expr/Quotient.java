package org.trophos.math.expr;

import java.util.function.Function;

/** An expression over one common denominator, as far as its arithmetic goes. */
public record Quotient(Expr top, Expr bottom) {
  public static Quotient of(Expr expression) {
    return expression.fold(
        (Expr node, Function<Expr, Quotient> parts) -> {
          if (node.op().arity() == 0) {
            return new Quotient(node, Expr.ONE);
          }
          Quotient a = parts.apply(node.left());
          Quotient b = parts.apply(node.right());
          return switch (node.op()) {
            case ADD, SUB ->
                a.bottom == b.bottom
                    ? new Quotient(a.top.apply(node.op(), b.top), a.bottom)
                    : new Quotient(
                        a.top.times(b.bottom).apply(node.op(), b.top.times(a.bottom)),
                        a.bottom.times(b.bottom));
            case MUL -> new Quotient(a.top.times(b.top), a.bottom.times(b.bottom));
            case DIV -> new Quotient(a.top.times(b.bottom), a.bottom.times(b.top));
            case NEG -> new Quotient(a.top.negate(), a.bottom);
            default -> new Quotient(node, Expr.ONE);
          };
        });
  }
}
