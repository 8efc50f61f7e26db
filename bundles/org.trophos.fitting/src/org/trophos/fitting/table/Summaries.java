package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.model.formula.Spelling;

/**
 * Finds the rows that sum up others. A word alone does not settle it, since SE may be a site and
 * "average" a size, so the whole table is first gone through to see how each is used.
 */
final class Summaries {
  /** Sums are checked only so far, which covers the tables that are kept by hand. */
  private static final int CELLS_ADDED = 200_000;

  private static final int MOST_REMEMBERED = 10_000;

  private final List<Column> columns = new ArrayList<>();
  private final Set<Integer> unlabelled = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> ordinary = new HashSet<>();
  private final Totals whole = new Totals();
  private Totals block = new Totals();
  private Row above = new Row(0, List.of());
  private Row twoAbove = above;
  private int rows;
  private long cells;
  private boolean lastAddsUp;
  private boolean lastStandsApart;

  /** How often, and in how many unbroken runs, something occurs down a column. */
  private static class Runs {
    int count;
    int runs;

    void add(boolean continued) {
      count++;
      runs += continued && count > 1 ? 0 : 1;
    }

    double length() {
      return (double) count / Math.max(runs, 1);
    }
  }

  /** One label in one column. */
  private static final class Use extends Runs {
    final String cell;
    final int line;
    final int firstRow;
    int borneOut;
    boolean summary;

    Use(String cell, int line, int firstRow) {
      this.cell = cell;
      this.line = line;
      this.firstRow = firstRow;
    }
  }

  private static final class Column {
    final Map<Label, Use> uses = new LinkedHashMap<>();
    final Map<String, Label> spellings = new HashMap<>();
    final Runs words = new Runs();
    int numbers;
    int labelled;
  }

  /** Takes each row of data in turn. */
  void add(Row row) {
    boolean adding = (cells += row.cells().size()) < CELLS_ADDED;
    boolean labelled = false;
    for (int k = 0; k < row.cells().size(); k++) {
      if (k == columns.size()) {
        columns.add(new Column());
      }
      labelled |= note(row, k, adding);
    }
    rows++;
    lastAddsUp = false;
    if (adding) {
      addUp(row, labelled);
    }
    twoAbove = above;
    above = row;
  }

  /** Decides, once all rows have been added. */
  void settle() {
    for (Column column : columns) {
      column.uses.forEach((label, use) -> use.summary = isSummary(column, label, use));
      // SD and n go with the means, and occur no more often.
      int most =
          column.uses.values().stream()
              .filter(use -> use.summary)
              .mapToInt(use -> use.count)
              .max()
              .orElse(0);
      boolean allLabelled = column.labelled == rows;
      boolean first = true;
      for (Map.Entry<Label, Use> entry : column.uses.entrySet()) {
        Use use = entry.getValue();
        // In a table of nothing but means and their SDs, the means are the data.
        use.summary =
            (use.summary || use.count <= most) && !(allLabelled && first && 3 * use.count >= most);
        first = false;
        if (!use.summary
            && use.count < rows
            && entry.getKey().strength() != Label.Strength.DOUBTFUL) {
          warn(
              "Rows such as line "
                  + use.line
                  + ", with "
                  + Spelling.quote(use.cell)
                  + ", were fitted as trials. If they sum up other rows, comment them out with #.");
        }
      }
    }
    if (lastAddsUp && lastStandsApart) {
      unlabelled.add(above.line());
    } else if (lastAddsUp) {
      warn(
          "Line "
              + above.line()
              + " is the sum or the mean of the rows above it, but was fitted as a trial. If it is none, comment it out with #.");
    }
  }

  boolean isSummary(Row row) {
    for (int k = 0; k < Math.min(columns.size(), row.cells().size()); k++) {
      Column column = columns.get(k);
      if (!column.uses.isEmpty()
          && Optional.ofNullable(column.spellings.get(row.cell(k)))
              .map(column.uses::get)
              .filter(use -> use.summary)
              .isPresent()) {
        return true;
      }
    }
    return !unlabelled.isEmpty() && unlabelled.contains(row.line());
  }

