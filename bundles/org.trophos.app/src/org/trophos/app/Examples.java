package org.trophos.app;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** The project of models from the five papers. */
final class Examples {
  private static final String FOLDER = "/examples/";
  private static final String FIRST = "bolger-2020/fig4b-stable.toml";

  private Examples() {}

  /**
   * Creates the project once, so that it stays deleted if the user deletes it, and returns the
   * model to begin with.
   */
  static Optional<IFile> installOnFirstStart() throws CoreException, IOException {
    File done =
        Platform.getStateLocation(FrameworkUtil.getBundle(Examples.class))
            .append("examples-installed")
            .toFile();
    if (done.exists()) {
      return Optional.empty();
    }
    IFile first = install();
    Files.writeString(done.toPath(), "");
    return Optional.of(first);
  }

  /** Adds the examples that the project lacks, and leaves the user's changes alone. */
  static IFile install() throws CoreException, IOException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    for (URL entry :
        Collections.list(
            FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*.toml", true))) {
      Path target =
          project.getLocation().toPath().resolve(entry.getPath().substring(FOLDER.length()));
      if (!Files.exists(target)) {
        Files.createDirectories(target.getParent());
        try (InputStream content = entry.openStream()) {
          Files.copy(content, target);
        }
      }
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    IFolder settings = project.getFolder(".settings");
    if (settings.exists()) {
      settings.setHidden(true);
    }
    // Otherwise the project would come back closed after a crash.
    project.getWorkspace().save(true, null);
    return project.getFile(FIRST);
  }
}
