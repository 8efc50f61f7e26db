package org.trophos.fitting.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell may hold in place of a number. */
public final class Cells {
  /**
   * What is said of a formula in a workbook that a program wrote, and no spreadsheet has opened.
   */
  public static final String UNCOMPUTED =
      "is a formula without its value; open the workbook in a spreadsheet, and save it again";

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "#nv", "nan", "null", "none", "nd", "n.d.", "-", "–",
          "—", ".", "?", "<na>");
  private static final Set<String> DITTOS =
      Set.of(
          "\"", "〃", "''", "’’", "′′", "”", "“", "„", "-\"-", "-//-", "ditto", "Ditto", "dito",
          "dto.", "do.", "idem", "Idem");
  private static final int LONGEST_MARK = 5;

  /** All but raised and lowered characters, fractions and circled digits. */
  private static final Pattern LEVEL = Pattern.compile("[^\\p{No}\\p{Lm}⁺⁻]+");

  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern ANNOTATED =
      Pattern.compile("[<>~≈≤≥(\\[]? ?[\\d\\p{No}][^\\p{L}/]{0,20}\\p{L}?");

  private Cells() {}

  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MARK && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** A number, or one with a footnote mark or the like, which is meant as data. */
  public static boolean resemblesNumber(String cell) {
    return Notation.isNumber(cell) || ANNOTATED.matcher(cell).matches();
  }

  static boolean isDitto(String cell) {
    return cell.length() <= LONGEST_MARK && DITTOS.contains(cell);
  }

  /**
   * Full-width digits, no-break spaces and the like become plain. Superscripts stay, or 10³ would
   * become 103.
   */
  static String plain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return LEVEL
            .matcher(INVISIBLE.matcher(cell).replaceAll(""))
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(run.group(), Normalizer.Form.NFKC)))
            .strip();
      }
    }
    return cell.strip();
  }
}
