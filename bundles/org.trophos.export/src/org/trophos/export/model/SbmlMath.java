package org.trophos.export.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Timing;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.hybrid.HybridSystem;

/** Writes formulas in the MathML of SBML. */
final class SbmlMath {
  private static final String SYMBOLS = "http://www.sbml.org/sbml/symbols/";
  private static final Map<Op, String> OPERATORS =
      Map.ofEntries(
          Map.entry(Op.NEG, "minus"),
          Map.entry(Op.DIV, "divide"),
          Map.entry(Op.POW, "power"),
          Map.entry(Op.LOG, "ln"),
          Map.entry(Op.SQRT, "root"),
          Map.entry(Op.ATAN, "arctan"),
          Map.entry(Op.CEIL, "ceiling"),
          Map.entry(Op.LESS, "lt"),
          Map.entry(Op.AT_MOST, "leq"),
          Map.entry(Op.GREATER, "gt"),
          Map.entry(Op.AT_LEAST, "geq"));

  /** Time, even in a model that has a t of its own. */
  static final Expr TIME = Expr.symbol(HybridSystem.TIME);

  private final XmlText xml;
  private final UnaryOperator<String> ids;
  private final boolean clock;

  SbmlMath(XmlText xml, UnaryOperator<String> ids, boolean clock) {
    this.xml = xml;
    this.ids = ids;
    this.clock = clock;
  }

  /** An element that holds just a formula. */
  void element(String name, Expr formula, String... attributes) {
    xml.open(name, attributes).open("math", "xmlns", "http://www.w3.org/1998/Math/MathML");
    if (name.equals("trigger")) {
      write(formula);
    } else {
      number(formula);
    }
    xml.close().close();
  }

  private void number(Expr node) {
    write(node.op().isCondition() ? Expr.choice(node, Expr.ONE, Expr.ZERO) : node);
  }

  private void write(Expr node) {
    Expr a = node.op().arity() == 0 ? node : node.left();
    switch (node.op()) {
      case CONSTANT -> constant(node.value().value());
      case SYMBOL -> symbol(node);
      case ADD, SUB -> sum(node);
      case MUL -> product(node);
      case HEAV -> write(Expr.verbatim(Op.AT_LEAST, a, Expr.ZERO));
      case SIGN, SIGNUM ->
          write(
              Expr.choice(
                  Expr.verbatim(Op.GREATER, a, Expr.ZERO),
                  Expr.ONE,
                  Expr.choice(Expr.verbatim(Op.LESS, a, Expr.ZERO), Expr.constant(-1), Expr.ZERO)));
      case MOD -> {
        Expr whole = Expr.verbatim(Op.FLOOR, Expr.verbatim(Op.DIV, a, node.right()));
        apply("minus", List.of(a, Expr.verbatim(Op.MUL, node.right(), whole)));
      }
      case IF -> choice(FormulaPrinter.arguments(node));
      case AND, OR, NOT -> {
        xml.open("apply").empty(FormulaPrinter.functionName(node));
        FormulaPrinter.arguments(node).forEach(this::write);
        xml.close();
      }
      case DELAY -> {
        xml.open("apply");
        csymbol("delay");
        FormulaPrinter.arguments(node).forEach(this::number);
        xml.close();
      }
      default ->
          apply(
              OPERATORS.getOrDefault(node.op(), FormulaPrinter.functionName(node)),
              FormulaPrinter.arguments(node));
    }
  }

  /** In one element, since a long sum would otherwise nest too deep for any reader. */
  private void sum(Expr node) {
    List<Expr> terms = new ArrayList<>();
    Expr rest = node;
    for (; rest.op() == Op.ADD || rest.op() == Op.SUB; rest = rest.left()) {
      terms.add(rest.op() == Op.ADD ? rest.right() : Expr.verbatim(Op.NEG, rest.right()));
    }
    terms.add(rest);
    if (terms.size() == 2 && node.op() == Op.SUB) {
      apply("minus", FormulaPrinter.arguments(node));
    } else {
      apply("plus", terms.reversed());
    }
  }

  private void product(Expr node) {
    List<Expr> factors = new ArrayList<>();
    Expr rest = node;
    for (; rest.op() == Op.MUL; rest = rest.left()) {
      factors.add(rest.right());
    }
    factors.add(rest);
    apply("times", factors.reversed());
  }

  private void choice(List<Expr> parts) {
    xml.open("piecewise").open("piece");
    number(parts.get(1));
    write(parts.getFirst());
    xml.close().open("otherwise");
    number(parts.getLast());
    xml.close().close();
  }

  private void apply(String operator, List<Expr> arguments) {
    xml.open("apply").empty(operator);
    arguments.forEach(this::number);
    xml.close();
  }

  private void constant(double value) {
    String[] parts = Numbers.literal(value).split("[eE]");
    if (parts.length == 1) {
      xml.leaf("cn", parts[0]);
    } else {
      xml.leaf("cn", parts[0] + "<sep/>" + parts[1], "type", "e-notation");
    }
  }

  private void symbol(Expr node) {
    if (node == TIME || clock && node.name().equals(Timing.TIME)) {
      csymbol("time");
    } else if (node.name().equals(FormulaParser.PI)) {
      xml.empty("pi");
    } else {
      xml.leaf("ci", ids.apply(node.name()));
    }
  }

  private void csymbol(String name) {
    xml.leaf("csymbol", name, "encoding", "text", "definitionURL", SYMBOLS + name);
  }
}
