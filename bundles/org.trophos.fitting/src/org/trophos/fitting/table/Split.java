package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.List;

/**
 * The cells of the row that starts on the current line. Quotes are those of RFC 4180 where they are
 * well formed, but people also type them as ditto marks, as inches and in remarks.
 */
final class Split {
  static final int MOST_CELLS = 100_000;

  /** How far the end of a quoted cell is looked for. */
  private static final int MOST_LINES = 1000;

  private final Lines lines;
  private final Separator separator;
  private final int usualCount;
  private final boolean dittos;
  private final List<String> cells = new ArrayList<>();
  private String text;
  private int at;
  private int lineCount = 1;
  private boolean mayHoldDittos;
  private boolean strayQuote;
  private boolean hidesRows;

  /**
   * @param usualCount the number of cells in the row above
   * @param dittos whether a quote that stands alone is a ditto mark even if another would close it
   */
  Split(Lines lines, Separator separator, int usualCount, boolean dittos) throws DataException {
    this.lines = lines;
    this.separator = separator;
    this.usualCount = usualCount;
    this.dittos = dittos;
    text = lines.get(0);
    for (; at <= text.length() && cells.size() <= MOST_CELLS; at++) {
      at = pastBlanks(text, at);
      if (separator == Separator.SPACE && (at == text.length() || isRemark(at))) {
        break;
      }
      cells.add(Cells.plain(text.startsWith("\"", at) ? quoted() : bare(at)));
    }
  }

  List<String> cells() {
    return cells;
  }

  int lineCount() {
    return lineCount;
  }

  boolean mayHoldDittos() {
    return mayHoldDittos;
  }

  boolean hasStrayQuote() {
    return strayQuote;
  }

  /** Whether a quoted cell runs over lines that look like rows of data. */
  boolean hidesRows() {
    return hidesRows;
  }

  /** With no regard to quotes. */
  static long numbersIn(String text, Separator separator) {
    return pieces(text, separator).stream()
        .filter(piece -> Notation.isNumber(piece.replace("\"", "").strip()))
        .count();
  }

  private static List<String> pieces(String text, Separator separator) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0, to = 0; to <= text.length() && pieces.size() < MOST_CELLS; to++) {
      if (to == text.length() || separator.divides(text.charAt(to)) || text.charAt(to) == '\t') {
        pieces.add(text.substring(from, to));
        from = to + 1;
      }
    }
    return pieces;
  }

  /** Up to the first separator from a place on, or up to a comment that follows a number. */
  private String bare(int from) {
    int start = at;
    for (at = from; at < text.length() && !separator.divides(text.charAt(at)); at++) {
      if (text.charAt(at) == '#'
          && at > start
          && at - start < 100
          && text.charAt(at - 1) == ' '
          && text.startsWith(" ", at + 1)
          && Notation.isNumber(text.substring(start, at).strip())) {
        text = text.substring(0, at--);
      }
    }
    return text.substring(start, at);
  }

  private boolean isRemark(int from) {
    return text.charAt(from) == '#'
        && (from + 1 == text.length() || separator.divides(text.charAt(from + 1)))
        && cells.stream().filter(Notation::isNumber).count() > 1;
  }

  private String quoted() throws DataException {
    boolean alone = endsCell(text, at + 1);
    int close = closing(text, at + 1);
    if (close >= 0 && endsCell(text, close + 1) && !(alone && dittos)) {
      mayHoldDittos |= alone;
      return leave(text.substring(at + 1, close), close);
    }
    if (close < 0 && separator != Separator.SPACE) {
      List<String> parts = continued();
      // A ditto mark or a comment takes in no rows, whatever follows.
      boolean harmless = alone || new Row(0, cells).isComment();
      if (!parts.isEmpty() && !(harmless && holdsCells(parts))) {
        hidesRows |= parts.stream().anyMatch(this::resemblesRow);
        lineCount += parts.size() - 1;
        text = lines.get(lineCount - 1);
        return leave(String.join("\n", parts), parts.getLast().length());
      }
    }
    strayQuote |= !alone;
    return bare(alone || close < 0 ? at : close);
  }

  private String leave(String content, int close) {
    at = separator == Separator.SPACE ? close + 1 : pastBlanks(text, close + 1);
    return content.replace("\"\"", "\"");
  }

  /** The lines of a quoted cell that goes on below; none if it has no proper end. */
  private List<String> continued() throws DataException {
    List<String> parts = new ArrayList<>(List.of(text.substring(at + 1)));
    for (int offset = lineCount; offset < MOST_LINES && lines.has(offset); offset++) {
      String line = lines.get(offset);
      int close = closing(line, 0);
      parts.add(close < 0 ? line : line.substring(0, close));
      if (close >= 0) {
        return endsCell(line, close + 1) ? parts : List.of();
      }
    }
    return List.of();
  }

  private boolean holdsCells(List<String> parts) {
    return parts.stream().anyMatch(part -> numbersIn(part, separator) > 0)
        || parts.stream().allMatch(String::isBlank)
        || !parts.getLast().isEmpty()
            && separator.divides(parts.getLast().charAt(parts.getLast().length() - 1));
  }

  private boolean resemblesRow(String part) {
    return numbersIn(part, separator) > 1
        && Math.abs(pieces(part, separator).size() - usualCount) <= 1;
  }

  /** The next quote that is not doubled; negative if there is none. */
  private static int closing(String line, int from) {
    int close = line.indexOf('"', from);
    while (close >= 0 && line.startsWith("\"", close + 1)) {
      close = line.indexOf('"', close + 2);
    }
    return close;
  }

  private boolean endsCell(String line, int from) {
    int next = separator == Separator.SPACE ? from : pastBlanks(line, from);
    return next == line.length() || separator.divides(line.charAt(next));
  }

  private int pastBlanks(String line, int from) {
    int next = from;
    while (next < line.length()
        && (line.charAt(next) == ' ' || line.charAt(next) == '\t' && separator != Separator.TAB)) {
      next++;
    }
    return next;
  }
}
