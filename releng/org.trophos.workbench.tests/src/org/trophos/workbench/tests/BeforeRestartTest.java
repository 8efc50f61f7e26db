package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Takes the tutorial's steps on the example itself, and leaves them for {@link AfterRestart}. */
@ExtendWith(CleanWorkbench.class)
class BeforeRestartTest {
  static final String MODEL = "eastman-2017/fig1.1-chemostat";

  @Test
  void dataAreFittedAndAnOrbitIsStarted() throws Exception {
    Driver.open(Driver.example(MODEL));
    DataSteps.fit(
        DataSteps.preview(
            Driver.example(MODEL).getLocation().toPath().resolveSibling("fig1.1-simulated.csv")));
    assertEquals("cycle", DataSteps.responses().getFirst().get(2));
    Driver.view("phase").clicked(0.5, 0.5, true);
    Driver.mouse(Driver.slider("D"), SWT.MouseDown, 0.1);
    Driver.mouse(Driver.slider("D"), SWT.MouseUp, 0.1);
  }
}
