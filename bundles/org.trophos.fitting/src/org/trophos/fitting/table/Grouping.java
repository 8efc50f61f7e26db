package org.trophos.fitting.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sorts the rows of a table into groups, by their cells in any number of columns. */
public final class Grouping {
  private static final String JOINT = ", ";

  private final List<Integer> columns = new ArrayList<>();

  /** Columns are given by header or by number. With none, all rows are in the group "". */
  public Grouping(DataTable table, List<String> names) throws DataException {
    for (String name : names) {
      int column = table.column(name);
      if (!columns.contains(column)) {
        columns.add(column);
      }
    }
  }

  /** The name of the row's group, such as "North, 20"; nothing if one of its cells is missing. */
  public Optional<String> of(Row row) {
    String name = "";
    for (int column : columns) {
      String cell = row.cell(column);
      if (cell.isEmpty() || cell.equals("NA")) {
        return Optional.empty();
      }
      // Quotes keep two groups from having one name.
      String part = columns.size() > 1 && cell.contains(JOINT) ? '"' + cell + '"' : cell;
      name = name.isEmpty() ? part : name + JOINT + part;
    }
    return Optional.of(name);
  }
}
