package org.trophos.ui.editor.file;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.trophos.ui.Tasks;

/** The editor for notes and data, and the base of the model editor's source page. */
public class FileEditor extends TextEditor {
  public FileEditor() {
    setDocumentProvider(FileDocuments.INSTANCE);
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    super.createPartControl(parent);
    // Both models and notes stand in narrow columns.
    setWordWrap(true);
    Editors.onReturn(getSourceViewer().getTextWidget(), this::checkFile);
  }

  /** Notices a change made to the file outside. */
  public final void checkFile() {
    safelySanityCheckState(getEditorInput());
  }

  @Override
  protected void handleEditorInputChanged() {
    if (!FileDocuments.INSTANCE.reloadIfClean(getEditorInput())) {
      super.handleEditorInputChanged();
    }
  }

  /** The message says it all, and a full disk is no fault of Trophos to be logged. */
  @Override
  @NonNullByDefault({})
  protected void handleExceptionOnSave(CoreException exception, IProgressMonitor monitor) {
    if (FileDocuments.INSTANCE.isNotSynchronizedException(getEditorInput(), exception)) {
      super.handleExceptionOnSave(exception, monitor);
      return;
    }
    Tasks.complain("Save", exception.getMessage() + ".\n\nYour edits are still in the editor.");
    if (monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(@Nullable IMenuManager menu) {
    for (String action :
        List.of(
            ITextEditorActionConstants.UNDO,
            ITextEditorActionConstants.CUT,
            ITextEditorActionConstants.COPY,
            ITextEditorActionConstants.PASTE)) {
      addAction(menu, action);
    }
  }
}
