package org.trophos.document;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/** Turns any text into LaTeX that shows it, and does nothing else. */
public final class Latex {
  private static final String SIGNS = "≤≥≠∞−·→∫∪×±<>|*′^~\\{}";
  private static final List<String> MACROS =
      List.of(
          "\\le",
          "\\ge",
          "\\ne",
          "\\infty",
          "-",
          "\\cdot",
          "\\to",
          "\\int",
          "\\cup",
          "\\times",
          "\\pm",
          "<",
          ">",
          "|",
          "^*",
          "'",
          "^\\wedge",
          "\\sim",
          "\\backslash",
          "\\{",
          "\\}");
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉ᵢⱼ";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final Pattern GREEK =
      Pattern.compile(
          "GREEK (?:SMALL LETTER (?!OMICRON)([A-Z]+)|CAPITAL LETTER (GAMMA|DELTA|THETA|LAMDA|XI|PI|SIGMA|PHI|PSI|OMEGA))");

  private Latex() {}

  public static String escape(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  /** A formula, for mathematics mode. */
  public static String of(Expr formula) {
    return formula.fold(
        (Expr node, Function<Expr, String> known) ->
            switch (node.op()) {
              case CONSTANT ->
                  Numbers.literal(node.value().value())
                      .replaceFirst("[eE]\\+?(-?\\d+)", " \\\\times 10^{$1}");
              case SYMBOL -> symbol(node.name());
              case IF -> cases(node, known);
              case DELAY -> delay(node, known.apply(node.left()), known.apply(node.right()));
              default -> operation(node, known.apply(node.left()), known.apply(node.right()));
            });
  }

  private static String cases(Expr choice, Function<Expr, String> known) {
    return SwitchNotation.cases(choice).stream()
        .map(
            line ->
                known.apply(line.value())
                    + " & "
                    + line.condition()
                        .map(known)
                        .map("\\mbox{if } "::concat)
                        .orElse("\\mbox{otherwise}"))
        .collect(
            Collectors.joining(" \\\\ ", "\\left\\{\\begin{array}{ll}", "\\end{array}\\right."));
  }

  private static String delay(Expr node, String a, String lag) {
    return SwitchNotation.earlierTime(node)
        .map(time -> a + bracketed(of(time)))
        .orElseGet(() -> "\\mathrm{delay}" + bracketed(a + ", " + lag));
  }

  private static String operation(Expr node, String a, String b) {
    Supplier<String> left = () -> FormulaPrinter.bracketsLeft(node) ? bracketed(a) : a;
    Supplier<String> right = () -> FormulaPrinter.bracketsRight(node) ? bracketed(b) : b;
    return switch (node.op()) {
      case ADD -> left.get() + " + " + right.get();
      case SUB -> left.get() + " - " + right.get();
      case MUL ->
          left.get() + (Character.isDigit(right.get().charAt(0)) ? " \\cdot " : " ") + right.get();
      case DIV -> "\\frac{" + a + "}{" + b + "}";
      case NEG -> "-" + right.get();
      case POW -> "{" + left.get() + "}^{" + b + "}";
      case SQRT -> "\\sqrt{" + a + "}";
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          left.get()
              + escape(" " + SwitchNotation.relation(node.op()) + " ").replace("$", "")
              + right.get();
      case AND, OR ->
          left.get() + " \\mbox{ " + SwitchNotation.relation(node.op()) + " } " + right.get();
      case FLOOR -> "\\left\\lfloor " + a + "\\right\\rfloor";
      case CEIL -> "\\left\\lceil " + a + "\\right\\rceil";
      case LOG ->
          "\\log "
              + (node.left().op() == Op.SYMBOL || node.left().op() == Op.DIV ? a : bracketed(a));
      default ->
          "\\mathrm{"
              + FormulaPrinter.functionName(node)
              + "}"
              + bracketed(node.op().arity() == 2 ? a + ", " + b : a);
    };
  }

  private static String bracketed(String inner) {
    return "\\left(" + inner + "\\right)";
  }

  private static String symbol(String name) {
    if (name.endsWith(Symbols.STAR)) {
      return symbol(name.substring(0, name.length() - 1)) + "^*";
    }
    Symbols.Name parts = Symbols.split(name);
    return letters(parts.stem())
        + (parts.index().isEmpty() ? "" : "_{" + letters(parts.index()) + "}");
  }

  private static String letters(String word) {
    String text = escape(word);
    if (text.matches("[A-Za-z]|\\d+|\\$[^$]+\\$")) {
      return text.replace("$", "");
    }
    return text.matches("\\w+") ? "\\mathit{" + text + "}" : "\\mbox{" + text + "}";
  }

  private static String escape(int c) {
    if (SIGNS.indexOf(c) >= 0) {
      return "$" + MACROS.get(SIGNS.indexOf(c)) + "$";
    }
    if (LOWERED.indexOf(c) >= 0) {
      return "$_" + "0123456789ij".charAt(LOWERED.indexOf(c)) + "$";
    }
    if (RAISED.indexOf(c) >= 0) {
      return "$^" + "0123456789-".charAt(RAISED.indexOf(c)) + "$";
    }
    if ("#$%&_".indexOf(c) >= 0) {
      return "\\" + Character.toString(c);
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(c)));
    if (greek.matches()) {
      String name =
          greek
              .group(greek.group(1) == null ? 2 : 1)
              .replace("LAMDA", "LAMBDA")
              .toLowerCase(Locale.ROOT);
      return "$\\"
          + (greek.group(1) == null ? Words.capitalised(name) : name.replace("phi", "varphi"))
          + "$";
    }
    // What LaTeX's default fonts lack is shown by its number.
    boolean available =
        c < 127
            || "–—“”‘’ßøØåÅæÆ".indexOf(c) >= 0
            || c < 0x100
                && Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).length() == 2;
    return Character.isISOControl(c)
        ? " "
        : available ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c);
  }
}
