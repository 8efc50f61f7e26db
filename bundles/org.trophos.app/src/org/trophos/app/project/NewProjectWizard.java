package org.trophos.app.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Creates a project with folders for models, data and analyses, and a file for notes. */
@NonNullByDefault({})
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Project");
    page.setTitle("New Project");
    page.setDescription("A project is a plain folder for models, data, notes and saved analyses.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    String name = page.getProjectName();
    return Projects.create(
            name,
            page.useDefaults()
                ? Projects.workspaceFolder().resolve(name)
                : page.getLocationPath().toPath())
        .isPresent();
  }
}
