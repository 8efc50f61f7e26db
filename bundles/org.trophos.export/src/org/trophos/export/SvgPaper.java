package org.trophos.export;

import java.awt.geom.PathIterator;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.document.Csv;
import org.trophos.document.figure.Layer;

/**
 * Scalable vector graphics, in which text stays text. It has no ids, so several can share a page.
 */
final class SvgPaper implements Paper {
  private final StringBuilder svg = new StringBuilder();

  private SvgPaper() {}

  static String of(Plate plate, String title) {
    SvgPaper paper = new SvgPaper();
    plate.draw(paper);
    String width = number(plate.width());
    String height = number(plate.height());
    return Markup.wrap(
            "svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\""
                + width
                + "pt\" height=\""
                + height
                + "pt\" viewBox=\"0 0 "
                + width
                + " "
                + height
                + "\" font-family=\"Liberation Sans, Arial, Helvetica, DejaVu Sans, sans-serif\" font-size=\""
                + number(TEXT_SIZE)
                + "\" stroke-linejoin=\"round\"",
            Markup.element("title", title) + "\n" + paper.svg)
        + "\n";
  }

  @Override
  public void stroke(Layer.Ink ink, double width, float[] dashes, double... points) {
    String pattern =
        IntStream.range(0, dashes.length)
            .mapToObj(k -> number(dashes[k]))
            .collect(Collectors.joining(" "));
    path(
        points,
        "fill=\"none\" stroke=\""
            + colour(ink)
            + "\" stroke-width=\""
            + number(width)
            + "\""
            + (pattern.isEmpty() ? "" : " stroke-dasharray=\"" + pattern + "\""));
  }

  @Override
  public void fill(Layer.Ink ink, double opacity, double... polygons) {
    path(
        polygons,
        "fill=\""
            + colour(ink)
            + "\""
            + (opacity < 1 ? " fill-opacity=\"" + number(opacity) + "\"" : ""));
  }

  @Override
  public void text(Layer.Ink ink, String text, double x, double y) {
    svg.append(
            Markup.element(
                "text x=\""
                    + number(x)
                    + "\" y=\""
                    + number(y + DROP)
                    + "\" fill=\""
                    + colour(ink)
                    + "\"",
                text))
        .append('\n');
  }

  @Override
  public void within(double left, double top, double width, double height, Runnable drawing) {
    svg.append(
        "<svg x=\""
            + number(left)
            + "\" y=\""
            + number(top)
            + "\" width=\""
            + number(width)
            + "\" height=\""
            + number(height)
            + "\">\n");
    drawing.run();
    svg.append("</svg>\n");
  }

  @Override
  public void upward(double x, double y, Runnable drawing) {
    svg.append("<g transform=\"translate(" + number(x) + " " + number(y) + ") rotate(-90)\">");
    drawing.run();
    svg.append("</g>\n");
  }

  private void path(double[] points, String style) {
    svg.append("<path " + style + " d=\"");
    double[] at = new double[6];
    for (PathIterator steps = Paper.path(points).getPathIterator(null);
        !steps.isDone();
        steps.next()) {
      svg.append(steps.currentSegment(at) == PathIterator.SEG_MOVETO ? 'M' : 'L')
          .append(number(at[0]))
          .append(' ')
          .append(number(at[1]));
    }
    svg.append("\"/>\n");
  }

  private static String colour(Layer.Ink ink) {
    return "#" + HexFormat.of().toHexDigits(ink.light(), 6);
  }

  private static String number(double value) {
    return Csv.number(Math.round(value * 100) / 100.0);
  }
}
