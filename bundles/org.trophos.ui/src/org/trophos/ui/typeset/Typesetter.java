package org.trophos.ui.typeset;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.trophos.document.SwitchNotation;
import org.trophos.document.Symbols;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Timing;

/** Sets an expression as mathematics is printed: with fractions, exponents and subscripts. */
public final class Typesetter {
  private static final double SCRIPT = 0.75;

  private final GC measure;
  private final double scale;

  public Typesetter(GC measure, double scale) {
    this.measure = measure;
    this.scale = scale;
  }

  public Box upright(String text) {
    return Box.text(measure, LocalFonts.mathematics(scale, false), text);
  }

  public Box symbol(String name) {
    if (name.endsWith(Symbols.STAR)) {
      return symbol(name.substring(0, name.length() - 1)).then(upright("*"));
    }
    Symbols.Name parts = Symbols.split(name);
    Box stem = Box.text(measure, LocalFonts.mathematics(scale, true), parts.stem());
    return parts.index().isEmpty()
        ? stem
        : stem.then(script().upright(parts.index()).raised(-stem.below() / 2));
  }

  public Box bracketed(Box inner) {
    Box open = upright("(");
    return 2 * inner.height() < 3 * open.height()
        ? open.then(inner).then(upright(")"))
        : inner.bracketed();
  }

  public Box set(Expr node) {
    if (node.size() > FormulaPrinter.LARGEST_SHOWN) {
      return upright("…");
    }
    return switch (node.op()) {
      case CONSTANT -> upright(Numbers.format(node.value().value()));
      case SYMBOL -> symbol(node.name());
      case ADD -> infix(node, " + ");
      case SUB -> infix(node, " − ");
      case MUL ->
          infix(
              node, startsWithNumber(node.right()) || looksLikeLag(node.right()) ? "·" : "\u2009");
      case DIV -> Box.fraction(set(node.left()), set(node.right()));
      case NEG ->
          upright("−")
              .then(
                  operand(
                      node.right(),
                      FormulaPrinter.bracketsRight(node) && node.right().op() != Op.MUL));
      case POW -> power(operand(node.left(), FormulaPrinter.bracketsLeft(node)), node.right());
      case EXP -> power(upright("e"), node.left());
      case SQRT -> set(node.left()).rooted();
      case LESS, AT_MOST, GREATER, AT_LEAST, AND, OR -> infix(node, relation(node));
      case FLOOR, CEIL -> set(node.left()).rounded(node.op() == Op.CEIL);
      default ->
          SwitchNotation.earlierTime(node)
              .map(time -> set(node.left()).then(bracketed(set(time))))
              .orElseGet(() -> call(node));
    };
  }

  /** An if as a brace with a line for each case. */
  Box cases(Expr choice) {
    List<SwitchNotation.Case> cases = SwitchNotation.cases(choice);
    List<Box> values = cases.stream().map(line -> set(line.value())).toList();
    int column = values.stream().mapToInt(Box::width).max().orElse(0);
    List<Box> rows = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      rows.add(
          values
              .get(i)
              .then(Box.blank(column - values.get(i).width()))
              .then(
                  cases
                      .get(i)
                      .condition()
                      .map(holds -> upright("   if ").then(set(holds)))
                      .orElseGet(() -> upright("   otherwise"))));
    }
    return Box.braced(rows);
  }

  static String relation(Expr node) {
    return " " + SwitchNotation.relation(node.op()) + " ";
  }

  private Box infix(Expr node, String sign) {
    return operand(node.left(), FormulaPrinter.bracketsLeft(node))
        .then(upright(sign))
        .then(operand(node.right(), FormulaPrinter.bracketsRight(node)));
  }

  private Box operand(Expr node, boolean brackets) {
    return brackets ? bracketed(set(node)) : set(node);
  }

  private Box power(Box base, Expr exponent) {
    Box raised = script().set(exponent);
    return base.then(raised.raised(base.above() + raised.below() - raised.height() * 2 / 3));
  }

  private Box call(Expr node) {
    Box arguments =
        FormulaPrinter.arguments(node).stream()
            .map(this::set)
            .reduce((left, right) -> left.then(upright(", ")).then(right))
            .orElseThrow();
    return upright(FormulaPrinter.functionName(node)).then(bracketed(arguments));
  }

  private Typesetter script() {
    return new Typesetter(measure, scale * SCRIPT);
  }

  /** Without a sign, x (t − 1) would be taken for an earlier value of x. */
  private static boolean looksLikeLag(Expr factor) {
    return factor.op() == Op.SUB && factor.left().name().equals(Timing.TIME);
  }

  private static boolean startsWithNumber(Expr node) {
    return node.isConstant()
        || (node.op() == Op.MUL || node.op() == Op.POW) && startsWithNumber(node.left());
  }
}
