package org.trophos.ui;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.trophos.document.Words;

/** A tab for each page, with that of the present one underlined. */
final class PageTabs {
  private static final int PADDING = 11;
  private static final int UNDERLINE = 3;

  private final Composite row;

  PageTabs(Composite parent, IWorkbenchWindow window) {
    row = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().wrap(false).spacing(0).applyTo(row);
    for (Pages page : Pages.values()) {
      add(Words.heading(page), page.id(), "Alt+" + (page.ordinal() + 1));
    }
    if (Stream.ofNullable(window.getActivePage())
        .flatMap(page -> Arrays.stream(page.getOpenPerspectives()))
        .anyMatch(open -> open.getId().equals(Pages.EARLIER))) {
      add("Earlier layout", Pages.EARLIER, "The views as you had arranged them");
    }
    PerspectiveAdapter listener =
        new PerspectiveAdapter() {
          @Override
          public void perspectiveActivated(
              @Nullable IWorkbenchPage page, @Nullable IPerspectiveDescriptor perspective) {
            Arrays.stream(row.getChildren()).forEach(Control::redraw);
          }
        };
    window.addPerspectiveListener(listener);
    row.addListener(SWT.Dispose, event -> window.removePerspectiveListener(listener));
  }

  private void add(String label, String perspective, String tip) {
    Canvas tab = Palette.TEXT.paint(new Canvas(row, SWT.DOUBLE_BUFFERED));
    tab.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    tab.setToolTipText(tip);
    tab.setCursor(row.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    Fields.name(tab, label);
    GC measure = new GC(tab);
    Point size = measure.textExtent(label);
    measure.dispose();
    tab.setLayoutData(new RowData(size.x + 2 * PADDING, size.y + PADDING));
    tab.addListener(
        SWT.Paint,
        event -> {
          boolean present = Pages.page().getPerspective().getId().equals(perspective);
          event.gc.setForeground((present ? Palette.TEXT : Palette.MUTED).color());
          event.gc.drawText(label, PADDING, UNDERLINE + 1, true);
          event.gc.setBackground((present ? Palette.BLUE : Palette.GRID).color());
          event.gc.fillRectangle(
              0, tab.getSize().y - (present ? UNDERLINE : 1), tab.getSize().x, UNDERLINE);
        });
    tab.addListener(SWT.MouseDown, event -> Pages.open(perspective));
  }
}
