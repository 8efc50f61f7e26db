package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Filters, with their columns found in one table. */
final class Sieve {
  private static final Pattern FILLER = Pattern.compile("[\\s.,;:_]+");

  private final Map<Integer, List<Wanted>> columns = new LinkedHashMap<>();
  private final Notation notation;

  private record Wanted(String text, String letters, double number) {}

  Sieve(DataTable table, List<RowFilter> filters) throws DataException {
    notation = table.marks().notation();
    for (RowFilter filter : filters) {
      String text = Cells.plain(filter.value());
      // A value is typed with a point or as the cells are, so 1,000 need not be one.
      double number = text.contains(",") ? notation.parse(text) : Notation.POINT.parse(text);
      columns
          .computeIfAbsent(table.column(filter.column()), first -> new ArrayList<>())
          .add(new Wanted(text, letters(text), number));
    }
  }

  boolean passes(Row row) {
    for (Map.Entry<Integer, List<Wanted>> column : columns.entrySet()) {
      if (!isAmong(row.cell(column.getKey()), column.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a cell that it looks at is empty, as are all but the first of some merged ones. */
  boolean findsBlank(Row row) {
    return columns.keySet().stream().anyMatch(column -> row.cell(column).isEmpty());
  }

  /** A cell that fails only by its letter case, spaces or punctuation, and may be a slip. */
  Optional<String> nearMiss(Row row) {
    for (Map.Entry<Integer, List<Wanted>> column : columns.entrySet()) {
      String cell = row.cell(column.getKey());
      String letters = Notation.isNumber(cell) ? "" : letters(cell);
      if (!letters.isEmpty()
          && column.getValue().stream().anyMatch(wanted -> wanted.letters().equals(letters))
          && !isAmong(cell, column.getValue())) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }

  private static String letters(String text) {
    return FILLER.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private boolean isAmong(String cell, List<Wanted> values) {
    for (Wanted wanted : values) {
      if (cell.equals(wanted.text())
          || !Double.isNaN(wanted.number()) && notation.parse(cell) == wanted.number()) {
        return true;
      }
    }
    return false;
  }
}
