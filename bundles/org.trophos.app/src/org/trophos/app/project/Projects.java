package org.trophos.app.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.app.plugin.PluginInstaller;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.storage.project.ProjectArchive;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.saved.AnalysisFiles;

/** What the menus do to projects. A project is a plain folder. */
public final class Projects {
  /** The folder of a new project in which its models are kept. */
  static final String MODELS = "models";

  private Projects() {}

  /** Adds a folder to the Project Explorer where it is, and shows it. */
  public static void openFolder(Path folder) {
    Tasks.run("Open Folder", cancellation -> adopt(folder)).ifPresent(Projects::reveal);
  }

  /** Creates the usual folders, and keeps whatever the folder holds already. */
  static Optional<IProject> create(String name, Path folder) {
    Optional<IProject> project =
        Tasks.run(
            "New Project",
            cancellation -> {
              try {
                for (String part : List.of(MODELS, "data", AnalysisFiles.FOLDER)) {
                  Files.createDirectories(folder.resolve(part));
                }
              } catch (IOException e) {
                throw StorageException.writing(folder, e);
              }
              if (!Files.exists(folder.resolve("notes.md"))) {
                AtomicFile.write(folder.resolve("notes.md"), "# " + name + "\n");
              }
              return adopt(folder, name);
            });
    project.ifPresent(Projects::reveal);
    return project;
  }

  public static void export(IProject project, Path archive) {
    if (IDE.saveAllEditors(new IResource[] {project}, true)) {
      Tasks.run(
          "Export Project",
          cancellation -> {
            ProjectArchive.export(
                project.getLocation().toPath(), archive, PluginStore.users().inventory());
            return archive;
          });
    }
  }

  /** Unpacks into the workspace, and offers to install the plug-ins that came along. */
  public static void importArchive(Path archive) {
    Path folder =
        workspaceFolder()
            .resolve(
                freeName(archive.getFileName().toString().replaceFirst("(?i)(?<=.)\\.zip$", "")));
    Tasks.run(
            "Import Project",
            cancellation -> {
              ProjectArchive.extract(archive, folder);
              return adopt(folder);
            })
        .ifPresent(Projects::reveal);
  }

  /** Asks for a name, and copies a project, a folder or a file beside itself. */
  public static void duplicate(IResource original) {
    IContainer parent = original.getParent();
    String proposal =
        original
            .getName()
            .replaceFirst(original instanceof IFile ? "(\\.[^.]*)?$" : "()$", "-copy$1");
    InputDialog dialog =
        new InputDialog(
            Tasks.shell(),
            "Duplicate",
            "Name of the copy:",
            proposal,
            name -> {
              IStatus status = original.getWorkspace().validateName(name, original.getType());
              boolean taken =
                  status.isOK()
                      && (parent.findMember(name) != null
                          || parent.getLocation().append(name).toFile().exists());
              return taken ? "That name is taken." : status.isOK() ? null : status.getMessage();
            });
    if (dialog.open() == Window.OK) {
      IPath target = parent.getFullPath().append(dialog.getValue());
      Tasks.run(
              "Duplicate",
              cancellation -> {
                original.refreshLocal(IResource.DEPTH_INFINITE, null);
                original.copy(target, true, null);
                original.getWorkspace().save(true, null);
                return root().findMember(target);
              })
          .ifPresent(Projects::select);
    }
  }

  /** Makes the Project Explorer agree with the disk, in the background. */
  public static void refreshAll() {
    Job.createSystem(
            "Looking for changed files",
            (ICoreRunnable) monitor -> root().refreshLocal(IResource.DEPTH_INFINITE, monitor))
        .schedule();
  }

  /** The resource chosen in the Project Explorer, or else the file being edited. */
  public static Optional<IResource> selected() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    if (page.getSelection(IPageLayout.ID_PROJECT_EXPLORER) instanceof IStructuredSelection items
        && items.getFirstElement() instanceof IResource chosen) {
      return Optional.of(chosen);
    }
    return Optional.ofNullable(page.getActiveEditor())
        .map(editor -> Adapters.adapt(editor.getEditorInput(), IResource.class));
  }

  /** Makes a project of a folder, or finds the folder if it is in one already. */
  static IContainer adopt(Path given) throws CoreException, StorageException {
    Path folder = given.toAbsolutePath().normalize();
    for (IContainer known : root().findContainersForLocationURI(folder.toFile().toURI())) {
      if (known.getType() != IResource.ROOT && known.getProject().exists()) {
        known.getProject().open(null);
        known.refreshLocal(IResource.DEPTH_INFINITE, null);
        return known;
      }
    }
    String name = String.valueOf(folder.getFileName());
    return adopt(folder, folder.equals(workspaceFolder().resolve(name)) ? name : freeName(name));
  }

  private static IProject adopt(Path folder, String name) throws CoreException, StorageException {
    if (!Files.isWritable(folder)
        && !Files.exists(folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
      throw new StorageException(
          folder,
          "the folder is read-only; copy it, or open its models one by one with File > Open File");
    }
    IProject project = root().getProject(name);
    IProjectDescription description = project.getWorkspace().newProjectDescription(name);
    description.setLocation(
        folder.equals(workspaceFolder().resolve(name)) ? null : IPath.fromPath(folder));
    project.create(description, null);
    project.open(null);
    // Otherwise a crash would leave the project closed, or forgotten.
    project.getWorkspace().save(true, null);
    return project;
  }

  static Path workspaceFolder() {
    return root().getLocation().toPath();
  }

  private static String freeName(String name) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> i == 1 ? name : name + " " + i)
        .filter(
            next ->
                !root().getProject(next).exists() && !Files.exists(workspaceFolder().resolve(next)))
        .findFirst()
        .orElseThrow();
  }

  private static void reveal(IContainer folder) {
    select(folder);
    if (PlatformUI.getWorkbench()
            .getWorkbenchWindows()[0]
            .getActivePage()
            .findView(IPageLayout.ID_PROJECT_EXPLORER)
        instanceof CommonNavigator explorer) {
      explorer.getCommonViewer().expandToLevel(folder, 2);
    }
    Path plugins = folder.getLocation().toPath().resolve(ProjectArchive.PLUGINS);
    if (Files.isDirectory(plugins)) {
      PluginInstaller.offerMissing(plugins);
    }
  }

  private static void select(IResource resource) {
    BasicNewResourceWizard.selectAndReveal(
        resource, PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
