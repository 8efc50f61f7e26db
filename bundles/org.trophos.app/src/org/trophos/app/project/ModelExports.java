package org.trophos.app.project;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.trophos.analysis.Settings;
import org.trophos.export.Report;
import org.trophos.export.model.ModelFiles;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.Exports;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.ModelEditor;

/** Writes the model in the active editor, unsaved edits included, in other forms. */
public final class ModelExports {
  private ModelExports() {}

  /** The label is as in "SBML File", and the extension as in ".xml". */
  public static void toFormat(String label, String extension) {
    String title = "Export " + label;
    ModelFiles.Target target = ModelFiles.Target.of(extension).orElseThrow();
    active(title)
        .ifPresent(
            editor -> {
              String text =
                  Objects.requireNonNull(editor.getAdapter(ModelSource.class)).snapshot().text();
              Exports.write(
                  title,
                  stem(editor) + extension,
                  (file, cancellation) ->
                      ModelFiles.convert(
                          text,
                          target,
                          file,
                          OptionalDouble.empty(),
                          PluginStore.catalog(),
                          cancellation));
            });
  }

  public static void toReport() {
    String title = "Export Report";
    active(title)
        .ifPresent(
            editor -> {
              ModelSource source = Objects.requireNonNull(editor.getAdapter(ModelSource.class));
              String name = editor.getTitle();
              String text = source.snapshot().text();
              Settings settings = source.settings();
              Exports.write(
                  title,
                  stem(editor) + ".html",
                  (file, cancellation) ->
                      AtomicFile.write(
                          file,
                          Report.ofModel(
                              name,
                              text,
                              settings,
                              PluginStore.users().inventory(),
                              cancellation)));
            });
  }

  /** Of the files as they are saved. */
  public static void toProjectReport() {
    String title = "Export Project Report";
    Projects.selected()
        .map(IResource::getProject)
        .ifPresentOrElse(
            project ->
                Exports.write(
                    title,
                    project.getName() + ".html",
                    (file, cancellation) ->
                        AtomicFile.write(
                            file,
                            Report.ofProject(
                                project.getLocation().toPath(),
                                PluginStore.users().inventory(),
                                share -> {},
                                cancellation))),
            () -> Tasks.complain(title, "Select a project first."));
  }

  private static String stem(IEditorPart editor) {
    return editor.getTitle().replaceFirst("\\.[^.]*$", "");
  }

  private static Optional<IEditorPart> active(String title) {
    Optional<IEditorPart> editor =
        Optional.ofNullable(
                PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .getActiveEditor())
            .filter(ModelEditor.class::isInstance);
    if (editor.isEmpty()) {
      Tasks.complain(title, "Open a model first.");
    }
    return editor;
  }
}
