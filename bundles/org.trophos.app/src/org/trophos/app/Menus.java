package org.trophos.app;

import java.io.File;
import java.io.IOException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.osgi.framework.FrameworkUtil;

/** The menu bar. Its menus have their own ids, so that nothing meant for the IDE lands in them. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = menu(bar, "&File", "file");
    file.add(
        command("&New Model…", "org.trophos.app.newModel", () -> wizard(new NewModelWizard())));
    file.add(command("New &Project…", null, () -> wizard(new BasicNewProjectResourceWizard())));
    file.add(command("&Open Model…", "org.trophos.app.openModel", this::openModel));
    addGroup(
        file,
        ActionFactory.SAVE,
        ActionFactory.SAVE_AS,
        ActionFactory.SAVE_ALL,
        ActionFactory.REVERT);
    addGroup(file, ActionFactory.CLOSE, ActionFactory.QUIT);

    MenuManager edit = menu(bar, "&Edit", "edit");
    addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
    addGroup(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    addGroup(edit, ActionFactory.SELECT_ALL, ActionFactory.FIND);

    MenuManager view = menu(bar, "&View", "view");
    for (IViewDescriptor descriptor : Perspective.views()) {
      view.add(command(descriptor.getLabel(), null, () -> show(descriptor.getId())));
    }
    view.add(new Separator());
    view.add(command("&Reset Layout", null, () -> window.getActivePage().resetPerspective()));
    view.add(command("Switch Light/Dar&k", null, () -> Themes.setDark(!Themes.isDark())));

    MenuManager help = menu(bar, "&Help", "help");
    help.add(command("Restore &Examples", null, this::restoreExamples));
    help.add(command("&About Trophos", null, this::about));
  }

  private static MenuManager menu(IMenuManager bar, String text, String name) {
    MenuManager menu = new MenuManager(text, "org.trophos.app." + name);
    bar.add(menu);
    return menu;
  }

  private void addGroup(MenuManager menu, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      IAction action = factory.create(window);
      register(action);
      menu.add(action);
    }
  }

  /** An item; one with a command's id gets that command's key. */
  private IAction command(String text, String id, Runnable work) {
    IAction action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    if (id != null) {
      action.setId(id);
      action.setActionDefinitionId(id);
      register(action);
    }
    return action;
  }

  private void wizard(IWorkbenchWizard wizard) {
    ISelection selected =
        window.getSelectionService().getSelection(IPageLayout.ID_PROJECT_EXPLORER);
    wizard.init(
        window.getWorkbench(),
        selected instanceof IStructuredSelection items ? items : StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }

  private void openModel() {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open Model");
    dialog.setFilterExtensions("*.toml", "*");
    String path = dialog.open();
    if (path != null) {
      ModelFiles.open(window, new File(path));
    }
  }

  private void show(String view) {
    try {
      window.getActivePage().showView(view);
    } catch (PartInitException e) {
      ModelFiles.report("The view could not be opened", e);
    }
  }

  private void restoreExamples() {
    try {
      ModelFiles.open(window, Examples.install());
    } catch (CoreException | IOException e) {
      ModelFiles.report("The examples could not be copied into the workspace", e);
    }
  }

  private void about() {
    MessageDialog.openInformation(
        window.getShell(),
        "About Trophos",
        "Trophos "
            + FrameworkUtil.getBundle(Menus.class).getVersion()
            + "\n\nWhat predator–prey and chemostat models do in the long run.\nFree software under the Eclipse Public License 2.0."
            + "\n\nWorkspace: "
            + ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
  }
}
