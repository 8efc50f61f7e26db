package org.trophos.app;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.model.Families;
import org.trophos.model.Family;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.ui.Fields;

/** Creates a working model of a chosen family. */
@NonNullByDefault({})
public final class NewModelWizard extends BasicNewResourceWizard {
  private Family family = Families.ALL.getFirst();
  private WizardNewFileCreationPage page;

  @Override
  public void addPages() {
    setWindowTitle("New Model");
    page =
        new WizardNewFileCreationPage("model", getSelection()) {
          /** The family takes the place of the options for linked files. */
          @Override
          protected void createAdvancedControls(Composite parent) {
            Composite row = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
            new Label(row, SWT.NONE).setText("F&amily:");
            Combo choice = Fields.choice(row, "Family", index -> family = Families.ALL.get(index));
            Fields.show(choice, Families.ALL.stream().map(Family::label).toList(), 0);
          }

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }

          @Override
          protected void createLinkTarget() {
            // There is never a link.
          }

          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(starter().getBytes(StandardCharsets.UTF_8));
          }
        };
    page.setTitle("New Model");
    page.setDescription("The model starts with typical values for its family.");
    page.setFileExtension("toml");
    page.setFileName("model.toml");
    addPage(page);
  }

  @Override
  protected void initializeDefaultPageImageDescriptor() {
    ResourceLocator.imageDescriptorFromBundle(NewModelWizard.class, "icons/trophos.svg")
        .ifPresent(this::setDefaultPageImageDescriptor);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file != null) {
      ModelFiles.open(getWorkbench().getActiveWorkbenchWindow(), file);
    }
    return file != null;
  }

  private String starter() {
    try {
      return ModelEdits.starter(family, ResponseCatalog.installed());
    } catch (ModelException e) {
      throw new IllegalStateException(e);
    }
  }
}
