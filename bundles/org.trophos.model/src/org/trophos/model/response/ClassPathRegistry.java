package org.trophos.model.response;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The extension registry for a plain class path, where commands, unit tests and benchmarks run. */
final class ClassPathRegistry {
  private ClassPathRegistry() {}

  static IExtensionRegistry create() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(new Strategy(), null, null);
    try (URLClassLoader classPath = new URLClassLoader(entries(), null)) {
      for (URL url : Collections.list(classPath.findResources("plugin.xml"))) {
        String base = url.toString().replaceFirst("plugin\\.xml$", "");
        try (InputStream manifest = URI.create(base + JarFile.MANIFEST_NAME).toURL().openStream();
            InputStream declarations = url.openStream()) {
          String name = new Manifest(manifest).getMainAttributes().getValue("Bundle-SymbolicName");
          add(registry, name.split(";")[0], declarations);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return registry;
  }

  /**
   * The class path without the boot path, where opening a signed jar costs a quarter of a second.
   */
  private static URL[] entries() throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      urls.add(new File(entry).toURI().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  static void add(IExtensionRegistry registry, String plugin, InputStream declarations) {
    registry.addContribution(
        declarations,
        ContributorFactorySimple.createContributor(plugin),
        false,
        plugin,
        null,
        null);
  }

  /** Finds extension classes on our class path, which the registry's own loader does not see. */
  @NonNullByDefault({})
  private static final class Strategy extends RegistryStrategy {
    Strategy() {
      super(null, null);
    }

    @Override
    public Object createExecutableExtension(
        RegistryContributor contributor, String className, String overriddenContributorName)
        throws CoreException {
      try {
        return Class.forName(className).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new CoreException(
            new Status(
                IStatus.ERROR,
                contributor.getName(),
                "its class " + className + " cannot be created",
                e));
      }
    }
  }
}
