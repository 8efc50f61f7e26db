package org.trophos.model.file;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/**
 * Writes a model as an XPPAUT file, with names and brackets that mean the same under XPPAUT's
 * rules.
 */
public final class OdeExport {
  private static final int LONGEST_NAME = 9;
  private static final int LONGEST_PART = 300;
  private static final String RESERVED =
      "t pi sin cos tan atan atan2 sinh cosh tanh exp delay ln log log10 if then else asin acos heav sign ceil flr ran abs del_shft max min normal besselj bessely besseli erf erfc hom_bcs shift ishift not int sum of mod sqrt poisson lgamma set start end nxxqq arg1 arg2 arg3 arg4 arg5 arg6 arg7 arg8 arg9";

  private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ")));
  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  private OdeExport() {}

  public static String of(Model model, double[] start) {
    return new OdeExport().write(model, start);
  }

  private String write(Model model, double[] start) {
    Family family = model.family();
    Map<String, Expr> fixed = new LinkedHashMap<>(family.shorthands());
    model.functions().forEach((name, formula) -> fixed.put(name, formula.expression()));
    Stream.of(family.variableNames(), model.parameters().keySet(), fixed.keySet())
        .flatMap(Collection::stream)
        .forEach(name -> names.put(name, fresh(name)));
    lines.add(
        ("# "
                + model
                    .title()
                    .replaceAll("[\\p{Cc}\\\\\\[\\]\\u2028\\u2029]", " ")
                    .substring(0, Math.min(model.title().length(), LONGEST_PART)))
            .strip());
    names.forEach(
        (name, spelt) -> {
          if (!name.equals(spelt)) {
            lines.add("# " + spelt + " stands for " + name);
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
    lines.addAll(
        List.of(
            "@ total=100, dt=0.05, meth=qualrk, toler=1e-9, atoler=1e-12, bound=1e30, maxstor=100000",
            "done",
            ""));
    return String.join("\n", lines);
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
    for (int number = 2; !taken.add(OdeFile.key(candidate)); number++) {
      candidate =
          ascii.substring(0, Math.min(ascii.length(), LONGEST_NAME - ("_" + number).length()))
              + "_"
              + number;
    }
    return candidate;
  }

  /** A part that would make a line too long for XPPAUT becomes a quantity of its own. */
  private String spell(Expr formula) {
    Set<Expr> named = new HashSet<>();
    return formula.fold(
        (Expr node, Function<Expr, String> text) -> {
          BiFunction<Expr, Boolean, String> part =
              (argument, needed) ->
                  needed && !named.contains(argument) || text.apply(argument).startsWith("-")
                      ? "(" + text.apply(argument) + ")"
                      : text.apply(argument);
          String written =
              switch (node.op()) {
                case CONSTANT -> Numbers.literal(node.value().value());
                case SYMBOL -> names.getOrDefault(node.name(), node.name());
                case NEG -> "-" + part.apply(node.left(), FormulaPrinter.bracketsRight(node));
                case ADD, SUB, MUL, DIV, POW ->
                    part.apply(node.left(), FormulaPrinter.bracketsLeft(node))
                        + "+-*/^"
                            .charAt(
                                List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.POW).indexOf(node.op()))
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
          if (written.length() <= LONGEST_PART) {
            return written;
          }
          String name = fresh("part");
          named.add(node);
          lines.add(name + "=" + written);
          return name;
        });
  }
}
