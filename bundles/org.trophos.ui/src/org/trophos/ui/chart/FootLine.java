package org.trophos.ui.chart;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.document.figure.Figure;
import org.trophos.ui.Palette;

/**
 * The line below a plot: whether it is behind, the name of its horizontal axis, and the read-out.
 */
final class FootLine {
  /** A picture that comes sooner needs no notice, which would only flicker. */
  private static final int PATIENCE_MILLIS = 200;

  private static final int GAP = 6;

  private final Canvas canvas;
  private final Control plot;
  private final Runnable overdue = this::markOverdue;
  private String axisName = "";
  private String readOut = "";
  private String notice = "";
  private boolean behind;

  FootLine(Composite parent, Control plot) {
    this.plot = plot;
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    canvas.setFont(Lettering.small());
    GC gc = new GC(canvas);
    GridDataFactory.fillDefaults().hint(1, gc.getFontMetrics().getHeight() + 2).applyTo(canvas);
    gc.dispose();
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Dispose, event -> canvas.getDisplay().timerExec(-1, overdue));
  }

  void show(Figure figure) {
    axisName = figure.x().label();
    canvas.redraw();
  }

  void readOut(String text) {
    readOut = text.isEmpty() ? "" : "(" + text + ")";
    canvas.redraw();
  }

  void setBehind(boolean now) {
    if (now != behind) {
      behind = now;
      canvas.getDisplay().timerExec(now ? PATIENCE_MILLIS : -1, overdue);
      notice = "";
      canvas.redraw();
    }
  }

  private void markOverdue() {
    notice = "updating…";
    canvas.redraw();
  }

  /** The axis's name gives way to the other two. */
  private void paint(GC gc) {
    int left = GAP + (notice.isEmpty() ? 0 : gc.stringExtent(notice).x + GAP);
    int right = canvas.getSize().x - gc.stringExtent(readOut).x - GAP;
    String name = Lettering.shortened(gc, axisName, right - left);
    int width = gc.stringExtent(name).x;
    int centred = plot.getLocation().x + (plot.getSize().x - width) / 2;
    gc.drawString(name, Math.max(left, Math.min(centred, right - width)), 0, true);
    gc.setForeground(Palette.MUTED.color());
    gc.drawString(notice, GAP, 0, true);
    gc.drawString(readOut, right + GAP, 0, true);
  }
}
