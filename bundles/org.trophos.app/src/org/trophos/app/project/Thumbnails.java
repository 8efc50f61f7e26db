package org.trophos.app.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.Settings;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.ui.chart.Thumbnail;

/** Works out the gallery's pictures in the background, as they come into view. */
final class Thumbnails {
  /** The models never change, so their pictures serve every later dialog too. */
  private static final Map<Starter, Optional<Thumbnail>> KNOWN = new ConcurrentHashMap<>();

  private final Job job;
  private volatile List<Starter> wanted = List.of();

  /** The owner is redrawn whenever a picture is ready. */
  Thumbnails(Control owner) {
    Display display = owner.getDisplay();
    Runnable redraw =
        () -> {
          if (!owner.isDisposed()) {
            owner.redraw();
          }
        };
    job =
        Job.createSystem(
            "Drawing thumbnails",
            (ICoreRunnable)
                monitor -> {
                  for (Optional<Starter> next = missing();
                      next.isPresent() && !monitor.isCanceled();
                      next = missing()) {
                    try {
                      KNOWN.put(next.get(), draw(next.get(), monitor::isCanceled));
                      display.asyncExec(redraw);
                    } catch (CancellationException closed) {
                      return;
                    }
                  }
                });
    owner.addListener(SWT.Dispose, event -> job.cancel());
  }

  /** Replaces any earlier wish, so that what was scrolled past costs nothing. */
  void want(List<Starter> inView) {
    wanted = List.copyOf(inView);
    if (missing().isPresent()) {
      job.schedule();
    }
  }

  Optional<Thumbnail> of(Starter starter) {
    return KNOWN.getOrDefault(starter, Optional.empty());
  }

  private Optional<Starter> missing() {
    return wanted.stream().filter(starter -> !KNOWN.containsKey(starter)).findFirst();
  }

  /** The phase plane if it tells the whole story, and else the time series. */
  private static Optional<Thumbnail> draw(Starter starter, Cancellation cancellation) {
    try {
      Analysis analysis = Analysis.read(starter.text(), ResponseCatalog.builtIn(), cancellation);
      return AnalysisType.of(
              analysis
                      .smooth()
                      .map(smooth -> smooth.field().reduced().dimension() <= 2)
                      .orElse(analysis.model().family().variables().size() == 2)
                  ? "phase"
                  : "series")
          .stream()
          .flatMap(type -> type.contribution().result(analysis, Settings.NONE).sheets().stream())
          .flatMap(sheet -> sheet.figures().stream())
          .findFirst()
          .map(Thumbnail::new);
    } catch (ModelException e) {
      ILog.of(Thumbnails.class).error(starter.name(), e);
      return Optional.empty();
    }
  }
}
