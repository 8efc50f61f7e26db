package org.trophos.ui;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Tables of plain text, which copy as tab-separated text. */
public final class Tables {
  private Tables() {}

  public static Table create(Composite parent, String... headings) {
    Table table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String heading : headings) {
      new TableColumn(table, SWT.LEFT).setText(heading);
    }
    table.addListener(
        SWT.KeyDown,
        key -> {
          if (key.stateMask == SWT.MOD1 && key.keyCode == 'c') {
            copy(table);
          }
        });
    Menu menu = new Menu(table);
    MenuItem copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("&Copy Table");
    copy.addListener(SWT.Selection, event -> copy(table));
    table.setMenu(menu);
    return table;
  }

  /** No column gets wider than the given number of pixels. */
  public static void fill(Table table, List<List<String>> rows, int widest) {
    table.removeAll();
    rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(Math.min(column.getWidth() + 8, widest));
    }
  }

  private static void copy(Table table) {
    Stream<String> heading =
        Stream.of(
            Arrays.stream(table.getColumns())
                .map(TableColumn::getText)
                .collect(Collectors.joining("\t")));
    Stream<String> rows =
        Arrays.stream(table.getItems())
            .map(
                item ->
                    IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("\t")));
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {Stream.concat(heading, rows).collect(Collectors.joining("\n"))},
        new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
