package org.trophos.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.trophos.analysis.Settings;
import org.trophos.storage.StorageException;
import org.trophos.storage.project.Choices;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Tasks;

/** Keeps what the user has chosen for one model, across closing it and across restarts. */
final class ChoiceKeeper {
  private static final int DELAY_MILLIS = 700;
  private static final String TITLE = "Data, ranges and orbits";

  private final ModelSource source;
  private final Job job = Job.createSystem("Keeping choices", (ICoreRunnable) monitor -> flush());
  private Optional<Path> file;
  private Settings kept = Settings.NONE;
  private boolean warned;

  ChoiceKeeper(ModelSource source, Optional<Path> model) {
    this.source = source;
    file = model;
    try {
      if (model.isPresent()) {
        kept = read(model.get());
      }
    } catch (StorageException e) {
      // What cannot even be set aside must not be overwritten.
      file = Optional.empty();
      complain("They cannot be kept for this model.", e);
    }
    source.setSettings(kept);
    source.onChoice(() -> job.schedule(DELAY_MILLIS));
  }

  /** They go with a model that is renamed, or saved under another name. */
  synchronized void moveTo(Optional<Path> model) {
    if (!model.equals(file)) {
      file = model;
      kept = Settings.NONE;
      job.schedule();
    }
  }

  synchronized void flush() {
    Settings now = source.settings();
    try {
      if (file.isPresent() && now != kept) {
        Choices.write(file.get(), now);
        kept = now;
      }
    } catch (StorageException e) {
      complain("They would not survive a restart.", e);
    }
  }

  private Settings read(Path model) throws StorageException {
    try {
      return Choices.read(model);
    } catch (StorageException e) {
      complain(
          "Those of this model could not be read, and were moved to "
              + Choices.setAside(model)
              + ".",
          e);
      return Settings.NONE;
    }
  }

  private void complain(String what, StorageException cause) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!warned && !display.isDisposed()) {
      warned = true;
      display.asyncExec(() -> Tasks.complain(TITLE, what + "\n\n" + cause.getMessage()));
    }
  }
}
