package org.trophos.ui.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.LineStyle;
import org.trophos.report.figure.Layer;
import org.trophos.ui.Palette;

/** How inks, strokes and marks look, in the plot and in its legend alike. */
final class Pens {
  private static final int SHADE = 48;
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

  static int width(Layer.Stroke stroke) {
    return stroke == Layer.Stroke.SOLID ? 2 : 1;
  }

  static LineStyle style(Layer.Stroke stroke) {
    return switch (stroke) {
      case SOLID, THIN -> LineStyle.SOLID;
      case DASHED -> LineStyle.DASH;
      case DOTTED -> LineStyle.DOT;
      case DASH_DOTTED -> LineStyle.DASHDOT;
    };
  }

  static void line(GC gc, Layer.Ink ink, Layer.Stroke stroke, int... points) {
    gc.setForeground(colour(ink));
    gc.setLineWidth(width(stroke));
    gc.setLineStyle(style(stroke).value());
    gc.drawPolyline(points);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  static void shade(GC gc, Layer.Ink ink, int... polygon) {
    gc.setBackground(colour(ink));
    gc.setAlpha(SHADE);
    gc.fillPolygon(polygon);
    gc.setAlpha(255);
  }

  static int[] box(int left, int top, int right, int bottom) {
    return new int[] {left, top, right, top, right, bottom, left, bottom};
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
