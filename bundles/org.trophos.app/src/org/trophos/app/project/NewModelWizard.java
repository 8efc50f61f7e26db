package org.trophos.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.trophos.model.Families;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.ui.Fields;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;

/** Creates a working model, from a family's typical values or from an example. */
@NonNullByDefault({})
public final class NewModelWizard extends Wizard implements INewWizard {
  private final Map<String, Tasks.Task<String>> starts = new LinkedHashMap<>();
  private WizardNewFileCreationPage page;
  private Combo start;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    Families.ALL.forEach(
        family ->
            starts.put(
                "Family: " + family.label(),
                cancellation -> ModelEdits.starter(family, ResponseCatalog.builtIn())));
    Examples.all()
        .forEach(
            (name, entry) ->
                starts.put(
                    "Example: " + name.replaceFirst("\\.toml$", ""),
                    cancellation -> Examples.text(entry)));
    boolean intoModels =
        selection.getFirstElement() instanceof IProject project
            && project.getFolder(Projects.MODELS).exists();
    page =
        new WizardNewFileCreationPage(
            "model",
            intoModels
                ? new StructuredSelection(
                    ((IProject) selection.getFirstElement()).getFolder(Projects.MODELS))
                : selection) {
          /** The choice of a start takes the place of the options for linked files. */
          @Override
          protected void createAdvancedControls(Composite parent) {
            Composite row = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
            new Label(row, SWT.NONE).setText("&Start from:");
            start = Fields.choice(row, "Start from", index -> {});
            Fields.show(start, List.copyOf(starts.keySet()), 0);
          }

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }
        };
    setWindowTitle("New Model");
    page.setTitle("New Model");
    page.setDescription(
        "Start from a family's typical values, or from one of the papers' examples.");
    page.setFileExtension("toml");
    page.setFileName("model.toml");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path file =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(page.getContainerFullPath().append(page.getFileName()))
            .getLocation()
            .toPath();
    Tasks.Task<String> text = starts.get(start.getText());
    Optional<Path> written =
        Tasks.run(
            "New Model",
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
}
