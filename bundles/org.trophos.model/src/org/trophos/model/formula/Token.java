package org.trophos.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A word of a formula.
 *
 * @param text in its plain spelling: {@code *} for {@code ·}, {@code pi} for {@code π}
 */
public record Token(Kind kind, String text, int offset, int length) {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*+";
  private static final Pattern WHOLE_NAME = Pattern.compile(NAME);
  private static final Pattern WORD =
      Pattern.compile(
          "(?<space>[\\s\\p{Z}\\p{Cf}]+)|(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+−]?\\d+)?)"
              + ("|(?<name>" + NAME + ")|(?<power>[" + SUPERSCRIPTS + "]+)|\\*\\*|[<>=!]=|."),
          Pattern.DOTALL);

  /** The classes of words. */
  public enum Kind {
    NUMBER,
    NAME,
    SIGN,
    END
  }

  public static boolean isName(String text) {
    return WHOLE_NAME.matcher(text).matches();
  }

  /** Splits any text into words; the last is {@link Kind#END}. */
  public static List<Token> split(String formula) {
    List<Token> tokens = new ArrayList<>();
    Matcher word = WORD.matcher(formula);
    while (word.find()) {
      String text = word.group();
      int at = word.start();
      if (word.group("number") != null) {
        tokens.add(new Token(Kind.NUMBER, text.replace('−', '-'), at, text.length()));
      } else if (word.group("name") != null) {
        tokens.add(new Token(Kind.NAME, text.equals("π") ? "pi" : text, at, text.length()));
      } else if (word.group("power") != null) {
        String digits =
            text.chars().mapToObj(c -> "" + SUPERSCRIPTS.indexOf(c)).collect(Collectors.joining());
        tokens.add(new Token(Kind.SIGN, "^", at, text.length()));
        tokens.add(new Token(Kind.NUMBER, digits, at, text.length()));
      } else if (word.group("space") == null) {
        tokens.add(new Token(Kind.SIGN, plain(text), at, text.length()));
      }
    }
    tokens.add(new Token(Kind.END, "", formula.length(), 0));
    return tokens;
  }

  private static String plain(String sign) {
    return switch (sign) {
      case "**" -> "^";
      case "·", "×", "⋅", "∗", "∙" -> "*";
      case "−", "–" -> "-";
      case "÷", "∕" -> "/";
      case "≤" -> "<=";
      case "≥" -> ">=";
      default -> sign;
    };
  }

  boolean isWord(String word) {
    return kind == Kind.NAME && text.equals(word);
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }
}
