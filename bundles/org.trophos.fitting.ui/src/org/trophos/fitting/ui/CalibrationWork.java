package org.trophos.fitting.ui;

import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.math.Cancellation;
import org.trophos.sensitivity.calibration.CalibrationSettings;
import org.trophos.sensitivity.calibration.Study;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.BackgroundRun;
import org.trophos.ui.ModelSource;

/**
 * Fits one model to its time series. What was asked for, and what came of it, is kept in the
 * model's settings. For the UI thread, except where it says otherwise.
 */
final class CalibrationWork {
  private final ModelSource source;
  private volatile Optional<BackgroundRun<Study>> running = Optional.empty();
  private Optional<SeriesRequest> request = Optional.empty();
  private Runnable listener = () -> {};

  private CalibrationWork(ModelSource source) {
    this.source = source;
  }

  /** From any thread. */
  static CalibrationWork of(ModelSource source) {
    return source.own(CalibrationWork.class, () -> new CalibrationWork(source));
  }

  void onChange(Runnable next) {
    listener = next;
  }

  /** The last run. From any thread. */
  Optional<BackgroundRun<Study>> run() {
    return running;
  }

  /** The table as it was opened, unless that was before the last start. */
  Optional<SeriesRequest> request() {
    return request;
  }

  Optional<CalibrationSettings> asked() {
    return source.settings().get(CalibrationSettings.TYPE);
  }

  void open(SeriesRequest series) {
    request = Optional.of(series);
    start(series.settings());
  }

  /** Works out whatever is asked for and not yet known, for the model as it is now. */
  void start(CalibrationSettings asked) {
    stop();
    keep(asked);
    String text = source.snapshot().text();
    running =
        Optional.of(
            new BackgroundRun<>(
                "Fitting time series",
                (run, stopped) -> {
                  Cancellation cancellation = () -> stopped.isRequested() || source.isClosed();
                  Analysis analysis = Analysis.read(text, PluginStore.catalog(), cancellation);
                  return asked.study(analysis, run::offer, run::report, cancellation);
                },
                this::follow));
    listener.run();
  }

  void stop() {
    running.ifPresent(BackgroundRun::stop);
  }

  /** Each stage is kept as it ends, so that a stop loses only the one under way. */
  private void follow() {
    if (!source.isClosed()) {
      running
          .flatMap(BackgroundRun::result)
          .flatMap(
              study ->
                  asked()
                      .filter(last -> !last.known().equals(Optional.of(study)))
                      .map(last -> last.with(study)))
          .ifPresent(this::keep);
      listener.run();
    }
  }

  private void keep(CalibrationSettings settings) {
    source.setSettings(source.settings().with(CalibrationSettings.TYPE, Optional.of(settings)));
  }
}
