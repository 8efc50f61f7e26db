package org.trophos.app.project;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.navigator.CommonActionProvider;
import org.eclipse.ui.navigator.ICommonMenuConstants;
import org.trophos.ui.Fields;
import org.trophos.ui.Tasks;

/** Adds Duplicate and Export to the Project Explorer's menu. */
@NonNullByDefault({})
public final class ProjectActions extends CommonActionProvider {
  /** Asks where to put the zip file of the selected resource's project. */
  public static void exportSelected() {
    Projects.selected()
        .map(IResource::getProject)
        .filter(IProject::isOpen)
        .ifPresentOrElse(
            project ->
                Fields.askFile(SWT.SAVE, "Export Project", project.getName() + ".zip", "*.zip")
                    .ifPresent(archive -> Projects.export(project, archive)),
            () ->
                Tasks.complain(
                    "Export Project", "First select an open project in the Project Explorer."));
  }

  @Override
  public void fillContextMenu(IMenuManager menu) {
    Projects.selected()
        .filter(IResource::isAccessible)
        .ifPresent(
            resource -> {
              menu.appendToGroup(
                  ICommonMenuConstants.GROUP_REORGANIZE,
                  Fields.action("D&uplicate…", () -> Projects.duplicate(resource)));
              menu.appendToGroup(
                  ICommonMenuConstants.GROUP_PORT,
                  Fields.action("&Export Project…", ProjectActions::exportSelected));
            });
  }
}
