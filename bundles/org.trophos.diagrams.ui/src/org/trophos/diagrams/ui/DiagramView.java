package org.trophos.diagrams.ui;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Proved;
import org.trophos.diagrams.Sweep;
import org.trophos.diagrams.report.DiagramData;
import org.trophos.diagrams.report.DiagramFigure;
import org.trophos.diagrams.report.DiagramReport;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.diagrams.report.ProvedReport;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Figure;
import org.trophos.flow.Orbit;
import org.trophos.math.Cancellation;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.Content;
import org.trophos.ui.Exports;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Tasks;
import org.trophos.ui.slider.SliderSettings;
import org.trophos.ui.slider.Tracks;

/**
 * Draws a bifurcation diagram as it is found, and again whenever the model changes. A click sets
 * the parameters.
 */
public final class DiagramView extends AnalysisView {
  private static final String TITLE = "Diagram";

  private final Map<String, Function<DiagramSettings, Figure>> kept =
      Collections.synchronizedMap(new LinkedHashMap<>());
  private Optional<DiagramControls> controls = Optional.empty();
  private Optional<Model> model = Optional.empty();
  private Optional<Diagram> diagram = Optional.empty();
  private Optional<Figure> saved = Optional.empty();
  private Optional<Tracks> tracks = Optional.empty();
  private final Runnable scouted = this::refreshIfUnchosen;
  private boolean outdated;

  /** What a model keeps: its present run, and the last drawing that came to an end. */
  private static final class Drawings {
    private volatile Optional<Run> run = Optional.empty();
    private volatile Optional<Drawing> last = Optional.empty();
  }

  private record Drawing(Diagram diagram, List<Proved> proved) {
    Page page(DiagramSettings settings) {
      return settings.hatchesProof()
          ? ProvedReport.page(diagram, proved)
          : DiagramReport.page(diagram);
    }
  }

  private record Run(Model model, Box box, boolean proving, BackgroundRun<Drawing> work) {}

