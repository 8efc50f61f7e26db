package org.trophos.ui.chart;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.ICustomPaintListener;
import org.trophos.document.figure.Layer;
import org.trophos.document.figure.Pens;
import org.trophos.document.figure.Plot;

/**
 * Draws a figure's layers over SWTChart's axes and grid. Its own series have no shading or gaps,
 * take longer to draw (6.0 against 2.9 ms for three curves of 5,311 points), and round to whole
 * pixels, which makes a smooth curve ragged.
 */
record LayerPainter(FigureChart chart) implements ICustomPaintListener {
  @Override
  public void paintControl(@Nullable PaintEvent event) {
    GC gc = Objects.requireNonNull(event).gc;
    gc.setAntialias(SWT.ON);
    gc.setFont(Lettering.small());
    Viewport viewport = chart.viewport();
    if (viewport.isDrawable()) {
      Plot plot = new Plot(viewport.x(), viewport.y(), chart.plotSize().x, chart.plotSize().y);
      chart.figure().layers().forEach(layer -> plot.draw(new Screen(gc), layer));
    }
    if (chart.hasFocus()) {
      new Screen(gc)
          .stroke(
              Layer.Ink.STRONG,
              1,
              new float[] {2, 2},
              Pens.box(1.5, 1.5, chart.plotSize().x - 1.5, chart.plotSize().y - 1.5));
    }
  }
}