  /** About rows that were kept although they might be summaries. */
  List<String> warnings() {
    return warnings;
  }

  /** Tells whether the cell is a label that ends a block of trials. */
  private boolean note(Row row, int k, boolean adding) {
    Column column = columns.get(k);
    String cell = row.cell(k);
    if (Notation.isNumber(cell)) {
      column.numbers++;
      return false;
    }
    Optional<Label> label = label(row, k);
    if (label.isEmpty()) {
      if (!Cells.isMissing(cell)) {
        column.words.add(cell.equals(above.cell(k)));
      }
      return false;
    }
    Use use = column.uses.computeIfAbsent(label.get(), any -> new Use(cell, row.line(), rows));
    use.add(cell.equals(above.cell(k)));
    use.borneOut += adding && block.sums(row) + block.means(row) > 0 ? 1 : 0;
    column.labelled++;
    return column.labelled <= rows;
  }

  private Optional<Label> label(Row row, int k) {
    String cell = row.cell(k);
    Map<String, Label> spellings = columns.get(k).spellings;
    if (spellings.containsKey(cell) || ordinary.contains(cell)) {
      return Optional.ofNullable(spellings.get(cell));
    }
    Optional<Label> found = Label.of(cell, above.cell(k));
    if (found.isEmpty() && ordinary.size() < MOST_REMEMBERED) {
      ordinary.add(cell);
    }
    // Farther along the row, a phrase is a remark.
    Optional<Label> label =
        found.filter(
            any ->
                any.strength() != Label.Strength.PHRASE
                    || k == row.margin() && spellings.size() < MOST_REMEMBERED);
    label.ifPresent(kept -> spellings.put(cell, kept));
    return label;
  }

  /** A total with no label, or one in an unknown language, shows itself by its numbers. */
  private void addUp(Row row, boolean labelled) {
    int needed = Math.max(2, row.numbers() / 2 + 1);
    boolean sum =
        block.rows() > 2 && block.sums(row) >= needed
            || whole.rows() > 2 && whole.sums(row) >= needed;
    lastStandsApart =
        IntStream.range(0, Math.max(above.width(), row.width())).anyMatch(k -> standsApart(row, k));
    lastAddsUp = !labelled && (sum || whole.rows() > 3 && whole.means(row) >= needed);
    boolean total = !labelled && sum && lastStandsApart;
    if (total) {
      unlabelled.add(row.line());
    }
    if (labelled || total) {
      block = new Totals();
    } else {
      block.add(row);
      whole.add(row);
    }
  }

  private boolean standsApart(Row row, int k) {
    String cell = row.cell(k);
    return !Notation.isNumber(cell)
        && !cell.equals(above.cell(k))
        && (cell.isEmpty()
            || above.cell(k).equals(twoAbove.cell(k))
            || Notation.isNumber(above.cell(k)));
  }

  private boolean isSummary(Column column, Label label, Use use) {
    if (2 * use.count > rows) {
      return false;
    }
    boolean borneOut = 3 * use.borneOut > 2 * use.count;
    double ratio = use.length() / column.words.length();
    if (label.strength() == Label.Strength.CLEAR) {
      // A treatment recurs as the others in its column do.
      boolean treatment =
          use.count > 2 && 2 * column.words.count >= use.count && ratio > 0.6 && ratio < 2;
      return borneOut || !treatment;
    }
    boolean last =
        use.count == 1 && use.firstRow >= rows - column.labelled && column.labelled < rows;
    return borneOut && label.strength() == Label.Strength.PHRASE
        || last
        || column.words.count == 0 && column.numbers > use.count
        || use.length() == 1 && column.words.length() >= 3;
  }

  private void warn(String warning) {
    if (warnings.size() < 5) {
      warnings.add(warning);
    }
  }
}
