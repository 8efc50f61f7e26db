package org.trophos.ui.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.model.file.TextEncoding;
import org.trophos.model.response.Response;
import org.trophos.report.FitReport;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.Fields;
import org.trophos.ui.Tables;
import org.trophos.ui.Tasks;

/** Previews a table from a file or the clipboard, and asks how to fit it. */
@NonNullByDefault({})
final class DataDialog extends TitleAreaDialog {
  private static final String TITLE = "Fit Data";
  private static final int ROWS_SHOWN = 200;
  private static final int COLUMNS_SHOWN = 40;

  private final List<Response> responses = PluginStore.catalog().responses();
  private Optional<DataTable> table = Optional.empty();
  private Optional<FitRequest> request;
  private String source = "";
  private Table preview;
  private Table chosen;
  private ExperimentForm form;
  private Spinner resamples;
  private Spinner seed;

  DataDialog(Optional<FitRequest> earlier) {
    super(Tasks.shell());
    request = earlier;
    setHelpAvailable(false);
  }

  Optional<FitRequest> ask() {
    return open() == OK ? request : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  public void create() {
    super.create();
    getShell().setText(TITLE);
    setTitle(TITLE);
    setMessage("Open a CSV, TSV or text file, or paste cells from a spreadsheet.");
    getButton(OK).setText("Fit");
    request.ifPresentOrElse(this::restore, this::check);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite root = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(root);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(root);
    Composite buttons = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(buttons);
    Fields.button(buttons, "Open &File…", this::browse);
    Fields.button(buttons, "&Paste", this::paste);
    new Label(root, SWT.NONE).setText("&Responses:");
    chosen = new Table(root, SWT.BORDER | SWT.CHECK);
    preview = Tables.create(root);
    preview.moveAbove(chosen);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 170).applyTo(preview);
    GridDataFactory.fillDefaults().span(1, 2).hint(160, 1).applyTo(chosen);
    for (Response response : responses) {
      TableItem item = new TableItem(chosen, SWT.NONE);
      item.setText(response.name());
      item.setChecked(true);
    }
    chosen.addListener(SWT.Selection, event -> check());
    Composite fields = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(fields);
    form = new ExperimentForm(fields, this::check);
    resamples = spinner(fields, "&Bootstrap:", Ranking.Resampling.USUAL, Ranking.Resampling.MOST);
    seed = spinner(fields, "See&d:", 1, Integer.MAX_VALUE);
    return root;
  }

  @Override
  protected void okPressed() {
    check();
    request.ifPresent(valid -> super.okPressed());
  }

  private static Spinner spinner(Composite parent, String label, int value, int most) {
    new Label(parent, SWT.NONE).setText(label);
    Spinner spinner = new Spinner(parent, SWT.BORDER);
    spinner.setValues(value, 0, most, 0, 1, 100);
    GridDataFactory.fillDefaults().applyTo(spinner);
    return spinner;
  }

  private void restore(FitRequest earlier) {
    show(earlier.source(), earlier.table());
    form.show(earlier.experiment(), earlier.table().notation());
    List<String> names = earlier.responses().stream().map(Response::name).toList();
    Arrays.stream(chosen.getItems())
        .forEach(item -> item.setChecked(names.contains(item.getText())));
    resamples.setSelection(earlier.resampling().count());
    seed.setSelection((int) earlier.resampling().seed());
    check();
  }

  private void browse() {
    Fields.askFile(SWT.OPEN, "Data File", "", "*.csv;*.tsv;*.txt;*.tab;*.dat")
        .ifPresent(
            file ->
                Tasks.run(
                        TITLE,
                        cancellation -> DataTable.parse(TextEncoding.decode(DataTable.load(file))))
                    .ifPresent(read -> show(file.toString(), read)));
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(getShell().getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    Tasks.run(TITLE, cancellation -> DataTable.parse(text)).ifPresent(read -> show("", read));
  }

  private void show(String origin, DataTable read) {
    source = origin;
    table = Optional.empty();
    Arrays.stream(preview.getColumns()).forEach(TableColumn::dispose);
    Stream.concat(Stream.of("Line"), read.names().stream().limit(COLUMNS_SHOWN))
        .forEach(name -> new TableColumn(preview, SWT.LEFT).setText(name.replace("&", "&&")));
    Tables.fill(
        preview,
        read.rows().stream()
            .limit(ROWS_SHOWN)
            .map(
                row ->
                    Stream.concat(Stream.of(String.valueOf(row.line())), row.cells().stream())
                        .toList())
            .toList(),
        160);
    form.offer(read);
    table = Optional.of(read);
    check();
  }

  private void check() {
    request = Optional.empty();
    List<Response> ticked =
        responses.stream()
            .filter(response -> chosen.getItem(responses.indexOf(response)).getChecked())
            .toList();
    setErrorMessage(ticked.isEmpty() ? "Tick at least one response." : null);
    if (table.isPresent() && !ticked.isEmpty()) {
      try {
        DataTable read = form.read(table.get());
        FeedingData data = FeedingData.of(read, form.experiment());
        request =
            Optional.of(
                new FitRequest(
                    source,
                    read,
                    form.experiment(),
                    data,
                    ticked,
                    new Ranking.Resampling(resamples.getSelection(), seed.getSelection())));
        setMessage(
            data.groups().stream().mapToInt(Trials::size).sum()
                + " rows will be fitted. "
                + String.join(" ", FitReport.notes(data)));
      } catch (DataException e) {
        setErrorMessage(
            "At "
                + e.getMessage()
                + (e.faults().size() > 1
                    ? ". See also line "
                        + e.faults().stream()
                            .skip(1)
                            .map(fault -> String.valueOf(fault.line()))
                            .collect(Collectors.joining(", "))
                    : "")
                + ".");
      }
    }
    getButton(OK).setEnabled(request.isPresent());
  }
}
