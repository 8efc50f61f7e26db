package org.trophos.storage.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.boxproof.ProofSettings;
import org.trophos.checker.CertificateFile;
import org.trophos.checker.Goal;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.document.Json;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.report.FitSettings;
import org.trophos.math.Cancellation;
import org.trophos.sensitivity.SensitivitySettings;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.plugin.PluginStore;

/** A saved analysis holds the numbers of its diagram, proof, fit and comparison. */
class SavedDataTest {
  /** Coexistence starts at K = 2/3, and loses its stability at K = 7/3. */
  private static final String MODEL =
      "format = 1\nfamily = 'gause'\n[parameters]\nr = 1\nK = 2\ns = 1\nD = 0.4\na = 1\nb = 1\n[functions]\nq = 'monod(x, a, b)'\n";

  @TempDir static Path folder;
  private static Inventory inventory;
  private static SavedAnalysis saved;

  @BeforeAll
  static void save() throws Exception {
    inventory = new PluginStore(folder.resolve("plugins")).inventory();
    double[] prey = {0.5, 1, 2, 3, 4, 6, 8, 12};
    double[] eaten = Arrays.stream(prey).map(x -> 3 * x / (2 + x)).toArray();
    Trials trials =
        new Trials(
            "",
            Design.RATE,
            Errors.NORMAL,
            prey,
            eaten,
            Arrays.stream(prey).map(any -> 1).toArray());
    FitSettings fit =
        new FitSettings(
            "feeding.csv",
            new FeedingData("N", "eaten", List.of(trials), List.of(), List.of("A doubt.")),
            0,
            List.of("monod", "ivlev"),
            new Ranking.Resampling(5, Long.MAX_VALUE),
            "ivlev",
            Optional.empty());
    Settings settings =
        Settings.NONE
            .with(DiagramSettings.TYPE, DiagramSettings.USUAL.over(Box.EMPTY.with("K", 0.5, 3)))
            .with(ProofSettings.TYPE, new ProofSettings(Box.EMPTY.with("K", 1.5, 2), Goal.STABLE))
            .with(FitSettings.TYPE, Optional.of(fit))
            .with(
                SensitivitySettings.TYPE,
                Optional.of(
                    new SensitivitySettings(
                        Optional.of(fit), Double.NaN, Box.EMPTY, true, Optional.empty())));
    Path file = folder.resolve("first.analysis");
    run(MODEL, settings).write(file);
    saved = SavedAnalysis.read(file);
  }

  @Test
  void itsDataAreThoseOfTheClosedForms() {
    assertArrayEquals(
        new double[] {2.0 / 3, 7.0 / 3},
        saved
            .data()
            .object("diagram")
            .objects("points", point -> point.object("parameters").number("K"))
            .stream()
            .mapToDouble(k -> k)
            .toArray(),
        1e-8);
    Json monod =
        saved.data().object("fit").objects("fits", fit -> fit.object("parameters")).getFirst();
    assertEquals(3, monod.number("a"), 1e-6);
    assertEquals(2, monod.number("b"), 1e-6);
    assertEquals("holds", saved.data().object("proof").text("verdict"));
  }

  @Test
  void theyCanBeExported() throws Exception {
    assertEquals(
        Set.of(
            "branches.csv",
            "certificate.json",
            "diagram.json",
            "fit.json",
            "proof.json",
            "sensitivity.json"),
        saved.files().keySet());
    assertTrue(
        saved
            .files()
            .get("branches.csv")
            .get()
            .startsWith("branch,kind,stable,criticality,end,K,period,min_x,max_x,min_y,max_y\n1,"));
    Path certificate =
        Files.writeString(
            folder.resolve("certificate.json"), saved.files().get("certificate.json").get());
    assertEquals(Optional.empty(), CertificateFile.read(certificate).fault(Cancellation.NEVER));
  }

  @Test
  void theyComeOutTheSameWhenRunAgain() throws Exception {
    SavedAnalysis again = run(MODEL, saved.settings());
    assertEquals(List.of(), Difference.between(saved, again));
    assertEquals(
        saved.sections().get("fit").sheets().getFirst().page(),
        again.sections().get("fit").sheets().getFirst().page());
  }

  /** With D = 0.5 the Hopf point is at K = 3, on the edge, and coexistence starts at K = 1. */
  @Test
  void andAreComparedWhenTheModelHasChanged() throws Exception {
    List<Difference> differences =
        Difference.between(saved, run(MODEL.replace("0.4", "0.5"), saved.settings()));
    assertTrue(
        differences.contains(
            new Difference("diagram › points › 1 › parameters › K", "0.6666666667", "1")),
        differences::toString);
  }

  @Test
  void aFitWhoseRowsWereNotKeptIsHandedOn() throws Exception {
    SavedAnalysis again = run(MODEL, Settings.NONE).inheriting(saved);
    assertEquals(saved.sections().get("fit"), again.sections().get("fit"));
    assertEquals(saved.sections().get("sensitivity"), again.sections().get("sensitivity"));
  }

  @Test
  void aComparisonThatCannotBeMadeAgainIsMarkedOnceTheModelHasChanged() throws Exception {
    SavedAnalysis again = run(MODEL.replace("0.4", "0.5"), Settings.NONE).inheriting(saved);
    assertEquals(
        saved.sections().get("sensitivity").sheets().getFirst().page().status() + " · outdated",
        again.sections().get("sensitivity").sheets().getFirst().page().status());
    assertEquals(saved.sections().get("fit"), again.sections().get("fit"));
  }

  @Test
  void differencesAreNamedInWords() throws Exception {
    Settings wider =
        saved
            .settings()
            .with(ProofSettings.TYPE, new ProofSettings(Box.EMPTY.with("K", 1.25, 2), Goal.STABLE));
    List<Difference> differences =
        Difference.inWords(saved, run(MODEL.replace("0.4", "0.5"), wider));
    assertTrue(
        differences.containsAll(
            List.of(
                new Difference("Parameter D", "0.4", "0.5"),
                new Difference(
                    "Proof over a box, as asked for: range of K, lower end", "1.5", "1.25"),
                new Difference("Bifurcation diagram: point 1, parameter K", "0.6666666667", "1"))),
        differences::toString);
    differences.forEach(each -> assertTrue(each.item().matches("\\p{Lu}[^_›.]*"), each::item));
  }

  private static SavedAnalysis run(String text, Settings settings) throws Exception {
    return SavedAnalysis.compute(
        folder.resolve("any.analysis"),
        folder.resolve("model.toml"),
        text,
        settings,
        inventory,
        Cancellation.NEVER);
  }
}
