package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.export.Report;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelReader;
import org.trophos.report.JsonReport;
import org.trophos.report.TextReport;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.theorems.Analysis;

/** This bundle contributes {@link Bendixson}, of which no other knows. */
@ExtendWith(CleanWorkbench.class)
class ContributionTest {
  /** Its divergence is −3. */
  private static final String MODEL =
      "format = 1\nfamily = \"custom\"\n[equations]\nx = \"1 - x\"\ny = \"x - 2*y\"\n";

  private static final String SENTENCE = "The divergence keeps one sign.";

  @Test
  void anAnalysisGetsAView() throws Exception {
    Driver.document(Driver.open(Driver.example("bolger-2020/fig4b-stable"))).set(MODEL);
    Driver.assertShows("bendixson", SENTENCE);
    Driver.page().hideView(Driver.view("bendixson"));
  }

  @Test
  void andReachesTheTerminalTheJsonSavedAnalysesAndReports(@TempDir Path folder) throws Exception {
    Inventory inventory = PluginStore.users().inventory();
    Analysis analysis =
        new Analysis(ModelReader.read(MODEL, inventory.catalog()), Cancellation.NEVER);
    assertTrue(TextReport.brief("model", analysis).contains("Bendixson      No cycle"));
    assertTrue(TextReport.of("model", analysis).contains("  " + SENTENCE));
    assertEquals("holds", JsonReport.of("model", analysis).object("bendixson").text("verdict"));

    Path file = folder.resolve("model.analysis");
    Path model = Files.writeString(folder.resolve("model.toml"), MODEL);
    SavedAnalysis.compute(file, model, MODEL, Map.of(), inventory, Cancellation.NEVER).write(file);
    assertEquals(
        List.of(SENTENCE),
        SavedAnalysis.read(file).sections().get("bendixson").stream()
            .map(sheet -> sheet.page().sentence())
            .toList());
    assertTrue(
        Report.ofModel("model", MODEL, Map.of(), Map.of(), inventory, Cancellation.NEVER)
            .contains(SENTENCE));
  }
}
