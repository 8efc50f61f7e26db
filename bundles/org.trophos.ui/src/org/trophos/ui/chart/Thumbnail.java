package org.trophos.ui.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.document.figure.Plot;

/** A figure in miniature: its curves and marks, with no axes and no words. */
public record Thumbnail(Figure figure) {
  private static final double SCALE = 0.62;

  /** Lines and marks are made finer to suit. */
  public void paint(GC gc, Rectangle area) {
    Rectangle clipping = gc.getClipping();
    Transform before = new Transform(gc.getDevice());
    Transform inside = new Transform(gc.getDevice());
    gc.getTransform(before);
    gc.getTransform(inside);
    gc.setClipping(area.intersection(clipping));
    inside.translate(area.x, area.y);
    inside.scale((float) SCALE, (float) SCALE);
    gc.setTransform(inside);
    gc.setAntialias(SWT.ON);
    Plot plot = new Plot(figure.x(), figure.y(), area.width / SCALE, area.height / SCALE);
    figure.layers().stream()
        .filter(layer -> !(layer instanceof Layer.Arrows || layer instanceof Layer.Caption))
        .forEach(layer -> plot.draw(new Screen(gc), layer));
    gc.setTransform(before);
    gc.setClipping(clipping);
    gc.setLineAttributes(new LineAttributes(1));
    before.dispose();
    inside.dispose();
  }
}
