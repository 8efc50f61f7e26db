package org.trophos.model.file;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.math.interval.Interval;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.formula.Atan2;

/**
 * Writes a model as an XPPAUT file, with names and brackets that mean the same under XPPAUT's
 * rules.
 */
public final class OdeExport {
  private static final int LONGEST_NAME = 9;
  private static final int LONGEST_PART = 300;
  private static final int LONGEST_COMMENT = 240;
  private static final String RESERVED =
      "t pi sin cos tan atan atan2 sinh cosh tanh exp delay ln log log10 if then else asin acos heav sign ceil flr ran abs del_shft max min normal besselj bessely besseli erf erfc hom_bcs shift ishift not int sum of mod sqrt poisson lgamma set start end nxxqq arg1 arg2 arg3 arg4 arg5 arg6 arg7 arg8 arg9 arg10 arg11 arg12 arg13 arg14 arg15 arg16 arg17 arg18 arg19 arg20 mouse_x mouse_y mouse_vx mouse_vy";

  private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final List<String> lines = new ArrayList<>();

  private OdeExport() {}

  public static String of(Model model, double[] start) {
    return new OdeExport().write(model, start, model.timing().start());
  }

  private String write(Model model, double[] start, double startTime) {
    Family family = model.family();
    Map<String, Expr> fixed = new LinkedHashMap<>(family.shorthands());
    model.functions().forEach((name, formula) -> fixed.put(name, formula.expression()));
    Stream.of(family.variableNames(), model.parameters().keySet(), fixed.keySet())
        .flatMap(Collection::stream)
        .forEach(name -> names.put(name, fresh(name)));
    lines.add(("# " + comment(model.title())).strip());
    names.forEach(
        (name, spelt) -> {
          if (!name.equals(spelt)) {
            lines.add("# " + spelt + " stands for " + comment(name));
          }
        });
    model
        .parameters()
        .forEach(
            (name, value) -> lines.add("par " + names.get(name) + "=" + Numbers.literal(value)));
    fixed.forEach((name, formula) -> lines.add(names.get(name) + "=" + spell(formula)));
    family.equations().forEach((name, rate) -> lines.add(names.get(name) + "'=" + spell(rate)));
    for (String name : family.variableNames()) {
      lines.add(
          "init "
              + names.get(name)
              + "="
              + Numbers.literal(start[family.variableNames().indexOf(name)]));
      // XPPAUT has no word for where a variable lies.
      Interval range = model.ranges().getOrDefault(name, Interval.NON_NEGATIVE);
      lines.add(
          "# range "
              + names.get(name)
              + " "
              + ModelEdits.end(range.lower())
              + " "
              + ModelEdits.end(range.upper()));
    }
    if (startTime != 0) {
      lines.add("@ t0=" + Numbers.literal(startTime));
    }
    lines.addAll(
        List.of(
            "@ total=100, dt=0.05, meth=qualrk, toler=1e-9, atoler=1e-12, bound=1e30, maxstor=100000",
            "done",
            ""));
    return String.join("\n", lines);
  }

  /** XPPAUT would join the next line at a backslash, and has no room for a long one. */
  private static String comment(String text) {
    return text.replaceAll("[\\p{Cc}\\\\\\[\\]\\u2028\\u2029]", " ")
        .codePoints()
        .limit(LONGEST_COMMENT)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  /** ASCII, short, and unlike every other name in any case. */
  private String fresh(String name) {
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
  private String spell(Expr formula) {
    List<Expr> nodes = formula.nodes();
    Set<Expr> shown = new HashSet<>(Set.of(formula));
    for (Expr node : nodes.reversed()) {
      if (shown.contains(node) && node.op().arity() > 0) {
        shown.addAll(Atan2.arguments(node).orElse(List.of(node.left(), node.right())));
      }
    }
    Map<Expr, String> texts = new HashMap<>();
    Set<Expr> named = new HashSet<>();
    for (Expr node : nodes.stream().filter(shown::contains).toList()) {
      String text = spell(node, texts::get, named);
      if (text.length() > LONGEST_PART) {
        String name = fresh("part");
        named.add(node);
        lines.add(name + "=" + text);
        text = name;
      }
      texts.put(node, text);
    }
    return texts.get(formula);
  }

  private String spell(Expr node, Function<Expr, String> text, Set<Expr> named) {
    Optional<List<Expr>> angle = Atan2.arguments(node);
    if (angle.isPresent()) {
      return angle.get().stream().map(text).collect(Collectors.joining(",", Atan2.NAME + "(", ")"));
    }
    BiFunction<Expr, Boolean, String> part =
        (argument, needed) ->
            needed && !named.contains(argument) || text.apply(argument).startsWith("-")
                ? "(" + text.apply(argument) + ")"
                : text.apply(argument);
    return switch (node.op()) {
      case CONSTANT -> Numbers.literal(node.value().value());
      case SYMBOL -> names.getOrDefault(node.name(), node.name());
      case NEG -> "-" + part.apply(node.left(), FormulaPrinter.bracketsRight(node));
      case ADD, SUB, MUL, DIV, POW ->
          part.apply(node.left(), FormulaPrinter.bracketsLeft(node))
              + "+-*/^".charAt(List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.POW).indexOf(node.op()))
              + part.apply(
                  node.right(),
                  FormulaPrinter.bracketsRight(node)
                      || node.op() == Op.POW && node.right().op() == Op.POW);
      case MIN, MAX ->
          FormulaPrinter.functionName(node)
              + "("
              + text.apply(node.left())
              + ","
              + text.apply(node.right())
              + ")";
      default -> FormulaPrinter.functionName(node) + "(" + text.apply(node.left()) + ")";
    };
  }
}
