package org.trophos.ui.editor.saved;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.ui.ModelSource;
import org.trophos.ui.editor.ModelEditor;
import org.trophos.ui.editor.file.Editors;

/** Models as they are in their editors, unsaved edits included. For the UI thread. */
final class OpenModels {
  private OpenModels() {}

  static Optional<String> text(Path model) {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
        .filter(editor -> editor instanceof ModelEditor && editor.isDirty())
        .filter(
            editor ->
                Editors.pathOf(editor.getEditorInput())
                    .map(Path::normalize)
                    .equals(Optional.of(model)))
        .map(editor -> editor.getAdapter(ModelSource.class).snapshot().text())
        .findFirst();
  }

  /**
   * An analysis of edits that are not saved yet is current for as long as they are in the editor.
   */
  static SavedAnalysis.Freshness freshness(SavedAnalysis saved, Path file) {
    return saved.modelFile(file).flatMap(OpenModels::text).filter(saved::isOf).isPresent()
        ? SavedAnalysis.Freshness.CURRENT
        : saved.freshness(file);
  }
}
