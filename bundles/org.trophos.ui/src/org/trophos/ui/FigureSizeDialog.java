package org.trophos.ui;

import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.trophos.export.FigureSize;

/** Asks how large an exported figure is to be, and offers the last answer again. */
final class FigureSizeDialog {
  private static final IEclipsePreferences PREFERENCES =
      InstanceScope.INSTANCE.getNode("org.trophos.ui.export");

  private FigureSizeDialog() {}

  /** Nothing if the user cancels. */
  static Optional<FigureSize> ask(int plots) {
    String key = "size." + plots;
    InputDialog dialog =
        new InputDialog(
            Tasks.shell(),
            "Export Figure",
            "&Width x height, in mm, cm, in, pt or px. A journal's column is about 85 mm wide, and its page 175 mm. Text is 10 pt at any size.",
            PREFERENCES.get(key, FigureSize.usual(plots).toString()),
            text ->
                objection(String.valueOf(text), plots)
                    .map(why -> Character.toUpperCase(why.charAt(0)) + why.substring(1) + ".")
                    .orElse(null));
    if (dialog.open() != Window.OK) {
      return Optional.empty();
    }
    PREFERENCES.put(key, dialog.getValue());
    return Optional.of(FigureSize.parse(dialog.getValue()));
  }

  private static Optional<String> objection(String text, int plots) {
    try {
      return FigureSize.parse(text).objection(plots);
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
