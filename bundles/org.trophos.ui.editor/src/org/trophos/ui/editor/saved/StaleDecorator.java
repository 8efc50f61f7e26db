package org.trophos.ui.editor.saved;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.SavedAnalysis;

/** Marks, in the Project Explorer, the saved analyses whose model has changed. */
@NonNullByDefault({})
public final class StaleDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
  private final IResourceChangeListener listener =
      event ->
          PlatformUI.getWorkbench()
              .getDisplay()
              .asyncExec(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this)));

  public StaleDecorator() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IFile handle
        && handle.exists()
        && handle.getName().endsWith(SavedAnalysis.EXTENSION)) {
      Path file = handle.getLocation().toPath();
      try {
        if (SavedAnalysis.read(file).freshness(file) != SavedAnalysis.Freshness.CURRENT) {
          decoration.addPrefix("[stale] ");
        }
      } catch (StorageException e) {
        decoration.addPrefix("[unreadable] ");
      }
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }
}
