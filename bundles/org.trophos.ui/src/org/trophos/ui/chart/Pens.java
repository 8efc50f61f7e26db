package org.trophos.ui.chart;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.trophos.report.figure.Layer;
import org.trophos.ui.Palette;

/** How inks, strokes and marks look, in the plot and in its legend alike. */
final class Pens {
  private static final int SHADE = 48;
  private static final double SHORTEST_SEGMENT = 2.5;
  private static final int MARK_RADIUS = 4;

  private Pens() {}

  static Color colour(Layer.Ink ink) {
    Palette colour =
        switch (ink) {
          case MAIN -> Palette.BLUE;
          case SECOND -> Palette.ORANGE;
          case GOOD -> Palette.GREEN;
          case BAD -> Palette.RED;
          case NEUTRAL -> Palette.MUTED;
        };
    return colour.color();
  }

  /** Draws through points given as x, y, x, y, …; a NaN lifts the pen. */
  static void line(GC gc, Layer.Ink ink, Layer.Stroke stroke, double... points) {
    float[] dashes =
        switch (stroke) {
          case SOLID, THIN -> new float[0];
          case DASHED -> new float[] {6, 4};
          case DOTTED -> new float[] {1.5f, 3};
          case DASH_DOTTED -> new float[] {8, 3, 1.5f, 3};
        };
    float width = stroke == Layer.Stroke.SOLID ? 2 : stroke == Layer.Stroke.THIN ? 1 : 1.4f;
    gc.setForeground(colour(ink));
    gc.setLineAttributes(
        new LineAttributes(
            width,
            SWT.CAP_FLAT,
            SWT.JOIN_ROUND,
            dashes.length == 0 ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
            dashes.length == 0 ? null : dashes,
            0,
            10));
    along(gc, points, false, gc::drawPath);
  }

  static void shade(GC gc, Layer.Ink ink, double... polygon) {
    gc.setBackground(colour(ink));
    gc.setAlpha(SHADE);
    along(gc, polygon, true, gc::fillPath);
    gc.setAlpha(255);
  }

  /** Fills rectangles on whole pixels, so that neighbours meet with no seam. */
  static void tiles(GC gc, Layer.Ink ink, int... corners) {
    gc.setBackground(colour(ink));
    gc.setAlpha(ink == Layer.Ink.SECOND ? 255 : 2 * SHADE);
    for (int i = 0; i < corners.length; i += 4) {
      if (corners[i + 2] > corners[i] && corners[i + 1] > corners[i + 3]) {
        gc.fillRectangle(
            corners[i],
            corners[i + 3],
            corners[i + 2] - corners[i],
            corners[i + 1] - corners[i + 3]);
      }
    }
    gc.setAlpha(255);
  }

  static double[] box(double left, double top, double right, double bottom) {
    return new double[] {left, top, right, top, right, bottom, left, bottom};
  }

  private static void along(GC gc, double[] points, boolean everyPoint, Consumer<Path> draw) {
    Path path = new Path(gc.getDevice());
    boolean down = false;
    int last = 0;
    for (int i = 0; i < points.length; i += 2) {
      boolean known = !Double.isNaN(points[i] + points[i + 1]);
      // Stroking costs by the segment, and those shorter than a pixel or two show nothing.
      boolean apart =
          Math.abs(points[i] - points[last]) + Math.abs(points[i + 1] - points[last + 1])
              >= SHORTEST_SEGMENT;
      if (known && !down) {
        path.moveTo((float) points[i], (float) points[i + 1]);
        last = i;
      } else if (known && (apart || everyPoint || i + 2 == points.length)) {
        path.lineTo((float) points[i], (float) points[i + 1]);
        last = i;
      }
      down = known;
    }
    draw.accept(path);
    path.dispose();
  }

  static void mark(GC gc, Layer.Ink ink, boolean filled, int x, int y) {
    gc.setBackground(filled ? colour(ink) : Palette.BACKGROUND.color());
    gc.setForeground(colour(ink));
    gc.setLineWidth(2);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.fillOval(x - MARK_RADIUS, y - MARK_RADIUS, 2 * MARK_RADIUS, 2 * MARK_RADIUS);
    gc.drawOval(x - MARK_RADIUS, y - MARK_RADIUS, 2 * MARK_RADIUS, 2 * MARK_RADIUS);
  }
}
