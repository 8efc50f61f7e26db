package org.trophos.fitting.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.formula.Spelling;

/**
 * The rows of a text table, below any title and header.
 *
 * @param headers the rows above the data that may name the columns, the likeliest first
 */
public record DataTable(List<Row> headers, List<Row> rows, Notation notation) {
  public static final int LARGEST_FILE = 100_000_000;

  /** The most rows that are expected above a header. */
  private static final int PREAMBLE = 30;

  public static byte[] load(Path file) throws IOException, DataException {
    if (Files.size(file) > LARGEST_FILE) {
      throw tooLarge();
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw tooLarge();
      }
      return bytes;
    }
  }

  public static DataTable parse(String text) throws DataException {
    if (text.startsWith("PK\u0003\u0004") || text.indexOf('\0') >= 0) {
      throw new DataException(
          1, "this is not a text file; save the sheet as CSV, or paste its cells");
    }
    Separator separator = Separator.of(text);
    List<Row> all = new ArrayList<>();
    OptionalInt broken = separator.split(text, all);
    if (broken.isPresent()) {
      throw new DataException(
          broken.getAsInt(),
          "a quote is not closed, or text follows it; put the whole cell in quotes");
    }
    int first = start(all);
    if (first == all.size()) {
      throw new DataException(
          1,
          all.isEmpty()
              ? "there are no data; give a table with a column of prey densities and one of prey eaten"
              : "no row has two numbers; separate the columns by commas, semicolons, tabs or spaces");
    }

    List<Row> rows =
        all.subList(first, all.size()).stream()
            .filter(
                row ->
                    !row.isComment() || row.numbers() > 1 && !row.cell(0).matches("#\\s*[\\d.,]*"))
            .toList();
    List<Row> headers =
        all.subList(0, first).reversed().stream()
            .map(row -> uncommented(row, separator))
            .filter(row -> row.filled() > 1)
            .sorted(Comparator.comparing(DataTable::isUnits))
            .map(row -> aligned(row, rows, separator))
            .toList();
    DataTable table = new DataTable(headers, rows, Notation.of(rows, separator));
    table.checkWidths(separator);
    return table;
  }

  public DataTable with(Notation chosen) {
    return new DataTable(headers, rows, chosen);
  }

  /** A column with no header is known by its number. */
  public List<String> names() {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    return IntStream.range(0, Math.max(width, headers.isEmpty() ? 0 : headers.getFirst().width()))
        .mapToObj(
            k ->
                headers.isEmpty() || headers.getFirst().cell(k).isEmpty()
                    ? String.valueOf(k + 1)
                    : headers.getFirst().cell(k))
        .toList();
  }

  /** By a header in any letter case, or by a number from 1. */
  public int column(String wanted) throws DataException {
    String name = Separator.plain(wanted);
    int line = headers.isEmpty() ? rows.getFirst().line() : headers.getFirst().line();
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= names().size()) {
      return Integer.parseInt(name) - 1;
    }
    for (Row header : headers) {
      for (Predicate<String> match :
          List.<Predicate<String>>of(name::equals, cell -> folded(cell).equals(folded(name)))) {
        int[] found =
            IntStream.range(0, header.width()).filter(k -> match.test(header.cell(k))).toArray();
        if (found.length > 1) {
          throw new DataException(
              header.line(),
              "columns "
                  + (found[0] + 1)
                  + " and "
                  + (found[1] + 1)
                  + " are both called "
                  + Spelling.quote(name)
                  + "; give the number of one");
        }
        if (found.length == 1) {
          return found[0];
        }
      }
    }
    throw new DataException(
        line,
        "there is no column "
            + Spelling.quote(name)
            + "; "
            + (headers.isEmpty()
                ? "the table has no header, so give a number from 1 to " + names().size()
                : Spelling.advise(name, names())));
  }

  /**
   * Where the data begin: below the header if there is one, and otherwise at the first row with two
   * numbers.
   */
  private static int start(List<Row> all) {
    int first = (int) all.stream().takeWhile(row -> row.numbers() < 2 || row.isComment()).count();
    long width =
        all.stream().skip(first).limit(2 * PREAMBLE).mapToLong(Row::filled).max().orElse(0);
    // Notes above the header may hold numbers too.
    int header =
        (int)
            all.stream()
                .limit(PREAMBLE)
                .takeWhile(row -> !row.isHeader() || row.filled() < width)
                .count();
    if (header > first
        && header < Math.min(PREAMBLE, all.size() - 2)
        && all.get(header + 1).numbers() > 1
        && all.stream()
            .limit(first)
            .noneMatch(row -> row.isHeader() && row.filled() >= all.get(first).filled())) {
      return header + 1;
    }
    // The first rows of data may lack a number.
    int top = first;
    while (first < all.size()
        && top > 0
        && all.get(top - 1).numbers() == 1
        && !all.get(top - 1).isComment()) {
      top--;
    }
    return top > 0
            && all.get(top - 1).isHeader()
            && all.get(top - 1).cells().size()
                == all.get(Math.min(top, all.size() - 1)).cells().size()
            && !all.get(top - 1).isComment()
        ? top
        : first;
  }

  private void checkWidths(Separator separator) throws DataException {
    int width =
        headers.stream().mapToInt(header -> header.cells().size()).max().orElse(Integer.MAX_VALUE);
    for (Row row : rows) {
      if (separator == Separator.COMMA
          && row.width() > width
          && Notation.isNumber(row.cell(width))) {
        throw new DataException(
            row.line(),
            "this row has "
                + row.width()
                + " cells and the header "
                + width
                + "; if numbers have decimal commas, separate the columns by semicolons");
      }
      if (separator == Separator.SPACE
          && row.numbers() > 1
          && row.width() != rows.getFirst().width()) {
        throw new DataException(
            row.line(),
            "this row has "
                + row.width()
                + " cells and the first "
                + rows.getFirst().width()
                + "; write NA in empty cells, and quote text that has spaces");
      }
    }
  }

  /**
   * R leaves the column of row names without a header. Names with spaces in them cannot be told
   * apart.
   */
  private static Row aligned(Row header, List<Row> rows, Separator separator) {
    int width = rows.getFirst().cells().size();
    if (separator != Separator.COMMA
        && header.cells().size() == width - 1
        && rows.getFirst().width() == width
        && (rows.getFirst().cell(0).equals("1") || !Notation.isNumber(rows.getFirst().cell(0)))) {
      return new Row(header.line(), Stream.concat(Stream.of(""), header.cells().stream()).toList());
    }
    return separator == Separator.SPACE && header.width() != width
        ? new Row(header.line(), List.of())
        : header;
  }

  private static Row uncommented(Row row, Separator separator) {
    List<String> cells = new ArrayList<>(row.cells());
    if (cells.getFirst().equals("#") && separator == Separator.SPACE && cells.size() > 1) {
      cells.removeFirst();
    }
    cells.set(0, cells.getFirst().replaceFirst("^#\\s*(?=.)", ""));
    return new Row(row.line(), cells);
  }

  private static boolean isUnits(Row row) {
    return row.cells().stream()
        .allMatch(cell -> cell.isEmpty() || cell.matches("[(\\[].*|[-=:_]+"));
  }

  private static String folded(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("\\s+", " ");
  }

  private static DataException tooLarge() {
    return new DataException(
        1,
        "the file is larger than 100 MB, which is the limit for data; keep only the columns that are needed");
  }
}
