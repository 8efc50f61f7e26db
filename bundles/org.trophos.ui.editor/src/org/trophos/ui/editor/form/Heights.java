package org.trophos.ui.editor.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Lets a control in a grid take just the height that it needs, in a column that scrolls. */
final class Heights {
  private Heights() {}

  static void set(Control control, int height) {
    if (control.getLayoutData() instanceof GridData data && data.heightHint != height) {
      data.heightHint = height;
      control.requestLayout();
    }
  }

  /**
   * For a control whose text wraps. It fills its row, and is to be fitted whenever its text
   * changes.
   */
  static <T extends Control> T wrapping(T control) {
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(control);
    control.addListener(SWT.Resize, event -> fit(control));
    return control;
  }

  static void fit(Control control) {
    int trim = control.computeSize(1, 1).x - 1;
    int width = control.getSize().x - trim;
    Point needed = control.computeSize(width > 1 ? width : SWT.DEFAULT, SWT.DEFAULT);
    set(control, needed.y - (control.computeSize(1, 1).y - 1));
  }

  /** A hidden control takes no room. */
  static void reveal(Control control, boolean visible) {
    if (control.getLayoutData() instanceof GridData data && data.exclude == visible) {
      data.exclude = !visible;
      control.setVisible(visible);
      control.requestLayout();
    }
  }
}
