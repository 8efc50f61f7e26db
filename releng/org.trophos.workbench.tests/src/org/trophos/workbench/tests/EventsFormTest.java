package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Events, and parameters that are formulas, as they are edited in the Form. */
@ExtendWith(CleanWorkbench.class)
class EventsFormTest {
  private static final String EXAMPLE = "own-equations/allee-effect";

  private static void follow(String words) {
    Pattern anchor = Pattern.compile("<a href=\"([^\"]+)\">" + words + "</a>");
    for (Link link : Driver.visible(Link.class)) {
      Matcher found = anchor.matcher(link.getText());
      if (found.find()) {
        Event click = new Event();
        click.text = found.group(1);
        link.notifyListeners(SWT.Selection, click);
        Driver.settle();
        return;
      }
    }
    throw new AssertionError("no link says " + words);
  }

  @Test
  void aParameterBecomesAFormulaAndANumberAgain() throws Exception {
    IDocument document = Driver.document(Driver.open(Driver.example(EXAMPLE)));
    String before = document.get();
    Driver.enter("d", "0.62 k");
    assertEquals(before.replace("d = 0.62", "d = \"0.62*k\"\nk = 1"), document.get());
    assertEquals("1", Driver.beside("k", Text.class).getText());
    follow("Make it a number");
    assertEquals(before, document.get());
  }

  @Test
  void anEventIsRefusedInPlaceThenAddedAndRemovedInOneStepEach() throws Exception {
    IEditorPart editor = Driver.open(Driver.example(EXAMPLE));
    IDocument document = Driver.document(editor);
    String before = document.get();
    follow("Add an event");
    Stream.of(Driver.beside("set", Text.class).getParent().getChildren())
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow()
        .setText("T");
    Driver.enter("set", "z = 0.1 x");
    assertEquals(before, document.get());
    assertTrue(Driver.beside("set", Text.class).getText().startsWith("z"));
    assertTrue(
        Driver.visible(Label.class).stream()
            .anyMatch(label -> label.getText().contains("unknown variable 'z'")));

    Driver.enter("set", "x = 0.1 x");
    String added =
        before.replace("0.62\n", "0.62\nT = 1\n")
            + "\n[[events]]\nevery = \"T\"\nset = {x = \"0.1*x\"}\n";
    assertEquals(added, document.get());
    follow("Remove");
    assertEquals(before, document.get());

    ITextOperationTarget history =
        editor.getAdapter(ITextEditor.class).getAdapter(ITextOperationTarget.class);
    history.doOperation(ITextOperationTarget.UNDO);
    Driver.settle();
    assertEquals(added, document.get());
    assertEquals("x = 0.1*x", Driver.beside("set", Text.class).getText());
    history.doOperation(ITextOperationTarget.UNDO);
    assertEquals(before, document.get());
  }
}
