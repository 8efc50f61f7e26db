package org.trophos.fitting.table;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a table writes its numbers. */
public enum Notation {
  POINT('.', " '’,"),
  COMMA(',', " '’."),

  /** Nothing shows which, so a number such as 1,234 cannot be read. */
  UNKNOWN('\0', "");

  private static final int LONGEST = 60;
  private static final String POWER =
      "10(?:(?:\\^|\\*\\*) ?[({]?([-+−–]?\\d+)[)}]?|([⁺⁻]?[⁰¹²³⁴-⁹]+))";
  private static final Pattern BARE_POWER = Pattern.compile(POWER);
  private static final Pattern FACTOR = Pattern.compile(" ?[×xX*·⋅∙] ?" + POWER);
  private static final Pattern EXPONENT = Pattern.compile("[eE][-+−]?\\d+");
  private static final Pattern FRACTION = Pattern.compile("(\\d{0,9}) ?([¼-¾⅐-⅞])");

  private final char decimal;
  private final String grouping;

  Notation(char decimal, String grouping) {
    this.decimal = decimal;
    this.grouping = grouping;
  }

  public static boolean isNumber(String cell) {
    return POINT.fits(cell) || COMMA.fits(cell);
  }

  /** As in 10², which might also be 10 with a footnote. */
  public static boolean isRaisedTen(String cell) {
    return cell.length() == 3 && cell.charAt(2) > '~' && BARE_POWER.matcher(cell).matches();
  }

  /** The one that a cell needs; {@link #UNKNOWN} if both or neither can read it. */
  public static Notation shownBy(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return UNKNOWN;
    }
    boolean point = POINT.fits(cell);
    return point == COMMA.fits(cell) ? UNKNOWN : point ? POINT : COMMA;
  }

  /** NaN if it is no number in this notation, or if it could be two. */
  public double parse(String cell) {
    if (this != UNKNOWN) {
      String literal = literal(cell);
      return literal.isEmpty() ? Double.NaN : Double.parseDouble(literal);
    }
    double point = POINT.parse(cell);
    double comma = COMMA.parse(cell);
    return Double.isNaN(point) ? comma : Double.isNaN(comma) || point == comma ? point : Double.NaN;
  }

  private boolean fits(String cell) {
    return !literal(cell).isEmpty();
  }

  /** As Java writes the number; empty if it is none. */
  private String literal(String cell) {
    if (cell.isEmpty() || cell.length() >= LONGEST || Character.isLetter(cell.charAt(0))) {
      return "";
    }
    int whole = digitsEnd(cell, 0);
    if (whole == cell.length()
        || whole > 0
            && cell.charAt(whole) == decimal
            && digitsEnd(cell, whole + 1) == cell.length()) {
      return cell.replace(',', '.');
    }
    StringBuilder mantissa = new StringBuilder();
    String rest = cell.substring(mantissa(cell, mantissa));
    if (!mantissa.isEmpty() && (rest.isEmpty() || EXPONENT.matcher(rest).matches())) {
      return mantissa + rest.replace('−', '-');
    }
    Matcher factor = FACTOR.matcher(rest);
    return !mantissa.isEmpty() && factor.matches() ? mantissa + exponent(factor) : typeset(cell);
  }

  /** Copies the number at the start of a cell, if there is one, and gives its end. */
  private int mantissa(String cell, StringBuilder copy) {
    int start = "+-−".indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
    int at = digitsEnd(cell, start);
    StringBuilder digits = new StringBuilder().append(cell, start, at);
    boolean grouped = at > start && at <= start + 3 && cell.charAt(start) != '0';
    while (grouped && digitsEnd(cell, at + 1) == at + 4 && grouping.indexOf(cell.charAt(at)) >= 0) {
      digits.append(cell, at + 1, at + 4);
      at += 4;
    }
    if (at < cell.length() && cell.charAt(at) == decimal) {
      int end = digitsEnd(cell, at + 1);
      digits.append(end > at + 1 ? "." : "").append(cell, at + 1, end);
      at = end;
    }
    if (!digits.isEmpty()) {
      copy.append(cell.substring(0, start).replace('−', '-')).append(digits);
    }
    return at;
  }

  /** A power of ten by itself, or a fraction such as 1½. */
  private static String typeset(String cell) {
    Matcher power = BARE_POWER.matcher(cell);
    if (power.matches()) {
      return "1" + exponent(power);
    }
    Matcher fraction = FRACTION.matcher(cell);
    if (!fraction.matches()) {
      return "";
    }
    String[] parts = Normalizer.normalize(fraction.group(2), Normalizer.Form.NFKC).split("⁄");
    return String.valueOf(
        Double.parseDouble("0" + fraction.group(1))
            + Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]));
  }

  private static String exponent(Matcher power) {
    String written = Objects.requireNonNullElse(power.group(1), power.group(2));
    return "e" + Normalizer.normalize(written, Normalizer.Form.NFKC).replaceAll("[−–]", "-");
  }

  private static int digitsEnd(String cell, int from) {
    int at = from;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
