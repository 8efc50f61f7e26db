package org.trophos.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.analysis.Analysis;
import org.trophos.checker.CertificateFile;
import org.trophos.checker.Checker;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.document.Verdict;
import org.trophos.equilibria.Equilibria;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.storage.project.Draft;
import org.trophos.storage.project.ProjectArchive;

/** Files as each format was first written. They are never regenerated: users have their like. */
class FrozenFormatsTest {
  private static final Path FIRST =
      Path.of(System.getProperty("trophos.root"), "bundles/org.trophos.storage/fixtures/format-1");

  @Test
  void pluginIndexPluginAndModel() throws Exception {
    ResponseCatalog catalog = new PluginStore(FIRST.resolve("plugins")).inventory().catalog();
    Analysis analysis =
        new Analysis(
            ModelReader.read(ModelReader.load(FIRST.resolve("model.toml")), catalog),
            Cancellation.NEVER);
    assertEquals(0.3, Equilibria.of(analysis).coexistence().getFirst().at("x").value(), 1e-14);
  }

  @Test
  void savedAnalysis() throws Exception {
    SavedAnalysis saved = SavedAnalysis.read(FIRST.resolve("model.analysis"));
    assertEquals(SavedAnalysis.Freshness.CURRENT, saved.freshness(FIRST.resolve("model.analysis")));
    assertEquals(Map.of("local.algebraic", "1.0.0"), saved.plugins());
    assertTrue(
        saved
            .sections()
            .get("routh")
            .sheets()
            .getLast()
            .page()
            .sentence()
            .contains("x = 0.3, y = 0.35"));
    assertEquals(2, saved.sections().get("dulac").sheets().getFirst().figures().size());
  }

  /** Between them they have every kind of move. */
  @ParameterizedTest
  @CsvSource({
    "persistence, HOLDS",
    "lyapunov, HOLDS",
    "lift, HOLDS",
    "volterra, HOLDS",
    "exclusion, HOLDS",
    "obstruction, FAILS"
  })
  void certificateOfAWeb(String name, Verdict verdict) throws Exception {
    CertificateFile.Stored stored =
        CertificateFile.read(FIRST.resolveSibling("format-2/" + name + ".json"));
    assertEquals(Optional.empty(), stored.fault(Cancellation.NEVER));
    assertEquals(verdict, stored.certificate().verdict());
  }

  /** Seo's two cycles; an Allee effect, whose proof has a trap; and a box across a Hopf point. */
  @ParameterizedTest
  @CsvSource({"two-cycles, 2", "allee, 1", "box, 0 1"})
  void certificateOfCycles(String name, String counts) throws Exception {
    CertificateFile.Stored stored =
        CertificateFile.read(FIRST.resolveSibling("format-2/" + name + ".json"));
    assertEquals(Optional.empty(), stored.fault(Cancellation.NEVER));
    assertEquals(
        counts,
        stored.certificate().cells().stream()
            .flatMapToInt(cell -> cell.leaf().cycles().stream())
            .distinct()
            .sorted()
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(" ")));
  }

  @Test
  void savedAnalysisWithData() throws Exception {
    SavedAnalysis saved = SavedAnalysis.read(FIRST.resolveSibling("format-2/model.analysis"));
    assertEquals(6, saved.files().size());
    assertEquals(
        12,
        saved
            .settings()
            .get(FitSettings.TYPE)
            .orElseThrow()
            .data()
            .groups()
            .getFirst()
            .largestDensity());
    assertEquals("0.5 ≤ K ≤ 3", saved.settings().get(DiagramSettings.TYPE).box().toString());
  }

  @Test
  void projectArchive(@TempDir Path folder) throws Exception {
    ProjectArchive.extract(FIRST.resolve("study.zip"), folder.resolve("study"));
    assertEquals(
        -1, Files.mismatch(FIRST.resolve("model.toml"), folder.resolve("study/models/model.toml")));
    assertTrue(Files.exists(folder.resolve("study/plug-ins/local.algebraic.jar")));
  }

  @Test
  void draft() throws Exception {
    assertEquals(
        new Draft(Path.of("/study/model.toml"), 55_000_000_000_000_001L, "format = 1\n# Räuber\n"),
        Draft.read(FIRST.resolve("draft.json")));
  }

  @Test
  void certificate() throws Exception {
    CertificateFile.Stored stored = CertificateFile.read(FIRST.resolve("certificate.json"));
    assertFalse(stored.altered());
    assertEquals(Optional.empty(), Checker.fault(stored.certificate(), Cancellation.NEVER));
    assertTrue(stored.certificate().shares().size() >= 4);
  }
}
