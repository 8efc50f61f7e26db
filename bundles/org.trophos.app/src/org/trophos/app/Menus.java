package org.trophos.app;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.views.IViewDescriptor;
import org.trophos.app.help.ManualWindow;
import org.trophos.app.plugin.NewPluginWizard;
import org.trophos.app.plugin.PluginsDialog;
import org.trophos.app.plugin.SoftwareInstaller;
import org.trophos.app.project.Examples;
import org.trophos.app.project.ImportModelWizard;
import org.trophos.app.project.ModelExports;
import org.trophos.app.project.NewModelWizard;
import org.trophos.app.project.NewProjectWizard;
import org.trophos.app.project.ProjectActions;
import org.trophos.app.project.Projects;
import org.trophos.document.Words;
import org.trophos.storage.Installation;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.ui.ActiveModel;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Fields;
import org.trophos.ui.Pages;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;
import org.trophos.ui.editor.saved.AnalysisFiles;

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
    fillFile(menu(bar, "&File", "file"));
    fillOthers(bar);
  }

  private void fillFile(MenuManager file) {
    file.add(
        command("&New Model…", "org.trophos.app.newModel", () -> wizard(new NewModelWizard())));
    file.add(command("New &Project…", null, () -> wizard(new NewProjectWizard())));
    file.add(
        command(
            "New Response Pl&ug-in…",
            null,
            () -> new WizardDialog(window.getShell(), new NewPluginWizard()).open()));
    file.add(new Separator());
    file.add(command("&Open File…", "org.trophos.app.openModel", Menus::openFile));
    file.add(
        command(
            "Open &Folder…",
            null,
            () -> Fields.askFolder("Open Folder as a Project").ifPresent(Projects::openFolder)));
    MenuManager imports = menu(file, "&Import", "import");
    imports.add(command("&XPPAUT or SBML File…", null, () -> wizard(new ImportModelWizard())));
    imports.add(
        command(
            "&Project…",
            null,
            () ->
                Fields.askFile(SWT.OPEN, "Import Project", "", "*.zip")
                    .ifPresent(Projects::importArchive)));
    MenuManager exports = menu(file, "&Export", "export");
    fillExports(exports);
    addGroup(
        file,
        ActionFactory.SAVE,
        ActionFactory.SAVE_AS,
        ActionFactory.SAVE_ALL,
        ActionFactory.REVERT);
    file.add(
        command(
            "Save Anal&ysis…",
            "org.trophos.app.saveAnalysis",
            () -> AnalysisFiles.save(ActiveModel.editor(window.getActivePage()).orElse(null))));
    addGroup(file, ActionFactory.CLOSE, ActionFactory.QUIT);
  }

  private void fillExports(MenuManager exports) {
    Fields.offer(
        exports,
        () -> {
          List<IAction> actions =
              new ArrayList<>(
                  Arrays.stream(window.getActivePage().getViewReferences())
                      .map(view -> view.getView(false))
                      .filter(
                          view ->
                              view instanceof AnalysisView
                                  && window.getActivePage().isPartVisible(view))
                      .map(AnalysisView.class::cast)
                      .max(Comparator.comparing(view -> view.content().figures().size()))
                      .map(AnalysisView::exports)
                      .orElse(List.of()));
          actions.addAll(
              List.of(
                  Fields.action("&Report on the Model…", ModelExports::toReport),
                  Fields.action("Report on the Pro&ject…", ModelExports::toProjectReport),
                  Fields.action(
                      "&XPPAUT File…", () -> ModelExports.toFormat("XPPAUT File", ".ode")),
                  Fields.action("S&BML File…", () -> ModelExports.toFormat("SBML File", ".xml")),
                  Fields.action("R Scr&ipt…", () -> ModelExports.toFormat("R Script", ".R")),
                  Fields.action(
                      "P&ython Script…", () -> ModelExports.toFormat("Python Script", ".py")),
                  Fields.action("Project as &Zip…", ProjectActions::exportSelected)));
          return actions;
        });
  }

  private void fillOthers(IMenuManager bar) {
    MenuManager edit = menu(bar, "&Edit", "edit");
    addGroup(edit, ActionFactory.UNDO, ActionFactory.REDO);
    addGroup(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    addGroup(edit, ActionFactory.DELETE, ActionFactory.RENAME);
    addGroup(edit, ActionFactory.SELECT_ALL, ActionFactory.FIND);

    MenuManager view = menu(bar, "&View", "view");
    for (Pages page : Pages.values()) {
      view.add(command(Words.heading(page), page.id(), page::open));
    }
    view.add(new Separator());
    MenuManager views = menu(view, "&Show", "show");
    for (IViewDescriptor descriptor : Layouts.views()) {
      views.add(command(descriptor.getLabel(), null, () -> Pages.show(descriptor.getId())));
    }
    view.add(new Separator());
    view.add(command("&Reset Layout", null, () -> window.getActivePage().resetPerspective()));
    view.add(command("Switch Light/Dar&k", null, () -> Themes.setDark(!Themes.isDark())));

    MenuManager help = menu(bar, "&Help", "help");
    help.add(
        command("&Manual", "org.trophos.app.manual", () -> ManualWindow.open(window.getShell())));
    help.add(new Separator());
    help.add(command("Response &Plug-ins…", null, () -> new PluginsDialog().open()));
    // A method reference would load p2 at every start.
    help.add(command("&Install New Software…", null, () -> SoftwareInstaller.open()));
    help.add(new Separator());
    help.add(command("Restore &Examples", null, Examples::restore));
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
    IAction action = Fields.action(text, work);
    if (id != null) {
      action.setId(id);
      action.setActionDefinitionId(id);
      register(action);
    }
    return action;
  }

  private static void openFile() {
    Fields.askFile(
            SWT.OPEN, "Open File", "", "*.toml;*.ode;*.xml;*.sbml;*" + SavedAnalysis.EXTENSION)
        .ifPresent(Editors::open);
  }

  private static void wizard(IWorkbenchWizard wizard) {
    wizard.init(
        PlatformUI.getWorkbench(), new StructuredSelection(Projects.selected().stream().toList()));
    new WizardDialog(Tasks.shell(), wizard).open();
  }

  private void about() {
    MessageDialog.openInformation(
        window.getShell(),
        "About Trophos",
        "Trophos "
            + Installation.version()
            + "\n\nWhat predator–prey and chemostat models do in the long run.\nFree software under the Eclipse Public License 2.0."
            + "\n\nWorkspace: "
            + ResourcesPlugin.getWorkspace().getRoot().getLocation().toOSString());
  }
}
