package org.trophos.workbench.tests;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.math.interval.Interval;
import org.trophos.ui.ActiveModel;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.ModelSource;
import org.trophos.ui.slider.TrackSlider;

/** Times a slider move until the form, the banner and all the views of one page are painted. */
@ExtendWith(CleanWorkbench.class)
class SliderBenchmark {
  private static final int WARM_UP = 60;
  private static final int MOVES = 100;

  @ParameterizedTest
  @ValueSource(strings = {"phase", "routh", "dulac", "huang", "harrison", "nullcline"})
  void slide(String name) throws Exception {
    Driver.waitUntil(() -> Driver.example("eastman-2017/fig4.3e-two-cycles").exists());
    Driver.open(Driver.example("eastman-2017/fig4.3e-two-cycles"));
    AnalysisView view = Driver.view(name);
    ModelSource model = ActiveModel.source(Driver.page()).orElseThrow();
    Canvas slider = Driver.slider("S0");
    TrackSlider track = (TrackSlider) slider.getData();
    Driver.waitUntil(() -> !track.ticks().isEmpty());
    Interval range = track.range();
    Driver.mouse(slider, SWT.MouseDown, range.middle());
    double[] millis = new double[WARM_UP + MOVES];
    for (int move = 0; move < millis.length; move++) {
      Content before = view.content();
      long start = System.nanoTime();
      Driver.mouse(
          slider,
          SWT.MouseMove,
          range.lower() + (range.upper() - range.lower()) * (0.1 + move % 16 / 40.0));
      Driver.waitUntil(() -> view.content() != before && model.isShown());
      awaitPaint(slider);
      millis[move] = (System.nanoTime() - start) / 1e6;
      long rested = System.currentTimeMillis() + 80;
      Driver.waitUntil(() -> System.currentTimeMillis() > rested);
    }
    Driver.mouse(slider, SWT.MouseUp, range.middle());
    Driver.page().closeAllEditors(false);
    double[] sorted = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "Slider move with the %s view: median %.0f ms, 95th percentile %.0f ms%n",
        name,
        sorted[MOVES / 2],
        sorted[MOVES * 95 / 100]);
  }

  /** Painting is by whole frames, so once this control is painted, so is all that was pending. */
  private static void awaitPaint(Control control) {
    boolean[] painted = {false};
    Listener listener = event -> painted[0] = true;
    Composite parent = control.getParent();
    parent.addListener(SWT.Paint, listener);
    parent.redraw();
    Driver.waitUntil(() -> painted[0]);
    parent.removeListener(SWT.Paint, listener);
  }
}
