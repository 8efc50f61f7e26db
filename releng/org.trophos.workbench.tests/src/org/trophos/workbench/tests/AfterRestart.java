package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophos.ui.AnalysisView;

/** Runs in a second process, on the workspace that the tests have left. */
class AfterRestart {
  @Test
  void theModelStillHasItsDataComparisonOrbitAndDiagram() throws Exception {
    Driver.reopen(Driver.example(BeforeRestartTest.MODEL));
    DataSteps.awaitAdvice("fit");
    assertEquals(List.of("0.00", "cycle"), DataSteps.responses().getFirst().subList(1, 3));
    assertTrue(Driver.view("sensitivity").content().page().sentence().contains("fits disagree"));
    assertTrue(
        Driver.view("phase").content().figures().getFirst().layers().stream()
            .anyMatch(layer -> layer.label().equals("backward orbit")));
    AnalysisView along = Driver.view("along");
    Driver.waitUntil(() -> !along.content().figures().isEmpty());
    assertEquals("D", along.content().figures().getFirst().x().label());
  }
}
