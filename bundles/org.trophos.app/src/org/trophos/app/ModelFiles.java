package org.trophos.app;

import java.io.File;
import java.net.URI;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Opens model files in the editor. */
final class ModelFiles {
  private static final String EDITOR = "org.trophos.ui.editor.model";

  private ModelFiles() {}

  static void open(IWorkbenchWindow window, IFile file) {
    BasicNewResourceWizard.selectAndReveal(file, window);
    open(window, new FileEditorInput(file));
  }

  /** Opens a file wherever it is, and whatever its name ends in. */
  static void open(IWorkbenchWindow window, File file) {
    URI location = file.getAbsoluteFile().toURI().normalize();
    Optional<IFile> inWorkspace =
        Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location))
            .filter(IFile::exists)
            .findFirst();
    if (inWorkspace.isPresent()) {
      open(window, inWorkspace.get());
    } else {
      open(window, new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(location)));
    }
  }

  static void report(String what, Exception cause) {
    StatusManager.getManager()
        .handle(Status.error(what, cause), StatusManager.SHOW | StatusManager.LOG);
  }

  private static void open(IWorkbenchWindow window, IEditorInput input) {
    try {
      window.getActivePage().openEditor(input, EDITOR);
    } catch (PartInitException e) {
      report(input.getName() + " could not be opened", e);
    }
  }
}
