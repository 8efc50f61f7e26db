package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Equations that are typed into the Form, or pasted into Source. */
@ExtendWith(CleanWorkbench.class)
class EquationsTest {
  private static final String EXAMPLE = "own-equations/allee-effect";
  private static final String PREY = "x' = x*(1 - x)*(x - A) - x*y\n";

  private static Optional<StyledText> field() {
    return Driver.visible(StyledText.class).stream()
        .filter(text -> text.getEditable() && text.getText().startsWith("x' ="))
        .findFirst();
  }

  private static void follow(String words) {
    Pattern anchor = Pattern.compile("<a href=\"(\\w+)\">" + words + "</a>");
    Supplier<Optional<Link>> link =
        () ->
            Driver.visible(Link.class).stream()
                .filter(each -> anchor.matcher(each.getText()).find())
                .findFirst();
    Driver.waitUntil(() -> link.get().isPresent());
    Event click = new Event();
    click.text =
        anchor
            .matcher(link.get().orElseThrow().getText())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    link.get().orElseThrow().notifyListeners(SWT.Selection, click);
  }

  private static void type(String lines) {
    StyledText field = field().orElseThrow();
    field.replaceTextRange(0, field.getCharCount(), lines);
    Driver.settle();
  }

  private static List<String> marked() {
    StyledText field = field().orElseThrow();
    return Arrays.stream(field.getStyleRanges())
        .map(style -> field.getTextRange(style.start, style.length))
        .toList();
  }

  @Test
  void typedLinesReachTheModelAndAParameterThatReturnsHasItsValue() throws Exception {
    IDocument document = Driver.document(Driver.open(Driver.example(EXAMPLE)));
    String before = document.get();
    follow("Edit equations");
    type(PREY + "dy/dt = y (c x - m)");
    assertEquals(List.of("c", "m"), marked());
    assertEquals(before, document.get());
    follow("all of them");
    assertEquals(
        before.replace("d = 0.62", "c = 1\nm = 1").replace("(x - d)", "(c*x - m)"), document.get());
    type(PREY + "y′ = y (x - d)");
    Driver.waitUntil(() -> document.get().equals(before));
    follow("Done");
    assertEquals(Optional.empty(), field());
  }

  @Test
  void linesWithAFaultOutliveOtherEditsAndTheirEditor() throws Exception {
    IDocument document = Driver.document(Driver.open(Driver.example(EXAMPLE)));
    String before = document.get();
    String typed = PREY + "y' = y (x - d $ 2";
    follow("Edit equations");
    type(typed);
    for (String text : List.of(before.replace("0.62", "0.5"), before)) {
      document.set(text);
      Driver.settle();
      assertEquals(typed, field().orElseThrow().getText());
    }
    Driver.open(Driver.example(EXAMPLE));
    assertEquals(typed, field().orElseThrow().getText());
    assertEquals(List.of("(", "$"), marked());
    follow("Discard");
    assertEquals(Optional.empty(), field());
  }

  @Test
  void pastedLinesAreConvertedInOneStep() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(EXAMPLE));
    ITextEditor source = editor.getAdapter(ITextEditor.class);
    ((MultiPageEditorPart) editor).setActiveEditor(source);
    IDocument document = Driver.document(editor);
    String before = document.get();
    String pasted = "dz/dt = k y - z\n";
    document.replace(before.length(), 0, pasted);
    Driver.settle();
    Driver.press("Convert");
    assertEquals(before.replace("0.62\n", "0.62\nk = 1\n") + "z = \"k*y - z\"\n", document.get());
    source.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(before + pasted, document.get());
  }

  @Test
  void theTheoremViewsShowTheModelsFunctions() throws Exception {
    Driver.open(Driver.example(EXAMPLE));
    Driver.assertShows("nullcline", "(1 − x)·(x − A)", "x − d");
  }
}
