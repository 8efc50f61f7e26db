package org.trophos.model.file;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.formula.Atan2;

/** Spells names and formulas so that they mean the same under XPPAUT's rules. */
final class OdeSpelling {
  private static final int LONGEST_NAME = 9;
  private static final int LONGEST_PART = 300;
  private static final int LONGEST_IN_EVENT = 110;
  private static final int LONGEST_PART_IN_EVENT = 40;
  private static final String RESERVED =
      "t pi sin cos tan atan atan2 sinh cosh tanh exp delay ln log log10 if then else asin acos heav sign ceil flr ran abs del_shft max min normal besselj bessely besseli erf erfc hom_bcs shift ishift not int sum of mod sqrt poisson lgamma set start end nxxqq arg1 arg2 arg3 arg4 arg5 arg6 arg7 arg8 arg9 arg10 arg11 arg12 arg13 arg14 arg15 arg16 arg17 arg18 arg19 arg20 mouse_x mouse_y mouse_vx mouse_vy";
  private static final Map<Op, String> SIGNS =
      Map.of(
          Op.LESS,
          "<",
          Op.AT_MOST,
          "<=",
          Op.GREATER,
          ">",
          Op.AT_LEAST,
          ">=",
          Op.AND,
          "&",
          Op.OR,
          "|");

  private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<String> lines;

  /** The parts of long formulas are added to the lines. */
  OdeSpelling(List<String> lines) {
    this.lines = lines;
  }

  /** The spelling of each name that has been declared. */
  Map<String, String> names() {
    return names;
  }

  void declare(String name) {
    names.computeIfAbsent(name, this::fresh);
  }

  String name(String name) {
    return names.getOrDefault(name, name);
  }

  /** ASCII, short, and unlike every other name in any case. */
  String fresh(String name) {
    String ascii =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .codePoints()
            .filter(c -> Character.isLetterOrDigit(c) || c == '_')
            .mapToObj(
                c ->
                    c < 128
                        ? Character.toString(c)
                        : OdeFile.key(String.valueOf(Character.getName(c)).replaceAll(".*\\W", "")))
            .collect(Collectors.joining())
            .replaceFirst("^(?!\\p{Alpha})", "v");
    String candidate = ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME));
    String stem = OdeFile.key(candidate);
    while (!taken.add(OdeFile.key(candidate))) {
      int number = 1 + repeats.merge(stem, 1, Integer::sum);
      candidate =
          ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME - ("_" + number).length()))
              + "_"
              + number;
    }
    return candidate;
  }

  /** A part that would make a line too long for XPPAUT becomes a quantity of its own. */
  String formula(Expr formula) {
    return spell(formula, LONGEST_PART, text -> define(fresh("part"), text));
  }

  /**
   * An event has less room, and none for an = in a formula. Its parts are functions, because XPPAUT
   * does not bring fixed quantities up to date for it.
   */
  String inEvent(Expr formula) {
    Expr strict =
        formula.fold(
            (Expr node, Function<Expr, Expr> done) -> {
              if (node.op().arity() == 0) {
                return node;
              }
              Op op =
                  node.op() == Op.AT_MOST
                      ? Op.GREATER
                      : node.op() == Op.AT_LEAST ? Op.LESS : node.op();
              Expr same = Expr.verbatim(op, done.apply(node.left()), done.apply(node.right()));
              return op == node.op() ? same : Expr.verbatim(Op.NOT, same);
            });
    String whole =
        strict.size() > LONGEST_IN_EVENT * LONGEST_IN_EVENT
            ? ""
            : spell(strict, Integer.MAX_VALUE, text -> text);
    return !whole.isEmpty() && whole.length() <= LONGEST_IN_EVENT
        ? whole
        : spell(
            strict,
            LONGEST_PART_IN_EVENT,
            text -> define(fresh("part") + "(arg1)", text).replace("(arg1)", "(0)"));
  }

  private String define(String name, String text) {
    lines.add(name + "=" + text);
    return name;
  }

  private String spell(Expr formula, int longest, UnaryOperator<String> naming) {
    List<Expr> nodes = formula.nodes();
    Set<Expr> shown = new HashSet<>(Set.of(formula));
    for (Expr node : nodes.reversed()) {
      if (shown.contains(node) && node.op().arity() > 0) {
        shown.addAll(Atan2.arguments(node).orElse(FormulaPrinter.arguments(node)));
      }
    }
    Map<Expr, String> texts = new HashMap<>();
    Set<Expr> named = new HashSet<>();
    for (Expr node : nodes.stream().filter(shown::contains).toList()) {
      String text = spell(node, texts::get, named);
      if (text.length() > longest) {
        named.add(node);
        text = naming.apply(text);
      }
      texts.put(node, text);
    }
    return texts.get(formula);
  }

  /** Whatever is not arithmetic is in brackets, and so are its arguments. */
  private String spell(Expr node, Function<Expr, String> text, Set<Expr> named) {
    Optional<List<Expr>> angle = Atan2.arguments(node);
    if (angle.isPresent()) {
      return call(Atan2.NAME, angle.get(), text);
    }
    BiFunction<Expr, Boolean, String> part =
        (argument, needed) ->
            needed && !named.contains(argument) || text.apply(argument).startsWith("-")
                ? "(" + text.apply(argument) + ")"
                : text.apply(argument);
    return switch (node.op()) {
      case CONSTANT -> Numbers.literal(node.value().value());
      case SYMBOL -> name(OdeCalls.undelayed(node.name()));
      case NEG -> "-" + part.apply(node.left(), FormulaPrinter.bracketsRight(node));
      case ADD, SUB, MUL, DIV, POW ->
          part.apply(node.left(), FormulaPrinter.bracketsLeft(node))
              + "+-*/^".charAt(List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.POW).indexOf(node.op()))
              + part.apply(
                  node.right(),
                  FormulaPrinter.bracketsRight(node)
                      || node.op() == Op.POW && node.right().op() == Op.POW);
      case LESS, AT_MOST, GREATER, AT_LEAST, AND, OR ->
          part.apply(node.left(), node.left().op().arity() > 0)
              + SIGNS.get(node.op())
              + part.apply(node.right(), node.right().op().arity() > 0);
      case IF ->
          "if(%s)then(%s)else(%s)"
              .formatted(FormulaPrinter.arguments(node).stream().map(text).toArray());
      case FLOOR -> call("flr", List.of(node.left()), text);
      // XPPAUT 6.11 has no ceil, though its manual has.
      case CEIL -> "(-flr(-" + part.apply(node.left(), node.left().op().arity() > 0) + "))";
      default -> call(FormulaPrinter.functionName(node), FormulaPrinter.arguments(node), text);
    };
  }

  private static String call(String name, List<Expr> arguments, Function<Expr, String> text) {
    return arguments.stream().map(text).collect(Collectors.joining(",", name + "(", ")"));
  }
}
