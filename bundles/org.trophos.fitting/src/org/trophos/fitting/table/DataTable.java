package org.trophos.fitting.table;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophos.document.Words;
import org.trophos.math.Cancellation;
import org.trophos.model.formula.Spelling;

/**
 * A table, or those of its rows that pass some filters. It knows its columns and its conventions,
 * but does not hold its rows, which stream from the text each time that they are read.
 */
public final class DataTable {
  private static final int MOST_VALUES = 1000;

  private final TableText text;
  private final Separator separator;
  private final Layout layout;
  private final DecimalMarks marks;
  private final Summaries summaries;
  private final Optional<SheetOrigin> origin;
  private final List<RowFilter> filters;
  private final Optional<Sieve> sieve;
  private final Optional<DataTable> whole;
  private final List<Row> top;
  private final List<String> names;
  private int width;
  private int size;
  private int unlabelled;
  private Optional<String> nearMiss = Optional.empty();

  /** What a row with numbers in it is. */
  public enum Role {
    DATA,
    ABOVE_HEADER,
    COMMENTED_OUT,
    SUMMARY
  }

  /** Receives the rows in order. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Row row, Role role) throws DataException;
  }

  public DataTable(TableText text, Cancellation cancellation) throws DataException {
    this(text, Optional.empty(), cancellation);
  }

  DataTable(TableText text, Optional<SheetOrigin> origin, Cancellation cancellation)
      throws DataException {
    this.text = text;
    this.origin = origin;
    separator = origin.isPresent() ? Separator.TAB : Separator.of(text);
    layout = Layout.of(text, separator);
    marks = new DecimalMarks(separator, origin.flatMap(SheetOrigin::decimal));
    summaries = new Summaries();
    filters = List.of();
    sieve = Optional.empty();
    whole = Optional.empty();
    top = layout.top();
    scan(
        (row, role) -> {
          if (role == Role.DATA) {
            width = Math.max(width, row.width());
            size++;
            marks.add(row);
            if (hasFigure(row)) {
              summaries.add(row);
            }
          }
        },
        cancellation);
    summaries.settle();
    Row header = layout.headers().stream().findFirst().orElse(new Row(0, List.of()));
    names =
        IntStream.range(0, Math.max(width, header.width()))
            .mapToObj(k -> header.cell(k).isEmpty() ? String.valueOf(k + 1) : header.cell(k))
            .toList();
  }

  /** Conventions and summaries are those of the whole table, whichever rows are kept. */
  private DataTable(DataTable all, List<RowFilter> filters, Cancellation cancellation)
      throws DataException {
    text = all.text;
    origin = all.origin;
    separator = all.separator;
    layout = all.layout;
    marks = all.marks;
    summaries = all.summaries;
    names = all.names;
    this.filters = filters;
    whole = Optional.of(all);
    Sieve kept = new Sieve(all, filters);
    sieve = Optional.of(kept);
    List<Row> first = new ArrayList<>();
    all.scan(
        (row, role) -> {
          if (role == Role.DATA && kept.passes(row)) {
            if (size++ < all.top.size()) {
              first.add(row);
            }
          } else if (role == Role.DATA && hasFigure(row) && !summaries.isSummary(row)) {
            unlabelled += kept.findsBlank(row) ? 1 : 0;
            nearMiss =
                nearMiss.or(
                    () ->
                        kept.nearMiss(row)
                            .map(
                                cell ->
                                    "Rows such as line "
                                        + row.line()
                                        + ", with "
                                        + Spelling.quote(cell)
                                        + ", were left out. If that is another spelling of the value that was chosen, correct them, or choose it too."));
          }
        },
        cancellation);
    top = first;
  }

  public static DataTable parse(String text) throws DataException {
    return new DataTable(TableText.of(text), Cancellation.NEVER);
  }

  /** A column with no header is known by its number. */
  public List<String> names() {
    return names;
  }

  /** The number of rows below the header, apart from comments. */
  public int size() {
    return size;
  }

  /** The first rows of data, as they are written. */
  public List<Row> top() {
    return top;
  }

  /** The names of the sheets of its workbook; none for a text. */
  public List<String> sheets() {
    return origin.map(SheetOrigin::all).orElse(List.of());
  }

  public Selection selection() {
    return new Selection(origin.map(SheetOrigin::name).orElse(""), filters);
  }

  public Charset charset() {
    return text.charset();
  }

  /** The table with these filters in place of its own. Each value must occur, and some row pass. */
  public DataTable where(List<RowFilter> wanted, Cancellation cancellation) throws DataException {
    DataTable all = whole.orElse(this);
    if (wanted.isEmpty()) {
      return all;
    }
    DataTable kept = new DataTable(all, wanted, cancellation);
    for (RowFilter filter : wanted) {
      if ((wanted.size() == 1 ? kept : new DataTable(all, List.of(filter), cancellation)).size
          == 0) {
        int column = column(filter.column());
        List<String> known = values(column, cancellation);
        throw new DataException(
            layout.start(),
            "no row has "
                + Spelling.quote(filter.value())
                + " under "
                + names.get(column)
                + "; "
                + (known.isEmpty()
                    ? "the column is empty, so choose another"
                    : Spelling.advise(filter.value(), known)));
      }
    }
    if (kept.size == 0) {
      throw new DataException(
          layout.start(),
          "no row has " + kept.selection().conditions() + " together; leave out a condition");
    }
    return kept;
  }

