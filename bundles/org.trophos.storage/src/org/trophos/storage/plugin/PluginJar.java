package org.trophos.storage.plugin;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.TextEncoding;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.Archives;
import org.trophos.storage.StorageException;

/**
 * An OSGi bundle, as far as its manifest and declarations tell. Reading one runs none of its code.
 *
 * @param declarations its plugin.xml, or empty
 * @param needs the bundles and packages that it cannot do without
 * @param offers its own id, and the packages that it exports
 */
public record PluginJar(
    Path file,
    String id,
    Version version,
    String vendor,
    byte[] declarations,
    Properties translations,
    boolean hasCode,
    Map<String, VersionRange> needs,
    List<String> offers) {
  /** The limit for a jar, packed or unpacked. */
  static final int LARGEST = 200_000_000;

  private static final Pattern ID = Pattern.compile("[\\w-]{1,60}(\\.[\\w-]{1,60}){0,12}");

  /** Messages call the file by the given name. */
  public static PluginJar read(Path file, String name) throws StorageException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> entries = zip.stream().map(ZipEntry::getName).toList();
      for (String entry : entries) {
        Archives.checkEntry(name, entry);
      }
      byte[] manifest = entry(zip, JarFile.MANIFEST_NAME);
      Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      ManifestElement.parseBundleManifest(new ByteArrayInputStream(manifest), headers);
      String id =
          clauses(headers, "Bundle-SymbolicName").stream()
              .map(ManifestElement::getValue)
              .findFirst()
              .orElse("");
      if (!isId(id)) {
        throw new StorageException(
            name,
            "this is not a plug-in: its META-INF/MANIFEST.MF needs a Bundle-SymbolicName, such as org.example.mine");
      }
      Properties translations = new Properties();
      String localisation = headers.getOrDefault("Bundle-Localization", "OSGI-INF/l10n/bundle");
      translations.load(new ByteArrayInputStream(entry(zip, localisation + ".properties")));
      String vendor = headers.getOrDefault("Bundle-Vendor", "");
      return new PluginJar(
          file,
          id,
          Version.parseVersion(headers.getOrDefault("Bundle-Version", "")),
          vendor.startsWith("%") ? translations.getProperty(vendor.substring(1), "") : vendor,
          entry(zip, "plugin.xml"),
          translations,
          entries.stream().anyMatch(entry -> entry.endsWith(".class") || entry.endsWith(".jar")),
          needs(headers),
          Stream.concat(
                  Stream.of(id),
                  clauses(headers, "Export-Package").stream()
                      .flatMap(c -> Arrays.stream(c.getValueComponents())))
              .toList());
    } catch (ZipException | EOFException e) {
      throw new StorageException(
          name, "this is not a jar or zip file, or it is damaged; fetch it again");
    } catch (BundleException | IllegalArgumentException e) {
      throw new StorageException(
          name, "its manifest is malformed (" + e.getMessage() + "); tell its author");
    } catch (IOException e) {
      throw StorageException.reading(name, e);
    }
  }

  static boolean isId(String text) {
    return text.length() <= 150 && ID.matcher(text).matches();
  }

  /** Whether it seems to extend the extension point, rather than being a library. */
  public boolean offersResponses() {
    return TextEncoding.decode(declarations).contains(ResponseCatalog.POINT);
  }

  /** These bundles, and those among the candidates that they need, directly or not. */
  static List<PluginJar> withLibraries(List<PluginJar> roots, List<PluginJar> candidates) {
    List<PluginJar> all = new ArrayList<>(roots);
    for (int i = 0; i < all.size(); i++) {
      Set<String> needed = all.get(i).needs.keySet();
      for (PluginJar candidate : candidates) {
        if (all.stream().noneMatch(known -> known.id.equals(candidate.id))
            && candidate.offers.stream().anyMatch(needed::contains)) {
          all.add(candidate);
        }
      }
    }
    return all;
  }

  private static Map<String, VersionRange> needs(Map<String, String> headers)
      throws BundleException {
    Map<String, VersionRange> needs = new HashMap<>();
    for (String header : List.of("Require-Bundle", "Import-Package")) {
      for (ManifestElement clause : clauses(headers, header)) {
        if (!"optional".equals(clause.getDirective("resolution"))) {
          VersionRange range =
              new VersionRange(Objects.requireNonNullElse(clause.getAttribute("version"), "0"));
          Arrays.stream(clause.getValueComponents()).forEach(name -> needs.put(name, range));
        }
      }
    }
    return needs;
  }

  private static List<ManifestElement> clauses(Map<String, String> headers, String name)
      throws BundleException {
    return headers.containsKey(name)
        ? List.of(ManifestElement.parseHeader(name, headers.get(name)))
        : List.of();
  }

  private static byte[] entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      return new byte[0];
    }
    try (InputStream stream = zip.getInputStream(entry)) {
      return Archives.readAtMost(stream, ModelReader.LARGEST_FILE);
    }
  }
}
