package org.trophos.storage.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.osgi.framework.Version;
import org.trophos.storage.Archives;
import org.trophos.storage.Digests;
import org.trophos.storage.StorageException;
import org.tukaani.xz.XZInputStream;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the artifacts of a p2 site. The p2 libraries need the OSGi framework, which commands lack.
 */
final class UpdateSite {
  private static final int MOST_SITES = 100;
  private static final String BUNDLE = "osgi.bundle";

  private final String name;
  private final Fetcher fetcher;
  private final Set<URI> visited = new HashSet<>();

  /** Gives nothing if there is no such file. */
  @FunctionalInterface
  interface Fetcher {
    Optional<byte[]> fetch(URI place) throws IOException, StorageException;
  }

  /** A bundle on a site; its checksum is empty if the site gives none. */
  record Artifact(String id, Version version, URI place, String sha256) {}

  UpdateSite(String name, Fetcher fetcher) {
    this.name = name;
    this.fetcher = fetcher;
  }

  static boolean isIndex(String path) {
    return path.matches("(?s)(.*/)?(artifacts|compositeArtifacts)\\.(jar|xml|xml\\.xz)");
  }

  /** The newest version of each bundle, from the children of a composite site too. */
  Collection<Artifact> bundles(URI root) throws IOException, StorageException {
    Map<String, Artifact> newest = new TreeMap<>();
    collect(root, newest);
    return newest.values();
  }

  byte[] download(Artifact artifact) throws IOException, StorageException {
    return fetcher
        .fetch(artifact.place())
        .filter(
            bytes ->
                artifact.sha256().isEmpty()
                    || artifact.sha256().equalsIgnoreCase(Digests.of(bytes)))
        .orElseThrow(
            () ->
                new StorageException(
                    name,
                    "its file for "
                        + artifact.id()
                        + " is missing or does not match its checksum; fetch the site again, or tell its author"));
  }

  private void collect(URI root, Map<String, Artifact> newest)
      throws IOException, StorageException {
    if (!visited.add(root)) {
      return;
    }
    if (visited.size() > MOST_SITES) {
      throw new StorageException(
          name,
          "it is made of more than " + MOST_SITES + " sites, which is the limit; name one of them");
    }
    Optional<Element> index = index(root, "artifacts");
    if (index.isEmpty()) {
      Element composite =
          index(root, "compositeArtifacts")
              .orElseThrow(
                  () ->
                      new StorageException(
                          name,
                          "there is no p2 site here; name the folder or address that holds artifacts.jar"));
      for (Element child : descendants(composite, "child")) {
        URI place =
            root.resolve(
                child.getAttribute("location").replace(" ", "%20").replaceFirst("/?$", "/"));
        if ("file".equals(place.getScheme()) && !"file".equals(root.getScheme())) {
          throw new StorageException(name, "it points at files on this computer, so it is refused");
        }
        collect(place, newest);
      }
      return;
    }
    for (Element artifact : descendants(index.get(), "artifact")) {
      Map<String, String> properties = new HashMap<>();
      descendants(artifact, "property")
          .forEach(p -> properties.put(p.getAttribute("name"), p.getAttribute("value")));
      String id = artifact.getAttribute("id");
      if (artifact.getAttribute("classifier").equals(BUNDLE)
          && !properties.containsKey("format")
          && id.matches("[\\w.-]+")) {
        Version version = Version.parseVersion(artifact.getAttribute("version"));
        URI place =
            root.resolve("plugins/" + id + "_" + artifact.getAttribute("version").strip() + ".jar");
        newest.merge(
            id,
            new Artifact(
                id, version, place, properties.getOrDefault("download.checksum.sha-256", "")),
            (a, b) -> a.version().compareTo(b.version()) >= 0 ? a : b);
      }
    }
  }

  private Optional<Element> index(URI root, String stem) throws IOException, StorageException {
    for (String ending : List.of(".jar", ".xml", ".xml.xz")) {
      Optional<byte[]> bytes = fetcher.fetch(root.resolve(stem + ending));
      if (bytes.isPresent()) {
        try (InputStream xml = unpack(new ByteArrayInputStream(bytes.get()), ending)) {
          return Optional.of(parse(Archives.readAtMost(xml, PluginJar.LARGEST)));
        } catch (SAXException | IOException e) {
          throw new StorageException(
              name,
              "its " + stem + ending + " is damaged; fetch the site again, or tell its author");
        }
      }
    }
    return Optional.empty();
  }

  private static InputStream unpack(InputStream packed, String ending) throws IOException {
    if (!ending.equals(".jar")) {
      return ending.equals(".xml") ? packed : new XZInputStream(packed);
    }
    ZipInputStream jar = new ZipInputStream(packed);
    ZipEntry entry = jar.getNextEntry();
    while (entry != null && !entry.getName().endsWith(".xml")) {
      entry = jar.getNextEntry();
    }
    return jar;
  }

  private static Element parse(byte[] xml) throws SAXException, IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The parser's own handler would print to standard error.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(xml)).getDocumentElement();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Element> descendants(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
