package org.trophos.fitting.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Notation;
import org.trophos.fitting.table.Row;
import org.trophos.math.Numbers;
import org.trophos.ui.Palette;
import org.trophos.ui.Tables;

/**
 * The first rows of a table: the numbers as they were read, beside the cells as they are written.
 */
final class DataPreview {
  private static final int COLUMNS_SHOWN = 40;
  private static final int WIDEST = 160;
  private static final List<String> READ = List.of("Line", "Density, as read", "Eaten, as read");

  private final Table table;

  DataPreview(Composite parent) {
    table = Tables.create(parent);
  }

  Table control() {
    return table;
  }

  /**
   * Without data, because the table was refused or is still being read, no row counts as skipped.
   */
  void show(DataTable cells, Experiment experiment, Optional<FeedingData> data) {
    List<String> headings =
        Stream.concat(READ.stream(), cells.names().stream().limit(COLUMNS_SHOWN))
            .map(name -> name.replace("&", "&&"))
            .toList();
    if (!headings.equals(Arrays.stream(table.getColumns()).map(TableColumn::getText).toList())) {
      clear();
      headings.forEach(name -> new TableColumn(table, SWT.LEFT).setText(name));
    }
    Notation notation =
        experiment.mark() == Notation.UNKNOWN ? cells.marks().notation() : experiment.mark();
    Set<Integer> skipped =
        data.stream()
            .flatMap(read -> read.omissions().stream())
            .flatMap(each -> each.lines().stream())
            .collect(Collectors.toSet());
    List<List<String>> rows = new ArrayList<>();
    for (Row row : cells.top()) {
      List<String> shown = new ArrayList<>(List.of(String.valueOf(row.line())));
      for (String column : List.of(experiment.x(), experiment.y())) {
        double value = notation.parse(row.cell(Math.max(0, Integer.parseInt(column) - 1)));
        shown.add(
            skipped.contains(row.line())
                ? "skipped"
                : Double.isFinite(value) ? Numbers.literal(value) : "?");
      }
      row.cells().stream().limit(COLUMNS_SHOWN).forEach(shown::add);
      rows.add(shown);
    }
    Tables.fill(table, rows, WIDEST);
    for (TableItem item : table.getItems()) {
      IntStream.range(READ.size(), headings.size())
          .forEach(k -> item.setForeground(k, Palette.MUTED.color()));
    }
  }

  void clear() {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
  }
}
