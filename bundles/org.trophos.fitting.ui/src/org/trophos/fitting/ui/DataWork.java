package org.trophos.fitting.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelException;
import org.trophos.sensitivity.Sensitivity;
import org.trophos.sensitivity.SensitivitySettings;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.ModelSource;

/**
 * Fits one model's data and compares its responses. What was asked for, and what came of it, is
 * kept in the model's settings. For the UI thread, except where it says otherwise.
 */
final class DataWork {
  private final ModelSource source;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Optional<BackgroundRun<FitSettings>> fitting = Optional.empty();
  private volatile Optional<BackgroundRun<SensitivitySettings>> comparing = Optional.empty();
  private Optional<FitRequest> request = Optional.empty();
  private boolean resumed;

  /** The runs whose ends have not yet been dealt with. */
  private final Set<Class<?>> awaited = new HashSet<>();

  private DataWork(ModelSource source) {
    this.source = source;
  }

  /** From any thread. */
  static DataWork of(ModelSource source) {
    return source.own(DataWork.class, () -> new DataWork(source));
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  Optional<FitSettings> fit() {
    return source.settings().get(FitSettings.TYPE);
  }

  Optional<SensitivitySettings> comparison() {
    return source.settings().get(SensitivitySettings.TYPE);
  }

  /** The table as it was opened, unless that was before the last start. */
  Optional<FitRequest> request() {
    return request;
  }

  /** The last run. From any thread. */
  Optional<BackgroundRun<FitSettings>> fitting() {
    return fitting;
  }

  /** The last run. From any thread. */
  Optional<BackgroundRun<SensitivitySettings>> comparing() {
    return comparing;
  }

  boolean isBusy() {
    return !awaited.isEmpty();
  }

  /** Works out again, once, what the stored settings ask for. */
  void resume() {
    if (!resumed) {
      resumed = true;
      if (!refit()) {
        comparison().filter(asked -> asked.known().isEmpty()).ifPresent(this::compare);
      }
    }
  }

  /** Fits the model's data anew. False if it has none. */
  boolean refit() {
    Optional<LongTable> table =
        source.settings().get(LongTable.TYPE).filter(any -> request.isEmpty());
    if (table.isPresent()) {
      startFit((run, cancellation) -> fitted(table.get().read(cancellation), run, cancellation));
    } else {
      fit().ifPresent(this::fit);
    }
    return fitting.isPresent();
  }

  void open(FitRequest data) {
    resumed = true;
    request = Optional.of(data);
    if (LongTable.of(data).isPresent() || source.settings().get(LongTable.TYPE).isPresent()) {
      keep(LongTable.TYPE, LongTable.of(data));
    }
    fit(data.settings());
  }

  void chooseGroup(int index) {
    fit().filter(last -> last.group() != index).ifPresent(last -> fit(last.ofGroup(index)));
  }

  void draw(String response) {
    keep(FitSettings.TYPE, fit().map(last -> last.drawing(response)));
    announce();
  }

  void showMap(boolean shown) {
    keep(SensitivitySettings.TYPE, comparison().map(last -> last.showingMap(shown)));
    announce();
  }

  /** Compares the fits to the data, over the ranges of the last comparison. */
  void compareFits() {
    Optional<SensitivitySettings> last = comparison();
    compare(
        new SensitivitySettings(
            fit().map(FitSettings::alone),
            Double.NaN,
            last.map(SensitivitySettings::box).orElse(Box.EMPTY),
            last.map(SensitivitySettings::mapShown).orElse(true),
            Optional.empty()));
  }

  /** The last comparison stays until this one has a result. */
  void compare(SensitivitySettings asked) {
    comparing.ifPresent(BackgroundRun::stop);
    if (comparison().flatMap(SensitivitySettings::known).isEmpty()) {
      keep(SensitivitySettings.TYPE, Optional.of(asked));
    }
    String text = source.snapshot().text();
    awaited.add(SensitivitySettings.class);
    comparing =
        Optional.of(
            new BackgroundRun<>(
                "Comparing",
                whileOpen(
                    (run, cancellation) ->
                        asked.with(
                            Sensitivity.of(
                                Analysis.read(text, PluginStore.catalog(), cancellation),
                                asked,
                                run::report,
                                cancellation))),
                () ->
                    follow(
                        comparing,
                        SensitivitySettings.class,
                        done -> keep(SensitivitySettings.TYPE, Optional.of(done)))));
    announce();
  }

  void stop() {
    fitting.ifPresent(BackgroundRun::stop);
    comparing.ifPresent(BackgroundRun::stop);
  }

  private void fit(FitSettings asked) {
    keep(FitSettings.TYPE, Optional.of(asked));
    startFit((run, cancellation) -> fitted(asked, run, cancellation));
  }

  private void startFit(BackgroundRun.Work<FitSettings> work) {
    fitting.ifPresent(BackgroundRun::stop);
    awaited.add(FitSettings.class);
    fitting =
        Optional.of(
            new BackgroundRun<>(
                "Fitting",
                whileOpen(work),
                () -> follow(fitting, FitSettings.class, this::accept)));
    announce();
  }

  private <T> BackgroundRun.Work<T> whileOpen(BackgroundRun.Work<T> work) {
    return (run, cancellation) ->
        work.run(run, () -> cancellation.isRequested() || source.isClosed());
  }

  private static FitSettings fitted(
      FitSettings asked, BackgroundRun<FitSettings> run, Cancellation cancellation)
      throws ModelException {
    return asked.with(
        asked
            .ranking(PluginStore.catalog(), run::report, cancellation)
            .orElseThrow(
                () -> new ModelException("a response that was fitted is no longer installed")));
  }

  /** A comparison with the model's own curve is not replaced unless the user asks. */
  private void accept(FitSettings done) {
    keep(FitSettings.TYPE, Optional.of(done));
    Optional<SensitivitySettings> ownCurve = comparison().filter(last -> last.fit().isEmpty());
    if (ownCurve.isPresent()) {
      ownCurve.filter(last -> last.known().isEmpty()).ifPresent(this::compare);
    } else if (!source.snapshot().text().isEmpty()) {
      compareFits();
    }
  }

  private <T> void follow(Optional<BackgroundRun<T>> run, Class<T> kind, Consumer<T> receiver) {
    if (!run.orElseThrow().isRunning() && awaited.remove(kind) && !source.isClosed()) {
      run.orElseThrow().result().ifPresent(receiver);
    }
    announce();
  }

  private <T> void keep(Settings.Type<T> type, T value) {
    source.setSettings(source.settings().with(type, value));
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
