package org.trophos.ui.slider;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Settings;
import org.trophos.analysis.Track;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Symbols;
import org.trophos.document.Verdict;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Arrangement;
import org.trophos.ui.Content;

/** The bifurcation diagram along the slider that was moved last. A click sets that parameter. */
public final class AlongView extends AnalysisView {
  private final Runnable arrived = this::refreshIfChanged;
  private Optional<Tracks> followed = Optional.empty();
  private Optional<Track> drawn = Optional.empty();
  private String parameter = "";
  private boolean outdated;

  public AlongView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected Arrangement arrangement() {
    return Arrangement.PLOTS;
  }

  @Override
  protected AnalysisType type() {
    return AnalysisType.of("diagram").orElseGet(() -> AnalysisType.all().getFirst());
  }

  @Override
  protected boolean awaitsProof() {
    return false;
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Model model = analysis.model();
    Optional<String> chosen = settings.get(SliderSettings.TYPE).chosen(model);
    if (chosen.isEmpty()) {
      return new Content(
          Page.saying(Verdict.NOT_APPLICABLE, "No diagram", "The model has no parameter to vary."),
          List.of());
    }
    String name = chosen.get();
    Optional<Tracks> tracks = source().map(Tracks::of);
    boolean current = tracks.filter(own -> own.isCurrent(model, name)).isPresent();
    Optional<Track> track = tracks.flatMap(own -> own.track(name));
    Sheet sheet =
        track
            .map(known -> known.diagram().apply(model))
            .orElseGet(
                () ->
                    new Sheet(
                        current
                            ? Page.saying(
                                Verdict.NOT_APPLICABLE,
                                "No diagram",
                                "Along "
                                    + name
                                    + " it would take too long for a slider. The Diagram page draws it.")
                            : Page.saying(
                                Verdict.NOT_APPLICABLE,
                                "Drawing…",
                                "The diagram along " + name + " is being found."),
                        List.of()));
    return new Content(
        sheet.page(), sheet.figures(), Optional.of(() -> remember(name, track, !current)));
  }

  @Override
  protected boolean isOutdated() {
    return outdated;
  }

  @Override
  protected void createControls(Composite parent) {
    // It has no controls, so they take no room.
    GridDataFactory.fillDefaults().hint(1, 0).applyTo(parent);
  }

  @Override
  protected void modelSwitched() {
    followed.ifPresent(old -> old.removeListener(arrived));
    followed = source().map(Tracks::of);
    followed.ifPresent(tracks -> tracks.addListener(arrived));
    drawn = Optional.empty();
    outdated = false;
  }

  @Override
  public void clicked(double x, double y, boolean shifted) {
    double value = content().figures().getFirst().x().logarithmic() ? Math.pow(10, x) : x;
    String name = parameter;
    drawn
        .map(Track::range)
        .filter(range -> range.contains(value))
        .map(SliderScale::new)
        .ifPresent(
            scale ->
                edit(
                    (text, catalog) ->
                        ModelEdits.withParameter(text, name, scale.valueAt(scale.shareOf(value)))));
  }

  @Override
  public void dispose() {
    followed.ifPresent(old -> old.removeListener(arrived));
    super.dispose();
  }

  private void remember(String name, Optional<Track> track, boolean stale) {
    if (!name.equals(parameter)) {
      setPartName("Diagram along " + Symbols.withGreek(name));
    }
    parameter = name;
    drawn = track;
    outdated = stale;
  }

  private void refreshIfChanged() {
    if (outdated
        || !isCurrent()
        || !drawn.equals(followed.flatMap(tracks -> tracks.track(parameter)))) {
      refresh();
    }
  }
}
