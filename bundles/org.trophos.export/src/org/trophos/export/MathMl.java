package org.trophos.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.document.SwitchNotation;
import org.trophos.document.Symbols;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Equation;
import org.trophos.model.Model;
import org.trophos.model.ShownEvent;

/** A model's equations in MathML, which browsers set with no script. */
final class MathMl {
  private MathMl() {}

  static String equations(Model model) {
    return Stream.concat(
            Equation.of(model).stream().map(MathMl::equation),
            ShownEvent.of(model).stream().map(MathMl::event))
        .map(line -> Markup.wrap("p", Markup.wrap("math displaystyle=\"true\"", line)))
        .collect(Collectors.joining("\n"));
  }

  private static String equation(Equation line) {
    return symbol(line.name())
        + (line.rate()
            ? operator("′")
            : line.arguments().isEmpty()
                ? ""
                : bracketed(
                    line.arguments().stream()
                        .map(MathMl::symbol)
                        .collect(Collectors.joining(operator(",")))))
        + operator("=")
        + set(line.formula());
  }

  private static String event(ShownEvent event) {
    return words(event.word() + " ")
        + list(event.triggers())
        + words(":  ")
        + event.changes().stream()
            .map(change -> symbol(change.name()) + operator("→") + set(change.formula()))
            .collect(Collectors.joining(words(",  ")));
  }

  private static String set(Expr node) {
    if (node.size() > FormulaPrinter.LARGEST_SHOWN) {
      return operator("…");
    }
    return Markup.wrap(
        "mrow",
        switch (node.op()) {
          case CONSTANT -> Markup.element("mn", Numbers.format(node.value().value(), 15));
          case SYMBOL -> symbol(node.name());
          case ADD, SUB, MUL ->
              operand(node.left(), FormulaPrinter.bracketsLeft(node))
                  + operator(node.op() == Op.ADD ? "+" : node.op() == Op.SUB ? "−" : "·")
                  + operand(node.right(), FormulaPrinter.bracketsRight(node));
          case DIV -> Markup.wrap("mfrac", set(node.left()) + set(node.right()));
          case NEG -> operator("−") + operand(node.right(), FormulaPrinter.bracketsRight(node));
          case POW ->
              Markup.wrap(
                  "msup",
                  operand(node.left(), FormulaPrinter.bracketsLeft(node)) + set(node.right()));
          case LESS, AT_MOST, GREATER, AT_LEAST, AND, OR ->
              operand(node.left(), FormulaPrinter.bracketsLeft(node))
                  + operator(SwitchNotation.relation(node.op()))
                  + operand(node.right(), FormulaPrinter.bracketsRight(node));
          case FLOOR -> operator("⌊") + set(node.left()) + operator("⌋");
          case CEIL -> operator("⌈") + set(node.left()) + operator("⌉");
          case IF -> operator("{") + cases(node);
          default ->
              SwitchNotation.earlierTime(node)
                  .map(time -> set(node.left()) + bracketed(set(time)))
                  .orElseGet(
                      () ->
                          Markup.element("mi", FormulaPrinter.functionName(node))
                              + bracketed(list(FormulaPrinter.arguments(node))));
        });
  }

  private static String cases(Expr choice) {
    return Markup.wrap(
        "mtable",
        SwitchNotation.cases(choice).stream()
            .map(
                line ->
                    Markup.wrap(
                        "mtr",
                        Markup.wrap("mtd", set(line.value()))
                            + Markup.wrap(
                                "mtd",
                                line.condition()
                                    .map(holds -> words("if ") + set(holds))
                                    .orElse(words("otherwise")))))
            .collect(Collectors.joining()));
  }

  private static String list(List<Expr> items) {
    return items.stream().map(MathMl::set).collect(Collectors.joining(operator(",")));
  }

  /** MathML drops ordinary blanks at the ends of a text. */
  private static String words(String text) {
    return Markup.element("mtext", text.replace(' ', '\u00a0'));
  }

  private static String symbol(String name) {
    Symbols.Name parts = Symbols.split(name);
    String stem = Markup.element("mi", parts.stem());
    return parts.index().isEmpty()
        ? stem
        : Markup.wrap("msub", stem + Markup.element("mtext", parts.index()));
  }

  private static String operand(Expr node, boolean brackets) {
    return brackets ? bracketed(set(node)) : set(node);
  }

  private static String bracketed(String inner) {
    return Markup.wrap("mrow", operator("(") + inner + operator(")"));
  }

  private static String operator(String sign) {
    return Markup.element("mo", sign);
  }
}
