package org.trophos.fitting.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trophos.fitting.Fit;
import org.trophos.fitting.FittedCurve;
import org.trophos.ui.Palette;
import org.trophos.ui.Tables;

/** A row for each fitted curve: its rank, what the model does with it, and a link to use it. */
final class ResponseTable {
  private static final int USE = 3;
  private static final int MOST_SHOWN = 9;

  private final Table table;
  private final Consumer<Fit> use;
  private List<Row> rows = List.of();

  /** Whether a curve can be written into the model. */
  enum Offer {
    NONE(""),
    USE("Use"),
    IN_USE("In use");

    private final String text;

    Offer(String text) {
      this.text = text;
    }
  }

  /** One that is not current has a regime from before the model changed. */
  record Row(
      FittedCurve curve,
      String excess,
      boolean adequate,
      String regime,
      boolean current,
      Offer offer) {
    List<String> cells() {
      // Where many fits run into one line, their names would push the other columns out of sight.
      int spellings = curve.fits().size();
      String name =
          spellings > 2
              ? curve.fit().response().name() + " = " + (spellings - 1) + " others"
              : curve.name();
      return List.of(name, excess, regime, offer.text);
    }
  }

  ResponseTable(Composite parent, Consumer<Fit> draw, Consumer<Fit> use) {
    this.use = use;
    table = Tables.create(parent, "Response", "ΔAICc", "Regime", "");
    table.getColumn(1).setAlignment(SWT.RIGHT);
    table.getColumn(0).setToolTipText("Select a row to see its band and residuals");
    table
        .getColumn(1)
        .setToolTipText("How much worse than the best it fits. The data rule out the grey rows");
    table.getColumn(2).setToolTipText("What the model does with this response in it");
    table.getColumn(USE).setToolTipText("Use, or Enter, writes the fit into the model");
    table.addListener(
        SWT.Selection,
        event -> row((TableItem) event.item).ifPresent(row -> draw.accept(row.curve().fit())));
    table.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN && table.getSelectionCount() > 0) {
            row(table.getSelection()[0]).ifPresent(this::use);
          }
        });
    table.addListener(
        SWT.MouseUp, event -> link(event).filter(any -> event.button == 1).ifPresent(this::use));
    table.addListener(
        SWT.MouseMove,
        event ->
            table.setCursor(
                link(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
    Palette.follow(table, this::colour);
  }

  Table control() {
    return table;
  }

  void show(List<Row> next, Optional<Fit> drawn) {
    if (!next.equals(rows)) {
      rows = next;
      Tables.fill(table, rows.stream().map(Row::cells).toList(), Integer.MAX_VALUE);
      Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
      colour();
    }
    int selected =
        (int)
            rows.stream()
                .takeWhile(row -> drawn.filter(row.curve().fits()::contains).isEmpty())
                .count();
    if (table.getSelectionIndex() != selected) {
      table.select(selected);
      colour();
    }
  }

  /** At which no row is cut off, unless there are very many. */
  int height() {
    return table.getHeaderHeight() + Math.min(rows.size(), MOST_SHOWN) * table.getItemHeight();
  }

  private void use(Row row) {
    if (row.offer() == Offer.USE) {
      use.accept(row.curve().fit());
    }
  }

  private Optional<Row> link(Event event) {
    return Arrays.stream(table.getItems())
        .filter(item -> linkBounds(item).contains(event.x, event.y))
        .findFirst()
        .flatMap(this::row)
        .filter(row -> row.offer() == Offer.USE);
  }

  /** The last column fills the table, but a click far from its word only selects the row. */
  private Rectangle linkBounds(TableItem item) {
    Rectangle cell = item.getBounds(USE);
    return new Rectangle(
        cell.x, cell.y, Math.min(cell.width, 2 * table.getItemHeight()), cell.height);
  }

  private Optional<Row> row(@Nullable TableItem item) {
    return Optional.ofNullable(item).map(table::indexOf).filter(index -> index >= 0).map(rows::get);
  }

  private void colour() {
    table.setBackground(Palette.BACKGROUND.color());
    table.setForeground(Palette.TEXT.color());
    table.setHeaderBackground(Palette.BACKGROUND.color());
    table.setHeaderForeground(Palette.MUTED.color());
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      TableItem item = table.getItem(k);
      item.setForeground((row.adequate() ? Palette.TEXT : Palette.MUTED).color());
      item.setForeground(2, row.current() ? null : Palette.ORANGE.color());
      item.setForeground(USE, row.offer() == Offer.USE ? Palette.BLUE.color() : null);
    }
  }
}
