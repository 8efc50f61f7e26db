package org.trophos.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.trophos.document.figure.Figure;
import org.trophos.ui.Palette;

/** A figure on the screen, with a legend, zoom, pan and a read-out under the cursor. */
public final class FigureChart {
  /** Left and right together. */
  static final int MARGINS = 8;

  private final Composite root;
  private final Chart chart;
  private final LegendLine legend;
  private final FootLine foot;
  private final Gestures gestures;
  private Figure figure =
      new Figure(new Figure.Axis("", 0, 1), new Figure.Axis("", 0, 1), List.of());
  private Optional<Viewport> zoomed = Optional.empty();
  private Optional<Viewport> held = Optional.empty();
  private boolean holding;

  public FigureChart(Composite parent, Gestures gestures) {
    this.gestures = gestures;
    root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .spacing(0, 0)
        .extendedMargins(2, MARGINS - 2, 4, 0)
        .applyTo(root);
    legend = new LegendLine(root);
    chart = new Chart(root, Chart.NO_AXIS_POSITION_UPDATE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(chart);
    foot = new FootLine(root, chart.getPlotArea().getControl());
    // A blank title leaves room for the upper half of the topmost tick's label.
    chart.getTitle().setText("\u00a0");
    chart.getTitle().setFont(Lettering.tiny());
    chart.getLegend().setVisible(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setVisible(false);
      axis.getTick().setFont(Lettering.small());
      axis.getTick()
          .setFormat(new TickFormat(() -> axis == horizontal() ? viewport().x() : viewport().y()));
    }
    vertical().getTick().setTickMarkStepHint(40);
    chart.getPlotArea().addCustomPaintListener(new LayerPainter(this));
    Arrays.stream(chart.getChildren()).forEach(Palette::exempt);
    new Navigation(this, chart.getPlotArea().getControl(), gestures).install();
    Palette.follow(chart, this::draw);
  }

  public Control control() {
    return root;
  }

  public void dispose() {
    chart.dispose();
    root.dispose();
  }

  public void show(Figure next, boolean keepZoom) {
    figure = next;
    zoomed = zoomed.filter(viewport -> keepZoom);
    if (holding && held.isEmpty()) {
      held = Optional.of(viewport());
    }
    legend.show(next);
    foot.show(next);
    draw();
  }

  /** While this is true the axes stay as they are now, whatever figures are shown. */
  public void holdAxes(boolean hold) {
    if (hold != holding) {
      holding = hold;
      // With no picture yet, it is the first that is held.
      held = hold && !figure.layers().isEmpty() ? Optional.of(viewport()) : Optional.empty();
      legend.hold(held.isPresent());
      draw();
    }
  }

  /** Says below the plot that a newer picture is on its way, once that has taken a moment. */
  public void setBehind(boolean behind) {
    foot.setBehind(behind);
  }

  /** The figure as it is zoomed or held. */
  public Figure inView() {
    return zoomed.or(() -> held).map(seen -> seen.of(figure)).orElse(figure);
  }

  Figure figure() {
    return figure;
  }

  Viewport viewport() {
    List<Figure.Axis> whole = figure.framed(plotSize().x, plotSize().y);
    return zoomed.or(() -> held).orElseGet(() -> new Viewport(whole.getFirst(), whole.getLast()));
  }

  public void resetZoom() {
    zoomed.ifPresent(old -> zoomTo(Optional.empty()));
  }

  void zoomTo(Optional<Viewport> viewport) {
    if (viewport.map(Viewport::isDrawable).orElse(true)) {
      zoomed = viewport;
      held = Optional.empty();
      held = holding ? Optional.of(viewport()) : held;
      draw();
      gestures.zoomed(viewport.map(seen -> List.of(seen.x(), seen.y())).orElse(List.of()));
    }
  }

  void readOut(String text) {
    foot.readOut(text);
  }

  Optional<IAction> legendAction() {
    return legend.action();
  }

  boolean hasFocus() {
    return chart.getPlotArea().getControl().isFocusControl();
  }

  Point plotSize() {
    return chart.getPlotArea().getSize();
  }

  IAxis horizontal() {
    return chart.getAxisSet().getXAxis(0);
  }

  IAxis vertical() {
    return chart.getAxisSet().getYAxis(0);
  }

  private void draw() {
    Viewport viewport = viewport();
    chart.suspendUpdate(true);
    chart.setBackground(Palette.BACKGROUND.color());
    chart.getPlotArea().setBackground(Palette.BACKGROUND.color());
    if (viewport.isDrawable()) {
      apply(horizontal(), viewport.x());
      apply(vertical(), viewport.y());
    }
    chart.suspendUpdate(false);
    chart.redraw();
  }

  private void apply(IAxis axis, Figure.Axis range) {
    axis.getTick().setVisible(figure.hasAxes());
    axis.getGrid().setStyle(figure.hasAxes() ? LineStyle.SOLID : LineStyle.NONE);
    axis.getTick().setForeground(Palette.MUTED.color());
    axis.getGrid().setForeground(Palette.GRID.color());
    axis.setRange(new Range(range.lower(), range.upper()));
  }
}
