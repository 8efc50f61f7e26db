package org.trophos.ui.editor.form;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.trophos.ui.chart.FigureChart;

/**
 * Keeps a chart's axes inside a column that scrolls. SWTChart sets its own clipping, which on GTK
 * replaces the column's, so that they would be drawn over whatever lies beyond it.
 */
final class OffscreenPainting {
  private OffscreenPainting() {}

  static void install(FigureChart figure) {
    if (SWT.getPlatform().equals("gtk") && figure.control() instanceof Composite root) {
      Arrays.stream(root.getChildren()).forEach(OffscreenPainting::divert);
    }
  }

  private static void divert(Control control) {
    List<Listener> painters = List.of(control.getListeners(SWT.Paint));
    painters.forEach(painter -> control.removeListener(SWT.Paint, painter));
    control.addListener(
        SWT.Paint,
        event -> {
          Point size = control.getSize();
          GC screen = event.gc;
          Image image = new Image(control.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
          event.gc = new GC(image);
          event.gc.setFont(screen.getFont());
          event.gc.setForeground(screen.getForeground());
          event.gc.setBackground(screen.getBackground());
          event.gc.fillRectangle(0, 0, size.x, size.y);
          painters.forEach(painter -> painter.handleEvent(event));
          event.gc.dispose();
          event.gc = screen;
          screen.drawImage(image, 0, 0);
          image.dispose();
        });
  }
}
