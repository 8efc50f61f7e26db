package org.trophos.fitting.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Series;
import org.trophos.model.Model;
import org.trophos.model.file.Estimates;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.Response;
import org.trophos.sensitivity.Comparison;
import org.trophos.sensitivity.calibration.CalibrationSettings;
import org.trophos.sensitivity.calibration.Contest;
import org.trophos.sensitivity.calibration.Study;
import org.trophos.sensitivity.calibration.StudyReport;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;
import org.trophos.ui.Tasks;

/** The active model fitted to time series, and what follows for its long run. */
public final class CalibrationView extends AnalysisView {
  static final String ID = "org.trophos.ui.calibration.view";

  private static final Page NO_SERIES =
      Page.saying(
          Verdict.NOT_APPLICABLE,
          "No time series yet",
          "Press Time Series, and open a table of counts over time. This model is fitted to it, and needs no starting values.");

  private Optional<Controls> controls = Optional.empty();
  private Optional<CalibrationWork> followed = Optional.empty();
  private Runnable step = () -> {};
  private Optional<Study> shown = Optional.empty();

  private record Controls(Button next, Button use, Combo response, Combo run, Label progress) {}

  public CalibrationView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    Fields.button(parent, "Time Series…", () -> ask(Optional.empty()));
    Button use =
        Fields.button(parent, "Use in Model", () -> shown.ifPresent(study -> use(study.fit(), "")));
    Button next = Fields.button(parent, "Stop", () -> step.run());
    Combo response = Fields.choice(parent, "Use a response", this::useResponse);
    Combo run =
        Fields.choice(
            parent,
            "Run",
            index ->
                change(CalibrationSettings.TYPE, last -> last.map(own -> own.drawing(index - 1))));
    controls =
        Optional.of(
            new Controls(next, use, response, run, Fields.label(parent, Palette.MUTED, "")));
  }

  @Override
  protected boolean awaitsProof() {
    return false;
  }

  @Override
  protected void modelSwitched() {
    followed.ifPresent(work -> work.onChange(() -> {}));
    shown = Optional.empty();
    followed = source().filter(own -> own.stored().isEmpty()).map(CalibrationWork::of);
    followed.ifPresent(work -> work.onChange(this::refresh));
  }

  @Override
  public void dispose() {
    followed.ifPresent(work -> work.onChange(() -> {}));
    super.dispose();
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Optional<CalibrationWork> work = source().map(CalibrationWork::of);
    Optional<CalibrationSettings> asked = settings.get(CalibrationSettings.TYPE);
    Optional<BackgroundRun<Study>> run = work.flatMap(CalibrationWork::run);
    Optional<Study> known = asked.flatMap(CalibrationSettings::known);
    Optional<Study> current = known.filter(study -> study.holdsFor(analysis.model()));
    Sheet sheet;
    if (known.isPresent()
        && (current.isPresent() || run.flatMap(BackgroundRun::result).isPresent())) {
      sheet = StudyReport.sheet(known.get(), asked.get().source(), asked.get().run());
      sheet = new Sheet(marked(sheet.page(), current.isPresent(), run), sheet.figures());
    } else {
      sheet = new Sheet(run.map(own -> own.page("Fitting…")).orElse(NO_SERIES), List.of());
    }
    Runnable update =
        () -> {
          if (work.equals(followed)) {
            shown = current;
            work.ifPresent(own -> update(own, analysis.model()));
          }
        };
    return new Content(sheet.page(), sheet.figures(), Optional.of(update));
  }

  private static Page marked(Page page, boolean current, Optional<BackgroundRun<Study>> run) {
    if (!current) {
      return new Page(
          Verdict.UNDECIDED,
          "Outdated",
          "The model has changed since this fit. Press Fit Again.",
          List.of(),
          List.of(),
          page.tables());
    }
    return page.noting(
        run.filter(own -> !own.wasStopped() && !own.failure().isEmpty()).stream()
            .map(own -> own.page("").sentence())
            .toList());
  }

  /** Previews a file, or else the model's last table, and fits it if the user says so. */
  void ask(Optional<Path> file) {
    Optional<CalibrationWork> work = followed;
    String text = source().map(own -> own.snapshot().text()).orElse("");
    if (work.isEmpty()) {
      Tasks.complain("Time Series", "Open the model that is to be fitted, and then its data.");
      return;
    }
    try {
      Model model = ModelReader.read(text, PluginStore.catalog());
      Optional<CalibrationSettings> last = work.get().asked();
      List<String> ticked =
          last.isPresent() ? last.get().estimatedIn(model) : Estimates.stated(text, model);
      new SeriesDialog(model, ticked, work.get()::open).open(file, work.get().request());
    } catch (ModelException e) {
      Tasks.complain("Time Series", "The model has an error: " + e.getMessage());
    }
  }

  private void update(CalibrationWork work, Model model) {
    Optional<CalibrationSettings> asked = work.asked();
    if (asked.isPresent() && work.run().isEmpty()) {
      // Only what was asked for is stored, so after a new start it is worked out again.
      work.start(asked.get());
    }
    Optional<BackgroundRun<Study>> busy = work.run().filter(BackgroundRun::isRunning);
    String next = busy.isPresent() ? "Stop" : asked.isEmpty() ? "" : nextStep(model);
    boolean compare = shown.flatMap(Study::prospects).isPresent();
    step =
        busy.isPresent()
            ? work::stop
            : () -> work.asked().ifPresent(last -> work.start(last.comparing(compare)));
    Controls own = controls.orElseThrow();
    own.next().setText(next);
    reveal(own.next(), !next.isEmpty());
    boolean used =
        shown
            .filter(study -> Estimates.areIn(model, study.fit().model(), study.fit().estimated()))
            .isPresent();
    own.use().setText(used ? "In Use" : "Use in Model");
    own.use().setEnabled(!used);
    reveal(own.use(), shown.isPresent());
    offer(
        own.response(),
        "Use a response…",
        entries().stream().map(Contest.Entry::response).toList(),
        0);
    offer(
        own.run(),
        "All runs",
        shown.stream()
            .flatMap(study -> study.fit().data().runs().stream())
            .map(Series::group)
            .filter(name -> !name.isEmpty())
            .toList(),
        asked.map(CalibrationSettings::run).orElse(-1) + 1);
    own.progress()
        .setText(
            busy.map(
                    run ->
                        (compare ? "Fitting each response: " : "Working out the long run: ")
                            + (int) (100 * run.share())
                            + "%")
                .orElse(""));
    reveal(own.progress(), busy.isPresent() && shown.isPresent());
    own.next().getParent().getParent().layout(true, true);
  }

  private String nextStep(Model model) {
    if (shown.isEmpty()) {
      return "Fit Again";
    }
    if (shown.get().prospects().isEmpty()) {
      return "Find Long Run";
    }
    return shown.get().contest().isEmpty() && Contest.isPossible(model) ? "Compare Responses" : "";
  }

  private List<Contest.Entry> entries() {
    return shown.flatMap(Study::contest).map(Contest::entries).orElse(List.of());
  }

  private static void offer(Combo combo, String first, List<String> others, int selected) {
    Fields.show(combo, Stream.concat(Stream.of(first), others.stream()).toList(), selected);
    reveal(combo, !others.isEmpty());
  }

  private static void reveal(Control control, boolean visible) {
    RowData data = new RowData();
    data.exclude = !visible;
    control.setLayoutData(data);
    control.setVisible(visible);
  }

  private void useResponse(int index) {
    if (index > 0 && index <= entries().size()) {
      Contest.Entry entry = entries().get(index - 1);
      use(entry.fit(), entry.response());
    }
  }

  /** The response is empty for the model's own. */
  private void use(Calibration fit, String response) {
    Optional<CalibrationSettings> asked = followed.flatMap(CalibrationWork::asked);
    Optional<Study> study = shown;
    edit(
        (text, catalog) -> {
          Optional<Response> other = catalog.find(response);
          String changed =
              other.isEmpty()
                  ? text
                  : ModelEdits.withResponse(
                      text,
                      Comparison.slot(ModelReader.read(text, catalog), ""),
                      other.get(),
                      catalog);
          return Study.written(changed, fit, asked.orElseThrow().source());
        });
    if (!response.isEmpty()) {
      followed
          .orElseThrow()
          .start(asked.orElseThrow().with(study.orElseThrow().adopting(response)));
    }
  }

  boolean hasModel() {
    return followed.isPresent();
  }
}
