package org.trophos.math.expr;

import org.trophos.math.Op;

/** Folds constants, drops zeros and ones, and moves minus signs outward as nodes are built. */
final class Simplifier {
  private Simplifier() {}

  static Expr build(Op op, Expr a, Expr b) {
    if (a.isConstant() && b.isConstant()) {
      return Expr.constant(a.value().apply(op, b.value()));
    }
    return switch (op) {
      case ADD -> sum(a, b);
      case SUB -> difference(a, b);
      case MUL, DIV -> product(op, a, b);
      case POW -> isZero(b) ? Expr.ONE : isOne(b) ? a : Expr.verbatim(op, a, b);
      case NEG -> a.op() == Op.NEG ? a.left() : Expr.verbatim(op, a);
      case MIN, MAX -> a == b ? a : Expr.verbatim(op, a, b);
      case THEN, ELSE ->
          a.isConstant() ? isZero(a) == (op == Op.ELSE) ? b : Expr.ZERO : Expr.verbatim(op, a, b);
      case IF -> a.op() == Op.THEN && b.op() == Op.ELSE ? Expr.verbatim(op, a, b) : sum(a, b);
      case AND -> isZero(a) || isZero(b) ? Expr.ZERO : Expr.verbatim(op, a, b);
      case OR -> isOne(a) || isOne(b) ? Expr.ONE : Expr.verbatim(op, a, b);
      case DELAY -> a.isConstant() || isZero(b) ? a : Expr.verbatim(op, a, b);
      default -> Expr.verbatim(op, a, b);
    };
  }

  private static Expr sum(Expr a, Expr b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    if (isNegated(b)) {
      return a.minus(b.negate());
    }
    return isNegated(a) ? b.minus(a.negate()) : Expr.verbatim(Op.ADD, a, b);
  }

  private static Expr difference(Expr a, Expr b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b.negate() : a;
    }
    if (a == b) {
      return Expr.ZERO;
    }
    if (isNegated(b)) {
      return a.plus(b.negate());
    }
    return isNegated(a) ? a.negate().plus(b).negate() : Expr.verbatim(Op.SUB, a, b);
  }

  private static Expr product(Op op, Expr a, Expr b) {
    if (isZero(a) || op == Op.MUL && isZero(b)) {
      return Expr.ZERO;
    }
    if (isNegated(a)) {
      return a.negate().apply(op, b).negate();
    }
    if (isNegated(b)) {
      return a.apply(op, b.negate()).negate();
    }
    if (isOne(b)) {
      return a;
    }
    if (op == Op.MUL && isOne(a)) {
      return b;
    }
    return op == Op.MUL && b.isConstant() ? Expr.verbatim(op, b, a) : Expr.verbatim(op, a, b);
  }

  private static boolean isZero(Expr node) {
    return node.value().isExactlyZero();
  }

  private static boolean isOne(Expr node) {
    return node.value().value() == 1 && node.value().error() == 0;
  }

  private static boolean isNegated(Expr node) {
    return node.op() == Op.NEG || node.value().value() < 0;
  }
}
