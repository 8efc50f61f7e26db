package org.trophos.storage.project;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.formula.Token;
import org.trophos.model.response.Response;
import org.trophos.storage.Archives;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.BinaryFile;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.plugin.PluginJar;

/** A project folder as a plain zip file, whose comment carries the format's version. */
public final class ProjectArchive {
  /** The folder in which a project travels with the plug-ins that its models need. */
  public static final String PLUGINS = "plug-ins";

  private static final int FORMAT = 1;
  private static final String COMMENT = "Trophos project, format ";
  private static final long LARGEST = 4_000_000_000L;

  /** What belongs to one computer's copy of a project. */
  private static final Set<String> PRIVATE = Set.of(".git", ".project", ".settings", "__MACOSX");

  private ProjectArchive() {}

  public static void export(Path project, Path archive, Inventory inventory)
      throws StorageException {
    Map<String, Path> entries = new TreeMap<>();
    try {
      list(project.toRealPath(), "", entries, new HashSet<>());
      if (Files.exists(archive)) {
        entries.values().remove(archive.toRealPath());
      }
    } catch (IOException e) {
      throw StorageException.reading(
          e instanceof FileSystemException at ? at.getFile() : project, e);
    }
    for (Path file : List.copyOf(entries.values())) {
      pluginsOf(file, inventory)
          .forEach(jar -> entries.put(PLUGINS + "/" + jar.id() + ".jar", jar.file()));
    }
    String top = project.toAbsolutePath().normalize().getFileName() + "/";
    AtomicFile.write(
        archive,
        stream -> {
          ZipOutputStream zip = new ZipOutputStream(stream);
          zip.setComment(COMMENT + FORMAT);
          zip.putNextEntry(new ZipEntry(top));
          for (Map.Entry<String, Path> entry : entries.entrySet()) {
            zip.putNextEntry(new ZipEntry(top + entry.getKey()));
            if (!entry.getKey().endsWith("/")) {
              Files.copy(entry.getValue(), zip);
            }
          }
          zip.finish();
        });
  }

  /** By its content or, since it may be damaged, by its name. */
  public static boolean isArchive(Path file) {
    return BinaryFile.of(file).equals(Optional.of(BinaryFile.ZIP))
        || Files.isRegularFile(file) && file.toString().matches("(?is).*\\.zip");
  }

  /** Unpacks any zip file into a new folder, which appears whole or not at all. */
  public static void extract(Path archive, Path project) throws StorageException {
    if (Files.exists(project, LinkOption.NOFOLLOW_LINKS)) {
      throw new StorageException(project, "this exists already; choose another name");
    }
    Path scratch = AtomicFile.scratchIn(project.toAbsolutePath().getParent());
    try (ZipFile zip = open(archive)) {
      Matcher format =
          Pattern.compile(COMMENT + "(\\d{1,9})").matcher(String.valueOf(zip.getComment()));
      if (format.matches() && Integer.parseInt(format.group(1)) > FORMAT) {
        throw new StorageException(
            archive,
            "this project comes from a newer version of Trophos; update Trophos to import it");
      }
      Files.createDirectory(scratch);
      unpack(archive, zip, scratch);
      AtomicFile.rename(scratch, project);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new StorageException(
          archive, "this is not a zip file, or it is damaged; fetch it again");
    } catch (IOException e) {
      throw Files.isReadable(archive)
          ? StorageException.writing(project, e)
          : StorageException.reading(archive, e);
    } finally {
      AtomicFile.discard(scratch);
    }
  }

  /** Windows writes names in its old code page. */
  private static ZipFile open(Path archive) throws IOException {
    try {
      return new ZipFile(archive.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(archive.toFile(), Charset.forName("IBM437"));
    }
  }

  private static void unpack(Path archive, ZipFile zip, Path folder)
      throws IOException, StorageException {
    Map<ZipEntry, String> names = new LinkedHashMap<>();
    for (ZipEntry entry : Archives.entries(zip)) {
      Archives.checkEntry(archive, entry.getName());
      String name = entry.getName().replace('\\', '/');
      if (Arrays.stream(name.split("/")).noneMatch(PRIVATE::contains)) {
        names.put(entry, name);
      }
    }
    List<String> tops =
        names.values().stream()
            .map(name -> name.substring(0, name.indexOf('/') + 1))
            .distinct()
            .toList();
    int skipped = tops.size() == 1 ? tops.getFirst().length() : 0;
    if (names.keySet().stream().mapToDouble(ZipEntry::getSize).sum() > LARGEST) {
      throw new StorageException(
          archive,
          "it unpacks to more than 4 GB, which is the limit; unpack it yourself and open the folder");
    }
    for (Map.Entry<ZipEntry, String> entry : names.entrySet()) {
      Path target = folder.resolve("./" + entry.getValue().substring(skipped)).normalize();
      boolean isFolder = entry.getValue().endsWith("/");
      Files.createDirectories(isFolder ? target : target.getParent());
      if (!isFolder) {
        copy(zip, entry.getKey(), target);
      }
    }
  }

  /** {@link ZipFile} checks neither an entry's stated size nor its checksum. */
  private static void copy(ZipFile zip, ZipEntry entry, Path target) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
        OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
      for (long left = entry.getSize(); left > 0; left -= 1 << 20) {
        out.write(in.readNBytes((int) Math.min(left, 1 << 20)));
      }
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName());
      }
    }
  }

  /** Links are followed, so that the archive is complete elsewhere. */
  private static void list(
      Path folder, String prefix, Map<String, Path> entries, Set<Path> ancestors)
      throws IOException {
    if (!ancestors.add(folder)) {
      return;
    }
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String name = child.getFileName().toString();
        if (PRIVATE.contains(name) || AtomicFile.isScratch(child)) {
          continue;
        }
        if (Files.isDirectory(child)) {
          entries.put(prefix + name + "/", child);
          list(child.toRealPath(), prefix + name + "/", entries, ancestors);
        } else if (Files.isRegularFile(child)) {
          entries.put(prefix + name, child);
        }
      }
    }
    ancestors.remove(folder);
  }

  /** Names are looked for in the text, so that a model with a fault keeps its plug-ins too. */
  private static List<PluginJar> pluginsOf(Path file, Inventory inventory) {
    if (!file.toString().endsWith(".toml") || inventory.plugins().isEmpty()) {
      return List.of();
    }
    try {
      Set<String> words =
          Token.split(ModelReader.load(file)).stream().map(Token::text).collect(Collectors.toSet());
      return inventory.plugins().stream()
          .filter(
              plugin -> plugin.responses().stream().map(Response::name).anyMatch(words::contains))
          .flatMap(plugin -> plugin.jars().stream())
          .toList();
    } catch (IOException | ModelException notAModel) {
      return List.of();
    }
  }
}
