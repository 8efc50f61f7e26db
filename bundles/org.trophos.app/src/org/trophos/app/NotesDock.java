package org.trophos.app;

import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.trophos.ui.ActiveModel;
import org.trophos.ui.editor.file.Editors;

/** Puts notes beside the results, on every page, so that they never hide the model. */
@NonNullByDefault({})
final class NotesDock implements IPartListener2 {
  private static final String STACK = "org.trophos.app.notes";
  private static final float SHARE = 0.22f;

  private final IWorkbenchWindow window;

  NotesDock(IWorkbenchWindow window) {
    this.window = window;
  }

  @Override
  public void partOpened(IWorkbenchPartReference reference) {
    if (reference.getId().equals(Editors.TEXT)) {
      // The page is still in the middle of opening it.
      window.getShell().getDisplay().asyncExec(() -> dock(reference.getPart(false)));
    }
  }

  private void dock(IWorkbenchPart editor) {
    MPart part = editor == null ? null : editor.getSite().getService(MPart.class);
    EModelService models = window.getService(EModelService.class);
    if (part == null || models.getElementLocation(part) != EModelService.IN_SHARED_AREA) {
      return;
    }
    MWindow model = window.getService(MWindow.class);
    MPartStack stack = (MPartStack) models.find(STACK, model);
    if (stack == null) {
      stack = models.createModelElement(MPartStack.class);
      stack.setElementId(STACK);
      models.insert(
          stack,
          models.findElements(model, null, MPerspectiveStack.class).getFirst(),
          EModelService.RIGHT_OF,
          SHARE);
    }
    stack.setToBeRendered(true);
    stack.getChildren().add(part);
    stack.setSelectedElement(part);
    ActiveModel.editor(window.getActivePage()).ifPresent(window.getActivePage()::bringToTop);
    window.getActivePage().activate(editor);
  }
}
