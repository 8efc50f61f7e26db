package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.document.Page;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.ModelSource;
import org.trophos.ui.editor.file.Editors;

/** The tutorial, and the ways in which data and comparisons must not be lost. */
@ExtendWith(CleanWorkbench.class)
class DataTest {
  /** As the tutorial quotes the terminal. */
  private static final String ADVICE =
      "The adequate fits disagree (stable coexistence with ivlev and atan_response; cycle with monod = holling2 and holling4), and new measurements at prey densities from 0.13 to 0.46 would best tell them apart.";

  @TempDir Path folder;
  private Path model;
  private Path data;

  @BeforeEach
  void copyTheExample() throws Exception {
    Driver.page().closeAllEditors(false);
    Path example = Driver.example("eastman-2017/fig1.1-chemostat").getLocation().toPath();
    model = Files.copy(example, folder.resolve("model.toml"));
    data = Files.copy(example.resolveSibling("fig1.1-simulated.csv"), folder.resolve("mine.csv"));
  }

  @AfterEach
  void closeThePreview() {
    DataSteps.dialog("Fit Data").ifPresent(Shell::close);
  }

  @Test
  void theTutorial() throws Exception {
    IEditorPart editor = DataSteps.open(model);
    Shell preview = DataSteps.preview(data);
    assertEquals(
        List.of("6", "0.9", "0.4737", "0.90", "0.4737"),
        DataSteps.cells(DataSteps.within(preview, Table.class).getFirst()).get(1));
    DataSteps.press(preview, "Fit");
    DataSteps.awaitAdvice("fit");
    assertEquals(ADVICE, page("fit").sentence());
    List<List<String>> rows = DataSteps.responses();
    assertEquals(List.of("monod = holling2", "0.00", "cycle", "Use"), rows.getFirst());
    assertEquals(List.of("ivlev", "2.51", "stable coexistence", "Use"), rows.get(2));

    Driver.view("sensitivity");
    chooseRange("S0");
    Driver.press("Compare");
    awaitMap();

    DataSteps.use("ivlev");
    String text = Driver.document(editor).get();
    assertTrue(
        text.contains("in mine.csv (10 rows, rate, normal errors)\nq = \"ivlev(x, a, b)\""), text);
    assertEquals("In use", DataSteps.responses().get(2).getLast());
    assertEquals("Disagree · observed", page("sensitivity").status());

    DataSteps.saveAnalysis(editor);
    assertTrue(editor.isDirty());
    assertEquals("Disagree · observed · saved", page("sensitivity").status());
    assertEquals(ADVICE, page("sensitivity").sentence());
    assertTrue(showsMap());
  }

  @Test
  void anOutdatedComparisonIsMarkedAndMadeAgain() throws Exception {
    DataSteps.open(model);
    DataSteps.fit(DataSteps.preview(data));
    // Monod's prey nullcline, (0.8 − x)(b + x)/(a + b + x), then falls at x* = 0.23.
    Driver.enter("S0", "1");
    assertEquals("Outdated", page("sensitivity").status());
    assertFalse(Driver.view("sensitivity").content().figures().isEmpty());
    assertEquals("cycle", DataSteps.responses().getFirst().get(2));
    assertEquals("Outdated", page("fit").status());
    Driver.press("Compare Again");
    DataSteps.awaitAdvice("fit");
    assertEquals("stable coexistence", DataSteps.responses().getFirst().get(2));
  }

  @Test
  void eachModelKeepsItsOwnData() throws Exception {
    IEditorPart first = DataSteps.open(model);
    DataSteps.fit(DataSteps.preview(data));
    List<List<String>> own = DataSteps.responses();
    IEditorPart second = DataSteps.open(Files.copy(model, folder.resolve("other.toml")));
    assertEquals("No data yet", page("fit").status());
    assertEquals(List.of(), DataSteps.responses());
    assertEquals("No comparison yet", page("sensitivity").status());
    assertFalse(
        second.getAdapter(ModelSource.class).settings().toJson().toString().contains("mine.csv"));
    Driver.page().activate(first);
    assertEquals(own, DataSteps.responses());
    assertEquals("Disagree · observed", page("sensitivity").status());
  }

  /** The table's file is not needed for that. */
  @Test
  void groupsFitAndComparisonComeBackWithTheModel() throws Exception {
    List<String> lines =
        Files.readAllLines(data).stream().filter(line -> line.matches("\\d.*")).toList();
    Files.write(
        data,
        Stream.concat(
                Stream.of("density,rate,tank"),
                lines.stream().flatMap(line -> Stream.of(line + ",cold", line + ",warm")))
            .toList());
    DataSteps.open(model);
    Shell preview = DataSteps.preview(data);
    Combo groups =
        DataSteps.within(preview, Combo.class).stream()
            .filter(combo -> combo.indexOf("–") == 0)
            // The filters come first.
            .skip(2)
            .findFirst()
            .orElseThrow();
    groups.select(groups.indexOf("tank"));
    groups.notifyListeners(SWT.Selection, new Event());
    Driver.waitUntil(() -> preview.getDefaultButton().isEnabled());
    DataSteps.fit(preview);
    Driver.choose("warm");
    DataSteps.awaitAdvice("fit");
    List<List<String>> rows = DataSteps.responses();
    Driver.view("sensitivity");
    chooseRange("S0");
    Driver.press("Compare");
    awaitMap();
    Page before = page("sensitivity");

    Files.delete(data);
    reopen();
    awaitMap();
    assertEquals(before, page("sensitivity"));
    assertTrue(before.status().startsWith("warm: "), before.status());
    assertEquals(rows, DataSteps.responses());
    Driver.choose("cold");
    DataSteps.awaitAdvice("fit");
    assertTrue(page("fit").status().startsWith("cold: "));
  }

