package org.trophos.app.project;

import java.io.File;
import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelFormat;
import org.trophos.model.file.ModelReader;
import org.trophos.ui.Fields;

/**
 * Translates an XPPAUT or SBML file into a model of a project, after showing what it will become.
 */
@NonNullByDefault({})
public final class ImportModelWizard extends Wizard implements INewWizard {
  private ModelFilePage target;
  private String translation = "";

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Import XPPAUT or SBML File");
    addPage(new SourceChoice());
    target = new ModelFilePage(selection);
    addPage(target);
  }

  @Override
  public boolean performFinish() {
    return target.create(getWindowTitle(), translation);
  }

  private final class SourceChoice extends WizardPage {
    private Text preview;

    SourceChoice() {
      super("source", "Import XPPAUT or SBML File", null);
      setDescription("Choose an .ode, .xml or .sbml file. It is left as it is.");
      setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
      Composite root = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).applyTo(root);
      new Label(root, SWT.NONE).setText("&File:");
      Text path = new Text(root, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(path);
      Fields.button(
          root,
          "&Browse…",
          () ->
              Fields.askFile(SWT.OPEN, "XPPAUT or SBML File", "", "*.ode;*.xml;*.sbml")
                  .ifPresent(file -> path.setText(file.toString())));
      preview =
          new Text(root, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
      preview.setFont(JFaceResources.getTextFont());
      GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(480, 260).applyTo(preview);
      path.addModifyListener(event -> translate(new File(path.getText().strip())));
      setControl(root);
      root.getDisplay().asyncExec(path::setFocus);
    }

    private void translate(File file) {
      translation = "";
      setErrorMessage(null);
      setMessage(null);
      try {
        translation = file.isFile() ? ModelFormat.toToml(ModelReader.load(file.toPath())) : "";
        if (translation.isEmpty()) {
          setMessage(file.getPath().isEmpty() ? null : "There is no such file.", WARNING);
        } else {
          target.propose(file.getName().replaceFirst("\\.[^.]*$", ""));
        }
      } catch (ModelException e) {
        setErrorMessage("Line " + e.problems().getFirst().line() + ": " + e.getMessage());
      } catch (IOException e) {
        setErrorMessage("The file cannot be read; check its permissions.");
      }
      preview.setText(translation);
      setPageComplete(!translation.isEmpty());
    }
  }
}
