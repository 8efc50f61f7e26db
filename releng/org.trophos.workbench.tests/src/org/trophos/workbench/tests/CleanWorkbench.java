package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.trophos.ui.AnalysisView;

/** Starts each test after the first start's work, and fails it if an error is logged. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  /** What the workbench showed before any test touched it. */
  static String firstScreen;

  static String firstHint;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, plugin) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    Platform.addLogListener(listener);
    if (firstScreen == null) {
      Driver.waitUntil(() -> Driver.page().getActiveEditor() != null);
      firstScreen =
          Driver.page().getActiveEditor().getTitle()
              + " on "
              + Driver.page().getPerspective().getLabel();
      Driver.waitUntil(
          ((AnalysisView) Driver.page().findView("org.trophos.ui.conclusion.view"))::isFinal);
      firstHint =
          Driver.visible(Label.class).stream()
              .map(Label::getText)
              .filter(text -> text.startsWith("Try"))
              .findFirst()
              .orElse("");
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Driver.page().closeAllEditors(false);
    Driver.settle();
    Platform.removeLogListener(listener);
    assertEquals(
        List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
  }
}
