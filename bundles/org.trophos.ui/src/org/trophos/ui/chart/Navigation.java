package org.trophos.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.figure.Layer;
import org.trophos.ui.Fields;
import org.trophos.ui.SheetExports;

/** Zoom, pan and the dragging of a handle, by mouse and by keyboard. */
final class Navigation {
  private static final double ZOOM_STEP = 0.8;
  private static final double PAN_STEP = 0.1;
  private static final int GRIP_PIXELS = 6;

  private final FigureChart chart;
  private final Control plot;
  private final Gestures gestures;
  private Optional<Point> panningFrom = Optional.empty();
  private boolean holding;
  private boolean moved;

  Navigation(FigureChart chart, Control plot, Gestures gestures) {
    this.chart = chart;
    this.plot = plot;
    this.gestures = gestures;
  }

  void install() {
    plot.addListener(SWT.MouseDown, this::press);
    plot.addListener(SWT.MouseMove, this::move);
    plot.addListener(SWT.MouseUp, this::release);
    plot.addListener(SWT.MouseExit, event -> chart.readOut(""));
    plot.addListener(SWT.MenuDetect, event -> chart.readOut(""));
    plot.addListener(SWT.MouseDoubleClick, event -> chart.zoomTo(Optional.empty()));
    plot.addListener(SWT.MouseWheel, this::wheel);
    plot.addListener(SWT.KeyDown, this::key);
    plot.addListener(SWT.FocusIn, event -> plot.redraw());
    plot.addListener(SWT.FocusOut, event -> plot.redraw());
    plot.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    MenuManager menu = new MenuManager();
    Fields.offer(menu, this::actions);
    plot.setMenu(menu.createContextMenu(plot));
    plot.addListener(SWT.Dispose, event -> menu.dispose());
  }

  private List<IAction> actions() {
    Sheet sheet = new Sheet(Page.saying(Verdict.NOT_APPLICABLE, "", ""), List.of(chart.inView()));
    return Stream.of(
            Stream.of(
                Fields.action("Zoom &In", () -> show(chart.viewport().zoomed(ZOOM_STEP))),
                Fields.action("Zoom &Out", () -> show(chart.viewport().zoomed(1 / ZOOM_STEP))),
                Fields.action("&Whole Plot", () -> chart.zoomTo(Optional.empty()))),
            chart.legendAction().stream(),
            SheetExports.actions("figure", sheet).stream().filter(IAction::isEnabled))
        .flatMap(group -> group)
        .toList();
  }

  private void press(Event event) {
    plot.setFocus();
    if (event.button == 1) {
      holding = isOnHandle(event);
      moved = false;
      panningFrom = holding ? Optional.empty() : Optional.of(new Point(event.x, event.y));
    }
  }

  private void release(Event event) {
    if (panningFrom.isPresent() && !moved && event.count == 1) {
      gestures.clicked(x(event), y(event), (event.stateMask & SWT.SHIFT) != 0);
    }
    holding = false;
    panningFrom = Optional.empty();
  }

  private void move(Event event) {
    if (holding) {
      gestures.handleDragged(y(event));
    } else if (panningFrom
        .filter(from -> moved || Math.hypot(from.x - event.x, from.y - event.y) > 3)
        .isPresent()) {
      moved = true;
      Point from = panningFrom.get();
      Point size = plot.getSize();
      panningFrom = Optional.of(new Point(event.x, event.y));
      pan((double) (from.x - event.x) / size.x, (double) (event.y - from.y) / size.y);
    }
    plot.setCursor(
        plot.getDisplay()
            .getSystemCursor(holding || isOnHandle(event) ? SWT.CURSOR_SIZENS : SWT.CURSOR_CROSS));
    chart.readOut(
        chart.figure().hasAxes()
            ? chart.viewport().x().format(x(event), 4)
                + ", "
                + chart.viewport().y().format(y(event), 4)
            : "");
  }

  private void pan(double right, double up) {
    if (chart.figure().hasAxes()) {
      show(chart.viewport().moved(right, up));
    } else {
      gestures.turned(right, up);
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    if (event.count != 0) {
      show(
          chart.viewport().zoomed(event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP, x(event), y(event)));
    }
  }

  private void key(Event event) {
    Viewport now = chart.viewport();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> show(now.zoomed(ZOOM_STEP));
      case '-' -> show(now.zoomed(1 / ZOOM_STEP));
      case '0', SWT.HOME -> chart.zoomTo(Optional.empty());
      case SWT.ARROW_LEFT -> pan(-PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> pan(PAN_STEP, 0);
      case SWT.ARROW_UP -> pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> pan(0, -PAN_STEP);
      case SWT.CR ->
          gestures.clicked(now.x().at(0.5), now.y().at(0.5), (event.stateMask & SWT.SHIFT) != 0);
      default -> event.doit = true;
    }
  }

  private boolean isOnHandle(Event event) {
    return chart.figure().layers().stream()
        .anyMatch(
            layer ->
                layer instanceof Layer.Handle handle
                    && Math.abs(chart.vertical().getPixelCoordinate(handle.at()) - event.y)
                        <= GRIP_PIXELS);
  }

  private void show(Viewport viewport) {
    chart.zoomTo(Optional.of(viewport));
  }

  private double x(Event event) {
    return chart.viewport().x().at((double) event.x / plot.getSize().x);
  }

  private double y(Event event) {
    return chart.viewport().y().at(1 - (double) event.y / plot.getSize().y);
  }
}
