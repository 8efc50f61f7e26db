package org.trophos.app.project;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.ModelFiles;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.Exports;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.ModelEditor;

/** Writes the model in the active editor, unsaved edits included, in other forms. */
public final class ModelExports {
  private ModelExports() {}

  public static void toOde() {
    String title = "Export XPPAUT File";
    active(title)
        .ifPresent(
            editor -> {
              String text =
                  Objects.requireNonNull(editor.getAdapter(ModelSource.class)).snapshot().text();
              Exports.write(
                  title,
                  stem(editor) + ".ode",
                  file -> ModelFiles.convert(text, file, PluginStore.catalog()));
            });
  }

  private static String stem(IEditorPart editor) {
    return editor.getTitle().replaceFirst("\\.[^.]*$", "");
  }

  private static Optional<IEditorPart> active(String title) {
    Optional<IEditorPart> editor =
        Optional.ofNullable(
                PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .getActiveEditor())
            .filter(ModelEditor.class::isInstance);
    if (editor.isEmpty()) {
      Tasks.complain(title, "Open a model first.");
    }
    return editor;
  }
}
