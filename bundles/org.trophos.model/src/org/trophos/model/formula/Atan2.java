package org.trophos.model.formula;

import java.util.List;
import java.util.Optional;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/** The angle of the point (x, y), in (−π, π] and 0 at the origin, made of simpler operations. */
public final class Atan2 {
  public static final String NAME = "atan2";

  private static final Expr PI = Expr.symbol(FormulaParser.PI);
  private static final Expr TWO = Expr.constant(2);

  private Atan2() {}

  /**
   * Either atan(y/x) or, near the y axis, atan(−x/y), plus a multiple of π/2. Both are smooth where
   * they are used, so derivatives are right on the axes, and nothing is squared that could
   * underflow. They meet at |y| = π|x|, where no round number lies.
   */
  static Expr of(Expr y, Expr x) {
    Expr height = Expr.verbatim(Op.ABS, y);
    Expr width = Expr.verbatim(Op.ABS, x);
    Expr steep = isNegative(minus(times(PI, width), height));
    Expr flat = minus(Expr.ONE, steep);
    Expr origin = minus(Expr.ONE, Expr.verbatim(Op.SIGN, plus(height, width)));
    Expr slope =
        Expr.verbatim(
            Op.DIV,
            minus(times(flat, y), times(steep, x)),
            plus(plus(times(flat, x), times(steep, y)), origin));
    Expr halfTurns = plus(Expr.verbatim(Op.DIV, steep, TWO), times(flat, isNegative(x)));
    Expr side = minus(Expr.ONE, times(TWO, isNegative(y)));
    return plus(Expr.verbatim(Op.ATAN, slope), times(times(PI, side), halfTurns));
  }

  /** The y and x of a node that {@link #of} made, so that a file can have the call again. */
  public static Optional<List<Expr>> arguments(Expr node) {
    if (node.op() != Op.ADD || node.left().op() != Op.ATAN || node.left().left().op() != Op.DIV) {
      return Optional.empty();
    }
    Expr rise = node.left().left().left();
    if (rise.op() != Op.SUB || rise.left().op() != Op.MUL || rise.right().op() != Op.MUL) {
      return Optional.empty();
    }
    Expr y = rise.left().right();
    Expr x = rise.right().right();
    return of(y, x) == node ? Optional.of(List.of(y, x)) : Optional.empty();
  }

  /** 1 or 0. */
  private static Expr isNegative(Expr value) {
    return Expr.verbatim(Op.MAX, Expr.ZERO, Expr.verbatim(Op.NEG, Expr.verbatim(Op.SIGN, value)));
  }

  private static Expr plus(Expr a, Expr b) {
    return Expr.verbatim(Op.ADD, a, b);
  }

  private static Expr minus(Expr a, Expr b) {
    return Expr.verbatim(Op.SUB, a, b);
  }

  private static Expr times(Expr a, Expr b) {
    return Expr.verbatim(Op.MUL, a, b);
  }
}
