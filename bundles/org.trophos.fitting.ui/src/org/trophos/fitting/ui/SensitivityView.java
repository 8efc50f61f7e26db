package org.trophos.fitting.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.Numbers;
import org.trophos.model.file.ModelException;
import org.trophos.sensitivity.Comparison;
import org.trophos.sensitivity.SensitivitySettings;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.RangeChooser;

/** What the active model predicts under each response that fits its data, or its own curve. */
public final class SensitivityView extends DataView {
  private static final String TITLE = "Sensitivity";
  private static final String OWN_CURVE = "Fit its own curve, from 0 to";
  private static final Page NONE_YET =
      Page.saying(
          Verdict.NOT_APPLICABLE,
          "No comparison yet",
          "Press Compare to put each response into this model. Choose one or two parameters to map where they disagree.");

  private Optional<Controls> controls = Optional.empty();

  private record Controls(
      Combo source, Text reach, RangeChooser ranges, Button start, Button map) {}

  public SensitivityView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(5, 3)
        .extendedMargins(10, 6, 6, 0)
        .applyTo(parent);
    Combo source = Fields.choice(parent, "What to fit", index -> refresh());
    GridDataFactory.fillDefaults().span(3, 1).hint(1, SWT.DEFAULT).applyTo(source);
    Text reach = Fields.text(parent, "Largest prey density", typed -> {});
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(reach);
    RangeChooser ranges = new RangeChooser(parent, 0);
    Button start = Fields.button(parent, "Compare", this::startOrStop);
    GridDataFactory.fillDefaults().applyTo(start);
    Button map =
        Fields.check(
            parent,
            "Diagrams",
            on -> {
              resetZoom();
              work().showMap(on);
            });
    GridDataFactory.swtDefaults().span(3, 1).applyTo(map);
    map.setToolTipText("Show the diagrams over the chosen ranges, in place of the curves");
    controls = Optional.of(new Controls(source, reach, ranges, start, map));
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    DataWork work = work();
    Optional<LastComparison> last = LastComparison.of(analysis, settings);
    Optional<Page> progress =
        work.comparing()
            .filter(run -> run.result().isEmpty())
            .map(run -> run.page("Comparing…"))
            .or(
                () ->
                    work.fitting()
                        .filter(run -> run.isRunning() || last.isEmpty() && run.result().isEmpty())
                        .map(run -> run.page("Fitting…")));
    Sheet sheet =
        last.map(found -> sheet(found, progress))
            .orElseGet(() -> new Sheet(progress.orElse(NONE_YET), List.of()));
    Optional<SensitivitySettings> asked = settings.get(SensitivitySettings.TYPE);
    double reach =
        asked
            .filter(any -> any.fit().isEmpty())
            .map(SensitivitySettings::reach)
            .orElseGet(() -> usualReach(analysis));
    List<String> sources =
        Stream.concat(
                settings.get(FitSettings.TYPE).map(fit -> "Fit " + fit.source()).stream(),
                Stream.of(OWN_CURVE))
            .toList();
    Runnable update =
        () ->
            controls
                .filter(any -> work.equals(work()))
                .ifPresent(
                    shown -> {
                      work.resume();
                      if (!Arrays.asList(shown.source().getItems()).equals(sources)) {
                        Fields.show(
                            shown.source(),
                            sources,
                            asked.filter(any -> any.fit().isEmpty()).isPresent()
                                ? sources.size() - 1
                                : 0);
                      }
                      shown.reach().setEnabled(shown.source().getText().equals(OWN_CURVE));
                      if (shown.reach().getText().isEmpty()) {
                        Fields.show(shown.reach(), Numbers.literal(reach));
                      }
                      shown
                          .ranges()
                          .offer(
                              analysis.model(),
                              asked.map(SensitivitySettings::box).orElse(Box.EMPTY));
                      shown
                          .start()
                          .setText(
                              work.isBusy()
                                  ? "Stop"
                                  : last.flatMap(LastComparison::outdated).isPresent()
                                      ? "Compare Again"
                                      : "Compare");
                      shown
                          .map()
                          .setVisible(last.flatMap(found -> found.result().map()).isPresent());
                      shown
                          .map()
                          .setSelection(asked.map(SensitivitySettings::mapShown).orElse(true));
                    });
    return new Content(sheet.page(), sheet.figures(), Optional.of(update));
  }

  @Override
  protected void modelSwitched() {
    super.modelSwitched();
    controls.ifPresent(
        shown -> {
          shown.ranges().forget();
          shown.source().removeAll();
          Fields.show(shown.reach(), "");
        });
  }

  /** A later comparison that has no result yet is told of above the last one's figures. */
  private static Sheet sheet(LastComparison last, Optional<Page> progress) {
    Sheet sheet = last.result().sheet(last.asked().mapShown());
    Page page = last.marked(sheet.page());
    return new Sheet(
        progress
            .map(
                later ->
                    new Page(
                        later.verdict(),
                        later.status(),
                        later.sentence() + " This is the last comparison. " + page.sentence(),
                        page.checklist(),
                        page.notes(),
                        page.tables()))
            .orElse(page),
        sheet.figures());
  }

  private static double usualReach(Analysis analysis) {
    try {
      double capacity = Comparison.capacity(analysis, Comparison.slot(analysis.model(), ""));
      return Double.isFinite(capacity) ? Numbers.round(capacity, 2) : 1;
    } catch (ModelException takesNoResponse) {
      return 1;
    }
  }

  private void startOrStop() {
    DataWork work = work();
    if (work.isBusy()) {
      work.stop();
      return;
    }
    Controls shown = controls.orElseThrow();
    Optional<FitSettings> fit =
        work.fit().map(FitSettings::alone).filter(any -> !shown.reach().getEnabled());
    double reach = Numbers.parse(shown.reach().getText()).orElse(Double.NaN);
    (shown.ranges().isBlank() ? Optional.of(Box.EMPTY) : shown.ranges().box(TITLE))
        .ifPresent(
            box -> {
              resetZoom();
              work.compare(new SensitivitySettings(fit, reach, box, true, Optional.empty()));
            });
  }
}
