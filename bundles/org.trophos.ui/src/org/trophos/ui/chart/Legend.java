package org.trophos.ui.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.Layer;
import org.trophos.ui.Palette;

/**
 * The line above a plot, with the name of its vertical axis. SWTChart's own legend knows only
 * series, and takes a column of the plot.
 */
final class Legend {
  private static final int SAMPLE = 18;
  private static final int GAP = 5;
  private static final int INDENT = 12;

  private final Canvas canvas;
  private final GridData size = new GridData(SWT.FILL, SWT.TOP, true, false);
  private List<Layer> entries = List.of();
  private String axisName = "";
  private String readOut = "";

  Legend(Composite parent) {
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    size.heightHint = 0;
    canvas.setLayoutData(size);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fit());
  }

  void show(Figure figure) {
    axisName = figure.y().label() + " ↑";
    Set<String> seen = new HashSet<>(Set.of(""));
    entries = figure.layers().stream().filter(layer -> seen.add(layer.label())).toList();
    fit();
    canvas.redraw();
  }

  void readOut(String text) {
    readOut = text;
    canvas.redraw();
  }

  private void fit() {
    GC gc = new GC(canvas);
    List<Point> places = places(gc);
    int height = (places.isEmpty() ? 0 : places.getLast().y) + gc.getFontMetrics().getHeight() + 1;
    gc.dispose();
    if (height != size.heightHint) {
      size.heightHint = height;
      canvas.requestLayout();
    }
  }

  /** Where each entry starts, wrapping as words do. */
  private List<Point> places(GC gc) {
    List<Point> places = new ArrayList<>();
    int indent = gc.textExtent(axisName).x + 2 * INDENT;
    int x = indent;
    int y = 0;
    for (Layer entry : entries) {
      Point extent = gc.textExtent(entry.label());
      if (x > indent
          && canvas.getSize().x > 0
          && x + SAMPLE + GAP + extent.x > canvas.getSize().x) {
        x = indent;
        y += extent.y;
      }
      places.add(new Point(x, y));
      x += SAMPLE + GAP + extent.x + 2 * GAP;
    }
    return places;
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.drawText(axisName, INDENT / 2, 0, true);
    List<Point> places = places(gc);
    int middle = gc.getFontMetrics().getHeight() / 2;
    for (int i = 0; i < entries.size(); i++) {
      Point at = places.get(i);
      sample(gc, entries.get(i), at.x, at.y + middle);
      gc.setForeground(Palette.TEXT.color());
      gc.drawText(entries.get(i).label(), at.x + SAMPLE + GAP, at.y, true);
    }
    if (!readOut.isEmpty()) {
      String text = "  (" + readOut + ")";
      gc.setForeground(Palette.MUTED.color());
      gc.setBackground(Palette.BACKGROUND.color());
      gc.drawText(text, canvas.getSize().x - gc.textExtent(text).x, 0);
    }
  }

  private static void sample(GC gc, Layer layer, int x, int y) {
    switch (layer) {
      case Layer.Trace trace -> Pens.line(gc, layer.ink(), trace.stroke(), x, y, x + SAMPLE, y);
      case Layer.Rule rule -> Pens.line(gc, layer.ink(), rule.stroke(), x, y, x + SAMPLE, y);
      case Layer.Handle handle ->
          Pens.line(gc, handle.ink(), Layer.Stroke.SOLID, x, y, x + SAMPLE, y);
      case Layer.Mark mark -> Pens.mark(gc, layer.ink(), mark.filled(), x + SAMPLE - GAP, y);
      case Layer.Tiles tiles ->
          Pens.tiles(gc, tiles.ink(), x, y + GAP + 1, x + SAMPLE, y - GAP - 1);
      default -> Pens.shade(gc, layer.ink(), Pens.box(x, y - GAP - 1, x + SAMPLE, y + GAP + 1));
    }
  }
}
