package org.trophos.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Settings;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.model.file.Problem;
import org.trophos.ui.chart.Gestures;

/** A view that follows the active model, unsaved edits included. A subclass says what it shows. */
public abstract class AnalysisView extends ViewPart implements Gestures {
  /** An older result stays unmarked this long, so that quick updates do not flicker. */
  private static final int PATIENCE_MILLIS = 250;

  /** A proof starts only after such a pause, so that it takes nothing from a moving slider. */
  private static final int PAUSE_MILLIS = 150;

  private static final Content WORKING =
      Content.saying(Verdict.NOT_APPLICABLE, "Working…", "The model is being analysed.");
  private static final Content NO_MODEL =
      Content.saying(
          Verdict.NOT_APPLICABLE,
          "No model",
          "Open a model from the Project Explorer, or choose File > New Model.");

  private final int plotDirection;
  private final ActiveModel active = new ActiveModel(this, this::modelChanged);
  private Optional<ContentPane> pane = Optional.empty();
  private Optional<LatestJob> job = Optional.empty();
  private volatile Optional<ModelSource> followed = Optional.empty();
  private Optional<ModelSource> drawn = Optional.empty();
  private Content shown = NO_MODEL;
  private int deliveries;
  private int requests;
  private boolean proofDue;
  private boolean explained;

  /**
   * The direction, {@link SWT#HORIZONTAL} or {@link SWT#VERTICAL}, is that in which plots follow
   * each other.
   */
  protected AnalysisView(int plotDirection) {
    this.plotDirection = plotDirection;
  }

  /** Works out what to show. This runs in the background. */
  protected Content describe(Analysis analysis, Settings settings) {
    Content content = present(type().contribution().result(analysis, settings).sheets());
    return new Content(
        Standing.shown(type(), content.page(), analysis), content.figures(), content.controls());
  }

  /** Picks what to show from the section's sheets, fresh or saved. This runs in the background. */
  protected Content present(List<Sheet> sheets) {
    return new Content(sheets.getFirst().page(), sheets.getFirst().figures());
  }

  /** Records a choice of the user's for the active model, and describes it again. */
  protected final <T> void change(Settings.Type<T> kind, UnaryOperator<T> change) {
    followed.ifPresent(source -> source.setSettings(source.settings().changing(kind, change)));
    refresh();
  }

  /** Records what is on the screen already, for the active model's saved analyses and reports. */
  protected final <T> void keep(Settings.Type<T> kind, T value) {
    followed.ifPresent(source -> source.setSettings(source.settings().with(kind, value)));
  }

  /**
   * Whether the view describes the model a second time, once its verdicts have been put to the
   * proof.
   */
  protected boolean awaitsProof() {
    return true;
  }

  /** How its words and plots share the room. */
  protected Arrangement arrangement() {
    return Arrangement.WORDS_AND_PLOTS;
  }

  /** The last word on whatever is to be shown, errors included. */
  protected Content completed(Content content) {
    return content;
  }

  /** Whether something newer than what it has just shown is on its way. */
  protected boolean isOutdated() {
    return false;
  }

  /** What it exports besides its sheet. */
  protected List<IAction> ownExports() {
    return List.of();
  }

  /** Adds the view's own controls. */
  protected void createControls(Composite parent) {
    parent.setLayout(new FillLayout());
  }

  /** Forgets the user's choices in this view, because another model has come to the front. */
  protected void modelSwitched() {}

  /** The model that the view follows. */
  protected final Optional<ModelSource> source() {
    return followed;
  }

  /** Edits the active model, as one step that can be undone. */
  protected final void edit(ModelSource.Edit change) {
    followed.ifPresent(source -> source.edit(change));
  }

  /** What to show while no model is open. This runs in the background. */
  protected Content withoutModel() {
    return NO_MODEL;
  }

  protected final void resetZoom() {
    pane.ifPresent(ContentPane::resetZoom);
  }

  /** What is on the screen. */
  public final Content content() {
    return shown;
  }

  /** Whether what is on the screen describes the active model as it is now. */
  public final boolean isCurrent() {
    return !active.isStale() && deliveries == requests;
  }

  /** Whether no proof is still to come either. */
  public final boolean isFinal() {
    return isCurrent() && !proofDue;
  }

  @Override
  public final void createPartControl(@Nullable Composite parent) {
    ContentPane created =
        new ContentPane(Objects.requireNonNull(parent), plotDirection, arrangement(), this);
    pane = Optional.of(created);
    job = Optional.of(new LatestJob(created.root()));
    createControls(created.controls());
    addTools(created);
    addUndo();
    created.show(completed(WORKING), "", false);
    active.connect();
  }

  @Override
  public final void setFocus() {
    pane.ifPresent(ContentPane::focus);
  }

  @Override
  public void dispose() {
    active.disconnect();
    followed.ifPresent(source -> source.setBehind(this, false));
    job = Optional.empty();
    super.dispose();
  }

  /** For what is on the screen, zoomed as it is. */
  public final List<IAction> exports() {
    Sheet sheet = new Sheet(shown.page(), pane.map(ContentPane::figuresInView).orElse(List.of()));
    return Stream.concat(SheetExports.actions(type().key(), sheet).stream(), ownExports().stream())
        .toList();
  }

