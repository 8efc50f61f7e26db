package org.trophos.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.trophos.app.project.Examples;
import org.trophos.app.project.Projects;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.storage.project.Draft;
import org.trophos.ui.ActiveModel;
import org.trophos.ui.Pages;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;
import org.trophos.ui.slider.SliderSettings;

/** What the user sees first: the examples, recovered edits, a requested file, and any warnings. */
final class Startup {
  /** The start script passes a file or a folder to open in this system property. */
  private static final String OPEN = "trophos.open";

  private Startup() {}

  static void run() {
    if (Examples.openOnFirstStart()) {
      suggest();
    }
    List<String> notices = new ArrayList<>();
    Draft.places().forEach(place -> notices.add(recover(place)));
    Optional.ofNullable(System.getProperty(OPEN)).map(Path::of).ifPresent(Startup::open);
    notices.addAll(PluginStore.catalog().rejected());
    if (!notices.isEmpty()) {
      MessageDialog.openWarning(
          Tasks.shell(), "Trophos", String.join("\n\n", notices).replace("&", "&&"));
    }
  }

  private static void suggest() {
    ActiveModel.source(Pages.page())
        .ifPresent(
            model -> {
              model.setSettings(
                  model.settings().changing(SliderSettings.TYPE, sliders -> sliders.moving("D")));
              model.setHint(
                  "Try this: drag D to the left, past the tick, and watch the two cycles meet and vanish.");
            });
  }

  /** An editor takes up its file's draft when it opens. */
  private static String recover(Path place) {
    try {
      Path file = Draft.read(place).file();
      Editors.openText(file);
      return "Unsaved edits to "
          + file.getFileName()
          + " were recovered. Save them, or discard them with File > Revert.";
    } catch (StorageException e) {
      return "Some unsaved edits could not be recovered. "
          + e.getMessage()
          + ". Delete that file to end this notice.";
    }
  }

  private static void open(Path path) {
    if (Files.isDirectory(path)) {
      Projects.openFolder(path);
    } else {
      Editors.open(path);
    }
  }
}
