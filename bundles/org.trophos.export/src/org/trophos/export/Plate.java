package org.trophos.export;

import java.util.List;
import java.util.Map;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.document.figure.Legend;
import org.trophos.document.figure.Pens;
import org.trophos.document.figure.Plot;
import org.trophos.document.figure.Ticks;

/** Figures set out for print, each with its legend, frame, ticks and labels. */
record Plate(List<Figure> figures, FigureSize size) {
  private static final double LINE = 14;
  private static final double MARGIN = 10;
  private static final double TICK = 4;

  /** The legend takes no more of a plot's height. */
  private static final double LEGEND_SHARE = 0.4;

  Plate(List<Figure> figures) {
    this(figures, FigureSize.usual(figures.size()));
  }

  double width() {
    return size.width();
  }

  double height() {
    return size.height();
  }

  void draw(Paper paper) {
    paper.fill(Layer.Ink.PAPER, 1, Pens.box(0, 0, width(), height()));
    int columns = size.columns(figures.size()).orElseThrow();
    FigureSize cell =
        new FigureSize(width() / columns, height() / Math.ceilDiv(figures.size(), columns));
    for (int k = 0; k < figures.size(); k++) {
      Figure figure = figures.get(k);
      paper.within(
          k % columns * cell.width(),
          k / columns * cell.height(),
          cell.width(),
          cell.height(),
          () -> draw(paper, figure, cell));
    }
  }

  private static void draw(Paper paper, Figure figure, FigureSize cell) {
    boolean framed = figure.hasAxes();
    Legend.Setting legend =
        new Legend(figure)
            .set(
                paper,
                MARGIN,
                MARGIN,
                cell.width() - MARGIN,
                (int) (LEGEND_SHARE * cell.height() / LINE));
    double top = MARGIN + LINE * legend.lines();
    double height = cell.height() - top - (framed ? 2 * LINE + MARGIN : MARGIN);
    Map<Double, String> heights =
        figure.y().label().isEmpty() ? Map.of() : Ticks.of(figure.y(), height, label -> 2 * LINE);
    double left =
        MARGIN
            + (framed
                ? LINE
                    + 2 * TICK
                    + heights.values().stream().mapToDouble(paper::width).max().orElse(0)
                : 0);
    double width = cell.width() - left - 2 * MARGIN;
    paper.within(0, TICK, cell.width(), top - TICK, () -> legend.draw(paper, LINE));
    List<Figure.Axis> axes = figure.framed(width, height);
    Plot plot = new Plot(axes.getFirst(), axes.getLast(), width, height);
    if (plot.x().span() > 0 && plot.y().span() > 0) {
      paper.within(
          left,
          top,
          width,
          height,
          () -> figure.layers().forEach(layer -> plot.draw(paper, layer)));
    }
    if (!framed) {
      return;
    }
    double bottom = top + height;
    rule(paper, Pens.box(left, top, left + width, bottom));
    Ticks.of(figure.x(), width, label -> paper.width(label) + 2 * LINE)
        .forEach(
            (at, label) -> {
              double x = left + plot.across(at);
              rule(paper, x, bottom, x, bottom + TICK);
              centred(
                  paper,
                  label,
                  Math.min(x, cell.width() - 1 - paper.width(label) / 2),
                  bottom + TICK + LINE / 2);
            });
    heights.forEach(
        (at, label) -> {
          double y = top + plot.down(at);
          rule(paper, left - TICK, y, left, y);
          paper.text(Layer.Ink.STRONG, label, left - 1.5 * TICK - paper.width(label), y);
        });
    centred(paper, figure.x().label(), left + width / 2, bottom + TICK + 1.6 * LINE);
    paper.upward(MARGIN + TICK, top + height / 2, () -> centred(paper, figure.y().label(), 0, 0));
  }

  private static void rule(Paper paper, double... points) {
    paper.stroke(Layer.Ink.STRONG, 0.7, new float[0], points);
  }

  private static void centred(Paper paper, String text, double x, double y) {
    paper.text(Layer.Ink.STRONG, text, x - paper.width(text) / 2, y);
  }
}
