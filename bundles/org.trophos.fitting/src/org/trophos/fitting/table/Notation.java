package org.trophos.fitting.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** How a table writes its numbers. */
public enum Notation {
  POINT("\\.", ","),
  COMMA(",", "\\."),

  /** Nothing shows which, so a number such as 1,234 cannot be read. */
  UNKNOWN("", "");

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "null", "none", "nd", "n.d.", "-", "–",
          "—", ".", "?", "<na>");
  private static final int LONGEST = 60;

  private final Pattern number;
  private final String grouping;

  Notation(String decimal, String thousands) {
    grouping = "[ '’" + thousands + "]";
    number =
        Pattern.compile(
            "[-+−]?(?:(?:[1-9]\\d{0,2}(?:"
                + grouping
                + "\\d{3})+|\\d+)(?:"
                + decimal
                + "\\d*)?|"
                + decimal
                + "\\d+)(?:[eE][-+−]?\\d+)?");
  }

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isNumber(String cell) {
    return POINT.fits(cell) || COMMA.fits(cell);
  }

  /**
   * By the cells that can be read in only one way; failing those, by what goes with the separator.
   */
  static Notation of(List<Row> rows, Separator separator) {
    boolean point = false;
    boolean comma = false;
    boolean doubtful = false;
    for (Row row : rows) {
      for (String cell : row.cells()) {
        boolean marked = cell.contains(",") || cell.contains(".");
        point |= marked && POINT.fits(cell) && !COMMA.fits(cell);
        comma |= marked && COMMA.fits(cell) && !POINT.fits(cell);
        doubtful |= cell.contains(separator == Separator.SEMICOLON ? "." : ",") && isNumber(cell);
      }
    }
    if (point || comma) {
      return point == comma ? UNKNOWN : point ? POINT : COMMA;
    }
    return doubtful ? UNKNOWN : separator == Separator.SEMICOLON ? COMMA : POINT;
  }

  /** NaN if it is no number, or if it could be two. */
  public double parse(String cell) {
    if (this != UNKNOWN && fits(cell)) {
      return Double.parseDouble(
          cell.chars().allMatch(c -> c >= '0' && c <= '9')
              ? cell
              : cell.replaceAll(grouping, "").replace(',', '.').replace('−', '-'));
    }
    boolean point = POINT.fits(cell);
    boolean comma = COMMA.fits(cell);
    if (point && comma && POINT.parse(cell) != COMMA.parse(cell)) {
      return Double.NaN;
    }
    return point ? POINT.parse(cell) : comma ? COMMA.parse(cell) : Double.NaN;
  }

  private boolean fits(String cell) {
    return cell.length() < LONGEST && number.matcher(cell).matches();
  }
}
