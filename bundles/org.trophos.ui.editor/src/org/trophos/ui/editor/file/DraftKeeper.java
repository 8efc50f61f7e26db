package org.trophos.ui.editor.file;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.storage.project.Draft;
import org.trophos.ui.Tasks;

/** Keeps the draft of one file up to date, in the background. */
final class DraftKeeper {
  private static final int DELAY_MILLIS = 500;

  private final Path place;
  private final Job job = Job.createSystem("Keeping a draft", (ICoreRunnable) monitor -> flush());
  private Optional<Draft> waiting = Optional.empty();
  private boolean warned;

  DraftKeeper(Path file) {
    place = Draft.placeFor(file);
  }

  /** What a crash left. A draft that cannot be read was reported at the start, and stays. */
  Optional<Draft> recover() {
    try {
      return Optional.of(Draft.read(place));
    } catch (StorageException none) {
      return Optional.empty();
    }
  }

  synchronized void keep(Draft draft) {
    waiting = Optional.of(draft);
    job.schedule(DELAY_MILLIS);
  }

  synchronized void drop() {
    waiting = Optional.empty();
    if (recover().isPresent()) {
      AtomicFile.discard(place);
    }
  }

  private synchronized void flush() {
    try {
      if (waiting.isPresent()) {
        waiting.get().write();
      }
    } catch (StorageException e) {
      if (!warned) {
        warned = true;
        PlatformUI.getWorkbench()
            .getDisplay()
            .asyncExec(
                () ->
                    Tasks.complain(
                        "Unsaved edits", "They would not survive a crash.\n\n" + e.getMessage()));
      }
    }
    waiting = Optional.empty();
  }
}