  /** The first thousand different cells of a column, whatever the filters. */
  public List<String> values(int column, Cancellation cancellation) throws DataException {
    Set<String> values = new LinkedHashSet<>();
    scan(
        (row, role) -> {
          if (role == Role.DATA
              && values.size() < MOST_VALUES
              && !row.cell(column).isEmpty()
              && !summaries.isSummary(row)) {
            values.add(row.cell(column));
          }
        },
        cancellation);
    return List.copyOf(values);
  }

  public DecimalMarks marks() {
    return marks;
  }

  /** About rows that count as data but might not be, and the reverse. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(summaries.warnings());
    origin.ifPresent(sheet -> warnings.addAll(sheet.warnings()));
    nearMiss.ifPresent(warnings::add);
    if (unlabelled > 0) {
      warnings.add(
          Words.count(unlabelled, "row has", "rows have")
              + " an empty cell where "
              + selection().conditions()
              + " was looked for. Such rows are left out, so fill in any merged or omitted labels.");
    }
    return warnings;
  }

  /** Goes through the data, and through the other rows that might be taken for data. */
  public void read(Visitor visitor, Cancellation cancellation) throws DataException {
    int headed =
        layout.headers().stream()
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(Integer.MAX_VALUE);
    scan(
        (row, role) -> {
          boolean summary = role == Role.DATA && summaries.isSummary(row);
          if (role == Role.DATA && !summary) {
            checkWidth(row, headed);
          }
          if (sieve.isEmpty() || sieve.get().passes(row.uncommented(separator))) {
            visitor.visit(row, summary ? Role.SUMMARY : role);
          }
        },
        cancellation);
  }

  /** By a header in any letter case, or by a number from 1. */
  public int column(String wanted) throws DataException {
    String name = Cells.plain(wanted);
    List<Row> headers = layout.headers();
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= names.size()) {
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
        headers.isEmpty() ? layout.start() : headers.getFirst().line(),
        "there is no column "
            + Spelling.quote(name)
            + "; "
            + (headers.isEmpty()
                ? "the table has no header, so give a number from 1 to " + names.size()
                : Spelling.advise(name, names)));
  }

  /** Ditto marks are filled in, and summaries still count as data. */
  private void scan(Visitor visitor, Cancellation cancellation) throws DataException {
    Row above = new Row(0, List.of());
    try (RowReader reader = RowReader.of(text, separator)) {
      while (reader.advance()) {
        cancellation.check();
        Row row = reader.row();
        if (row.isComment()) {
          Row bare = repeating(row.uncommented(separator), above);
          if (wasData(bare)) {
            visitor.visit(row, Role.COMMENTED_OUT);
            above = bare;
          }
        } else if (row.line() >= layout.start()) {
          Row filled = repeating(row, above);
          visitor.visit(filled, Role.DATA);
          above = hasFigure(filled) ? filled : above;
        } else if (row.numbers() > 1 && Layout.isLike(row, layout.model())) {
          visitor.visit(row, Role.ABOVE_HEADER);
        }
      }
    }
  }

  /** Tells a row that was commented out from a remark. */
  private boolean wasData(Row row) {
    int numbers = row.numbers();
    return numbers > 0 && Layout.isLike(row, layout.model())
        || numbers > 1 && row.line() > layout.start() && separator != Separator.SPACE;
  }

  private static boolean hasFigure(Row row) {
    for (String cell : row.cells()) {
      if (Notation.isNumber(cell) || !cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
        return true;
      }
    }
    return false;
  }

  private static Row repeating(Row row, Row above) {
    List<String> cells = row.cells();
    for (int k = 0; k < cells.size(); k++) {
      if (Cells.isDitto(cells.get(k)) && above.line() > 0) {
        cells = cells == row.cells() ? new ArrayList<>(cells) : cells;
        cells.set(k, above.cell(k));
      }
    }
    return cells == row.cells() ? row : new Row(row.line(), cells);
  }

  private void checkWidth(Row row, int headed) throws DataException {
    if (separator == Separator.COMMA
        && row.width() > headed
        && Notation.isNumber(row.cell(headed))) {
      throw new DataException(
          row.line(),
          "this row has "
              + row.width()
              + " cells and the header "
              + headed
              + "; if numbers have decimal commas, separate the columns by semicolons");
    }
    int usual = layout.model().width();
    if (separator == Separator.SPACE && row.width() != usual && row.numbers() > 1) {
      throw new DataException(
          row.line(),
          "this row has "
              + row.width()
              + " cells and the first "
              + usual
              + "; write NA in empty cells, and quote text that has spaces");
    }
  }

  /** So that m2 finds m². */
  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .replaceAll("\\s+", " ");
  }
}
