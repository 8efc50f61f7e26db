package org.trophos.workbench.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.editor.file.Editors;
import org.trophos.ui.editor.saved.AnalysisFiles;

/** What a user does with data and saved analyses, through the widgets. */
final class DataSteps {
  private DataSteps() {}

  static IEditorPart open(Path file) {
    Editors.open(file);
    Driver.settle();
    return Driver.page().getActiveEditor();
  }

  /** Opens a table, and waits until it has been read. */
  static Shell preview(Path table) {
    Editors.open(table);
    Driver.waitUntil(
        () -> dialog("Fit Data").filter(shell -> button(shell, "Fit").isEnabled()).isPresent());
    return dialog("Fit Data").orElseThrow();
  }

  /** With three responses and few resamples, to be quick. */
  static void fit(Shell preview) throws PartInitException {
    for (TableItem item : within(preview, Table.class).getLast().getItems()) {
      item.setChecked(List.of("monod", "holling2", "ivlev").contains(item.getText()));
    }
    within(preview, Spinner.class).getFirst().setSelection(10);
    press(preview, "Fit");
    awaitAdvice("fit");
  }

  static void awaitAdvice(String name) throws PartInitException {
    AnalysisView view = Driver.view(name);
    Driver.waitUntil(
        () -> view.isFinal() && view.content().page().status().endsWith("gree · observed"));
  }

  /** The Fit view's table, if it is shown. */
  static List<List<String>> responses() throws PartInitException {
    Driver.view("fit");
    return responseTable().map(DataSteps::cells).orElse(List.of());
  }

  static void use(String response) throws PartInitException {
    Driver.view("fit");
    Table table = responseTable().orElseThrow();
    TableItem row =
        Arrays.stream(table.getItems())
            .filter(item -> item.getText().equals(response))
            .findFirst()
            .orElseThrow();
    table.showItem(row);
    Rectangle cell = row.getBounds(3);
    Event click = new Event();
    click.button = 1;
    click.x = cell.x + 10;
    click.y = cell.y + cell.height / 2;
    table.notifyListeners(SWT.MouseUp, click);
    Driver.settle();
  }

  /** Takes the name that is proposed. */
  static void saveAnalysis(IEditorPart model) {
    answer("Save Analysis", shell -> press(shell, IDialogConstants.OK_LABEL));
    AnalysisFiles.save(model);
    Driver.settle();
  }

  /** Deals with a dialog that is about to block the test. */
  static void answer(String title, Consumer<Shell> reply) {
    Display.getCurrent()
        .timerExec(20, () -> dialog(title).ifPresentOrElse(reply, () -> answer(title, reply)));
  }

  static void press(Shell dialog, String text) {
    button(dialog, text).notifyListeners(SWT.Selection, new Event());
  }

  static List<List<String>> cells(Table table) {
    return Arrays.stream(table.getItems())
        .map(item -> IntStream.range(0, table.getColumnCount()).mapToObj(item::getText).toList())
        .toList();
  }

  static <T extends Control> List<T> within(Composite parent, Class<T> type) {
    return Arrays.stream(parent.getChildren())
        .flatMap(
            child ->
                type.isInstance(child)
                    ? Stream.of(type.cast(child))
                    : child instanceof Composite inner
                        ? within(inner, type).stream()
                        : Stream.empty())
        .toList();
  }

  static Optional<Shell> dialog(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().equals(title) && shell.isVisible())
        .findFirst();
  }

  private static Button button(Shell dialog, String text) {
    return within(dialog, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(text.replace("&", "")))
        .findFirst()
        .orElseThrow();
  }

  private static Optional<Table> responseTable() {
    return Driver.visible(Table.class).stream()
        .filter(
            table -> table.getColumnCount() == 4 && table.getColumn(1).getText().equals("ΔAICc"))
        .findFirst();
  }
}