  @Test
  void aTableTooLongToStoreIsReadAgain() throws Exception {
    Files.write(
        data,
        Stream.concat(
                Stream.of("density,rate"),
                IntStream.range(0, 100_002)
                    .mapToObj(k -> List.of("1,0.5", "3,0.75", "4,0.8").get(k % 3)))
            .toList());
    IEditorPart editor = DataSteps.open(model);
    Shell preview = DataSteps.preview(data);
    Arrays.stream(DataSteps.within(preview, Table.class).getLast().getItems())
        .forEach(item -> item.setChecked(item.getText().equals("monod")));
    DataSteps.press(preview, "Fit");
    DataSteps.awaitAdvice("fit");
    String stored = editor.getAdapter(ModelSource.class).settings().toJson().toString();
    assertTrue(stored.length() < 5000);
    reopen();
    DataSteps.awaitAdvice("fit");
    // These are points of the model's own x/(1 + x).
    assertEquals(List.of(List.of("monod", "0.00", "cycle", "In use")), DataSteps.responses());
  }

  @Test
  void runAgainKeepsTheComparisonAndTakesUnsavedEdits() throws Exception {
    IEditorPart editor = DataSteps.open(model);
    DataSteps.fit(DataSteps.preview(data));
    DataSteps.saveAnalysis(editor);
    IEditorPart saved = Driver.page().getActiveEditor();
    Driver.page().activate(editor);
    Driver.enter("S0", "1");
    Driver.page().activate(saved);
    Driver.press("Run Again");
    assertEquals("model-run2.analysis", Driver.page().getActiveEditor().getTitle());
    assertEquals("Agree · observed · saved", page("sensitivity").status());

    List<List<String>> rows = new ArrayList<>();
    DataSteps.answer(
        "Compare Analyses",
        shell -> {
          rows.addAll(DataSteps.cells(DataSteps.within(shell, Table.class).getFirst()));
          shell.close();
        });
    Driver.press("Compare With…");
    assertTrue(
        rows.containsAll(
            List.of(
                List.of("Parameter S0", "1", "4.7"),
                List.of("Sensitivity: monod, regime", "stable coexistence", "cycle"))),
        rows::toString);

    Driver.page().closeEditor(editor, false);
    Driver.page().getActiveEditor().setFocus();
    assertEquals("Agree · observed · saved, stale", page("sensitivity").status());
  }

  @Test
  void aTableIsPreviewedAsItWasReadAndCanBeEditedAsText() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("comma.tsv"), "prey\teaten\n1.200,5\t2,5\n20\tNA\n30\t4\n40\t5\n");
    Shell preview = DataSteps.preview(table);
    assertEquals(
        List.of(
            List.of("2", "1200.5", "2.5", "1.200,5", "2,5"),
            List.of("3", "skipped", "skipped", "20", "NA")),
        DataSteps.cells(DataSteps.within(preview, Table.class).getFirst()).subList(0, 2));
    DataSteps.press(preview, "Edit as Text");
    assertEquals(Files.readString(table), Driver.document(Driver.page().getActiveEditor()).get());
  }

  @Test
  void aFileThatIsNoTableSaysWhyAndCanBeEditedAsText() throws Exception {
    Editors.open(Files.writeString(folder.resolve("empty.csv"), ""));
    Driver.waitUntil(
        () ->
            DataSteps.dialog("Fit Data")
                .filter(
                    shell ->
                        DataSteps.within(shell, Text.class).stream()
                            .anyMatch(text -> text.getText().contains("line 1")))
                .isPresent());
    DataSteps.press(DataSteps.dialog("Fit Data").orElseThrow(), "Edit as Text");
    assertEquals("empty.csv", Driver.page().getActiveEditor().getTitle());
  }

  /** Closing a model forgets all that a restart would. */
  private void reopen() {
    Driver.page().closeAllEditors(false);
    DataSteps.open(model);
  }

  private static void chooseRange(String parameter) {
    Combo row =
        Driver.visible(Combo.class).stream()
            .filter(combo -> combo.indexOf("–") == 0 && combo.indexOf(parameter) > 0)
            .findFirst()
            .orElseThrow();
    row.select(row.indexOf(parameter));
    row.notifyListeners(SWT.Selection, new Event());
  }

  private static void awaitMap() throws PartInitException {
    AnalysisView view = Driver.view("sensitivity");
    Driver.waitUntil(
        () ->
            view.isFinal() && view.content().page().status().endsWith("observed") && hasMap(view));
  }

  private static boolean showsMap() throws PartInitException {
    return hasMap(Driver.view("sensitivity"));
  }

  private static boolean hasMap(AnalysisView view) {
    return view.content().page().notes().stream()
        .anyMatch(note -> note.endsWith("of the ranges of S0."));
  }

  private static Page page(String view) throws PartInitException {
    return Driver.view(view).content().page();
  }
}
