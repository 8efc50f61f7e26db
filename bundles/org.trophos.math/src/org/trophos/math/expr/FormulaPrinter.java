package org.trophos.math.expr;

import java.util.Locale;
import org.trophos.math.Numbers;
import org.trophos.math.Op;

/** Writes an expression on one line, for reading, with no more brackets than it needs. */
public final class FormulaPrinter {
  /** Larger formulas tell a reader nothing. */
  public static final int LARGEST_SHOWN = 150;

  private FormulaPrinter() {}

  static String print(Expr node) {
    if (node.size() > LARGEST_SHOWN) {
      return "(a formula of " + node.size() + " nodes)";
    }
    return switch (node.op()) {
      case CONSTANT -> Numbers.format(node.value().value());
      case SYMBOL -> node.name();
      case ADD -> infix(node, " + ");
      case SUB -> infix(node, " − ");
      case MUL -> infix(node, "·");
      case DIV -> infix(node, "/");
      case POW -> infix(node, "^");
      case NEG -> "−" + operand(node.left(), bracketsRight(node));
      case MIN, MAX ->
          functionName(node) + "(" + print(node.left()) + ", " + print(node.right()) + ")";
      default -> functionName(node) + "(" + print(node.left()) + ")";
    };
  }

  public static String functionName(Expr node) {
    return node.op().name().toLowerCase(Locale.ROOT);
  }

  /** Whether the first argument of an infix operation needs brackets. */
  public static boolean bracketsLeft(Expr node) {
    return node.op() == Op.POW
        ? precedence(node.left()) <= precedence(node)
        : precedence(node.left()) < precedence(node) && !isNegative(node.left());
  }

  /** Whether the last argument of an infix operation or a minus sign needs brackets. */
  public static boolean bracketsRight(Expr node) {
    Expr right = node.right();
    return switch (node.op()) {
      case ADD -> isNegative(right);
      case MUL, POW -> precedence(right) < precedence(node);
      default -> precedence(right) <= precedence(node);
    };
  }

  private static String infix(Expr node, String sign) {
    return operand(node.left(), bracketsLeft(node))
        + sign
        + operand(node.right(), bracketsRight(node));
  }

  private static String operand(Expr node, boolean brackets) {
    return brackets ? "(" + print(node) + ")" : print(node);
  }

  private static boolean isNegative(Expr node) {
    return node.op() == Op.NEG || node.value().value() < 0;
  }

  private static int precedence(Expr node) {
    return switch (node.op()) {
      case ADD, SUB -> 1;
      case MUL, DIV -> 2;
      case POW -> 3;
      default -> isNegative(node) ? 1 : 4;
    };
  }
}
