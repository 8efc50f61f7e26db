package org.trophos.ui.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.compare.Comparison;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.report.FitReport;
import org.trophos.report.Page;
import org.trophos.report.Sheet;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.verdict.Verdict;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.LongRun;

/**
 * Data, fitted curves and their ranking. It needs no model until a fit is to be written into one.
 */
public final class FitView extends AnalysisView {
  private static final int DIGITS = 6;

  private Optional<Controls> controls = Optional.empty();
  private Optional<Fit> shown = Optional.empty();
  private Optional<Model> model = Optional.empty();
  private volatile String picked = "";

  private record Controls(Button data, Combo group, Combo response, Button use) {}

  public FitView() {
    super("fit", SWT.HORIZONTAL);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    Button data = Fields.button(parent, "Data…", FitView::askOrStop);
    Combo group =
        Fields.choice(
            parent,
            "Group",
            index -> FitSession.current().ifPresent(session -> session.choose(index)));
    Combo response =
        Fields.choice(
            parent,
            "Response",
            index -> {
              picked = controls.orElseThrow().response().getItem(index);
              refresh();
            });
    data.setLayoutData(new RowData(70, SWT.DEFAULT));
    List.of(group, response).forEach(combo -> combo.setLayoutData(new RowData(135, SWT.DEFAULT)));
    controls =
        Optional.of(
            new Controls(data, group, response, Fields.button(parent, "Use in Model", this::use)));
    FitSession.follow(parent, this::refresh);
  }

  @Override
  protected boolean awaitsProof() {
    return false;
  }

  @Override
  protected Content describe(Analysis analysis, Map<String, Double> settings) {
    return content(Optional.of(analysis.model()));
  }

  @Override
  protected Content withoutModel() {
    return content(Optional.empty());
  }

  private Content content(Optional<Model> active) {
    Optional<FitSession> session = FitSession.current();
    Optional<Ranking> ranking = session.flatMap(FitSession::ranking);
    List<Fit> fits =
        ranking.map(Ranking::ranked).orElse(List.of()).stream().filter(Fit::exists).toList();
    Optional<Fit> fit =
        fits.stream().min(Comparator.comparing(each -> !each.response().name().equals(picked)));
    Sheet sheet =
        ranking
            .map(found -> sheet(session.orElseThrow().request(), found, fit))
            .orElseGet(
                () ->
                    new Sheet(
                        session
                            .map(started -> started.run().page("Fitting…"))
                            .orElse(
                                Page.saying(
                                    Verdict.NOT_APPLICABLE,
                                    "No data yet",
                                    "Press Data to fit responses to a table of prey densities and prey eaten.")),
                        List.of()));
    Runnable update =
        () ->
            controls.ifPresent(
                own -> {
                  shown = fit;
                  model = active;
                  List<String> groups =
                      session.stream()
                          .flatMap(started -> started.request().data().groups().stream())
                          .map(trials -> trials.group().isEmpty() ? "All rows" : trials.group())
                          .toList();
                  own.data()
                      .setText(
                          session.filter(started -> started.run().isRunning()).isPresent()
                              ? "Stop"
                              : "Data…");
                  Fields.show(own.group(), groups, session.map(FitSession::group).orElse(-1));
                  Fields.show(
                      own.response(),
                      fits.stream().map(each -> each.response().name()).toList(),
                      fit.map(fits::indexOf).orElse(-1));
                  own.group().setEnabled(groups.size() > 1);
                  own.response().setEnabled(fit.isPresent());
                  own.use().setEnabled(fit.isPresent() && active.isPresent());
                  attach(fit.map(any -> sheet));
                });
    return new Content(sheet.page(), sheet.figures(), Optional.of(update));
  }

  private static Sheet sheet(FitRequest request, Ranking ranking, Optional<Fit> fit) {
    Ranking drawn = ranking.thinned();
    Optional<Fit> chosen = fit.map(each -> drawn.fits().get(ranking.fits().indexOf(each)));
    return new Sheet(
        FitReport.page(request.data(), ranking)
            .noting(
                List.of(
                    "From " + request.name() + ", with seed " + request.resampling().seed() + ".")),
        FitReport.sheet(request.data(), drawn, chosen).figures());
  }

  private static void askOrStop() {
    Optional<FitSession> session = FitSession.current();
    session
        .map(FitSession::run)
        .filter(LongRun::isRunning)
        .ifPresentOrElse(
            LongRun::stop,
            () ->
                new DataDialog(session.map(FitSession::request))
                    .ask()
                    .ifPresent(FitSession::start));
  }

  private void use() {
    Fit fit = shown.orElseThrow();
    Model target = model.orElseThrow();
    FitRequest request = FitSession.current().orElseThrow().request();
    String doubts =
        fit.values().stream()
            .filter(value -> value.status() == Fit.Status.UNDETERMINED)
            .map(value -> "; " + value.name() + " is not determined")
            .collect(Collectors.joining());
    String note =
        request.data().y()
            + " against "
            + request.data().x()
            + " in "
            + request.name()
            + (fit.trials().group().isEmpty() ? "" : ", group " + fit.trials().group())
            + " ("
            + fit.trials().size()
            + " rows, "
            + request.experiment().describe()
            + ")"
            + doubts;
    double[] values =
        Arrays.stream(fit.estimates()).map(value -> Numbers.round(value, DIGITS)).toArray();
    edit(
        (text, catalog) ->
            ModelEdits.withFit(
                text, Comparison.slot(target, ""), fit.response(), values, note, catalog));
  }
}
