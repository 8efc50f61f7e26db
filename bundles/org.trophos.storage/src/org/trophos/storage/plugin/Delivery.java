package org.trophos.storage.plugin;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.trophos.math.Cancellation;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.Archives;
import org.trophos.storage.ScratchFolder;
import org.trophos.storage.StorageException;

/** Plug-ins that have been fetched and can be looked at, but are not installed and have not run. */
public final class Delivery implements AutoCloseable {
  private final String source;
  private final ScratchFolder scratch;
  private final Cancellation cancellation;
  private final Map<String, PluginJar> newest = new TreeMap<>();
  private int files;

  private Delivery(String source, ScratchFolder scratch, Cancellation cancellation) {
    this.source = source;
    this.scratch = scratch;
    this.cancellation = cancellation;
  }

  /** From a jar, a folder of jars, or a p2 site, zipped or not, by its path or its address. */
  public static Delivery fetch(String source, Cancellation cancellation) throws StorageException {
    try {
      Delivery delivery = new Delivery(source, new ScratchFolder(), cancellation);
      boolean complete = false;
      try {
        delivery.gather();
        complete = true;
        return delivery;
      } finally {
        if (!complete) {
          delivery.close();
        }
      }
    } catch (IOException e) {
      throw StorageException.reading(source, e);
    } catch (IllegalArgumentException e) {
      throw new StorageException(
          source, "this is neither a path nor the address of a site (" + e.getMessage() + ")");
    }
  }

  public String source() {
    return source;
  }

  /** The response plug-ins and the libraries that they need. */
  public List<PluginJar> jars() {
    List<PluginJar> all = List.copyOf(newest.values());
    return PluginJar.withLibraries(all.stream().filter(PluginJar::offersResponses).toList(), all);
  }

  /** What the user must be told before the install, if there is code in it. */
  public Optional<String> warning() {
    List<String> ids = jars().stream().filter(PluginJar::hasCode).map(PluginJar::id).toList();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "There is Java code in "
                + String.join(", ", ids)
                + ". It will run with your rights, and can read and change your files.");
  }

  @Override
  public void close() {
    scratch.close();
  }

  private void gather() throws IOException, StorageException {
    if (source.matches("(?i)https?://.*\\.(jar|zip)")) {
      fromFile(
          keep(
              Addresses.read(URI.create(source), cancellation)
                  .orElseThrow(() -> new NoSuchFileException(source))));
    } else if (source.matches("(?i)https?://.*")) {
      fromSite(URI.create(source.replaceFirst("/?$", "/")));
    } else {
      Path path =
          source.startsWith("file:")
              ? Path.of(URI.create(source.replace(" ", "%20")))
              : Path.of(source);
      if (Files.isDirectory(path)) {
        fromFolder(path);
      } else {
        fromFile(keep(Addresses.read(path)));
      }
    }
    if (jars().isEmpty()) {
      throw new StorageException(
          source,
          "there is no response plug-in in it; a plug-in's plugin.xml extends "
              + ResponseCatalog.POINT);
    }
    for (PluginJar jar : jars()) {
      checkContents(jar);
    }
  }

  /** A plug-in's classes are loaded only if it names one, so loading it is no check. */
  private void checkContents(PluginJar jar) throws StorageException {
    try {
      JarContents.unpack(
          PluginJar.withLibraries(List.of(jar), jars()), (name, bytes) -> cancellation.check());
    } catch (JarContents.TooLargeException e) {
      throw new StorageException(
          source, jar.id() + " is refused, because " + e.getMessage() + "; tell its author");
    } catch (IOException e) {
      throw new StorageException(source, jar.id() + " is damaged; fetch it again");
    }
  }

  private void fromFile(Path file) throws IOException, StorageException {
    Optional<String> siteFolder;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> entries = zip.stream().map(ZipEntry::getName).toList();
      for (String entry : entries) {
        Archives.checkEntry(source, entry);
      }
      siteFolder =
          entries.stream()
              .filter(UpdateSite::isIndex)
              .map(entry -> entry.replaceFirst("[^/]*$", ""))
              .min(Comparator.comparingInt(String::length));
    } catch (ZipException e) {
      siteFolder = Optional.empty();
    }
    if (siteFolder.isEmpty()) {
      add(PluginJar.read(file, source));
      return;
    }
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path root = zip.getPath("/", siteFolder.get());
      fromSite(
          URI.create("/"),
          place ->
              place.isAbsolute()
                  ? Addresses.read(place, cancellation)
                  : Addresses.readIfPresent(root.resolve(place.getPath().substring(1))));
    }
  }

  private void fromFolder(Path folder) throws IOException, StorageException {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      children = listing.sorted().toList();
    }
    if (children.stream().anyMatch(child -> UpdateSite.isIndex(child.getFileName().toString()))) {
      fromSite(folder.toAbsolutePath().toUri());
      return;
    }
    for (Path child : children) {
      if (child.toString().endsWith(".jar")) {
        add(PluginJar.read(keep(Addresses.read(child)), child.toString()));
      }
    }
  }

  private void fromSite(URI root) throws IOException, StorageException {
    fromSite(root, place -> Addresses.read(place, cancellation));
  }

  private void fromSite(URI root, UpdateSite.Fetcher fetcher) throws IOException, StorageException {
    UpdateSite site = new UpdateSite(source, fetcher);
    for (UpdateSite.Artifact artifact : site.bundles(root)) {
      if (!isPartOfProduct(artifact.id())) {
        add(PluginJar.read(keep(site.download(artifact)), source + ", " + artifact.id()));
      }
    }
  }

  private void add(PluginJar jar) {
    if (!isPartOfProduct(jar.id())) {
      newest.merge(jar.id(), jar, (a, b) -> a.version().compareTo(b.version()) >= 0 ? a : b);
    }
  }

  /** A site built with all its dependencies repeats these. */
  private static boolean isPartOfProduct(String id) {
    return id.matches(
        "org\\.eclipse\\.(osgi|equinox|core)\\b.*|org\\.trophos\\.(math|model|responses)");
  }

  /** Files are numbered, so no name from an archive or a site ever becomes a path. */
  private Path keep(byte[] bytes) throws IOException {
    cancellation.check();
    return Files.write(scratch.resolve(files++ + ".jar"), bytes);
  }
}
