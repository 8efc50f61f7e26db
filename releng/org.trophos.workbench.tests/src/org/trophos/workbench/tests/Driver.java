package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.trophos.storage.Installation;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Pages;
import org.trophos.ui.slider.TrackSlider;

/** Works the real workbench through its widgets, from the UI thread. */
final class Driver {
  private static final long PATIENCE_MILLIS = 60_000;

  private Driver() {}

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static IFile example(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Examples").getFile(name + ".toml");
  }

  /** With nothing left of what an earlier test chose for it. */
  static IEditorPart open(IFile file) throws PartInitException {
    page().closeAllEditors(false);
    Installation.placeFor(file.getLocation().toPath(), "choices").toFile().delete();
    return reopen(file);
  }

  /** Closing a model forgets all that a restart would. */
  static IEditorPart reopen(IFile file) throws PartInitException {
    page().closeAllEditors(false);
    IEditorPart editor = IDE.openEditor(page(), file);
    settle();
    return editor;
  }

  static IDocument document(IEditorPart editor) {
    ITextEditor source = editor.getAdapter(ITextEditor.class);
    return source.getDocumentProvider().getDocument(source.getEditorInput());
  }

  /** Brings a view to the front, and waits until it shows the model as it is now. */
  static AnalysisView view(String name) throws PartInitException {
    AnalysisView view = (AnalysisView) Pages.show("org.trophos.ui." + name + ".view").orElseThrow();
    Optional.ofNullable(page().getActiveEditor()).ifPresent(page()::activate);
    waitUntil(view::isFinal);
    return view;
  }

  /** Asserts that a view's words are on the screen. */
  static void assertShows(String name, String... phrases) throws PartInitException {
    AnalysisView view = view(name);
    String status = view.content().page().status();
    // A view that gives its room to a plot has its words behind its question mark.
    boolean plotted =
        List.of("phase", "series", "space", "along").contains(name)
            && !view.content().figures().isEmpty();
    String screen =
        plotted
            ? view.content().page().toString()
            : visible(StyledText.class).stream()
                .map(text -> text.getText().replace('\u00a0', ' '))
                .filter(
                    text ->
                        text.contains(view.content().page().sentence())
                            || text.startsWith("Jacobian"))
                .collect(Collectors.joining("\n"));
    assertTrue(screen.contains(status), screen);
    for (String phrase : phrases) {
      assertTrue(screen.contains(phrase), () -> name + " lacks '" + phrase + "':\n" + screen);
    }
  }

  /** The control that follows the label with this text, or lies within its followers. */
  static <T extends Control> T beside(String label, Class<T> type) {
    List<Control> all = visible(Control.class);
    return all.stream()
        .dropWhile(c -> !(c instanceof Label l && l.getText().equals(label)))
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  static void enter(String label, String value) {
    Text field = beside(label, Text.class);
    field.setText(value);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  static void choose(String item) {
    Combo combo =
        visible(Combo.class).stream().filter(c -> c.indexOf(item) >= 0).findFirst().orElseThrow();
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Waits for the button first: one that starts a computation reads otherwise while it runs. */
  static void press(String text) {
    waitUntil(() -> button(text).isPresent());
    button(text).orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  private static Optional<Button> button(String text) {
    return visible(Button.class).stream().filter(b -> b.getText().equals(text)).findFirst();
  }

  static Canvas slider(String parameter) {
    return visible(Control.class).stream()
        .dropWhile(
            control -> !(control instanceof Label label && label.getText().equals(parameter)))
        .filter(control -> control.getData() instanceof TrackSlider)
        .map(Canvas.class::cast)
        .findFirst()
        .orElseThrow();
  }

  /** Presses, moves or releases the mouse over a value of a slider. */
  static void mouse(Canvas slider, int type, double value) {
    Event event = new Event();
    event.button = 1;
    event.x = ((TrackSlider) slider.getData()).pixelOf(value);
    slider.notifyListeners(type, event);
  }

  static <T extends Control> List<T> visible(Class<T> type) {
    return descendants(page().getWorkbenchWindow().getShell())
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  /** Waits until no analysis is running and its results have been delivered. */
  static void settle() {
    for (int round = 0; round < 3; round++) {
      waitUntil(
          () ->
              Arrays.stream(Job.getJobManager().find(null))
                  .noneMatch(job -> job.getName().startsWith("Analysing")));
    }
  }

  static void waitUntil(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    do {
      assertTrue(System.currentTimeMillis() < deadline, "the workbench did not get there");
      while (display.readAndDispatch()) {
        Thread.onSpinWait();
      }
      LockSupport.parkNanos(500_000);
    } while (!condition.getAsBoolean());
  }

  private static Stream<Control> descendants(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
    return Stream.concat(
        Stream.of(control), children.filter(Control::getVisible).flatMap(Driver::descendants));
  }
}
