package org.trophos.ui.editor.form;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Lets a control in a grid take just the height that it needs, in a column that scrolls. */
final class Heights {
  private static final int LAYOUT_MILLIS = 50;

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

  /** Scrolls the column to a control, once that is in its place. */
  static void scrollTo(Control control) {
    afterLayout(
        control,
        () ->
            column(control)
                .filter(any -> control.isVisible())
                .ifPresent(column -> column.showControl(control)));
  }

  static Optional<ScrolledComposite> column(Control control) {
    return Stream.iterate(control.getParent(), Objects::nonNull, Composite::getParent)
        .filter(ScrolledComposite.class::isInstance)
        .map(ScrolledComposite.class::cast)
        .findFirst();
  }

  /** GTK gives new fields their compact style only when it first draws them. */
  static void measureAgain(Composite parent) {
    parent.addListener(
        SWT.Paint,
        new Listener() {
          @Override
          public void handleEvent(@Nullable Event event) {
            parent.removeListener(SWT.Paint, this);
            afterLayout(
                parent,
                () -> {
                  parent.layout(true, true);
                  parent.requestLayout();
                });
          }
        });
  }

  private static void afterLayout(Control control, Runnable work) {
    control
        .getDisplay()
        .timerExec(
            LAYOUT_MILLIS,
            () -> {
              if (!control.isDisposed()) {
                work.run();
              }
            });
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
