package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Reads the manual in its window. */
@ExtendWith(CleanWorkbench.class)
class HelpTest {
  @BeforeEach
  void open() throws CommandException {
    Driver.page()
        .getWorkbenchWindow()
        .getService(IHandlerService.class)
        .executeCommand("org.trophos.app.manual", null);
  }

  @AfterEach
  void close() {
    windows().forEach(Shell::close);
    Driver.page().getWorkbenchWindow().getShell().forceActive();
  }

  @Test
  void aLinkLeadsToItsHeadingAndBackReturns() {
    StyledText page = child(StyledText.class);
    search("what a proof rests on");
    assertTrue(page.getText().startsWith("Tutorials"));
    page.setSelection(page.getSelection().x + 1);
    Event enter = new Event();
    enter.character = SWT.CR;
    page.notifyListeners(SWT.KeyDown, enter);
    assertEquals("What it rests on", page.getLine(page.getTopIndex()));
    child(Button.class).notifyListeners(SWT.Selection, new Event());
    assertTrue(page.getText().startsWith("Tutorials"));
    search("no such (words");
    assertEquals("No page has these words.", child(Label.class).getText());
  }

  @Test
  void everyPageIsShownInOneWindowWithoutItsMarkup() throws CommandException {
    open();
    assertEquals(1, windows().size());
    org.eclipse.swt.widgets.List contents = child(org.eclipse.swt.widgets.List.class);
    assertTrue(List.of(contents.getItems()).containsAll(List.of("Commands", "Contributing")));
    for (int k = 0; k < contents.getItemCount(); k++) {
      contents.select(k);
      contents.notifyListeners(SWT.Selection, new Event());
      String text = child(StyledText.class).getText();
      assertTrue(text.startsWith(contents.getItem(k)));
      assertFalse(text.contains("|---") || text.contains(".md)"), contents.getItem(k));
    }
  }

  private static void search(String words) {
    child(Text.class).setText(words);
    child(Text.class).notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static List<Shell> windows() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().equals("Trophos Manual"))
        .toList();
  }

  private static <T extends Control> T child(Class<T> type) {
    return Arrays.stream(windows().getFirst().getChildren())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }
}
