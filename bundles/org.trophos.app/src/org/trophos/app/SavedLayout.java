package org.trophos.app;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.trophos.ui.Pages;

/** Brings a layout that an earlier version saved up to date with the views that there are now. */
@NonNullByDefault({})
public final class SavedLayout {
  private static final String VIEW_CLASS = "originalCompatibilityViewClass";
  private static final String VIEW_BUNDLE = "originalCompatibilityViewBundle";

  private SavedLayout() {}

  /**
   * Soon after the start, Eclipse drops each view whose class is not in the bundle that declares
   * it. It does not know the form bundle/class, in which theorems name the view that they share.
   */
  public static void keepSharedViews() {
    for (MPartDescriptor view :
        PlatformUI.getWorkbench().getService(MApplication.class).getDescriptors()) {
      String[] parts = view.getPersistedState().getOrDefault(VIEW_CLASS, "").split("/");
      if (parts.length == 2) {
        view.getPersistedState().putAll(Map.of(VIEW_BUNDLE, parts[0], VIEW_CLASS, parts[1]));
      }
    }
  }

  /**
   * A layout remembers the bundle of each icon, and views have moved. This must come before any tab
   * is drawn.
   */
  public static void mendIcons() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    EModelService models = workbench.getService(EModelService.class);
    for (IViewDescriptor view : Layouts.views()) {
      MPartDescriptor described = models.getPartDescriptor(view.getId());
      workbench.getService(MApplication.class).getChildren().stream()
          .flatMap(window -> window.getSharedElements().stream())
          .filter(element -> described != null && view.getId().equals(element.getElementId()))
          .forEach(element -> ((MPart) element).setIconURI(described.getIconURI()));
    }
  }

  /**
   * A view that the layout has never held goes after the one before it. One that was closed stays
   * so.
   */
  public static void addNewViews(IWorkbenchWindow window) {
    EModelService models = window.getService(EModelService.class);
    for (MPerspective perspective :
        models.findElements(window.getService(MWindow.class), null, MPerspective.class)) {
      List<String> views =
          Arrays.stream(Pages.values())
              .filter(
                  page -> List.of(page.id(), Pages.EARLIER).contains(perspective.getElementId()))
              .flatMap(page -> page.views().stream())
              .toList();
      Optional<MPlaceholder> before = Optional.empty();
      for (String view : views) {
        Optional<MPlaceholder> place =
            models.findElements(perspective, view, MPlaceholder.class).stream().findFirst();
        if (place.isEmpty() && before.filter(known -> known.getParent() != null).isPresent()) {
          MPlaceholder added = window.getService(EPartService.class).createSharedPart(view);
          added.setCloseable(true);
          List<MUIElement> tabs = before.get().getParent().getChildren();
          tabs.add(tabs.indexOf(before.get()) + 1, added);
          place = Optional.of(added);
        }
        before = place;
      }
    }
  }

  /** A layout from before there were pages stays as it is, behind a tab of its own. */
  public static void addPages(IWorkbenchWindow window) {
    if (Arrays.stream(window.getActivePage().getOpenPerspectives())
        .allMatch(open -> open.getId().equals(Pages.EARLIER))) {
      Pages.EXPLORE.open();
    }
  }
}
