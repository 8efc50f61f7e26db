package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Arrays;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.trophos.app.SavedLayout;
import org.trophos.ui.Pages;

/** The layout is first made as Trophos 0.1 saved it. */
@ExtendWith(CleanWorkbench.class)
class SavedLayoutTest {
  @Test
  void aViewThatHasMovedGetsItsIconBack() {
    Pages.DIAGRAM.open();
    MPart diagram = (MPart) place("diagram").getRef();
    String icon = diagram.getIconURI();
    diagram.setIconURI("platform:/plugin/org.trophos.ui/icons/diagram.svg");
    SavedLayout.mendIcons();
    assertEquals(icon, diagram.getIconURI());
  }

  @Test
  void aNewViewTakesItsPlace() {
    Pages.THEOREMS.open();
    MPlaceholder portrait = place("portrait");
    List<MUIElement> tabs = portrait.getParent().getChildren();
    Driver.page().hideView(Driver.page().findViewReference(portrait.getElementId()));
    tabs.remove(portrait);
    SavedLayout.addNewViews(Driver.page().getWorkbenchWindow());
    assertEquals(tabs.indexOf(place("bendixson")) + 1, tabs.indexOf(place("portrait")));
  }

  @Test
  void aLayoutFromBeforeThePagesStaysBesideThem() {
    IWorkbenchPage page = Driver.page();
    IPerspectiveDescriptor earlier =
        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Pages.EARLIER);
    page.setPerspective(earlier);
    page.hideView(page.findViewReference("org.trophos.ui.huang.view"));
    Arrays.stream(page.getOpenPerspectives())
        .filter(open -> open != earlier)
        .forEach(open -> page.closePerspective(open, false, false));
    SavedLayout.addNewViews(page.getWorkbenchWindow());
    SavedLayout.addPages(page.getWorkbenchWindow());
    assertEquals(Pages.EXPLORE.id(), page.getPerspective().getId());
    page.setPerspective(earlier);
    assertNull(page.findViewReference("org.trophos.ui.huang.view"));
    assertNotEquals(null, page.findViewReference("org.trophos.ui.dulac.view"));
    page.closePerspective(earlier, false, false);
  }

  private static MPlaceholder place(String key) {
    IWorkbenchWindow window = Driver.page().getWorkbenchWindow();
    return window
        .getService(EModelService.class)
        .findElements(
            window.getService(MWindow.class), "org.trophos.ui." + key + ".view", MPlaceholder.class)
        .getFirst();
  }
}
