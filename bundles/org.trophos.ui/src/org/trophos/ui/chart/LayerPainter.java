package org.trophos.ui.chart;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.ICustomPaintListener;
import org.trophos.report.figure.Layer;

/**
 * Draws the layers for which SWTChart has no series: shading behind the curves, or marks in front.
 */
final class LayerPainter implements ICustomPaintListener {
  private final FigureChart chart;
  private final boolean behind;

  LayerPainter(FigureChart chart, boolean behind) {
    this.chart = chart;
    this.behind = behind;
  }

  @Override
  public boolean drawBehindSeries() {
    return behind;
  }

  @Override
  public void paintControl(@Nullable PaintEvent event) {
    GC gc = Objects.requireNonNull(event).gc;
    gc.setAntialias(SWT.ON);
    Viewport viewport = chart.viewport();
    for (Layer layer : viewport.isDrawable() ? chart.figure().layers() : List.<Layer>of()) {
      if (behind
          == (layer instanceof Layer.Band
              || layer instanceof Layer.Area
              || layer instanceof Layer.Rule)) {
        paint(gc, layer, viewport);
      }
    }
  }

  private void paint(GC gc, Layer layer, Viewport viewport) {
    int left = x(viewport.x().lower());
    int right = x(viewport.x().upper());
    int top = y(viewport.y().upper());
    int bottom = y(viewport.y().lower());
    if (layer instanceof Layer.Band band && band.axis() == Layer.Along.X) {
      // Even the narrowest band is a pixel wide.
      Pens.shade(gc, band.ink(), Pens.box(x(band.from()), top, x(band.to()) + 1, bottom));
    } else if (layer instanceof Layer.Band band) {
      Pens.shade(gc, band.ink(), Pens.box(left, y(band.to()), right, y(band.from()) + 1));
    } else if (layer instanceof Layer.Rule rule && rule.axis() == Layer.Along.X) {
      Pens.line(gc, rule.ink(), rule.stroke(), x(rule.at()), top, x(rule.at()), bottom);
    } else if (layer instanceof Layer.Rule rule) {
      Pens.line(gc, rule.ink(), rule.stroke(), left, y(rule.at()), right, y(rule.at()));
    } else if (layer instanceof Layer.Handle handle) {
      Pens.line(gc, handle.ink(), Layer.Stroke.SOLID, left, y(handle.at()), right, y(handle.at()));
      Pens.mark(gc, handle.ink(), false, right - 8, y(handle.at()));
    } else if (layer instanceof Layer.Area area) {
      Pens.shade(
          gc,
          area.ink(),
          IntStream.range(0, area.xs().length)
              .flatMap(i -> IntStream.of(x(area.xs()[i]), y(area.ys()[i])))
              .toArray());
    } else if (layer instanceof Layer.Mark mark && !Double.isNaN(mark.x() + mark.y())) {
      Pens.mark(gc, mark.ink(), mark.filled(), x(mark.x()), y(mark.y()));
    }
  }

  private int x(double value) {
    return chart
        .horizontal()
        .getPixelCoordinate(FigureChart.withinReach(value, chart.viewport().x()));
  }

  private int y(double value) {
    return chart
        .vertical()
        .getPixelCoordinate(FigureChart.withinReach(value, chart.viewport().y()));
  }
}
