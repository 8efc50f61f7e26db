package org.trophos.ui.editor.saved;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.SavedAnalysis;

/** Marks, in the Project Explorer, the saved analyses whose model has changed. */
@NonNullByDefault({})
public final class StaleDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
  private final IResourceChangeListener listener = event -> update();

  /** Unsaved edits come and go with an editor, and change no file. */
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          partClosed(part);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          if (sawEdits && part instanceof IEditorReference) {
            sawEdits = false;
            update();
          }
        }
      };

  /** Whether a mark was left off because of unsaved edits. */
  private volatile boolean sawEdits;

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
        SavedAnalysis saved = SavedAnalysis.read(file);
        if (saved.freshness(file) != SavedAnalysis.Freshness.CURRENT && !isOfEdits(saved, file)) {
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
    windows().forEach(window -> window.getPartService().removePartListener(parts));
    super.dispose();
  }

  private boolean isOfEdits(SavedAnalysis saved, Path file) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    return !PlatformUI.getWorkbench().isClosing()
        && display.syncCall(
            () -> {
              boolean current =
                  OpenModels.freshness(saved, file) == SavedAnalysis.Freshness.CURRENT;
              sawEdits |= current;
              windows().forEach(window -> window.getPartService().addPartListener(parts));
              return current;
            });
  }

  private static List<IWorkbenchWindow> windows() {
    return List.of(PlatformUI.getWorkbench().getWorkbenchWindows());
  }

  private void update() {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this)));
  }
}
