package org.trophos.ui;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.trophos.math.Cancellation;

/** Runs work that the user waits for, and tells the user when it fails. */
public final class Tasks {
  /** Work off the UI thread. The message of a checked exception is meant for the user. */
  @FunctionalInterface
  public interface Task<T> {
    T run(Cancellation cancellation) throws Exception;
  }

  private Tasks() {}

  /** Shows progress if the work takes long. Gives nothing if it failed or was cancelled. */
  public static <T> Optional<T> run(String title, Task<T> task) {
    List<T> result = new CopyOnWriteArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                try {
                  result.add(task.run(monitor::isCanceled));
                } catch (CancellationException cancelled) {
                  throw new InterruptedException();
                } catch (Exception e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        ILog.of(Tasks.class).error(title, fault);
      }
      complain(
          title,
          e.getCause() instanceof RuntimeException
              ? "Trophos could not finish: " + e.getCause()
              : String.valueOf(e.getCause().getMessage()));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.stream().findFirst();
  }

  public static void complain(String title, String message) {
    MessageDialog.openError(shell(), title, message.replace("&", "&&"));
  }

  /** Asks whether to go ahead; the button names what will happen. */
  public static boolean confirm(String title, String message, String button) {
    return MessageDialog.open(
            MessageDialog.CONFIRM,
            shell(),
            title,
            message.replace("&", "&&"),
            SWT.NONE,
            button,
            "Cancel")
        == 0;
  }

  /** The parent for a dialog. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
