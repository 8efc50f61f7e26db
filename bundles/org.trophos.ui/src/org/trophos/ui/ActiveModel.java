package org.trophos.ui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Follows the model in the active editor on behalf of one view, while that view can be seen. */
@NonNullByDefault({DefaultLocation.FIELD, DefaultLocation.RETURN_TYPE})
public final class ActiveModel implements IPartListener2 {
  private static Optional<IEditorPart> last = Optional.empty();

  private final IViewPart view;
  private final Runnable onChange;
  private final Runnable edited = this::invalidate;
  private Optional<ModelSource> source = Optional.empty();
  private boolean connected;
  private boolean visible;
  private boolean stale = true;

  ActiveModel(@NonNull IViewPart view, @NonNull Runnable onChange) {
    this.view = view;
    this.onChange = onChange;
  }

  /**
   * That of a model or a saved analysis that was last in front. Notes and data do not displace it.
   */
  public static Optional<IEditorPart> editor(IWorkbenchPage page) {
    List<IEditorPart> open =
        Arrays.stream(page.getEditorReferences())
            .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
            .toList();
    last =
        Stream.of(
                Stream.ofNullable(page.getActiveEditor()),
                last.stream(),
                open.stream().filter(page::isPartVisible))
            .flatMap(Function.identity())
            .filter(
                editor ->
                    open.contains(editor)
                        && Optional.ofNullable(Adapters.adapt(editor, ModelSource.class))
                            .isPresent())
            .findFirst();
    return last;
  }

  /** The model of that editor. */
  public static Optional<ModelSource> source(IWorkbenchPage page) {
    return editor(page).map(editor -> editor.getAdapter(ModelSource.class));
  }

  void connect() {
    connected = true;
    view.getSite().getPage().addPartListener(this);
    visible = view.getSite().getPage().isPartVisible(view);
    followEditor();
    invalidate();
  }

  void disconnect() {
    connected = false;
    view.getSite().getPage().removePartListener(this);
    source.ifPresent(old -> old.removeListener(edited));
  }

  Optional<ModelSource> source() {
    return source;
  }

  /** Whether a change is waiting for the view to be shown. */
  boolean isStale() {
    return stale;
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    followEditor();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    followEditor();
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    followEditor();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    // The page names its next active editor only after this event.
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (connected) {
                followEditor();
              }
            });
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == view) {
      visible = true;
      if (stale) {
        invalidate();
      }
    }
  }

  @Override
  public void partHidden(IWorkbenchPartReference part) {
    visible &= part.getPart(false) != view;
  }

  private void followEditor() {
    Optional<ModelSource> next = source(view.getSite().getPage());
    if (!next.equals(source)) {
      source.ifPresent(old -> old.removeListener(edited));
      source = next;
      source.ifPresent(current -> current.addListener(edited));
      invalidate();
    }
  }

  private void invalidate() {
    stale = !visible;
    if (visible) {
      onChange.run();
    }
  }
}
