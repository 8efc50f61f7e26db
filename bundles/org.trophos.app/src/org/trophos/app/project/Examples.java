package org.trophos.app.project;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.trophos.model.file.TextEncoding;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.ui.Tasks;
import org.trophos.ui.editor.file.Editors;

/** The project of models from the five papers and from textbooks. */
public final class Examples {
  private static final String FOLDER = "/examples/";
  private static final String FIRST = "seo-2015/example2.1-two-cycles.toml";

  private Examples() {}

  /**
   * Creates the project only once, so that it stays deleted if the user deletes it. True if it did.
   */
  public static boolean openOnFirstStart() {
    Path done =
        Platform.getStateLocation(FrameworkUtil.getBundle(Examples.class))
            .append("examples-installed")
            .toPath();
    try {
      if (!Files.exists(done)) {
        Editors.open(install());
        AtomicFile.write(done, "");
        return true;
      }
    } catch (CoreException | IOException | StorageException e) {
      Tasks.complain("Examples", "The examples could not be copied: " + e.getMessage());
    }
    return false;
  }

  /** Adds the examples that the project lacks, and leaves the user's changes alone. */
  public static void restore() {
    open(FIRST);
  }

  /** By its path in the project, which is restored first. */
  public static void open(String example) {
    Tasks.run("Examples", cancellation -> install().getParent().resolveSibling(example))
        .ifPresent(Editors::open);
  }

  /** Each model under its path in the project. */
  static Map<String, URL> all() {
    return files("*.toml");
  }

  private static Map<String, URL> files(String pattern) {
    Map<String, URL> all = new TreeMap<>();
    FrameworkUtil.getBundle(Examples.class)
        .findEntries(FOLDER, pattern, true)
        .asIterator()
        .forEachRemaining(entry -> all.put(entry.getPath().substring(FOLDER.length()), entry));
    return all;
  }

  static String text(URL entry) throws IOException {
    try (InputStream content = entry.openStream()) {
      return TextEncoding.decode(content.readAllBytes());
    }
  }

  private static Path install() throws CoreException, IOException, StorageException {
    Path folder = Projects.workspaceFolder().resolve("Examples");
    for (Map.Entry<String, URL> example : files("*.*").entrySet()) {
      Path target = folder.resolve(example.getKey());
      if (!Files.exists(target)) {
        Files.createDirectories(target.getParent());
        AtomicFile.write(target, text(example.getValue()));
      }
    }
    Projects.adopt(folder);
    return folder.resolve(FIRST);
  }
}
