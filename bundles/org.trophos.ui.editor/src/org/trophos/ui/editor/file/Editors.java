package org.trophos.ui.editor.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.model.file.ModelFormat;
import org.trophos.ui.Tasks;

/** Goes between paths and editors, for files inside the workspace and outside it. */
public final class Editors {
  private static final String MODEL = "org.trophos.ui.editor.model";
  public static final String TEXT = "org.trophos.ui.editor.text";
  private static final String ANALYSIS = "org.trophos.ui.editor.analysis";
  private static final String DATA = "org.trophos.ui.editor.data";

  private Editors() {}

  /** Opens a file as a model, unless its name says otherwise. */
  public static void open(Path file) {
    IEditorDescriptor bound =
        PlatformUI.getWorkbench()
            .getEditorRegistry()
            .getDefaultEditor(file.getFileName().toString());
    open(
        file,
        bound != null && List.of(TEXT, ANALYSIS, DATA).contains(bound.getId())
            ? bound.getId()
            : MODEL);
  }

  /** Opens a file as plain text, unless its name says that it is a model. */
  public static void openText(Path file) {
    open(file, ModelFormat.isModelName(file.toString()) ? MODEL : TEXT);
  }

  public static Optional<Path> pathOf(Object input) {
    return input instanceof IURIEditorInput located
        ? Optional.ofNullable(located.getURI()).map(Path::of)
        : Optional.empty();
  }

  /** Tells the workspace that a file has been written behind its back. */
  public static void refresh(Path file) {
    try {
      for (IFile handle : handles(file)) {
        if (handle.getProject().isOpen()) {
          handle.refreshLocal(IResource.DEPTH_ZERO, null);
        }
      }
    } catch (CoreException e) {
      ILog.of(Editors.class).log(e.getStatus());
    }
  }

  /** Runs a check whenever the user comes back to a control's window, for as long as it lives. */
  public static void onReturn(Control control, Runnable check) {
    Shell shell = control.getShell();
    Listener listener =
        event ->
            event.display.asyncExec(
                () -> {
                  if (!control.isDisposed() && control.isVisible()) {
                    check.run();
                  }
                });
    shell.addListener(SWT.Activate, listener);
    control.addListener(SWT.Dispose, event -> shell.removeListener(SWT.Activate, listener));
  }

  private static void open(Path file, String editor) {
    refresh(file);
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    Optional<IFile> inside = Arrays.stream(handles(file)).filter(IFile::exists).findFirst();
    inside.ifPresent(found -> BasicNewResourceWizard.selectAndReveal(found, window));
    IEditorInput input =
        inside.isPresent()
            ? new FileEditorInput(inside.get())
            : new FileStoreEditorInput(
                EFS.getLocalFileSystem().fromLocalFile(file.toAbsolutePath().normalize().toFile()));
    try {
      window.getActivePage().openEditor(input, editor);
    } catch (PartInitException e) {
      Tasks.complain("Open", file + " could not be opened: " + e.getMessage());
    }
  }

  private static IFile[] handles(Path file) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .findFilesForLocationURI(file.toAbsolutePath().normalize().toFile().toURI());
  }
}
