package org.trophos.fitting.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.RowFilter;
import org.trophos.fitting.table.Selection;
import org.trophos.fitting.table.TableFile;
import org.trophos.math.Cancellation;
import org.trophos.storage.StorageException;
import org.trophos.ui.Fields;
import org.trophos.ui.Tasks;

/** Opens a table, and lets the user choose its sheet and filter its rows. */
public final class TableChooser {
  /** For a file dialog. */
  public static final String PATTERN = "*.csv;*.tsv;*.xlsx;*.txt;*.tab;*.dat";

  private static final String TITLE = "Read Table";

  private final Listener listener;
  private final Composite root;
  private final Label sheetLabel;
  private final Combo sheet;
  private final List<Condition> conditions;
  private Optional<Path> file = Optional.empty();
  private Optional<DataTable> table = Optional.empty();

  /** Hears on the UI thread what has become of each choice. */
  public interface Listener {
    /** Another file or sheet, with columns of its own. */
    void opened(DataTable table);

    /** Other rows of the same columns. */
    void filtered(DataTable table);

    /** There is no table until the user chooses again. */
    void refused(String why);
  }

  private record Condition(Combo column, Combo value) {}

  @FunctionalInterface
  private interface Reading<T> {
    T read(Cancellation cancellation) throws DataException, IOException;
  }

  public TableChooser(Composite parent, Listener listener) {
    this.listener = listener;
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(10).applyTo(root);
    sheetLabel = label("S&heet:");
    sheet = combo("Sheet", index -> openSheet());
    conditions = List.of(condition("Ro&ws where:", "Filter"), condition("and", "Second filter"));
    clear();
  }

  public Control control() {
    return root;
  }

  public boolean hasSheets() {
    return sheet.getItemCount() > 0;
  }

  /** Reads a file, with progress if that takes long. */
  public void open(Path path, Selection selection) {
    clear();
    file = Optional.of(path);
    Optional<DataTable> found =
        attempt(cancellation -> TableFile.open(path, selection, cancellation));
    if (found.isPresent()) {
      show(file, found.get());
      listener.opened(found.get());
    } else if (!root.isDisposed()) {
      // Another sheet may do.
      List<String> names =
          Tasks.run(TITLE, cancellation -> sheets(path, cancellation)).orElse(List.of());
      if (!root.isDisposed()) {
        showSheets(names, selection.sheet());
      }
    }
  }

  /** Takes a table that has been read already, or pasted. The listener is not told. */
  public void show(Optional<Path> path, DataTable read) {
    file = path;
    table = Optional.of(read);
    showSheets(read.sheets(), read.selection().sheet());
    List<RowFilter> filters = read.selection().filters();
    for (int k = 0; k < conditions.size(); k++) {
      Optional<RowFilter> filter = filters.stream().skip(k).findFirst();
      Condition condition = conditions.get(k);
      Fields.show(
          condition.column(),
          Stream.concat(Stream.of("–"), read.names().stream()).toList(),
          filter.map(given -> place(read, given.column())).orElse(0));
      condition.column().setEnabled(true);
      offerValues(condition, filter.map(RowFilter::value));
    }
  }

  /** Forgets the table. */
  public void clear() {
    file = Optional.empty();
    table = Optional.empty();
    showSheets(List.of(), "");
    for (Condition condition : conditions) {
      for (Combo combo : List.of(condition.column(), condition.value())) {
        combo.removeAll();
        combo.setEnabled(false);
      }
    }
  }

  private void openSheet() {
    Selection selection = new Selection(sheet.getText(), List.of());
    file.ifPresent(path -> open(path, selection));
  }

  private void showSheets(List<String> names, String chosen) {
    Fields.show(sheet, names, names.indexOf(chosen));
    for (Control control : List.of(sheetLabel, sheet)) {
      control.setVisible(!names.isEmpty());
      ((GridData) control.getLayoutData()).exclude = names.isEmpty();
    }
    root.layout();
  }

  private Condition condition(String text, String name) {
    label(text);
    Combo column = combo(name + " column", index -> {});
    label("is");
    Condition condition = new Condition(column, combo(name + " value", index -> filter()));
    column.addListener(
        SWT.Selection,
        event -> {
          offerValues(condition, Optional.empty());
          filter();
        });
    return condition;
  }

  private void offerValues(Condition condition, Optional<String> chosen) {
    int column = condition.column().getSelectionIndex() - 1;
    List<String> values =
        new ArrayList<>(
            table
                .filter(any -> column >= 0)
                .flatMap(read -> attempt(cancellation -> read.values(column, cancellation)))
                .orElse(List.of()));
    chosen.filter(value -> !values.contains(value)).ifPresent(values::add);
    if (!root.isDisposed()) {
      Fields.show(condition.value(), values, chosen.map(values::indexOf).orElse(0));
      condition.value().setEnabled(!values.isEmpty());
    }
  }

  private void filter() {
    if (root.isDisposed() || table.isEmpty()) {
      return;
    }
    DataTable read = table.get();
    List<RowFilter> filters =
        conditions.stream()
            .filter(condition -> condition.value().getItemCount() > 0)
            .map(
                condition ->
                    new RowFilter(name(read, condition.column()), condition.value().getText()))
            .toList();
    attempt(cancellation -> read.where(filters, cancellation)).ifPresent(listener::filtered);
  }

  /** Its header, unless that would find another column or several. */
  private static String name(DataTable read, Combo column) {
    int place = column.getSelectionIndex();
    return place(read, column.getText()) == place ? column.getText() : String.valueOf(place);
  }

  /** From 1, or 0 if the name is not that of one column. */
  private static int place(DataTable read, String column) {
    try {
      return read.column(column) + 1;
    } catch (DataException e) {
      return 0;
    }
  }

  /** None if the file cannot be read, which the user has been told. */
  private static List<String> sheets(Path path, Cancellation cancellation) {
    try {
      return TableFile.sheets(path, cancellation);
    } catch (DataException | IOException e) {
      return List.of();
    }
  }

  private <T> Optional<T> attempt(Reading<T> reading) {
    StringBuilder fault = new StringBuilder();
    String name = file.map(Path::toString).orElse("");
    Optional<T> result =
        Tasks.<Optional<T>>run(
                TITLE,
                cancellation -> {
                  try {
                    return Optional.of(reading.read(cancellation));
                  } catch (DataException e) {
                    fault.append("At ").append(e.getMessage()).append('.');
                  } catch (IOException e) {
                    fault.append(StorageException.reading(name, e).getMessage());
                  }
                  return Optional.empty();
                })
            .flatMap(found -> found);
    if (root.isDisposed()) {
      return Optional.empty();
    }
    if (result.isEmpty()) {
      listener.refused(fault.isEmpty() ? "The table was not read to its end." : fault.toString());
    }
    return result;
  }

  private Label label(String text) {
    Label label = new Label(root, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  private Combo combo(String name, IntConsumer onChoice) {
    Combo combo = Fields.choice(root, name, onChoice);
    GridDataFactory.fillDefaults().grab(true, false).hint(90, SWT.DEFAULT).applyTo(combo);
    return combo;
  }
}
