package org.trophos.fitting.ui;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorLauncher;
import org.trophos.ui.Pages;

/** Opens a table as data for the model in front, which stays where it is. */
public final class DataLauncher implements IEditorLauncher {
  @Override
  public void open(@Nullable IPath file) {
    Path path = Objects.requireNonNull(file).toPath();
    Display.getCurrent().asyncExec(() -> show(path));
  }

  /** Without a file, the view offers its last table. */
  static void showAsSeries(Optional<Path> file) {
    Pages.show(CalibrationView.ID)
        .map(CalibrationView.class::cast)
        .ifPresent(view -> Display.getCurrent().asyncExec(() -> view.ask(file)));
  }

  private static void show(Path file) {
    if (Pages.page().findView(CalibrationView.ID) instanceof CalibrationView view
        && Pages.page().isPartVisible(view)
        && view.hasModel()) {
      showAsSeries(Optional.of(file));
      return;
    }
    // A moment later the view has learnt that it is shown, and which model it follows.
    Pages.show(FitView.ID)
        .map(FitView.class::cast)
        .ifPresent(view -> Display.getCurrent().asyncExec(() -> view.ask(Optional.of(file))));
  }
}
