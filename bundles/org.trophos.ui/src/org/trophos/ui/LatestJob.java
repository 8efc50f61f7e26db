package org.trophos.ui;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Computes off the UI thread, and delivers on it only the result that was asked for last. */
public final class LatestJob {
  private final Control owner;
  private final Display display;
  private final Job job;
  private volatile Supplier<Runnable> latest = () -> () -> {};

  public LatestJob(Control owner) {
    this.owner = owner;
    display = owner.getDisplay();
    job = Job.createSystem("Analysing the model", (ICoreRunnable) monitor -> compute());
    job.setPriority(Job.INTERACTIVE);
  }

  /** Runs the work in the background, and then what it returns on the UI thread. */
  public void submit(Supplier<Runnable> work) {
    latest = work;

    job.schedule();
  }

  private void compute() {
    Supplier<Runnable> work = latest;
    Runnable delivery;
    try {
      delivery = work.get();
    } catch (CancellationException superseded) {
      return;
    }
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (work == latest && !owner.isDisposed()) {

              delivery.run();
            }
          });
    }
  }
}
