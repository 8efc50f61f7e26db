package org.trophos.ui.chart;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Legend;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/**
 * The lines above a plot, with the name of its vertical axis. SWTChart's own legend knows only
 * series, and takes a column of the plot.
 */
final class LegendLine {
  private static final int INDENT = 6;

  /** The legend takes no more of the figure's height, unless the user asks for all of it. */
  private static final double SHARE = 0.19;

  private final Canvas canvas;
  private final GridData size = new GridData(SWT.FILL, SWT.TOP, true, false);
  private Optional<Legend> legend = Optional.empty();
  private String axisName = "";
  private int lines = 1;
  private boolean whole;
  private boolean held;
  private boolean shortened;

  LegendLine(Composite parent) {
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    canvas.setFont(Lettering.small());
    size.heightHint = 0;
    canvas.setLayoutData(size);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, event -> toggle());
    parent.addListener(SWT.Resize, event -> fit());
  }

  void show(Figure figure) {
    axisName = figure.hasAxes() ? figure.y().label() + " ↑" : "";
    legend = Optional.of(new Legend(figure));
    fit();
  }

  /** Keeps its height meanwhile, so that the plot below keeps its own. */
  void hold(boolean hold) {
    held = hold;
    fit();
  }

  /** The switch between all entries and those that fit, if they differ. */
  Optional<IAction> action() {
    return shortened || whole
        ? Optional.of(Fields.action(whole ? "Short &Legend" : "Whole &Legend", this::toggle))
        : Optional.empty();
  }

  private void toggle() {
    whole = shortened && !whole;
    fit();
  }

  private void fit() {
    GC gc = new GC(canvas);
    int line = gc.getFontMetrics().getHeight();
    int most = Math.max(1, (int) ((whole ? 0.7 : SHARE) * canvas.getParent().getSize().y / line));
    Optional<Legend.Setting> setting = set(gc, held ? lines : most);
    gc.dispose();
    lines = held ? lines : setting.map(Legend.Setting::lines).orElse(1);
    List<String> omitted = setting.map(Legend.Setting::omitted).orElse(List.of());
    shortened = !omitted.isEmpty();
    canvas.setToolTipText(
        shortened ? "Click for the rest: " + String.join("; ", omitted).replace("&", "&&") : null);
    if (lines * line + 1 != size.heightHint) {
      size.heightHint = lines * line + 1;
      canvas.requestLayout();
    }
    canvas.redraw();
  }

  private Optional<Legend.Setting> set(GC gc, int mostLines) {
    int indent = INDENT + (axisName.isEmpty() ? 0 : gc.stringExtent(name(gc)).x + 2 * INDENT);
    return legend.map(entries -> entries.set(new Screen(gc), indent, INDENT, width(), mostLines));
  }

  private String name(GC gc) {
    return Lettering.shortened(gc, axisName, width() * 2 / 3);
  }

  /** Known from the parent before the canvas itself is laid out. */
  private int width() {
    return canvas.getParent().getSize().x - FigureChart.MARGINS;
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.drawString(name(gc), INDENT, 0, true);
    set(gc, lines)
        .ifPresent(setting -> setting.draw(new Screen(gc), gc.getFontMetrics().getHeight()));
  }
}
