package org.trophos.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.trophos.math.Lazy;

/** Facts about this copy of Trophos. */
public final class Installation {
  private static final Lazy<String> VERSION = new Lazy<>(Installation::readVersion);

  private Installation() {}

  /** TROPHOS_HOME, as the start script has worked it out. */
  public static Path home() {
    return Path.of(
        System.getProperty("trophos.home", System.getProperty("user.home") + "/.trophos"));
  }

  /** Where, in a folder of the home, something about one of the user's files is kept. */
  public static Path placeFor(Path file, String folder) {
    return home()
        .resolve(folder)
        .resolve(
            Digests.of(file.toAbsolutePath().normalize().toString()).substring(0, 24) + ".json");
  }

  public static String version() {
    return VERSION.get();
  }

  /** The class's own jar is asked, since commands run without the OSGi framework. */
  private static String readVersion() {
    URL location = Installation.class.getProtectionDomain().getCodeSource().getLocation();
    try (URLClassLoader jar = new URLClassLoader(new URL[] {location}, null)) {
      URL manifest = jar.findResource(JarFile.MANIFEST_NAME);
      if (manifest == null) {
        return "unpackaged";
      }
      try (InputStream stream = manifest.openStream()) {
        return new Manifest(stream).getMainAttributes().getValue("Bundle-Version");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
