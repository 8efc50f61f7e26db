package org.trophos.report.figure;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** One thing drawn in a figure. */
public sealed interface Layer {
  /** The text in the legend; empty for none. */
  String label();

  Ink ink();

  /** A colour by its role, so that each theme can choose its own. */
  enum Ink {
    MAIN,
    SECOND,
    GOOD,
    BAD,
    NEUTRAL
  }

  /** A line pattern. */
  enum Stroke {
    SOLID,
    THIN,
    DASHED,
    DOTTED,
    DASH_DOTTED
  }

  /** The axis on which a band or a rule has its position. */
  enum Along {
    X,
    Y
  }

  /** A curve through points; a NaN breaks it. */
  record Trace(String label, Ink ink, Stroke stroke, double[] xs, double[] ys) implements Layer {
    public static Trace of(
        String label, Ink ink, Stroke stroke, double[] xs, DoubleUnaryOperator function) {
      return new Trace(label, ink, stroke, xs, Arrays.stream(xs).map(function).toArray());
    }
  }

  /** A point. Filled is stable or a maximum; hollow is not. */
  record Mark(String label, Ink ink, boolean filled, double x, double y) implements Layer {}

  /** A horizontal line that the user can drag. */
  record Handle(String label, Ink ink, double at) implements Layer {}

  /** A shaded polygon. */
  record Area(String label, Ink ink, double[] xs, double[] ys) implements Layer {}

  /** Shaded rectangles, each as left, bottom, right and top. */
  record Tiles(String label, Ink ink, double[] corners) implements Layer {}

  /** A shaded strip across the whole plot. */
  record Band(String label, Ink ink, Along axis, double from, double to) implements Layer {}

  /** A straight line across the whole plot. */
  record Rule(String label, Ink ink, Stroke stroke, Along axis, double at) implements Layer {}
}
