package org.trophos.app;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.trophos.app.project.Projects;
import org.trophos.ui.Pages;
import org.trophos.ui.editor.file.Editors;

/** The life cycle of the workbench. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    // The Project Explorer needs these from whichever application hosts it.
    IDE.registerAdapters();
    ImageDescriptor project =
        ResourceLocator.imageDescriptorFromBundle(Advisor.class, "icons/project.svg").orElseThrow();
    configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, project, true);
    configurer.declareImage(
        IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
        ImageDescriptor.createWithFlags(project, SWT.IMAGE_GRAY),
        true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Pages.EXPLORE.id();
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            new Point(Math.min(1920, screen.width), Math.min(1080, screen.height)));
        configurer.setShowCoolBar(false);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(false);
        configurer.setTitle("Trophos");
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  /**
   * Eclipse's own only waits for a thread that restores nothing, and can miss its end for five
   * seconds.
   */
  @Override
  public boolean openWindows() {
    return true;
  }

  @Override
  public void preStartup() {
    SavedLayout.mendIcons();
    SavedLayout.keepSharedViews();
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    SavedLayout.addNewViews(window);
    SavedLayout.addPages(window);
    window.addPerspectiveListener(new Toolbars(window.getShell()));
    window.getPartService().addPartListener(new NotesDock(window));
    Projects.refreshAll();
    Editors.onReturn(window.getShell(), Projects::refreshAll);
    Startup.run();
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    }
  }
}
