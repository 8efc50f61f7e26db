package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.ui.chart.FigureChart;
import org.trophos.ui.chart.Gestures;

/** A plot on its own, at the smallest size that the layout gives one. */
@ExtendWith(CleanWorkbench.class)
class FigureChartTest {
  private final Shell shell = new Shell(Display.getCurrent());
  private final FigureChart chart = new FigureChart(shell, Gestures.NONE);

  @AfterEach
  void close() {
    chart.dispose();
    shell.dispose();
  }

  @Test
  void heldAxesStayWhateverIsShownAndFollowOnceReleased() {
    chart.control().setSize(400, 200);
    chart.show(figure(1, 1), false);
    chart.holdAxes(true);
    int legend = legendHeight();
    Figure next = figure(7, 20);
    chart.show(next, false);
    chart.holdAxes(true);
    assertEquals(new Figure(axis(1), axis(1), next.layers()), chart.inView());
    assertEquals(legend, legendHeight());
    chart.holdAxes(false);
    assertEquals(next, chart.inView());
  }

  @Test
  void aPlotThatIsHeldWhileEmptyKeepsItsFirstFigure() {
    chart.control().setSize(400, 200);
    chart.holdAxes(true);
    chart.show(figure(3, 1), true);
    chart.show(figure(7, 1), true);
    assertEquals(axis(3), chart.inView().x());
  }

  @Test
  void aLongLegendLeavesThePlotItsRoomUntilItIsClicked() {
    chart.control().setSize(400, 200);
    chart.show(figure(1, 20), false);
    assertTrue(legendHeight() <= 40 && legend().getToolTipText().contains("curve 19"));
    legend().notifyListeners(SWT.MouseDown, new Event());
    assertTrue(legendHeight() > 60);
  }

  private Control legend() {
    return ((Composite) chart.control()).getChildren()[0];
  }

  private int legendHeight() {
    Driver.settle();
    return legend().getSize().y;
  }

  private static Figure.Axis axis(double upper) {
    return new Figure.Axis("x", 0, upper);
  }

  private static Figure figure(double upper, int curves) {
    double[] ends = {0, upper};
    return new Figure(
        axis(upper),
        axis(upper),
        IntStream.range(0, curves)
            .<Layer>mapToObj(
                k -> new Layer.Trace("curve " + k, Layer.Ink.MAIN, Layer.Stroke.SOLID, ends, ends))
            .toList());
  }
}
