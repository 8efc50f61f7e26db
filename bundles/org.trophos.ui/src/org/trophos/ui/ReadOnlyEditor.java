package org.trophos.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.part.EditorPart;

/** An editor that shows something, and never has anything to save. */
@NonNullByDefault({})
public abstract class ReadOnlyEditor extends EditorPart {
  @Override
  public final boolean isDirty() {
    return false;
  }

  @Override
  public final boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public final void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public final void doSaveAs() {
    // It is never allowed.
  }
}
