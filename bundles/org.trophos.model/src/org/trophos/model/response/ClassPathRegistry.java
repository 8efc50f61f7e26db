package org.trophos.model.response;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** The extension registry for a plain class path, where unit tests and benchmarks run. */
final class ClassPathRegistry {
  private ClassPathRegistry() {}

  static IExtensionRegistry create() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    try {
      for (URL url :
          Collections.list(ClassPathRegistry.class.getClassLoader().getResources("plugin.xml"))) {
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

  static void add(IExtensionRegistry registry, String plugin, InputStream declarations) {
    registry.addContribution(
        declarations,
        ContributorFactorySimple.createContributor(plugin),
        false,
        plugin,
        null,
        null);
  }
}