  public DiagramView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    controls =
        Optional.of(
            new DiagramControls(
                parent,
                this::startOrStop,
                edit -> {
                  resetZoom();
                  change(DiagramSettings.TYPE, edit);
                },
                this::actions));
  }

  @Override
  protected boolean awaitsProof() {
    return false;
  }

  @Override
  protected Content describe(Analysis analysis, Settings values) {
    Model now = analysis.model();
    Drawings drawings = drawings();
    DiagramSettings settings = withUsualRange(values, now);
    Box box = settings.box();
    Optional<BackgroundRun<Drawing>> own =
        drawings
            .run
            .filter(
                known ->
                    known.box().equals(box)
                        && known.proving() == settings.hatchesProof()
                        && known.model().differsOnlyIn(box.names(), now))
            .map(Run::work);
    boolean due = own.isEmpty() && Diagram.objection(now, box).isEmpty();
    boolean running = due || own.filter(BackgroundRun::isRunning).isPresent();
    Optional<Drawing> fresh = own.flatMap(BackgroundRun::result);
    Optional<Drawing> earlier =
        drawings.last.filter(
            old ->
                running
                    && fresh.filter(found -> found.diagram().complete()).isEmpty()
                    && old.diagram().sweeps().equals(Sweep.of(box))
                    && old.diagram()
                        .model()
                        .family()
                        .variableNames()
                        .equals(now.family().variableNames()));
    Optional<Drawing> drawing = earlier.or(() -> fresh);
    Runnable update =
        () -> {
          model = Optional.of(now);
          diagram = drawing.map(Drawing::diagram);
          saved = Optional.empty();
          outdated = earlier.isPresent();
          drawings.last = running ? drawings.last : fresh;
          controls.ifPresent(shown -> shown.show(now, settings, running));
          // What has been seen is the model's diagram, for saved analyses too.
          if (!running
              && !box.equals(values.get(DiagramSettings.TYPE).box())
              && tracks.filter(known -> known.isCurrent(now, box.names().getFirst())).isPresent()) {
            keep(DiagramSettings.TYPE, settings);
          }
          if (own.isEmpty()) {
            drawings.run.ifPresent(old -> old.work().stop());
            drawings.run =
                Optional.of(box)
                    .filter(ranges -> due)
                    .map(ranges -> start(now, ranges, settings.hatchesProof()));
          }
        };
    return new Content(
        running
            ? busy(fresh, earlier.isPresent())
            : drawing.map(found -> found.page(settings)).orElseGet(() -> idle(own)),
        drawing
            .map(
                found ->
                    overlaid(
                        new DiagramFigure(found.diagram(), settings).figure(now, found.proved()),
                        settings))
            .stream()
            .toList(),
        Optional.of(update));
  }

  @Override
  protected boolean isOutdated() {
    return outdated;
  }

  @Override
  protected Content present(List<Sheet> sheets) {
    List<Figure> figures = sheets.getFirst().figures();
    Runnable update =
        () -> {
          model = Optional.empty();
          diagram = Optional.empty();
          saved = figures.stream().findFirst();
          controls.ifPresent(DiagramControls::showSaved);
        };
    return new Content(
        sheets.getFirst().page(),
        figures.stream().map(figure -> overlaid(figure, DiagramSettings.USUAL)).toList(),
        Optional.of(update).filter(any -> !figures.isEmpty()));
  }

  @Override
  public void clicked(double x, double y, boolean shifted) {
    diagram
        .map(shown -> new DiagramFigure(shown, DiagramSettings.USUAL).parametersAt(x, y))
        .filter(values -> !values.isEmpty())
        .ifPresent(values -> edit((text, catalog) -> moved(text, catalog, values)));
  }

  /** A total is set through the start, after the parameters on which its weights may depend. */
  private String moved(String text, ResponseCatalog catalog, Map<String, Double> values)
      throws ModelException {
    Map<String, Double> plain = new LinkedHashMap<>(values);
    model.ifPresent(now -> plain.keySet().removeAll(FreeTotals.named(now).keySet()));
    String changed = ModelEdits.withParameters(text, plain);
    return plain.size() == values.size()
        ? changed
        : ModelEdits.withStart(
            changed,
            FreeTotals.start(ModelReader.read(changed, catalog), values)
                .orElseThrow(
                    () -> new ModelException("that total needs other values under [initial]")));
  }

  @Override
  protected void modelSwitched() {
    diagram = Optional.empty();
    outdated = false;
    tracks.ifPresent(old -> old.removeListener(scouted));
    tracks = source().map(Tracks::of);
    tracks.ifPresent(own -> own.addListener(scouted));
    controls.ifPresent(shown -> shown.ranges().forget());
  }

  @Override
  public void dispose() {
    tracks.ifPresent(old -> old.removeListener(scouted));
    super.dispose();
  }

  private Drawings drawings() {
    return source().map(own -> own.own(Drawings.class, Drawings::new)).orElseGet(Drawings::new);
  }

  /** At first it is the diagram along the slider that was moved last. */
  private DiagramSettings withUsualRange(Settings values, Model now) {
    DiagramSettings settings = values.get(DiagramSettings.TYPE);
    if (!settings.box().names().isEmpty()) {
      return settings;
    }
    return values
        .get(SliderSettings.TYPE)
        .chosen(now)
        .flatMap(
            name -> source().map(own -> new Box(Map.of(name, Tracks.of(own).range(now, name)))))
        .map(settings::over)
        .orElse(settings);
  }

  private void refreshIfUnchosen() {
    if (getSite().getPage().isPartVisible(this)
        && source()
            .filter(own -> own.settings().get(DiagramSettings.TYPE).box().names().isEmpty())
            .isPresent()) {
      refresh();
    }
  }

  private static Page busy(Optional<Drawing> fresh, boolean earlier) {
    return Page.saying(
        Verdict.NOT_APPLICABLE,
        "Drawing…",
        earlier
            ? "This is the diagram from before the last change."
            : fresh.filter(found -> found.diagram().complete()).isPresent()
                ? "The regimes are being proved."
                : "Branches appear as they are found.");
  }

  private static Page idle(Optional<BackgroundRun<Drawing>> failed) {
    return failed
        .map(work -> work.page(""))
        .orElseGet(
            () ->
                Page.saying(
                    Verdict.NOT_APPLICABLE,
                    "No diagram yet",
                    "Choose one parameter, or two, and press Draw. A click on the diagram then sets the model's parameters."));
  }

  private Run start(Model subject, Box box, boolean proving) {
    ModelSource owner = source().orElseThrow();
    return new Run(
        subject,
        box,
        proving,
        new BackgroundRun<>(
            "Drawing a diagram",
            (self, stopped) -> {
              Cancellation cancellation = () -> stopped.isRequested() || owner.isClosed();
              Diagram whole =
                  Diagram.of(
                      subject,
                      box,
                      partial -> self.offer(new Drawing(partial, List.of())),
                      cancellation);
              self.offer(new Drawing(whole, List.of()));
              return new Drawing(
                  whole, proving ? Proved.within(subject, box, cancellation) : List.of());
            },
            this::refresh));
  }

  private void startOrStop() {
    Drawings drawings = drawings();
    if (drawings.run.filter(known -> known.work().isRunning()).isPresent()) {
      drawings.run.ifPresent(known -> known.work().stop());
      return;
    }
    controls
        .flatMap(shown -> shown.ranges().box(TITLE))
        .ifPresent(
            box -> {
              drawings.run = Optional.empty();
              resetZoom();
              change(DiagramSettings.TYPE, old -> old.over(box));
            });
  }

  private Figure overlaid(Figure figure, DiagramSettings settings) {
    Map<String, Figure> others = new LinkedHashMap<>();
    kept.forEach((name, drawing) -> others.put(name, drawing.apply(settings)));
    return DiagramFigure.overlaid(figure, others);
  }

  private List<IAction> actions() {
    Map<String, Orbit> cycles =
        diagram.flatMap(shown -> model.map(new DiagramData(shown)::cyclesNear)).orElse(Map.of());
    List<String> variables = model.map(now -> now.family().variableNames()).orElse(List.of());
    List<IAction> actions =
        List.of(
            Fields.action("&Keep as Overlay…", this::keep),
            Fields.action(
                "&Remove Overlays",
                () -> {
                  kept.clear();
                  refresh();
                }),
            Fields.action(
                "Export &Branches…",
                () ->
                    diagram.ifPresent(
                        shown ->
                            Exports.text(
                                "Export Branches", "branches.csv", new DiagramData(shown)::csv))),
            Fields.action(
                "Export &Cycles at This Model…",
                () ->
                    Exports.text(
                        "Export Cycles", "cycles.csv", () -> Orbit.csv(variables, cycles))));
    actions.get(0).setEnabled(diagram.isPresent() || saved.isPresent());
    actions.get(1).setEnabled(!kept.isEmpty());
    actions.get(2).setEnabled(diagram.isPresent());
    actions.get(3).setEnabled(!cycles.isEmpty());
    return actions;
  }

  private void keep() {
    InputDialog dialog =
        new InputDialog(
            Tasks.shell(),
            "Keep as Overlay",
            "It will be drawn beneath other diagrams with the same axes. Name:",
            "diagram " + (kept.size() + 1),
            name -> name.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      diagram.ifPresent(
          shown ->
              kept.put(
                  dialog.getValue(),
                  settings -> new DiagramFigure(shown, settings).figure(shown.model(), List.of())));
      saved.ifPresent(figure -> kept.put(dialog.getValue(), settings -> figure));
      refresh();
    }
  }
}
