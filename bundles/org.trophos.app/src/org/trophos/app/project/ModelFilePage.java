package org.trophos.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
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
  private String proposal = "model.toml";

  ModelFilePage(IStructuredSelection selection) {
    super("model", place(selection));
    setTitle("New Model");
    setDescription("Choose the project and the name for the model.");
    setFileExtension("toml");
    setFileName(proposal);
  }

  /** A project's folder for models, if it has one. With nothing selected, any open project. */
  private static IStructuredSelection place(IStructuredSelection selection) {
    Object chosen =
        selection.isEmpty()
            ? Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .filter(IProject::isOpen)
                .findFirst()
                .orElse(null)
            : selection.getFirstElement();
    if (chosen instanceof IProject project) {
      IContainer models = project.getFolder(Projects.MODELS);
      return new StructuredSelection(models.exists() ? models : project);
    }
    return selection;
  }

  /** Offers a name that is free, unless the user has typed one. */
  void propose(String stem) {
    if (proposal.equals(getFileName())) {
      IPath folder = getContainerFullPath();
      proposal =
          IntStream.iterate(1, i -> i + 1)
              .mapToObj(i -> stem + (i == 1 ? "" : "-" + i) + ".toml")
              .filter(name -> folder == null || !isTaken(folder.append(name)))
              .findFirst()
              .orElseThrow();
      setFileName(proposal);
      setPageComplete(validatePage());
    }
  }

  /** The new file's path in the workspace, once it is valid. */
  Optional<String> destination() {
    return isPageComplete()
        ? Optional.of(getContainerFullPath().append(getFileName()).makeRelative().toString())
        : Optional.empty();
  }

  private static boolean isTaken(IPath path) {
    IPath location =
        path.segmentCount() < 2
            ? null
            : ResourcesPlugin.getWorkspace().getRoot().getFile(path).getLocation();
    return location != null && location.toFile().exists();
  }

  /** Writes the model and opens it. */
  boolean create(String title, String text) {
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
              AtomicFile.write(file, text);
              return file;
            });
    written.ifPresent(Editors::open);
    return written.isPresent();
  }

  @Override
  protected void createAdvancedControls(Composite parent) {
    // A model is never a linked file.
  }

  @Override
  protected IStatus validateLinkedResource() {
    return Status.OK_STATUS;
  }
}
