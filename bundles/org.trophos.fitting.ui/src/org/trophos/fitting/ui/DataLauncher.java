package org.trophos.fitting.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.trophos.ui.Tasks;

/** Opens a table as data for the model in front, which stays where it is. */
public final class DataLauncher implements IEditorLauncher {
  private static final String PERSPECTIVE = "org.trophos.app.data";

  @Override
  public void open(@Nullable IPath file) {
    Path path = Objects.requireNonNull(file).toPath();
    Display.getCurrent().asyncExec(() -> show(path));
  }

  private static void show(Path file) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    Optional.ofNullable(
            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(PERSPECTIVE))
        .ifPresent(page::setPerspective);
    try {
      FitView view = (FitView) page.showView(FitView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      // By then the view has learnt that it is shown, and which model it follows.
      Display.getCurrent().asyncExec(() -> view.ask(Optional.of(file)));
    } catch (PartInitException e) {
      Tasks.complain("Open", file + " could not be opened: " + e.getMessage());
    }
  }
}
