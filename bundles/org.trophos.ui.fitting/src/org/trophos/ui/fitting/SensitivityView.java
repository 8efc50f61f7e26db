package org.trophos.ui.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.compare.Comparison;
import org.trophos.fitting.compare.Disagreement;
import org.trophos.math.Numbers;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.report.ComparisonReport;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.report.figure.FitFigures;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.box.Box;
import org.trophos.theorems.equilibria.Equilibrium;
import org.trophos.theorems.verdict.Verdict;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.LongRun;
import org.trophos.ui.Palette;
import org.trophos.ui.RangeChooser;

/** What the active model predicts under each response that fits its data, or its own curve. */
public final class SensitivityView extends AnalysisView {
  private static final String TITLE = "Sensitivity";

  private Optional<Controls> controls = Optional.empty();
  private Optional<Model> model = Optional.empty();
  private volatile Optional<Run> run = Optional.empty();
  private volatile boolean mapShown = true;

  private record Controls(
      Combo source, Text reach, RangeChooser ranges, Button start, Button map) {}

  private record Result(Comparison comparison, Family.Slot slot, Optional<Disagreement> map) {}

  private record Run(Model model, Optional<Ranking> data, LongRun<Result> work) {}

  public SensitivityView() {
    super("sensitivity", SWT.HORIZONTAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(5)
        .spacing(5, 3)
        .extendedMargins(10, 6, 6, 0)
        .applyTo(parent);
    Combo source = Fields.choice(parent, "What to fit", index -> refresh());
    GridDataFactory.fillDefaults().span(3, 1).hint(1, SWT.DEFAULT).applyTo(source);
    Text reach = Fields.text(parent, "Largest prey density", typed -> {});
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(reach);
    Composite side = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridDataFactory.fillDefaults().span(1, 3).applyTo(side);
    GridLayoutFactory.fillDefaults().applyTo(side);
    Button start = Fields.button(side, "Compare", this::startOrStop);
    GridDataFactory.fillDefaults().hint(90, SWT.DEFAULT).applyTo(start);
    Button map =
        Fields.check(
            side,
            "Diagrams",
            on -> {
              mapShown = on;
              resetZoom();
              refresh();
            });
    map.setSelection(true);
    map.setToolTipText("Show the diagrams over the chosen ranges, in place of the curves");
    controls = Optional.of(new Controls(source, reach, new RangeChooser(parent, 0), start, map));
    FitSession.follow(parent, this::refresh);
  }

  @Override
  protected boolean awaitsProof() {
    return false;
  }

  @Override
  protected Content describe(Analysis analysis, Map<String, Double> settings) {
    Model now = analysis.model();
    Optional<Ranking> data = FitSession.current().flatMap(FitSession::ranking);
    Optional<LongRun<Result>> own =
        run.filter(
                known ->
                    known.model().equals(now)
                        && (known.data().isEmpty() || known.data().equals(data)))
            .map(Run::work);
    if (own.isEmpty()) {
      run.ifPresent(old -> old.work().stop());
    }
    Optional<Result> result = own.flatMap(LongRun::result);
    Sheet sheet =
        result
            .map(this::sheet)
            .orElseGet(
                () ->
                    new Sheet(
                        own.map(work -> work.page("Comparing…"))
                            .orElse(
                                Page.saying(
                                    Verdict.NOT_APPLICABLE,
                                    "No comparison yet",
                                    "Press Compare to put each response into this model. Choose one or two parameters to map where they disagree.")),
                        List.of()));
    double reach =
        analysis.equilibria().all().stream()
            .filter(Equilibrium::isPreyOnly)
            .flatMapToDouble(state -> Arrays.stream(state.values()))
            .max()
            .orElse(1);
    List<String> sources =
        Stream.concat(
                FitSession.current()
                    .filter(any -> data.isPresent())
                    .map(session -> "Fit " + session.request().name())
                    .stream(),
                Stream.of("Fit its own curve, from 0 to"))
            .toList();
    Runnable update =
        () ->
            controls.ifPresent(
                shown -> {
                  model = Optional.of(now);
                  Fields.show(
                      shown.source(),
                      sources,
                      shown.source().getItemCount() == sources.size()
                          ? shown.source().getSelectionIndex()
                          : 0);
                  shown
                      .reach()
                      .setEnabled(shown.source().getSelectionIndex() == sources.size() - 1);
                  if (shown.reach().getText().isEmpty()) {
                    Fields.show(shown.reach(), Numbers.literal(Numbers.round(reach, 2)));
                  }
                  shown.ranges().offer(now, new Box(Map.of()));
                  shown
                      .start()
                      .setText(own.filter(LongRun::isRunning).isPresent() ? "Stop" : "Compare");
                  shown.map().setEnabled(result.flatMap(Result::map).isPresent());
                  attach(result.map(any -> sheet));
                });
    return new Content(sheet.page(), sheet.figures(), Optional.of(update));
  }

  @Override
  protected void modelSwitched() {
    controls.ifPresent(
        shown -> {
          shown.ranges().forget();
          Fields.show(shown.reach(), "");
        });
  }

  @Override
  public void dispose() {
    run.ifPresent(old -> old.work().stop());
    super.dispose();
  }

  private Sheet sheet(Result result) {
    Comparison comparison = result.comparison();
    return new Sheet(
        ComparisonReport.page(comparison, result.map()),
        FitFigures.comparison(comparison, result.slot(), result.map().filter(any -> mapShown)));
  }

  private void startOrStop() {
    if (run.filter(known -> known.work().isRunning()).isPresent()) {
      run.ifPresent(known -> known.work().stop());
      return;
    }
    Controls shown = controls.orElseThrow();
    Model subject = model.orElseThrow();
    Optional<Ranking> data =
        FitSession.current()
            .flatMap(FitSession::ranking)
            .filter(any -> !shown.reach().getEnabled());
    double reach = Numbers.parse(shown.reach().getText()).orElse(Double.NaN);
    String text = modelText();
    (shown.ranges().isBlank() ? Optional.of(new Box(Map.of())) : shown.ranges().box(TITLE))
        .ifPresent(
            box -> {
              run =
                  Optional.of(
                      new Run(
                          subject,
                          data,
                          new LongRun<>(
                              "Comparing",
                              (self, cancellation) -> {
                                ResponseCatalog catalog = PluginStore.catalog();
                                Family.Slot slot = Comparison.slot(subject, "");
                                Ranking ranking =
                                    data.isPresent()
                                        ? data.get()
                                        : Ranking.of(
                                                List.of(
                                                    Comparison.ownCurve(subject, slot, 0, reach)),
                                                catalog.responses(),
                                                Ranking.Resampling.NONE,
                                                share -> {},
                                                cancellation)
                                            .getFirst();
                                double first = box.names().isEmpty() ? 1 : 0.3;
                                Comparison comparison =
                                    Comparison.of(
                                        text,
                                        catalog,
                                        slot,
                                        ranking,
                                        data.isEmpty(),
                                        share -> self.report(first * share),
                                        cancellation);
                                return new Result(
                                    comparison,
                                    slot,
                                    box.names().isEmpty()
                                        ? Optional.empty()
                                        : Optional.of(
                                            Disagreement.of(
                                                comparison,
                                                box,
                                                share -> self.report(first + (1 - first) * share),
                                                cancellation)));
                              },
                              this::refresh)));
              resetZoom();
              refresh();
            });
  }
}
