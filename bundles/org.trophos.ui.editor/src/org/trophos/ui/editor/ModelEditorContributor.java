package org.trophos.ui.editor;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/**
 * Connects the Edit menu. Undo works on both pages; the form's fields handle the clipboard
 * themselves.
 */
@NonNullByDefault({})
public final class ModelEditorContributor extends MultiPageEditorActionBarContributor {
  private static final List<String> ALWAYS =
      List.of(
          ITextEditorActionConstants.UNDO,
          ITextEditorActionConstants.REDO,
          ITextEditorActionConstants.REVERT);
  private static final List<String> IN_SOURCE =
      List.of(
          ITextEditorActionConstants.CUT,
          ITextEditorActionConstants.COPY,
          ITextEditorActionConstants.PASTE,
          ITextEditorActionConstants.SELECT_ALL,
          ITextEditorActionConstants.FIND);

  private ITextEditor source;

  @Override
  public void setActiveEditor(IEditorPart editor) {
    source = editor instanceof ModelEditor model ? model.source() : null;
    super.setActiveEditor(editor);
  }

  @Override
  public void setActivePage(IEditorPart page) {
    IActionBars bars = getActionBars();
    if (source != null) {
      ALWAYS.forEach(id -> bars.setGlobalActionHandler(id, source.getAction(id)));
      IN_SOURCE.forEach(
          id -> bars.setGlobalActionHandler(id, page == null ? null : source.getAction(id)));
      bars.updateActionBars();
    }
  }
}
