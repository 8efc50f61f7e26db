package org.trophos.app.project;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.trophos.ui.Tasks;

/** Creates a working model, as a copy of one in the gallery. */
@NonNullByDefault({})
public final class NewModelWizard extends Wizard implements INewWizard {
  private GalleryPage gallery;
  private ModelFilePage target;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Model");
    target = new ModelFilePage(selection);
    gallery =
        new GalleryPage(
            Tasks.run(getWindowTitle(), cancellation -> Starter.all()).orElse(List.of()),
            this::propose);
    addPage(gallery);
    addPage(target);
  }

  @Override
  public boolean performFinish() {
    return target.create(getWindowTitle(), gallery.choice().text());
  }

  private void propose(Starter starter) {
    target.propose(starter.stem());
    gallery.setDescription(
        "Choose a model to start from.\n"
            + target
                .destination()
                .map(path -> "Finish copies it to " + path + "; Next lets you change that.")
                .orElse("Next asks where its copy goes."));
  }
}
