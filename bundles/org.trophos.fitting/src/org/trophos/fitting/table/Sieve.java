package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Filters, with their columns found in one table. */
final class Sieve {
  private final Map<Integer, List<Wanted>> columns = new LinkedHashMap<>();
  private final Notation notation;

  private record Wanted(String text, double number) {}

  Sieve(DataTable table, List<RowFilter> filters) throws DataException {
    notation = table.marks().notation();
    for (RowFilter filter : filters) {
      String text = Cells.plain(filter.value());
      // A value is typed with a point or as the cells are, so 1,000 need not be one.
      double number = text.contains(",") ? notation.parse(text) : Notation.POINT.parse(text);
      columns
          .computeIfAbsent(table.column(filter.column()), first -> new ArrayList<>())
          .add(new Wanted(text, number));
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
