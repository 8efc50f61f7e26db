package org.trophos.fitting.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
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
import org.trophos.document.Words;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Trials;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelReader;
import org.trophos.sensitivity.Comparison;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;

/** The active model's data, the responses fitted to them, and what the model does with each. */
public final class FitView extends DataView {
  static final String ID = "org.trophos.ui.fit.view";
  private static final int DIGITS = 6;
  private static final Page NO_DATA =
      Page.saying(
          Verdict.NOT_APPLICABLE,
          "No data yet",
          "Open a CSV or Excel file of prey densities and prey eaten, or press Data. Every response is fitted to it, and put into this model in turn.");

  private Optional<Controls> controls = Optional.empty();
  private List<Page.Table> tables = List.of();
  private Optional<Step> step = Optional.empty();

  private record Controls(Label name, Button next, Combo group, ResponseTable table) {}

  /** What the button beside Data does. */
  private record Step(String text, Consumer<DataWork> action) {}

  public FitView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(6, 4)
        .extendedMargins(6, 4, 6, 0)
        .applyTo(parent);
    Fields.button(parent, "Data…", () -> ask(Optional.empty()));
    Label name = Palette.MUTED.paint(new Label(parent, SWT.NONE));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(name);
    Button next =
        Fields.button(parent, "", () -> step.ifPresent(due -> due.action().accept(work())));
    GridDataFactory.swtDefaults().applyTo(next);
    Combo group = Fields.choice(parent, "Group", index -> work().chooseGroup(index));
    ResponseTable table =
        new ResponseTable(parent, fit -> work().draw(fit.response().name()), this::use);
    List.of(group, table.control())
        .forEach(GridDataFactory.fillDefaults().span(3, 1).hint(1, SWT.DEFAULT)::applyTo);
    controls = Optional.of(new Controls(name, next, group, table));
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    return content(
        Optional.of(analysis.model()),
        settings.get(FitSettings.TYPE),
        LastComparison.of(analysis, settings).filter(LastComparison::ofTheseData));
  }

  @Override
  protected Content withoutModel() {
    return content(Optional.empty(), work().fit(), Optional.empty());
  }

  @Override
  protected Page exported(Page page) {
    return tables.isEmpty() || content().controls().isEmpty()
        ? page
        : new Page(
            page.verdict(), page.status(), page.sentence(), page.checklist(), page.notes(), tables);
  }

  /** Previews a file, or else the model's last table, and fits it if the user says so. */
  void ask(Optional<Path> file) {
    DataWork work = work();
    boolean saved = source().flatMap(ModelSource::stored).isPresent();
    new DataDialog(saved ? Optional.empty() : Optional.of(work::open)).open(file, work.request());
  }

  private Content content(
      Optional<Model> model, Optional<FitSettings> fit, Optional<LastComparison> compared) {
    DataWork work = work();
    Optional<FitPage> page =
        fit.flatMap(
            made -> made.known().map(ranking -> new FitPage(made, ranking, model, compared)));
    boolean due = model.isPresent() && compared.filter(last -> last.outdated().isEmpty()).isEmpty();
    Optional<String> remark =
        work.comparing()
            .filter(run -> due && run.result().isEmpty())
            .map(
                run ->
                    (run.isRunning()
                            ? "Working out the regimes. "
                            : "The regimes were not worked out. ")
                        + run.page("").sentence());
    Sheet sheet =
        page.map(found -> found.sheet(remark))
            .orElseGet(
                () ->
                    new Sheet(
                        work.fitting()
                            .filter(run -> run.result().isEmpty())
                            .map(run -> run.page("Fitting…"))
                            .orElse(
                                fit.isEmpty()
                                    ? NO_DATA
                                    : Page.saying(
                                        Verdict.NOT_APPLICABLE,
                                        "Fitting…",
                                        "The data are being fitted.")),
                        List.of()));
    List<ResponseTable.Row> rows = page.map(FitPage::rows).orElse(List.of());
    Optional<Fit> drawn = page.flatMap(found -> found.fit().chosen(found.ranking()));
    List<Page.Table> whole = page.map(FitPage::table).stream().toList();
    Runnable update =
        () -> {
          if (work.equals(work())) {
            work.resume();
            tables = whole;
            step = nextStep(page.isPresent(), due, compared.isPresent());
            controls.ifPresent(own -> show(own, fit, rows, drawn));
          }
        };
    return new Content(sheet.page(), sheet.figures(), Optional.of(update));
  }

  private Optional<Step> nextStep(boolean fitted, boolean comparisonDue, boolean comparedBefore) {
    if (work().isBusy()) {
      return Optional.of(new Step("Stop", DataWork::stop));
    }
    if (!fitted) {
      return work().fitting().map(any -> new Step("Fit Again", DataWork::refit));
    }
    return comparisonDue
        ? Optional.of(new Step(comparedBefore ? "Compare Again" : "Compare", DataWork::compareFits))
        : Optional.empty();
  }

  private void show(
      Controls own, Optional<FitSettings> fit, List<ResponseTable.Row> rows, Optional<Fit> drawn) {
    own.name().setText(fit.map(FitSettings::source).orElse("").replace("&", "&&"));
    own.next().setText(step.map(Step::text).orElse(""));
    own.next().setVisible(step.isPresent());
    ((GridData) own.next().getLayoutData()).widthHint = step.isPresent() ? SWT.DEFAULT : 0;
    List<String> groups =
        fit.stream().flatMap(made -> made.data().groups().stream()).map(Trials::group).toList();
    Fields.show(own.group(), groups, fit.map(FitSettings::group).orElse(-1));
    own.table().show(rows, drawn);
    ((GridData) own.table().control().getLayoutData()).heightHint = own.table().height();
    reveal(own.group(), groups.size() > 1);
    reveal(own.table().control(), !rows.isEmpty());
    own.name().getParent().getParent().layout(true, true);
  }

  private static void reveal(Control control, boolean visible) {
    control.setVisible(visible);
    ((GridData) control.getLayoutData()).exclude = !visible;
  }

  private void use(Fit fit) {
    // For a moment after a switch, the table is still the last model's.
    work()
        .fit()
        .filter(made -> made.known().filter(ranking -> ranking.fits().contains(fit)).isPresent())
        .ifPresent(
            made -> {
              double[] values =
                  Arrays.stream(fit.estimates())
                      .map(value -> Numbers.round(value, DIGITS))
                      .toArray();
              edit(
                  (text, catalog) ->
                      ModelEdits.withFit(
                          text,
                          Comparison.slot(ModelReader.read(text, catalog), ""),
                          fit.response(),
                          values,
                          origin(made, fit),
                          catalog));
            });
  }

  private static String origin(FitSettings made, Fit fit) {
    Trials trials = fit.trials();
    return made.data().y()
        + " against "
        + made.data().x()
        + " in "
        + made.source()
        + (trials.group().isEmpty() ? "" : ", group " + trials.group())
        + " ("
        + trials.size()
        + " rows, "
        + Words.key(trials.design())
        + ", "
        + Words.key(trials.errors())
        + " errors)"
        + fit.values().stream()
            .filter(value -> value.status() == Fit.Status.UNDETERMINED)
            .map(value -> "; " + value.name() + " is not determined")
            .collect(Collectors.joining());
  }
}
