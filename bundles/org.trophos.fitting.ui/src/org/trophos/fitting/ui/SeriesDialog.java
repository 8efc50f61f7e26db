package org.trophos.fitting.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.trophos.document.Words;
import org.trophos.fitting.series.SeriesColumns;
import org.trophos.fitting.series.SeriesData;
import org.trophos.fitting.series.SeriesReader;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Selection;
import org.trophos.fitting.table.TableText;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.Fields;
import org.trophos.ui.Tables;
import org.trophos.ui.Tasks;

/** Previews a table of time series, and asks how to fit the model to it. */
@NonNullByDefault({})
final class SeriesDialog extends TitleAreaDialog implements TableChooser.Listener {
  private static final String TITLE = "Fit Time Series";
  private static final int COLUMNS_SHOWN = 40;
  private static final int WIDEST = 160;

  private final Model model;
  private final List<String> ticked;
  private final Consumer<SeriesRequest> receiver;
  private Optional<Path> file = Optional.empty();
  private Optional<DataTable> table = Optional.empty();
  private Optional<BackgroundRun<SeriesData>> reading = Optional.empty();
  private TableChooser chooser;
  private Table preview;
  private Table parameters;
  private SeriesForm form;

  /**
   * @param ticked the parameters that are estimated unless the user says otherwise
   */
  SeriesDialog(Model model, List<String> ticked, Consumer<SeriesRequest> receiver) {
    super(Tasks.shell());
    this.model = model;
    this.ticked = ticked;
    this.receiver = receiver;
    setHelpAvailable(false);
    setBlockOnOpen(false);
  }

  /** Opens on a file, or else on the table that was fitted last. */
  void open(Optional<Path> given, Optional<SeriesRequest> earlier) {
    open();
    given.ifPresentOrElse(this::load, () -> earlier.ifPresent(this::restore));
  }

  @Override
  public void create() {
    super.create();
    getShell().setText(TITLE);
    getButton(OK).setText("Fit");
    refused("");
    setMessage(
        "Open a table with a column of times or dates, and one for each variable that was measured.");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite body = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Fields.button(
        body,
        "Open &File…",
        () ->
            Fields.askFile(SWT.OPEN, "Time Series", "", TableChooser.PATTERN)
                .ifPresent(this::load));
    Fields.button(body, "&Paste", this::paste);
    new Label(body, SWT.NONE).setText("Est&imate:");
    parameters = new Table(body, SWT.BORDER | SWT.CHECK);
    preview = Tables.create(body);
    preview.moveAbove(parameters);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(560, 170).applyTo(preview);
    GridDataFactory.fillDefaults().span(1, 3).hint(150, 1).applyTo(parameters);
    for (String name : model.parameters().keySet()) {
      new TableItem(parameters, SWT.NONE).setChecked(ticked.contains(name));
    }
    parameters.addListener(SWT.Selection, event -> nameParameters());
    nameParameters();
    chooser = new TableChooser(body, this);
    Composite fields = new Composite(body, SWT.NONE);
    List.of(chooser.control(), fields).forEach(GridDataFactory.fillDefaults().span(2, 1)::applyTo);
    GridLayoutFactory.fillDefaults().numColumns(6).applyTo(fields);
    form = new SeriesForm(fields, model, this::read);
    return area;
  }

  /** One that is not estimated shows the value that it keeps. */
  private void nameParameters() {
    List<String> names = List.copyOf(model.parameters().keySet());
    for (int k = 0; k < names.size(); k++) {
      TableItem item = parameters.getItem(k);
      String name = names.get(k);
      item.setData(name);
      item.setText(item.getChecked() ? name : name + " = " + Numbers.format(model.parameter(name)));
    }
  }

  @Override
  protected void okPressed() {
    List<String> estimated =
        Arrays.stream(parameters.getItems())
            .filter(TableItem::getChecked)
            .map(item -> (String) item.getData())
            .toList();
    Optional<SeriesRequest> request =
        reading
            .flatMap(BackgroundRun::result)
            .map(
                data ->
                    new SeriesRequest(file, table.orElseThrow(), form.columns(), data, estimated));
    if (request.isPresent()) {
      super.okPressed();
      receiver.accept(request.get());
    }
  }

  @Override
  public boolean close() {
    reading.ifPresent(BackgroundRun::stop);
    return super.close();
  }

  private void load(Path path) {
    file = Optional.of(path);
    refused("");
    chooser.open(path, Selection.ALL);
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(getShell().getDisplay());
    TableText text =
        TableText.of(Objects.toString(clipboard.getContents(TextTransfer.getInstance()), ""));
    clipboard.dispose();
    Optional<DataTable> pasted =
        Tasks.run(TITLE, cancellation -> new DataTable(text, cancellation));
    if (pasted.isPresent()) {
      file = Optional.empty();
      chooser.show(file, pasted.get());
      opened(pasted.get());
    }
  }

  private void restore(SeriesRequest earlier) {
    file = earlier.file();
    chooser.show(file, earlier.table());
    form.offer(earlier.table());
    form.show(earlier.columns());
    filtered(earlier.table());
  }

  @Override
  public void opened(@NonNull DataTable opened) {
    table = Optional.empty();
    form.offer(opened);
    filtered(opened);
  }

  @Override
  public void filtered(@NonNull DataTable rows) {
    refused("");
    table = Optional.of(rows);
    List<String> names = rows.names().stream().limit(COLUMNS_SHOWN).toList();
    names.forEach(name -> new TableColumn(preview, SWT.LEFT).setText(name.replace("&", "&&")));
    Tables.fill(
        preview,
        rows.top().stream()
            .map(row -> IntStream.range(0, names.size()).mapToObj(row::cell).toList())
            .toList(),
        WIDEST);
    read();
  }

  @Override
  public void refused(@NonNull String why) {
    table = Optional.empty();
    read();
    preview.removeAll();
    Arrays.stream(preview.getColumns()).forEach(TableColumn::dispose);
    setTitle(file.map(path -> path.getFileName().toString().replace("&", "&&")).orElse(TITLE));
    setErrorMessage(why.isEmpty() ? null : why);
  }

  /** In the background, since the table may be long. */
  private void read() {
    reading.ifPresent(BackgroundRun::stop);
    reading = Optional.empty();
    getButton(OK).setEnabled(false);
    if (table.isPresent()) {
      DataTable rows = table.get();
      SeriesColumns columns = form.columns();
      setErrorMessage(null);
      setMessage(
          columns.observed().isEmpty()
              ? "Choose the column of at least one variable."
              : "Reading the table…");
      if (!columns.observed().isEmpty()) {
        BackgroundRun.Work<SeriesData> work =
            (run, cancellation) -> {
              SeriesColumns.check(columns.observed().keySet(), model);
              return SeriesReader.read(rows, columns, model, cancellation);
            };
        reading = Optional.of(new BackgroundRun<>(TITLE, work, this::showReading));
      }
    }
  }

  private void showReading() {
    if (preview.isDisposed() || reading.filter(run -> !run.isRunning()).isEmpty()) {
      return;
    }
    Optional<SeriesData> data = reading.get().result();
    getButton(OK).setEnabled(data.isPresent());
    setErrorMessage(data.isPresent() ? null : Words.capitalised(reading.get().failure() + "."));
    data.ifPresent(
        found ->
            setMessage(
                found.count()
                    + " values in "
                    + Words.count(found.runs().size(), "run", "runs")
                    + " will be fitted. "
                    + String.join(" ", found.doubts().isEmpty() ? found.notes() : found.doubts())));
  }
}
