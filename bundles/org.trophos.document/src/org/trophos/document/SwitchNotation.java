package org.trophos.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/** How switches and delays are written in mathematics, for all that typeset formulas. */
public final class SwitchNotation {
  private SwitchNotation() {}

  /** One line of a definition by cases. The last has no condition. */
  public record Case(Expr value, Optional<Expr> condition) {}

  /** The sign or word that stands between the arguments of a comparison or a connective. */
  public static String relation(Op op) {
    return switch (op) {
      case LESS -> "<";
      case AT_MOST -> "≤";
      case GREATER -> ">";
      case AT_LEAST -> "≥";
      case AND -> "and";
      case OR -> "or";
      default -> throw new IllegalArgumentException(op + " is no relation");
    };
  }

  /** The t − τ of x(t − τ); nothing unless the node is a delay of a single name. */
  public static Optional<Expr> earlierTime(Expr node) {
    return node.op() == Op.DELAY && node.left().op() == Op.SYMBOL
        ? Optional.of(Expr.verbatim(Op.SUB, Expr.symbol("t"), node.right()))
        : Optional.empty();
  }

  /** Those of an if, and of any that take the place of its last argument. */
  public static List<Case> cases(Expr choice) {
    List<Case> cases = new ArrayList<>();
    Expr rest = choice;
    while (rest.op() == Op.IF) {
      List<Expr> arguments = FormulaPrinter.arguments(rest);
      cases.add(new Case(arguments.get(1), Optional.of(arguments.getFirst())));
      rest = arguments.getLast();
    }
    cases.add(new Case(rest, Optional.empty()));
    return cases;
  }
}
