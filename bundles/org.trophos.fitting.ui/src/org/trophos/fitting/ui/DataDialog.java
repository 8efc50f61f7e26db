package org.trophos.fitting.ui;

import java.io.File;
import java.nio.file.Path;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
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
import org.eclipse.swt.widgets.TableItem;
import org.trophos.fitting.Design;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.report.FitReport;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Selection;
import org.trophos.fitting.table.TableText;
import org.trophos.math.Cancellation;
import org.trophos.model.response.Response;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.Fields;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;

/** Previews a table from a file or the clipboard, and asks how to fit it. */
@NonNullByDefault({})
final class DataDialog extends TitleAreaDialog implements TableChooser.Listener {
  private static final String TITLE = "Fit Data";

  private static final int AS_TEXT = IDialogConstants.CLIENT_ID;
  private static final int AS_SERIES = AS_TEXT + 1;

  /** Beyond so many rows, resampling would take minutes and add little to the standard errors. */
  private static final int MOST_RESAMPLED = 100_000;

  private final List<Response> responses = PluginStore.catalog().responses();
  private Optional<DataTable> table = Optional.empty();
  private final Optional<Consumer<FitRequest>> receiver;
  private Optional<FitRequest> request = Optional.empty();
  private String source = "";
  private String refusal = "";
  private boolean wasLong;
  private boolean predatorsVaried;

  /** The last reading of the table, which is done in the background because it may be long. */
  private Optional<Reading> reading = Optional.empty();

  private TableChooser chooser;
  private DataPreview preview;
  private Table chosen;
  private ExperimentForm form;
  private Spinner resamples;
  private Spinner seed;

  private record Reading(Experiment experiment, BackgroundRun<FeedingData> run) {}

  /** Without a receiver, a table can only be looked at. */
  DataDialog(Optional<Consumer<FitRequest>> receiver) {
    super(Tasks.shell());
    this.receiver = receiver;
    setHelpAvailable(false);
    setBlockOnOpen(false);
  }

