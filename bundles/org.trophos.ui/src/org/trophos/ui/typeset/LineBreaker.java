package org.trophos.ui.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/** Breaks a formula over lines of a given width, at the outermost signs at which that is enough. */
final class LineBreaker {
  /** Beyond this, a formula would fill screens. */
  private static final int LARGEST = 2000;

  private final Typesetter typesetter;
  private final int width;

  LineBreaker(Typesetter typesetter, int width) {
    this.typesetter = typesetter;
    this.width = width;
  }

  /** None is wider than the width: what cannot be broken is made smaller. */
  List<Box> lines(Expr formula) {
    // Within a larger formula it would not be clear where the cases end.
    if (formula.op() == Op.IF && formula.size() <= FormulaPrinter.LARGEST_SHOWN) {
      Box cases = typesetter.cases(formula);
      if (cases.width() <= width) {
        return List.of(cases);
      }
    }
    return fill(after(Box.blank(0), formula));
  }

  /** The pieces of a formula, of which the first starts with the given box. */
  List<Box> after(Box opening, Expr formula) {
    List<Box> pieces =
        new ArrayList<>(
            formula.size() > LARGEST
                ? List.of(typesetter.upright("(too long to show)"))
                : pieces(formula, Math.max(width / 2, width - opening.width())));
    pieces.set(0, opening.then(pieces.getFirst()));
    return pieces;
  }

  /** Puts as many pieces on each line as will fit. */
  List<Box> fill(List<Box> pieces) {
    List<Box> lines = new ArrayList<>();
    for (Box piece : pieces) {
      boolean joins = !lines.isEmpty() && lines.getLast().width() + piece.width() <= width;
      lines.add(joins ? lines.removeLast().then(piece) : piece.within(width));
    }
    return lines;
  }

  private List<Box> pieces(Expr node, int room) {
    if (node.size() <= FormulaPrinter.LARGEST_SHOWN) {
      Box whole = typesetter.set(node);
      if (whole.width() <= room) {
        return List.of(whole);
      }
    }
    return switch (node.op()) {
      case ADD, SUB, MUL -> chain(node, room);
      case NEG -> operand("−", node.left(), FormulaPrinter.bracketsRight(node), room);
      case DIV ->
          joined(
              operand("", node.left(), FormulaPrinter.bracketsLeft(node), room),
              operand(" / ", node.right(), FormulaPrinter.bracketsRight(node), room));
      case POW ->
          joined(
              operand("", node.left(), FormulaPrinter.bracketsLeft(node), room),
              operand("^", node.right(), node.right().op().arity() > 0, room));
      case CONSTANT, SYMBOL -> List.of(typesetter.set(node));
      case LESS, AT_MOST, GREATER, AT_LEAST, AND, OR ->
          joined(
              operand("", node.left(), FormulaPrinter.bracketsLeft(node), room),
              operand(
                  Typesetter.relation(node),
                  node.right(),
                  FormulaPrinter.bracketsRight(node),
                  room));
      default ->
          node.op().arity() == 1
              ? operand(FormulaPrinter.functionName(node), node.left(), true, room)
              : call(node, room);
    };
  }

  private List<Box> call(Expr node, int room) {
    List<Box> pieces = new ArrayList<>();
    for (Expr argument : FormulaPrinter.arguments(node)) {
      String sign = pieces.isEmpty() ? FormulaPrinter.functionName(node) + "(" : ", ";
      pieces.addAll(operand(sign, argument, false, room));
    }
    return closed(pieces);
  }

  /** A sum or a product, by a loop, because a long one is too deep for recursion. */
  private List<Box> chain(Expr node, int room) {
    boolean product = node.op() == Op.MUL;
    List<Box> pieces = new ArrayList<>();
    Expr last = node;
    Expr rest = node;
    for (;
        product ? rest.op() == Op.MUL : rest.op() == Op.ADD || rest.op() == Op.SUB;
        rest = rest.left()) {
      pieces.addAll(
          0,
          operand(
              product ? "·" : rest.op() == Op.ADD ? " + " : " − ",
              rest.right(),
              FormulaPrinter.bracketsRight(rest),
              room));
      last = rest;
    }
    return joined(operand("", rest, FormulaPrinter.bracketsLeft(last), room), pieces);
  }

  private List<Box> operand(String sign, Expr node, boolean brackets, int room) {
    Box before = typesetter.upright(sign);
    Box open = typesetter.upright(brackets ? "(" : "");
    List<Box> pieces =
        new ArrayList<>(
            pieces(node, Math.max(width * 2 / 3, room - before.width() - 2 * open.width())));
    if (pieces.size() == 1) {
      return List.of(
          before.then(brackets ? typesetter.bracketed(pieces.getFirst()) : pieces.getFirst()));
    }
    pieces.set(0, before.then(open).then(pieces.getFirst()));
    return brackets ? closed(pieces) : pieces;
  }

  private List<Box> closed(List<Box> pieces) {
    return joined(
        pieces.subList(0, pieces.size() - 1),
        List.of(pieces.getLast().then(typesetter.upright(")"))));
  }

  private static List<Box> joined(List<Box> first, List<Box> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
