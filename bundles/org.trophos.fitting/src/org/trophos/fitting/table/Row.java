package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of cells that are not all empty, with the line on which it starts. */
public record Row(int line, List<String> cells) {
  /** A spreadsheet's error, such as #DIV/0!, has none. */
  private static final Pattern COMMENT_MARK =
      Pattern.compile("(?!#(?:N/A|NV|[A-Z/0]+[!?])$)(?:[#%!;]++|//++)\\s*+");

  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}([-/.])(?:\\d{1,2}|\\p{L}{3})\\1\\d{1,4}|\\d+:\\d\\d");

  /** Empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  int numbers() {
    int count = 0;
    for (String cell : cells) {
      count += Notation.isNumber(cell) ? 1 : 0;
    }
    return count;
  }

  boolean hasDate() {
    return cells.stream().anyMatch(cell -> DATE.matcher(cell).lookingAt());
  }

  /** Whether it has a date where another row has the date of its only number. */
  boolean isDatedLike(Row other) {
    return other.numbers() == 1
        && IntStream.range(0, cells.size())
            .anyMatch(
                k -> DATE.matcher(cell(k)).lookingAt() && DATE.matcher(other.cell(k)).lookingAt());
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The number of empty cells at its start. */
  int margin() {
    int margin = 0;
    while (margin < cells.size() && cells.get(margin).isEmpty()) {
      margin++;
    }
    return margin;
  }

  /** After an empty cell, #3 is the name of a tank. */
  boolean isComment() {
    int margin = margin();
    String cell = cell(margin);
    return !cell.isEmpty()
        && "#%!;/".indexOf(cell.charAt(0)) >= 0
        && COMMENT_MARK.matcher(cell).lookingAt()
        && (margin == 0 || cell.length() > 1 && !Character.isDigit(cell.charAt(1)));
  }

  /** As it was before it was commented out. */
  Row uncommented(Separator separator) {
    if (!isComment()) {
      return this;
    }
    List<String> bare = new ArrayList<>(cells);
    int margin = margin();
    Matcher mark = COMMENT_MARK.matcher(cell(margin));
    String rest = mark.replaceFirst("");
    if (!rest.isEmpty()) {
      bare.set(margin, rest);
    } else if (separator == Separator.SPACE) {
      bare.remove(margin);
    }
    return new Row(line, bare);
  }

  boolean isHeader() {
    return numbers() == 0 && filled() > 1;
  }

  /** Without the empty cells at its end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
