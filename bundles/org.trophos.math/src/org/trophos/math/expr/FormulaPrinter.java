package org.trophos.math.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.trophos.math.Numbers;
import org.trophos.math.Op;

/** Writes an expression on one line, with no more brackets than it needs. */
public final class FormulaPrinter {
  /** Larger formulas tell a reader nothing. */
  public static final int LARGEST_SHOWN = 150;

  private FormulaPrinter() {}

  /** For reading. */
  static String print(Expr node) {
    return node.size() > LARGEST_SHOWN
        ? "(a formula of " + node.size() + " nodes)"
        : write(node, Numbers::format, "·", "−");
  }

  /** For a file: every digit, in plain ASCII signs. */
  public static String source(Expr node) {
    return write(node, Numbers::literal, "*", "-");
  }

  public static String functionName(Expr node) {
    return node.op() == Op.SIGNUM ? "sign" : node.op().name().toLowerCase(Locale.ROOT);
  }

  /** Those of a function, as they are written. */
  public static List<Expr> arguments(Expr node) {
    return node.op() == Op.IF
        ? List.of(node.left().left(), node.left().right(), node.right().right())
        : node.op().arity() == 2 ? List.of(node.left(), node.right()) : List.of(node.left());
  }

  /** Whether the first argument of an infix operation needs brackets. */
  public static boolean bracketsLeft(Expr node) {
    return node.op() == Op.POW || precedence(node) == 0
        ? precedence(node.left()) <= precedence(node)
        : precedence(node.left()) < precedence(node) && !isNegative(node.left());
  }

  /** Whether the last argument of an infix operation or a minus sign needs brackets. */
  public static boolean bracketsRight(Expr node) {
    Expr right = node.right();
    return switch (node.op()) {
      case ADD -> isNegative(right) || precedence(right) < 1;
      case MUL, POW -> precedence(right) < precedence(node);
      default -> precedence(right) <= precedence(node);
    };
  }

  /** Works off a stack of nodes and signs, because a long sum is too deep for recursion. */
  private static String write(
      Expr expression, DoubleFunction<String> number, String times, String minus) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Expr node)) {
        text.append(next);
        continue;
      }
      List<Object> parts =
          switch (node.op()) {
            case CONSTANT -> List.of(number.apply(node.value().value()));
            case SYMBOL -> List.of(node.name());
            case ADD -> infix(node, " + ");
            case SUB -> infix(node, " " + minus + " ");
            case MUL -> infix(node, times);
            case DIV -> infix(node, "/");
            case POW -> infix(node, "^");
            case NEG ->
                bracketsRight(node)
                    ? List.of(minus + "(", node.left(), ")")
                    : List.of(minus, node.left());
            case LESS -> infix(node, " < ");
            case AT_MOST -> infix(node, " <= ");
            case GREATER -> infix(node, " > ");
            case AT_LEAST -> infix(node, " >= ");
            case AND, OR -> infix(node, " " + functionName(node) + " ");
            case NOT -> List.of("not (", node.left(), ")");
            default -> call(node);
          };
      parts.reversed().forEach(pending::push);
    }
    return text.toString();
  }

  private static List<Object> call(Expr node) {
    List<Object> parts = new ArrayList<>();
    for (Expr argument : arguments(node)) {
      parts.add(parts.isEmpty() ? functionName(node) + "(" : ", ");
      parts.add(argument);
    }
    parts.add(")");
    return parts;
  }

  private static List<Object> infix(Expr node, String sign) {
    boolean left = bracketsLeft(node);
    boolean right = bracketsRight(node);
    return List.of(
        left ? "(" : "",
        node.left(),
        (left ? ")" : "") + sign + (right ? "(" : ""),
        node.right(),
        right ? ")" : "");
  }

  private static boolean isNegative(Expr node) {
    return node.op() == Op.NEG || node.value().value() < 0;
  }

  private static int precedence(Expr node) {
    return switch (node.op()) {
      case OR -> -3;
      case AND -> -2;
      case NOT -> -1;
      case LESS, AT_MOST, GREATER, AT_LEAST -> 0;
      case ADD, SUB -> 1;
      case MUL, DIV -> 2;
      case POW -> 3;
      default -> isNegative(node) ? 1 : 4;
    };
  }
}
