package org.trophos.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;

/** Asks for the place and the name of a new model. */
@NonNullByDefault({})
final class ModelFilePage extends WizardNewFileCreationPage {
  private final Consumer<Composite> extras;

  /** The extras take the place of the options for linked files. */
  ModelFilePage(IStructuredSelection selection, String description, Consumer<Composite> extras) {
    super(
        "model",
        selection.getFirstElement() instanceof IProject project
                && project.getFolder(Projects.MODELS).exists()
            ? new StructuredSelection(project.getFolder(Projects.MODELS))
            : selection);
    this.extras = extras;
    setTitle("New Model");
    setDescription(description);
    setFileExtension("toml");
    setFileName("model.toml");
  }

  /** Writes the model and opens it. */
  boolean create(String title, Tasks.Task<String> text) {
    Path file =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(getContainerFullPath().append(getFileName()))
            .getLocation()
            .toPath();
    Optional<Path> written =
        Tasks.run(
            title,
            cancellation -> {
              try {
                Files.createDirectories(file.getParent());
              } catch (IOException e) {
                throw StorageException.writing(file, e);
              }
              AtomicFile.write(file, text.run(cancellation));
              return file;
            });
    written.ifPresent(Editors::open);
    return written.isPresent();
  }

  @Override
  protected void createAdvancedControls(Composite parent) {
    extras.accept(parent);
  }

  @Override
  protected IStatus validateLinkedResource() {
    return Status.OK_STATUS;
  }
}
