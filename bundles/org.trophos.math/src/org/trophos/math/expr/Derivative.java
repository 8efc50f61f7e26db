package org.trophos.math.expr;

import java.util.List;
import java.util.function.Function;
import org.trophos.math.Op;

/** The chain rule on the expression graph. */
final class Derivative {
  private Derivative() {}

  static Expr of(Expr expression, String symbol) {
    return expression.rewrite(
        List.of(symbol),
        (Expr node, Function<Expr, Expr> slope) -> {
          if (node.op().arity() == 0) {
            return node.name().equals(symbol) ? Expr.ONE : Expr.ZERO;
          }
          Expr da = slope.apply(node.left());
          Expr db = slope.apply(node.right());
          return da == Expr.ZERO && db == Expr.ZERO ? Expr.ZERO : chain(node, da, db);
        },
        node -> Expr.ZERO);
  }

  private static Expr chain(Expr node, Expr da, Expr db) {
    Expr a = node.left();
    Expr b = node.right();
    return switch (node.op()) {
      case ADD -> da.plus(db);
      case SUB -> da.minus(db);
      case MUL -> scaled(b, da).plus(scaled(a, db));
      case DIV -> da.minus(scaled(node, db)).over(b);
      case POW ->
          db == Expr.ZERO
              ? b.times(a.apply(Op.POW, b.minus(Expr.ONE))).times(da)
              : node.times(db.times(a.apply(Op.LOG)).plus(scaled(b, da).over(a)));
      case MIN -> choice(b.minus(a), da, db);
      case MAX -> choice(a.minus(b), da, db);
      case NEG -> da.negate();
      case EXP -> node.times(da);
      case LOG -> da.over(a);
      case SQRT -> da.over(node.times(2));
      case ABS -> a.apply(Op.SIGN).times(da);
      case SIN -> a.apply(Op.COS).times(da);
      case COS -> a.apply(Op.SIN).times(da).negate();
      case TAN -> Expr.ONE.plus(node.times(node)).times(da);
      case ATAN -> da.over(Expr.ONE.plus(a.times(a)));
      case TANH -> a.apply(Op.SECH).times(a.apply(Op.SECH)).times(da);
      case SINH -> a.apply(Op.COSH).times(da);
      case COSH -> a.apply(Op.SINH).times(da);
      case SECH -> node.times(a.apply(Op.TANH)).times(da).negate();
      case IF -> da.plus(db);
      case THEN, ELSE -> db == Expr.ZERO ? db : a.apply(node.op(), db);
      case MOD -> da.minus(scaled(a.over(b).apply(Op.FLOOR), db));
      case DELAY -> throw new IllegalArgumentException("a delayed value has no derivative");
      default -> Expr.ZERO;
    };
  }

  /** A term that is absent stays absent, even beside an infinite constant. */
  private static Expr scaled(Expr factor, Expr slope) {
    return slope == Expr.ZERO ? Expr.ZERO : factor.times(slope);
  }

  /** {@code first} where {@code test} is positive, {@code second} where it is negative. */
  private static Expr choice(Expr test, Expr first, Expr second) {
    Expr sign = test.apply(Op.SIGN);
    Expr useFirst = sign.apply(Op.MAX, Expr.ZERO);
    Expr useSecond = sign.negate().apply(Op.MAX, Expr.ZERO);
    return useFirst.times(first).plus(useSecond.times(second));
  }
}
