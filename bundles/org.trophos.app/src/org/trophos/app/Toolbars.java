package org.trophos.app;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PerspectiveAdapter;

/** While a page is hidden its views have no width, so their toolbars wrap, and would stay so. */
@NonNullByDefault({})
final class Toolbars extends PerspectiveAdapter {
  private final Shell shell;

  Toolbars(Shell shell) {
    this.shell = shell;
  }

  @Override
  public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
    shell.getDisplay().asyncExec(() -> place(shell));
  }

  private static void place(Control control) {
    if (control instanceof CTabFolder folder && folder.getTopRight() != null) {
      folder.setTopRight(folder.getTopRight(), folder.getTopRightAlignment());
    } else if (control instanceof Composite parent && !parent.isDisposed()) {
      Arrays.stream(parent.getChildren()).forEach(Toolbars::place);
    }
  }
}
