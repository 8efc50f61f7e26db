package org.trophos.ui.chart;

import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.ICustomPaintListener;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.Layer;

/**
 * Draws a figure's layers over SWTChart's axes and grid. Its own series have no shading or gaps,
 * and round to whole pixels, which makes a smooth curve ragged.
 */
final class LayerPainter implements ICustomPaintListener {
  /** Points are kept within this many plot sizes, beyond which the graphics library overflows. */
  private static final double REACH = 20;

  private final FigureChart chart;

  LayerPainter(FigureChart chart) {
    this.chart = chart;
  }

  @Override
  public void paintControl(@Nullable PaintEvent event) {
    GC gc = Objects.requireNonNull(event).gc;
    gc.setAntialias(SWT.ON);
    if (chart.viewport().isDrawable()) {
      Projection projection = new Projection(chart.viewport(), chart.plotSize());
      chart.figure().layers().forEach(layer -> paint(gc, layer, projection));
    }
  }

  private static void paint(GC gc, Layer layer, Projection to) {
    int right = to.size().x;
    int bottom = to.size().y;
    switch (layer) {
      case Layer.Trace trace ->
          Pens.line(gc, layer.ink(), trace.stroke(), to.points(trace.xs(), trace.ys()));
      case Layer.Area area -> Pens.shade(gc, layer.ink(), to.points(area.xs(), area.ys()));
      case Layer.Tiles tiles -> {
        double[] c = tiles.corners();
        Pens.tiles(
            gc,
            layer.ink(),
            IntStream.range(0, c.length)
                .map(i -> (int) Math.round(i % 2 == 0 ? to.x(c[i]) : to.y(c[i])))
                .toArray());
      }
      // Even the narrowest band is a pixel wide.
      case Layer.Band band ->
          Pens.shade(
              gc,
              layer.ink(),
              band.axis() == Layer.Along.X
                  ? Pens.box(to.x(band.from()), 0, to.x(band.to()) + 1, bottom)
                  : Pens.box(0, to.y(band.to()), right, to.y(band.from()) + 1));
      case Layer.Rule rule ->
          Pens.line(
              gc,
              layer.ink(),
              rule.stroke(),
              rule.axis() == Layer.Along.X
                  ? new double[] {to.x(rule.at()), 0, to.x(rule.at()), bottom}
                  : new double[] {0, to.y(rule.at()), right, to.y(rule.at())});
      case Layer.Handle handle -> {
        Pens.line(
            gc, layer.ink(), Layer.Stroke.SOLID, 0, to.y(handle.at()), right, to.y(handle.at()));
        Pens.mark(gc, layer.ink(), false, right - 8, (int) Math.round(to.y(handle.at())));
      }
      case Layer.Mark mark -> {
        if (!Double.isNaN(mark.x() + mark.y())) {
          Pens.mark(
              gc,
              layer.ink(),
              mark.filled(),
              (int) Math.round(to.x(mark.x())),
              (int) Math.round(to.y(mark.y())));
        }
      }
    }
  }

  /** From data to fractions of a pixel. */
  private record Projection(Viewport viewport, Point size) {
    double x(double value) {
      return size.x * share(value, viewport.x());
    }

    double y(double value) {
      return size.y * (1 - share(value, viewport.y()));
    }

    double[] points(double[] xs, double[] ys) {
      return IntStream.range(0, 2 * xs.length)
          .mapToDouble(i -> i % 2 == 0 ? x(xs[i / 2]) : y(ys[i / 2]))
          .toArray();
    }

    private static double share(double value, Figure.Axis axis) {
      return Math.clamp((value - axis.lower()) / (axis.upper() - axis.lower()), -REACH, REACH);
    }
  }
}
