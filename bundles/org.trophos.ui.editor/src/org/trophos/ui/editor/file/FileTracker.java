package org.trophos.ui.editor.file;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;

/** Follows a file of the workspace through renames and moves, until it is deleted or closed. */
public final class FileTracker implements IResourceChangeListener {
  private final IFile file;
  private final Consumer<Optional<IEditorInput>> onLeave;
  private final Runnable onChange;
  private volatile boolean stopped;

  private FileTracker(IFile file, Consumer<Optional<IEditorInput>> onLeave, Runnable onChange) {
    this.file = file;
    this.onLeave = onLeave;
    this.onChange = onChange;
  }

  /**
   * Returns what stops the tracking. Both callbacks run on the UI thread.
   *
   * @param onLeave receives the file's new place, or nothing if it is gone
   * @param onChange runs after any other change in the file's project
   */
  public static Runnable follow(
      Object input, Consumer<Optional<IEditorInput>> onLeave, Runnable onChange) {
    if (!(input instanceof IFileEditorInput inside)) {
      return () -> {};
    }
    FileTracker tracker = new FileTracker(inside.getFile(), onLeave, onChange);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(tracker, IResourceChangeEvent.POST_CHANGE);
    return () -> {
      tracker.stopped = true;
      inside.getFile().getWorkspace().removeResourceChangeListener(tracker);
    };
  }

  @Override
  @NonNullByDefault({})
  public void resourceChanged(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
    if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
      Optional<IEditorInput> next =
          Optional.ofNullable(delta.getMovedToPath())
              .map(path -> new FileEditorInput(file.getWorkspace().getRoot().getFile(path)));
      later(() -> onLeave.accept(next));
    } else if (event.getDelta().findMember(file.getProject().getFullPath()) != null) {
      later(onChange);
    }
  }

  private void later(Runnable work) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!stopped) {
                work.run();
              }
            });
  }
}
