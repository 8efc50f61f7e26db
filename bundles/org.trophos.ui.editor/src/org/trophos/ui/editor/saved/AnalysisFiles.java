package org.trophos.ui.editor.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.trophos.analysis.Settings;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.ModelEditor;
import org.trophos.ui.editor.file.Editors;

/** Writes saved analyses. None is ever overwritten. */
public final class AnalysisFiles {
  /** The folder of a project in which they are kept. */
  public static final String FOLDER = "analyses";

  private static final String TITLE = "Save Analysis";

  private AnalysisFiles() {}

  /** Asks for a name, and saves what the views show for the editor's model. */
  public static void save(@Nullable IEditorPart editor) {
    if (!(editor instanceof ModelEditor model)) {
      Tasks.complain(TITLE, "Open the model whose analysis you want to save.");
      return;
    }
    Path modelFile = Editors.pathOf(model.getEditorInput()).orElseThrow();
    Path folder =
        model.getEditorInput() instanceof IFileEditorInput inside
            ? inside.getFile().getProject().getLocation().toPath().resolve(FOLDER)
            : modelFile.getParent();
    String stem = modelFile.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    InputDialog dialog =
        new InputDialog(
            Tasks.shell(),
            TITLE,
            "Name, in " + folder.getFileName().toString().replace("&", "&&") + ":",
            freeName(folder, stem),
            name -> objection(folder, name));
    if (dialog.open() == Window.OK) {
      ModelSource source = model.getAdapter(ModelSource.class);
      write(
          folder.resolve(dialog.getValue() + SavedAnalysis.EXTENSION),
          modelFile,
          source.snapshot().text(),
          source.settings(),
          UnaryOperator.identity());
    }
  }

  /**
   * Analyses the model as it is now, unsaved edits included, or as it was if it is gone, into a
   * file beside the old one.
   */
  static void runAgain(Path file, SavedAnalysis saved) {
    String stem = file.getFileName().toString().replaceFirst("(-run\\d+)?\\.[^.]*$", "");
    Path next = file.resolveSibling(freeName(file.getParent(), stem) + SavedAnalysis.EXTENSION);
    Optional<Path> model = saved.modelFile(file);
    model
        .flatMap(OpenModels::text)
        .or(
            () ->
                Tasks.run(
                    TITLE,
                    cancellation ->
                        model.isPresent() ? ModelReader.load(model.get()) : saved.modelText()))
        .ifPresent(
            text ->
                write(
                    next,
                    model.orElseGet(() -> file.resolveSibling(saved.modelPath())),
                    text,
                    saved.settings(),
                    fresh -> fresh.inheriting(saved)));
  }

  private static void write(
      Path file,
      Path modelFile,
      String text,
      Settings settings,
      UnaryOperator<SavedAnalysis> completion) {
    Tasks.run(
            TITLE,
            cancellation -> {
              try {
                SavedAnalysis saved =
                    SavedAnalysis.compute(
                        file,
                        modelFile,
                        text,
                        settings,
                        PluginStore.users().inventory(),
                        cancellation);
                Files.createDirectories(file.getParent());
                completion.apply(saved).write(file);
                return file;
              } catch (ModelException e) {
                throw new StorageException(
                    modelFile.getFileName() + ":" + e.problems().getFirst().line(), e.getMessage());
              } catch (IOException e) {
                throw StorageException.writing(file, e);
              }
            })
        .ifPresent(Editors::open);
  }

  private static String freeName(Path folder, String stem) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> i == 1 ? stem : stem + "-run" + i)
        .filter(name -> !Files.exists(folder.resolve(name + SavedAnalysis.EXTENSION)))
        .findFirst()
        .orElseThrow();
  }

  private static @Nullable String objection(Path folder, String name) {
    IStatus status = ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE);
    if (!status.isOK()) {
      return status.getMessage();
    }
    return Files.exists(folder.resolve(name + SavedAnalysis.EXTENSION))
        ? "There is already an analysis of that name."
        : null;
  }
}
