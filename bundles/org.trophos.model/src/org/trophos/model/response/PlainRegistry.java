package org.trophos.model.response;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.function.Supplier;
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
import org.xml.sax.SAXParseException;

/** An extension registry outside the OSGi framework, for a class path or for one plug-in. */
final class PlainRegistry {
  private static final String POINT_OWNER = "org.trophos.model";

  private final List<String> complaints = new ArrayList<>();
  private final IExtensionRegistry registry;

  private PlainRegistry(Properties translations, Supplier<ClassLoader> loader) {
    registry = RegistryFactory.createRegistry(new Strategy(translations, loader), null, null);
  }

  /** For commands, unit tests and benchmarks. */
  static IExtensionRegistry ofClassPath() {
    PlainRegistry plain = new PlainRegistry(new Properties(), PlainRegistry.class::getClassLoader);
    try (URLClassLoader classPath = new URLClassLoader(entries(), null)) {
      for (URL url : Collections.list(classPath.findResources("plugin.xml"))) {
        String base = url.toString().replaceFirst("plugin\\.xml$", "");
        try (InputStream manifest = URI.create(base + JarFile.MANIFEST_NAME).toURL().openStream();
            InputStream declarations = url.openStream()) {
          String name = new Manifest(manifest).getMainAttributes().getValue("Bundle-SymbolicName");
          plain.add(name.split(";")[0], declarations.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return plain.registry;
  }

  /** Throws {@link IllegalArgumentException} if the declarations are not well formed. */
  static IExtensionRegistry ofPlugin(
      String id, byte[] declarations, Properties translations, Supplier<ClassLoader> loader) {
    PlainRegistry plain = new PlainRegistry(translations, loader);
    plain.add(
        POINT_OWNER,
        "<plugin><extension-point id='responses' name='Responses'/></plugin>"
            .getBytes(StandardCharsets.UTF_8));
    plain.add(id, declarations);
    return plain.registry;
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

  private void add(String plugin, byte[] declarations) {
    if (!registry.addContribution(
        new ByteArrayInputStream(declarations),
        ContributorFactorySimple.createContributor(plugin),
        false,
        "plugin.xml",
        null,
        null)) {
      throw new IllegalArgumentException(
          "its plugin.xml is malformed: "
              + complaints.stream().findFirst().orElse("it is not a plug-in manifest"));
    }
  }

  @NonNullByDefault({})
  private final class Strategy extends RegistryStrategy {
    private final Properties translations;
    private final Supplier<ClassLoader> loader;

    Strategy(Properties translations, Supplier<ClassLoader> loader) {
      super(null, null);
      this.translations = translations;
      this.loader = loader;
    }

    @Override
    public void log(IStatus status) {
      for (IStatus part : status.isMultiStatus() ? status.getChildren() : new IStatus[] {status}) {
        complaints.add(
            part.getException() instanceof SAXParseException at
                ? "line " + at.getLineNumber() + ": " + at.getMessage()
                : part.getMessage());
      }
    }

    @Override
    public String translate(String text, ResourceBundle unused) {
      return text != null && text.startsWith("%")
          ? translations.getProperty(text.substring(1), text.substring(1))
          : text;
    }

    @Override
    public Object createExecutableExtension(
        RegistryContributor contributor, String className, String overriddenContributorName)
        throws CoreException {
      try {
        return Class.forName(className, true, loader.get()).getConstructor().newInstance();
      } catch (ReflectiveOperationException | LinkageError e) {
        String reason =
            switch (e) {
              case ClassNotFoundException missing -> "it is not in the plug-in";
              case NoSuchMethodException hidden -> "it has no public constructor without arguments";
              default -> String.valueOf(Objects.requireNonNullElse(e.getCause(), e));
            };
        throw new CoreException(
            new Status(
                IStatus.ERROR,
                contributor.getName(),
                "its class " + className + " cannot be created: " + reason,
                e));
      }
    }
  }
}
