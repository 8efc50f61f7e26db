package org.trophos.document.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** One thing drawn in a figure. */
public sealed interface Layer {
  /** The text in the legend; empty for none. */
  String label();

  Ink ink();

  /**
   * A colour by its role, for a light and a dark background. The hues are Okabe and Ito's, safe for
   * colour-blind readers.
   */
  enum Ink {
    MAIN(0x0072b2, 0x56b4e9),
    SECOND(0xb87a00, 0xf0b030),
    GOOD(0x00805e, 0x35c79e),
    BAD(0xc44e00, 0xff8a4d),
    NEUTRAL(0x5d6570, 0xa4abb5),
    THIRD(0xb85c95, 0xe09cc4),
    FOURTH(0xd9c81e, 0xf0e442),
    STRONG(0x1f2328, 0xe4e6ea),
    FAINT(0xaeb4bd, 0x666c76),
    GRID(0xe8eaee, 0x383b42),
    PAPER(0xffffff, 0x24262b);

    private static final List<Ink> SERIES = List.of(MAIN, SECOND, GOOD, THIRD, BAD);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
      this.light = light;
      this.dark = dark;
    }

    /**
     * For one of several like curves; {@link Stroke#series} tells apart those that share an ink.
     */
    public static Ink series(int index) {
      return SERIES.get(index % SERIES.size());
    }

    public int light() {
      return light;
    }

    public int dark() {
      return dark;
    }
  }

  /** The outline of a mark. */
  enum Shape {
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE
  }

  /** A line pattern. */
  enum Stroke {
    SOLID,
    THIN,
    DASHED,
    DOTTED,
    DASH_DOTTED;

    public static Stroke series(int index) {
      return List.of(SOLID, DASHED, DOTTED, DASH_DOTTED).get(index / Ink.SERIES.size() % 4);
    }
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
  record Mark(String label, Ink ink, Shape shape, boolean filled, double x, double y)
      implements Layer {
    public Mark(String label, Ink ink, boolean filled, double x, double y) {
      this(label, ink, Shape.CIRCLE, filled, x, y);
    }
  }

  /** Many small points. Fine ones are mere specks, of which thousands make a shape. */
  record Dots(String label, Ink ink, double[] xs, double[] ys, boolean fine) implements Layer {
    public Dots(String label, Ink ink, double[] xs, double[] ys) {
      this(label, ink, xs, ys, false);
    }
  }

  /** Directions, each as a position and a vector. */
  record Arrows(String label, Ink ink, double[] rows) implements Layer {}

  /** Words, centred on a point. */
  record Caption(String text, Ink ink, double x, double y) implements Layer {
    @Override
    public String label() {
      return "";
    }
  }

  /** Hatched rectangles, given as for {@link Tiles}. */
  record Hatch(String label, Ink ink, double[] corners) implements Layer {}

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
