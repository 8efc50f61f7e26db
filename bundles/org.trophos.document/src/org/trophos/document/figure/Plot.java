package org.trophos.document.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a figure's layers into a rectangle whose top left corner is the surface's origin. */
public record Plot(Figure.Axis x, Figure.Axis y, double width, double height) {
  /** Lines are cut this many plot sizes away, beyond which graphics libraries overflow. */
  private static final double REACH = 20;

  private static final int HATCH_SPACING = 9;
  private static final int ARROW_SPACING = 12;

  public void draw(Surface surface, Layer layer) {
    Layer.Ink ink = layer.ink();
    switch (layer) {
      case Layer.Trace trace ->
          Pens.line(surface, ink, trace.stroke(), points(trace.xs(), trace.ys()));
      case Layer.Area area -> surface.fill(ink, Pens.SHADE, points(area.xs(), area.ys()));
      case Layer.Tiles tiles ->
          surface.fill(
              ink,
              Pens.opacity(tiles),
              rectangles(tiles.corners())
                  .flatMapToDouble(c -> Arrays.stream(Pens.box(c[0], c[1], c[2], c[3])))
                  .toArray());
      case Layer.Hatch hatch ->
          surface.stroke(
              ink,
              0.6,
              new float[0],
              rectangles(hatch.corners()).flatMapToDouble(this::diagonals).toArray());
      // Even the narrowest band is a pixel wide.
      case Layer.Band band ->
          surface.fill(
              ink,
              Pens.SHADE,
              band.axis() == Layer.Along.X
                  ? Pens.box(across(band.from()), 0, across(band.to()) + 1, height)
                  : Pens.box(0, down(band.to()), width, down(band.from()) + 1));
      case Layer.Rule rule ->
          Pens.line(
              surface,
              ink,
              rule.stroke(),
              rule.axis() == Layer.Along.X
                  ? new double[] {across(rule.at()), 0, across(rule.at()), height}
                  : new double[] {0, down(rule.at()), width, down(rule.at())});
      case Layer.Handle handle -> {
        Pens.line(surface, ink, Layer.Stroke.SOLID, 0, down(handle.at()), width, down(handle.at()));
        Pens.mark(surface, ink, Layer.Shape.CIRCLE, false, width - 8, down(handle.at()));
      }
      case Layer.Mark mark ->
          Pens.mark(surface, ink, mark.shape(), mark.filled(), across(mark.x()), down(mark.y()));
      case Layer.Dots dots ->
          IntStream.range(0, dots.xs().length)
              .forEach(
                  i ->
                      surface.fill(
                          ink,
                          0.6,
                          Pens.outline(
                              dots.fine() ? Layer.Shape.SQUARE : Layer.Shape.CIRCLE,
                              across(dots.xs()[i]),
                              down(dots.ys()[i]),
                              dots.fine() ? 0.8 : 2.5)));
      case Layer.Arrows arrows -> surface.stroke(ink, 0.8, new float[0], shafts(arrows));
      case Layer.Caption caption ->
          surface.text(
              ink,
              caption.text(),
              across(caption.x()) - surface.width(caption.text()) / 2,
              down(caption.y()));
    }
  }

  public double across(double value) {
    return width * Math.clamp((value - x.lower()) / x.span(), -REACH, REACH);
  }

  public double down(double value) {
    return height * (1 - Math.clamp((value - y.lower()) / y.span(), -REACH, REACH));
  }

  private double[] points(double[] xs, double[] ys) {
    double[] points = new double[2 * xs.length];
    Arrays.setAll(points, i -> i % 2 == 0 ? across(xs[i / 2]) : down(ys[i / 2]));
    return points;
  }

  /** Each as left, top, right and bottom. */
  private Stream<double[]> rectangles(double[] corners) {
    return IntStream.range(0, corners.length / 4)
        .mapToObj(
            i ->
                new double[] {
                  across(corners[4 * i]),
                  down(corners[4 * i + 3]),
                  across(corners[4 * i + 2]),
                  down(corners[4 * i + 1])
                });
  }

  /**
   * The parts within a rectangle of the lines x + y = constant, which join up from one rectangle to
   * the next.
   */
  private DoubleStream diagonals(double[] box) {
    return IntStream.rangeClosed(
            (int) Math.ceil(Math.max(0, box[0] + box[1]) / HATCH_SPACING),
            (int) (Math.min(width + height, box[2] + box[3]) / HATCH_SPACING))
        .mapToObj(
            k -> {
              double sum = k * HATCH_SPACING;
              double from = Math.max(box[0], sum - box[3]);
              double to = Math.min(box[2], sum - box[1]);
              return DoubleStream.of(from, sum - from, to, sum - to, Double.NaN, Double.NaN);
            })
        .flatMapToDouble(line -> line);
  }

  /** In a small plot, an arrow that would touch an earlier one is left out. */
  private double[] shafts(Layer.Arrows arrows) {
    double[] rows = arrows.rows();
    List<double[]> kept = new ArrayList<>();
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i + 3 < rows.length; i += 4) {
      double[] at = {across(rows[i]), down(rows[i + 1])};
      if (isClear(at, kept)) {
        kept.add(at);
        Arrays.stream(
                Pens.arrow(
                    at[0], at[1], rows[i + 2] * width / x.span(), -rows[i + 3] * height / y.span()))
            .forEach(points);
      }
    }
    return points.build().toArray();
  }

  private static boolean isClear(double[] at, List<double[]> others) {
    for (double[] other : others) {
      if (Math.abs(at[0] - other[0]) < ARROW_SPACING
          && Math.abs(at[1] - other[1]) < ARROW_SPACING) {
        return false;
      }
    }
    return true;
  }
}