  /** The analysis that names this view as its own. */
  protected AnalysisType type() {
    Optional<String> id = Optional.of(getSite().getId());
    return AnalysisType.all().stream()
        .filter(type -> type.view().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** What is undone in a view is the model's last change. */
  private void addUndo() {
    for (ActionFactory command : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      getViewSite()
          .getActionBars()
          .setGlobalActionHandler(
              command.getId(),
              Fields.action(
                  "", () -> followed.ifPresent(source -> source.command(command.getId()))));
    }
  }

  private void addTools(ContentPane created) {
    MenuManager menu = new MenuManager();
    Fields.offer(menu, this::exports);
    Menu popup = menu.createContextMenu(created.root());
    created.root().addListener(SWT.Dispose, event -> menu.dispose());
    Map<String, IAction> tools =
        new TreeMap<>(
            Map.of(
                "export",
                Fields.action("Export", () -> popup.setVisible(true)),
                "help",
                Fields.action(
                    "Explain this view",
                    () -> {
                      explained = !explained;
                      show(shown);
                    })));
    tools.forEach(
        (icon, action) -> {
          ResourceLocator.imageDescriptorFromBundle(AnalysisView.class, "icons/" + icon + ".svg")
              .ifPresent(action::setImageDescriptor);
          action.setToolTipText(action.getText());
          getViewSite().getActionBars().getToolBarManager().add(action);
        });
  }

  /** Describes the model again, after the user has changed one of the view's own controls. */
  protected final void refresh() {
    if (job.isEmpty()) {
      return;
    }
    int request = ++requests;
    proofDue = awaitsProof() && followed.filter(source -> source.stored().isEmpty()).isPresent();
    followed.ifPresent(source -> source.setBehind(this, true));
    submit(request, false);
    Display.getCurrent()
        .timerExec(
            PATIENCE_MILLIS,
            () -> {
              if (deliveries < request && drawn.equals(followed) && !shown.figures().isEmpty()) {
                livePane().ifPresent(open -> open.setBehind(true));
              } else if (deliveries < request
                  && followed.filter(ModelSource::isDragged).isEmpty()) {
                show(WORKING);
              }
            });
  }

  private void submit(int request, boolean proved) {
    Supplier<Content> work =
        followed.map(source -> plan(source, proved)).orElse(this::withoutModel);
    job.ifPresent(
        worker ->
            worker.submit(
                () -> {
                  Content content = work.get();
                  return () -> deliver(content, request, proved);
                }));
  }

  private void modelChanged() {
    if (!followed.equals(active.source())) {
      followed.ifPresent(source -> source.setBehind(this, false));
      followed = active.source();
      modelSwitched();
    }
    refresh();
  }

  /** Takes from the source, on the UI thread, all that the background work needs. */
  private Supplier<Content> plan(ModelSource source, boolean proved) {
    Optional<Function<String, List<Sheet>>> stored = source.stored();
    Snapshot snapshot = source.snapshot();
    Settings settings = source.settings();
    return () ->
        stored
            .map(sheets -> present(sheets.apply(type().key())))
            .orElseGet(() -> describeSafely(snapshot, settings, proved));
  }

  private Content describeSafely(Snapshot snapshot, Settings settings, boolean proved) {
    try {
      Snapshot.Reading reading = snapshot.reading();
      return reading
          .analysis()
          .map(analysis -> describe(proved ? analysis.proved() : analysis, settings))
          .orElseGet(() -> describeProblem(reading.problems().getFirst()));
    } catch (CancellationException superseded) {
      throw superseded;
    } catch (RuntimeException e) {
      ILog.of(AnalysisView.class).error("The analysis could not finish", e);
      return Content.saying(
          Verdict.UNDECIDED, "Undecided", "The analysis could not finish: " + e.getMessage());
    }
  }

  private static Content describeProblem(Problem problem) {
    return Content.saying(
        Verdict.FAILS,
        "The model has an error",
        "Line " + problem.line() + ": " + problem.message());
  }

  private void deliver(Content content, int request, boolean proved) {
    deliveries = request;
    followed.ifPresent(source -> source.setBehind(this, false));
    boolean sameAxes = axes(content).equals(axes(shown));
    livePane()
        .ifPresent(
            open -> open.holdAxes(sameAxes && followed.filter(ModelSource::isDragged).isPresent()));
    show(content);
    livePane().ifPresent(open -> open.setBehind(isOutdated()));
    drawn = followed;
    proofDue &= !proved;
    if (proofDue) {
      Display.getCurrent()
          .timerExec(
              PAUSE_MILLIS,
              () -> {
                if (request == requests
                    && !active.isStale()
                    && followed.filter(ModelSource::isDragged).isEmpty()) {
                  submit(request, true);
                }
              });
    }
  }

  private void show(Content content) {
    shown = content;
    livePane()
        .ifPresent(
            open ->
                open.show(
                    completed(content),
                    explained ? type().explanation() : "",
                    drawn.equals(followed)));
  }

  private Optional<ContentPane> livePane() {
    return pane.filter(open -> !open.root().isDisposed());
  }

  private static List<String> axes(Content content) {
    return content.figures().stream()
        .flatMap(figure -> Stream.of(figure.x().label(), figure.y().label()))
        .toList();
  }
}