  /** Opens on a file, or else on the table that was fitted last. */
  void open(Optional<Path> file, Optional<FitRequest> earlier) {
    open();
    file.ifPresentOrElse(this::load, () -> earlier.ifPresent(this::restore));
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
    setMessage("Open a CSV, TSV, text or Excel file, or paste cells from a spreadsheet.");
    getButton(OK).setText("Fit");
    check();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, AS_SERIES, "As Time Series…", false);
    createButton(parent, AS_TEXT, "Edit as Te&xt", false);
    super.createButtonsForButtonBar(parent);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == AS_TEXT) {
      close();
      Editors.openText(Path.of(source));
    } else if (id == AS_SERIES) {
      close();
      DataLauncher.showAsSeries(Optional.of(source).filter(path -> !path.isEmpty()).map(Path::of));
    } else {
      super.buttonPressed(id);
    }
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
    preview = new DataPreview(root);
    preview.control().moveAbove(chosen);
    GridDataFactory.fillDefaults().grab(true, true).hint(780, 190).applyTo(preview.control());
    GridDataFactory.fillDefaults().span(1, 3).hint(160, 1).applyTo(chosen);
    chooser = new TableChooser(root, this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(chooser.control());
    for (Response response : responses) {
      TableItem item = new TableItem(chosen, SWT.NONE);
      item.setText(response.name());
      item.setChecked(!response.needsPredator());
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
    request.ifPresent(
        valid -> {
          super.okPressed();
          receiver.orElseThrow().accept(valid);
        });
  }

  @Override
  public boolean close() {
    forget();
    return super.close();
  }

  private static Spinner spinner(Composite parent, String label, int value, int most) {
    new Label(parent, SWT.NONE).setText(label);
    Spinner spinner = new Spinner(parent, SWT.BORDER);
    spinner.setValues(value, 0, most, 0, 1, 100);
    GridDataFactory.fillDefaults().applyTo(spinner);
    return spinner;
  }

  private void restore(FitRequest earlier) {
    begin(earlier.source());
    chooser.show(
        Optional.of(earlier.source()).filter(path -> !path.isEmpty()).map(Path::of),
        earlier.table());
    form.offer(earlier.table());
    wasLong = earlier.table().size() > MOST_RESAMPLED;
    predatorsVaried = earlier.data().predatorsVary();
    form.show(earlier.experiment());
    table = Optional.of(earlier.table());
    read(earlier.experiment(), (run, cancellation) -> earlier.data());

    Arrays.stream(chosen.getItems())
        .forEach(item -> item.setChecked(earlier.responses().contains(item.getText())));
    resamples.setSelection(earlier.resampling().count());
    seed.setSelection((int) earlier.resampling().seed());
    check();
  }

  private void browse() {
    Fields.askFile(SWT.OPEN, "Data File", "", TableChooser.PATTERN).ifPresent(this::load);
  }

  /** A file that is no table can still be edited as text. */
  private void load(Path file) {
    begin(file.toString());
    check();
    chooser.open(file, Selection.ALL);
    if (!chosen.isDisposed()) {
      check();
    }
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(getShell().getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    Tasks.run(TITLE, cancellation -> new DataTable(TableText.of(text), cancellation))
        .ifPresent(
            read -> {
              begin("");
              chooser.show(Optional.empty(), read);
              opened(read);
            });
  }

  @Override
  public void opened(@NonNull DataTable read) {
    begin(source);
    form.offer(read);
    filtered(read);
  }

  @Override
  public void filtered(@NonNull DataTable read) {
    if (read.size() > MOST_RESAMPLED) {
      resamples.setSelection(0);
    } else if (wasLong) {
      resamples.setSelection(Ranking.Resampling.USUAL);
    }
    wasLong = read.size() > MOST_RESAMPLED;
    begin(source);
    table = Optional.of(read);
    check();
  }

  @Override
  public void refused(@NonNull String why) {
    begin(source);
    refusal = why;
    check();
  }

  /** Leaves the dialog without a table, so that filling the form starts no reading. */
  private void begin(String origin) {
    forget();
    source = origin;
    refusal = "";
    table = Optional.empty();
    preview.clear();
    setTitle(origin.isEmpty() ? TITLE : new File(origin).getName().replace("&", "&&"));
  }

  /**
   * Responses to the predator are ticked when the predators come to vary, and cleared when they
   * cease to.
   */
  private void followPredators(FeedingData data) {
    if (predatorsVaried != data.predatorsVary()) {
      predatorsVaried = !predatorsVaried;
      for (int k = 0; k < responses.size(); k++) {
        if (responses.get(k).needsPredator()) {
          chosen.getItem(k).setChecked(predatorsVaried);
        }
      }
    }
  }

  private void check() {
    request = Optional.empty();
    Optional<FeedingData> known = reading.flatMap(last -> last.run().result());
    known.ifPresent(this::followPredators);
    List<String> ticked =
        Arrays.stream(chosen.getItems())
            .filter(TableItem::getChecked)
            .map(TableItem::getText)
            .toList();
    String fault = ticked.isEmpty() ? "Tick at least one response." : refusal;
    setErrorMessage(fault.isEmpty() ? null : fault);
    if (table.isPresent() && !ticked.isEmpty()) {
      DataTable open = table.get();
      Experiment experiment = form.experiment();
      if (reading.filter(last -> last.experiment().equals(experiment)).isEmpty()) {
        read(experiment, (run, cancellation) -> data(open, experiment, cancellation));
      }
      BackgroundRun<FeedingData> run = reading.orElseThrow().run();
      boolean running = run.isRunning();
      preview.show(open, experiment, run.result());
      request =
          run.result()
              .map(
                  data ->
                      new FitRequest(
                          source,
                          open,
                          experiment,
                          data,
                          ticked,
                          new Ranking.Resampling(resamples.getSelection(), seed.getSelection())));
      setMessage(request.map(valid -> describe(valid.data())).orElse("Reading the table…"));
      if (request.isEmpty() && !running) {
        setErrorMessage(
            run.failure().isEmpty()
                ? "There is not enough memory to read the table."
                : run.failure());
      }
    }
    if (receiver.isEmpty() && request.isPresent()) {
      request = Optional.empty();
      setMessage("A saved analysis takes no data. To fit this table, open its model first.");
    }
    getButton(OK).setEnabled(request.isPresent());
    getButton(AS_TEXT).setEnabled(!source.isEmpty() && !chooser.hasSheets());
  }

  private void read(Experiment experiment, BackgroundRun.Work<FeedingData> work) {
    forget();
    Runnable done =
        () -> {
          if (!chosen.isDisposed()) {
            check();
          }
        };
    reading = Optional.of(new Reading(experiment, new BackgroundRun<>(TITLE, work, done)));
  }

  private void forget() {
    reading.ifPresent(last -> last.run().stop());
    reading = Optional.empty();
  }

  /** A failure names the lines of all faults. */
  private static FeedingData data(DataTable table, Experiment experiment, Cancellation cancellation)
      throws ParseException {
    try {
      return FeedingData.of(table, experiment, cancellation);
    } catch (DataException e) {
      String others =
          e.faults().stream()
              .map(fault -> String.valueOf(fault.line()))
              .distinct()
              .skip(1)
              .collect(Collectors.joining(", "));
      throw new ParseException(
          "At " + e.getMessage() + (others.isEmpty() ? "" : ". See also line " + others) + ".",
          e.faults().getFirst().line());
    }
  }

  private static String describe(FeedingData data) {
    return data.groups().stream().mapToInt(Trials::size).sum()
        + " rows will be fitted. "
        + (data.predatorsVary() && data.groups().getFirst().design() == Design.RATE
            ? "Each is taken for the rate of one predator; for counts, choose another design. "
            : "")
        + String.join(" ", FitReport.notes(data));
  }
}
