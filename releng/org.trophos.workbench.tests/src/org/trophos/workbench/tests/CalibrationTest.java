package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.ui.AnalysisView;

/** From a table of counts to a fitted model, on the Data page. */
@ExtendWith(CleanWorkbench.class)
class CalibrationTest {
  private static final String DIALOG = "Fit Time Series";

  @TempDir Path folder;

  /** While Calibration is in front, tables open as time series. */
  @AfterEach
  void showTheFitViewAgain() throws PartInitException {
    Driver.view("fit");
  }

  @Test
  void aSeriesIsFittedUsedAndMarkedOnceTheModelChanges() throws Exception {
    Path model =
        Files.writeString(
            folder.resolve("growth.toml"),
            "format = 1\nfamily = \"custom\"\n[parameters]\nr = 1\nK = 1\n[equations]\nx = \"r*x*(1 - x/K)\"\n");
    Path data =
        Files.writeString(
            folder.resolve("counts.csv"),
            IntStream.range(0, 15)
                .mapToObj(
                    day ->
                        (200.001 / (1 + 99 * Math.exp(-0.8 * day)) + (day % 2 - 0.5) / 1e4)
                            + ","
                            + day)
                .collect(Collectors.joining("\n", "cells,Day\n", "\n")));
    IEditorPart editor = DataSteps.open(model);
    Driver.view("fit");
    DataSteps.press(DataSteps.preview(data), "As Time Series…");
    Driver.waitUntil(
        () ->
            DataSteps.dialog(DIALOG)
                .filter(shell -> shell.getDefaultButton().isEnabled())
                .isPresent());
    DataSteps.press(DataSteps.dialog(DIALOG).orElseThrow(), "Fit");
    AnalysisView view = Driver.view("calibration");
    Driver.waitUntil(() -> view.content().page().tables().size() == 2);
    Driver.assertShows("calibration", "15 values of counts.csv", "100%");
    assertEquals(2, view.content().figures().size());

    Driver.press("Use in Model");
    IDocument document = Driver.document(editor);
    assertTrue(
        document.get().contains("# Calibrated to counts.csv (x = cells; 15 values"),
        document.get());
    assertTrue(document.get().contains("K = 200.00"), document.get());
    assertEquals("Fitted", Driver.view("calibration").content().page().status());

    document.set(document.get().replace("r*x*", "2*r*x*"));
    Driver.waitUntil(() -> view.content().page().status().equals("Outdated"));
    Driver.press("Fit Again");
    Driver.waitUntil(
        () ->
            view.content().page().status().equals("Fitted")
                && view.content().page().tables().size() == 2);
    assertEquals(
        0.4,
        Double.parseDouble(view.content().page().tables().getFirst().rows().get(1).get(1)),
        1e-4);
  }
}
