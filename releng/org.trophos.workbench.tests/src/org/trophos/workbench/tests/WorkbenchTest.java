package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.workbench.tests.Driver.assertShows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.ui.AnalysisView;

@ExtendWith(CleanWorkbench.class)
class WorkbenchTest {
  private static final String STABLE = "bolger-2020/fig4b-stable";

  @Test
  void theFirstStartShowsTwoCyclesOnTheExplorePage() {
    assertEquals("example2.1-two-cycles.toml on Explore", CleanWorkbench.firstScreen);
    assertTrue(CleanWorkbench.firstHint.startsWith("Try this: drag D"), CleanWorkbench.firstHint);
  }

  @Test
  void everyViewFollowsAParameterPastTheHopfPoint() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(STABLE));
    assertShows(
        "routh",
        "Stable",
        "Δ₂ = 5.54134",
        "λ³ + 2.43564 λ² + 3.3422 λ + 2.59906",
        "−0.528422 ± 1.2672i");
    assertShows("dulac", "Holds", "from 1.14821 to 15.3594", "S0crit = 6.00039", "M = 0.693308");
    assertShows("huang", "Not needed: Dulac", "β(x) falls");
    assertShows("harrison", "Not needed", "I₁ ∪ I₂ = (1.70707, 3.3106)");
    assertTrue(
        labels("dulac")
            .containsAll(List.of("window", "β(x)", "β(x; S0crit)", "chosen β", "φF′ + βψ")));
    assertTrue(labels("huang").contains("β falls"));
    assertTrue(
        labels("harrison").containsAll(List.of("I₁ ∪ I₂", "guaranteed basin", "level sets of V")));

    Driver.enter("S0", "8");
    assertTrue(editor.isDirty());
    assertShows("routh", "Unstable", "2 eigenvalues have a positive real part");
    assertShows("dulac", "Not needed: Huang", "locally unstable");
    assertShows("huang", "Holds", "exactly one cycle");
    assertShows("harrison", "Not needed", "I₁ ∪ I₂ = (4.37373, 7.3106)");
    assertShows("nullcline", "1 extremum", "K = 7.3106");
    assertShows("conclusion", "one stable cycle, by Huang's theorem");
    assertFalse(labels("dulac").contains("window") || labels("huang").contains("β falls"));

    Driver.enter("S0", "2");
    assertShows("harrison", "Holds", "globally stable");
  }

  @Test
  void aDragIsOneStepThatAViewCanUndo() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(STABLE));
    String before = Driver.document(editor).get();
    Canvas slider = Driver.slider("S0");
    Driver.mouse(slider, SWT.MouseDown, 5);
    for (double value : new double[] {7, 9, 100}) {
      Driver.mouse(slider, SWT.MouseMove, value);
      Driver.settle();
    }
    Driver.mouse(slider, SWT.MouseUp, 100);
    assertEquals(before.replace("S0 = 4\n", "S0 = 12\n"), Driver.document(editor).get());

    Driver.view("phase")
        .getViewSite()
        .getActionBars()
        .getGlobalActionHandler(ActionFactory.UNDO.getId())
        .run();
    assertEquals(before, Driver.document(editor).get());
    assertFalse(editor.isDirty());
    Driver.waitUntil(() -> Driver.beside("S0", Text.class).getText().equals("4"));
  }

  @Test
  void aFieldTakesADecimalCommaAndRefusesABadValue() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(STABLE));
    Driver.enter("D", "1,5");
    Driver.enter("D", "-1");
    assertTrue(Driver.document(editor).get().contains("\nD = 1.5\n"));
    assertTrue(
        Driver.visible(Label.class).stream()
            .anyMatch(label -> label.getText().contains("must be positive")));
  }

  @Test
  void theFormChangesResponseAndFamily() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(STABLE));
    Driver.choose("Holling IV");
    assertTrue(Driver.document(editor).get().contains("holling4(x, a, b, c_q)"));
    Driver.choose("Variable yield");
    assertShows("routh", "λs = 0.0909091", "R1 = 0.0049062 ");
    assertShows("dulac", "predator-free plane only");
  }

  @Test
  void aBoxIsProvedAndRefutedInItsParts() throws Exception {
    Driver.open(Driver.example(STABLE));
    AnalysisView view = Driver.view("proof");
    Driver.press("Prove");
    Driver.waitUntil(() -> !view.content().figures().isEmpty());
    assertShows("proof", "not globally stable in part of", "proved by Dulac", "refuted: unstable");
    Driver.enter("m", "3");
    assertShows("proof", "Outdated", "Before the last change");
    assertFalse(view.content().figures().isEmpty());
  }

  @Test
  void aClickStartsAnOrbitAmongTheNestedCycles() throws Exception {
    Driver.open(Driver.example("seo-2015/example2.1-two-cycles"));
    assertShows("phase", "Bistable", "period 11.618", "period 14.183");
    assertFalse(labels("phase").contains("backward orbit"));
    Driver.view("phase").clicked(0.1, 0.3, true);
    assertTrue(labels("phase").contains("backward orbit"));
    Driver.enter("D", "0.2");
    assertShows("phase", "no cycle was found");
  }

  @Test
  void aDragTurnsTheOrbitInSpace() throws Exception {
    Driver.open(Driver.example("own-equations/chemostat"));
    Figure before = Driver.view("space").content().figures().getFirst();
    Driver.view("space").turned(0.2, 0);
    Figure after = Driver.view("space").content().figures().getFirst();
    assertTrue(labels("space").contains("conservation plane"));
    assertFalse(Arrays.equals(firstTrace(before), firstTrace(after)));
    assertTrue(labels("series").containsAll(List.of("N", "algae", "rotifers")));
  }

  @Test
  void anXppautFileOpensAndIsEditedInPlace() throws Exception {
    IFile file = Driver.example("any").getProject().getFile("own.ode");
    file.create(
        "par K=3, d=0.5\nx'=x*(1-x/K)-x*y/(1+x)\ny'=y*(x/(1+x)-d)\ndone\n"
            .getBytes(StandardCharsets.UTF_8),
        IResource.NONE,
        null);
    IEditorPart editor = Driver.open(file);
    Driver.enter("K", "2");
    assertTrue(Driver.document(editor).get().startsWith("par K=2, d=0.5\n"));
    assertShows("conclusion", "globally stable", "proved");
  }

  @Test
  void aClickOnTheDiagramSetsTheParameterAndAnEditRedrawsIt() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(STABLE));
    AnalysisView view = Driver.view("diagram");
    Driver.waitUntil(() -> !view.content().page().tables().isEmpty());
    assertShows("diagram", "6.0003908", "supercritical");
    view.clicked(7.00001, 1, false);
    assertTrue(Driver.document(editor).get().contains("\nS0 = 7\n"));
    assertShows("conclusion", "one stable cycle");
    Driver.enter("D", "1.7");
    Driver.waitUntil(
        () ->
            view.content().page().toString().contains("transcritical")
                && !view.content().page().toString().contains("6.0003908"));
  }

  @Test
  void theUserCanMoveBeta() throws Exception {
    Driver.open(Driver.example(STABLE));
    assertFalse(labels("dulac").contains("above 0"));
    Driver.enter("β =", "20");
    assertTrue(labels("dulac").contains("above 0"));
    assertTrue(
        Driver.visible(Label.class).stream()
            .anyMatch(label -> label.getText().equals("outside the window")));
  }

  @Test
  void aTypoIsMarkedInPlaceAndNoOldResultStays() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(STABLE));
    IDocument document = Driver.document(editor);
    document.set(document.get().replace("monod(", "monad("));
    assertShows("dulac", "did you mean 'monod'");
    assertEquals(List.of(), Driver.view("dulac").content().figures());
    Driver.settle();
    ITextEditor source = editor.getAdapter(ITextEditor.class);
    IAnnotationModel marks =
        source.getDocumentProvider().getAnnotationModel(source.getEditorInput());
    Position marked = marks.getPosition(marks.getAnnotationIterator().next());
    assertEquals("monad", document.get(marked.offset, marked.length));
  }

  @Test
  void viewsFollowTheActiveEditorAndHiddenOnesWait() throws Exception {
    IEditorPart first = Driver.open(Driver.example(STABLE));
    AnalysisView huang = Driver.view("huang");
    String before = huang.content().page().sentence();
    Driver.view("routh");
    IDE.openEditor(Driver.page(), Driver.example("bolger-2020/fig4c-cycle"));
    assertShows("routh", "Unstable");
    assertEquals(before, huang.content().page().sentence());
    assertNotEquals(before, Driver.view("huang").content().page().sentence());
    Driver.page().activate(first);
    assertShows("conclusion", "globally stable");
    Driver.page().closeAllEditors(false);
    assertShows("conclusion", "No model");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void anyEncodingOpensAndIsSavedAsUtf8(String charset, boolean marked) throws Exception {
    String text =
        (marked ? "\uFEFF" : "")
            + ("# Räuber\n" + Driver.example(STABLE).readString()).replace("\n", "\r\n");
    IFile file = Driver.example(charset + marked);
    file.create(text.getBytes(charset), IResource.NONE, null);
    IEditorPart editor = Driver.open(file);
    assertShows("dulac", "from 1.14821 to 15.3594");
    Driver.enter("S0", "5");
    editor.doSave(new NullProgressMonitor());
    String saved = new String(file.readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(
        text.replace("S0 = 4\r", "S0 = 5\r").replace("\uFEFF", ""), saved.replace("\uFEFF", ""));
  }

  private static List<String> labels(String view) throws PartInitException {
    return Driver.view(view).content().figures().stream()
        .flatMap(figure -> figure.layers().stream())
        .map(Layer::label)
        .toList();
  }

  private static double[] firstTrace(Figure figure) {
    return figure.layers().stream()
        .filter(Layer.Trace.class::isInstance)
        .map(layer -> ((Layer.Trace) layer).xs())
        .findFirst()
        .orElseThrow();
  }
}
