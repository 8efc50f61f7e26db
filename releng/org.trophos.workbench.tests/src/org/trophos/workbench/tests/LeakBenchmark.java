package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Long use must leave no SWT handles, threads or memory behind. It takes minutes, so it runs with
 * the benchmarks.
 */
@ExtendWith(CleanWorkbench.class)
class LeakBenchmark {
  private static final String STABLE = "bolger-2020/fig4b-stable";

  private record Usage(int graphics, int threads, long megabytes) {
    static Usage now() {
      Driver.settle();
      long until = System.currentTimeMillis() + 1000;
      Driver.waitUntil(() -> System.currentTimeMillis() > until);
      System.gc();
      return new Usage(
          Display.getCurrent().getDeviceData().objects.length,
          Thread.getAllStackTraces().size(),
          Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() >> 20);
    }

    void assertLike(Usage before, String work) {
      System.out.println("Usage after " + work + ": " + before + " became " + this);
      assertTrue(
          graphics <= before.graphics + 10
              && threads <= before.threads + 4
              && megabytes <= before.megabytes + 8);
    }
  }

  @BeforeAll
  static void countHandles() {
    Display.getCurrent().setTracking(true);
  }

  @AfterAll
  static void stopCounting() {
    Display.getCurrent().setTracking(false);
  }

  private static void openAndClose(int times) throws PartInitException {
    for (int k = 0; k < times; k++) {
      Driver.open(Driver.example(k % 2 == 0 ? STABLE : "seo-2015/example2.1-two-cycles"));
    }
    Driver.page().closeAllEditors(false);
  }

  private static void slide(int seconds) throws PartInitException {
    Driver.open(Driver.example(STABLE));
    Canvas slider = Driver.slider("S0");
    Driver.mouse(slider, SWT.MouseDown, 4);
    long until = System.currentTimeMillis() + 1000L * seconds;
    for (int k = 0; System.currentTimeMillis() < until; k++) {
      Driver.mouse(slider, SWT.MouseMove, 2 + k * 7 % 100 / 10.0);
      Driver.settle();
    }
    Driver.mouse(slider, SWT.MouseUp, 4);
  }

  @Test
  void twoHundredEditors() throws PartInitException {
    Driver.view("dulac");
    openAndClose(20);
    Usage before = Usage.now();
    openAndClose(200);
    Usage.now().assertLike(before, "200 editors");
  }

  @Test
  void aSliderForAMinute() throws PartInitException {
    Driver.view("phase");
    slide(10);
    Usage before = Usage.now();
    slide(60);
    Usage.now().assertLike(before, "a minute of sliding");
  }
}
