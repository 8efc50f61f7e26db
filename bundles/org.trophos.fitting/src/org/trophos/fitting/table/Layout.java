package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the data of a table begin, and what stands above them.
 *
 * @param headers the rows above the data that may name the columns, the likeliest first
 * @param top the first rows of data
 * @param model the first row of data that has two numbers
 */
record Layout(List<Row> headers, List<Row> top, Row model) {
  /** The most rows that are expected above a header. */
  private static final int PREAMBLE = 30;

  private static final int TOP = 200;
  private static final int MOST_CELLS = 200_000;

  static Layout of(TableText text, Separator separator) throws DataException {
    try {
      return of(text, separator, row -> row.numbers() > 1 && !row.isComment());
    } catch (DataException e) {
      // A series of one variable has a date in place of the second number.
      return of(
          text,
          separator,
          row -> (row.numbers() > 1 || row.numbers() == 1 && row.hasDate()) && !row.isComment());
    }
  }

  private static Layout of(TableText text, Separator separator, Predicate<Row> full)
      throws DataException {
    List<Row> head = head(text, separator, full);
    int start = start(head, separator, full);
    Row model = head.stream().skip(start).filter(full).findFirst().orElseThrow();
    List<Row> top = head.stream().skip(start).filter(row -> !row.isComment()).limit(TOP).toList();
    List<Row> headers =
        head.subList(0, start).reversed().stream()
            .filter(row -> !row.isComment() || !isLike(row.uncommented(separator), model))
            .sorted(Comparator.comparing(row -> unlikeliness(row, model, separator)))
            .flatMap(row -> Stream.of(row.uncommented(separator), row).distinct())
            .filter(row -> row.filled() > 1)
            .map(row -> aligned(row, model, separator))
            .toList();
    return new Layout(headers, top, model);
  }

  /** The line on which the data begin. */
  int start() {
    return top.getFirst().line();
  }

  /** Whether a row has a value, or the lack of one, wherever the data have numbers. */
  static boolean isLike(Row row, Row model) {
    return IntStream.range(0, model.width())
        .filter(k -> Notation.isNumber(model.cell(k)))
        .mapToObj(row::cell)
        .allMatch(cell -> Cells.isMissing(cell) || Cells.resemblesNumber(cell));
  }

  /** The rows down to a little below the first that has two numbers. */
  private static List<Row> head(TableText text, Separator separator, Predicate<Row> full)
      throws DataException {
    List<Row> head = new ArrayList<>();
    boolean commentedOut = false;
    int below = 0;
    long cells = 0;
    try (RowReader reader = RowReader.of(text, separator)) {
      while (below < TOP && (below < 3 || cells < 2 * MOST_CELLS) && reader.advance()) {
        Row row = reader.row();
        head.add(row);
        cells += row.cells().size();
        below += below > 0 || full.test(row) ? 1 : 0;
        commentedOut |= row.isComment() && row.uncommented(separator).numbers() > 1;
        // Of a very long way down, only the two ends can matter.
        if (below == 0 && cells > MOST_CELLS && head.size() > 3) {
          head.subList(head.size() / 4, head.size() - head.size() / 4).clear();
          cells = head.stream().mapToLong(kept -> kept.cells().size()).sum();
        }
      }
    }
    if (below == 0) {
      throw new DataException(1, lack(head.isEmpty(), commentedOut));
    }
    return head;
  }

  private static String lack(boolean empty, boolean commentedOut) {
    if (empty) {
      return "there are no data; give a table with at least two columns of numbers";
    }
    return commentedOut
        ? "no row has two numbers, but for comments; remove the # or other mark that starts each row"
        : "no row has two numbers; separate the columns by commas, semicolons, tabs or spaces";
  }

  /** Below the header if there is one, and otherwise at the first row with a number in place. */
  private static int start(List<Row> head, Separator separator, Predicate<Row> full) {
    int first = (int) head.stream().takeWhile(row -> !full.test(row)).count();
    long width =
        head.stream()
            .skip(first)
            .limit(2 * PREAMBLE)
            .filter(row -> !row.isComment())
            .mapToLong(Row::filled)
            .max()
            .orElse(0);
    // Notes above the header may hold numbers too.
    int header =
        (int)
            head.stream()
                .limit(PREAMBLE)
                .takeWhile(row -> !row.isHeader() || row.isComment() || row.filled() < width)
                .count();
    boolean lower =
        header > first
            && header < Math.min(PREAMBLE, head.size() - 2)
            && full.test(head.get(header + 1))
            && !isLike(head.get(header), head.get(first))
            && head.stream()
                .limit(first)
                .noneMatch(row -> row.isHeader() && row.filled() >= head.get(first).filled());
    return lower ? header + 1 : raised(head, first, separator);
  }

  /** The first rows of data may lack a number, or have footnote marks. */
  private static int raised(List<Row> head, int first, Separator separator) {
    Row model = head.get(first);
    int sure = first;
    int possible = first;
    for (int k = first - 1; k >= 0; k--) {
      Row row = head.get(k);
      Row bare = row.uncommented(separator);
      boolean dated = bare.isDatedLike(model);
      boolean like = dated || isLike(bare, model);
      if (!like && bare.isHeader() && bare.cells().size() >= model.width()) {
        if (!row.isComment()) {
          return head.get(possible).cells().size() <= row.cells().size() ? possible : sure;
        }
      } else if (!row.isComment()) {
        if (!like && row.numbers() != 1) {
          break;
        }
        sure = dated || like && row.numbers() > 0 ? k : sure;
        possible = like || row.cells().size() == model.cells().size() ? k : possible;
      }
    }
    return sure;
  }

  /** A header may be written as a comment, but a remark does not stand in for a real one. */
  private static int unlikeliness(Row row, Row model, Separator separator) {
    if (row.cells().stream().allMatch(cell -> cell.isEmpty() || cell.matches("[(\\[].*|[-=:_]+"))) {
      return 4;
    }
    int lacking = model.width() - row.uncommented(separator).width();
    return row.isComment()
        ? (lacking == 0 ? 1 : 3)
        : lacking <= 0 || lacksRowNames(row, model, separator) ? 0 : 2;
  }

  /** Names with spaces in them cannot be told apart. */
  private static Row aligned(Row header, Row model, Separator separator) {
    if (lacksRowNames(header, model, separator)) {
      return new Row(header.line(), Stream.concat(Stream.of(""), header.cells().stream()).toList());
    }
    return separator == Separator.SPACE && header.width() != model.cells().size()
        ? new Row(header.line(), List.of())
        : header;
  }

  /** R leaves the column of row names without a header. */
  private static boolean lacksRowNames(Row header, Row first, Separator separator) {
    int width = first.cells().size();
    return separator != Separator.COMMA
        && header.cells().size() == width - 1
        && first.width() == width
        && (first.cell(0).equals("1") || !Notation.isNumber(first.cell(0)));
  }
}
