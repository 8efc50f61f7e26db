package org.trophos.cli.cache;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Joins the libraries of the boot path into one jar that Java can start from quickly.
 *
 * <p>It has no signatures, which would be checked at every start for the sake of the registry's
 * messages. And classes for Java 5 are marked as for Java 6, whose format only adds to theirs,
 * because the ahead-of-time cache leaves out anything older, and whatever implements it.
 */
public final class BootJar {
  private static final int MAJOR_VERSION_AT = 6;
  private static final short JAVA_5 = 49;
  private static final short JAVA_6 = 50;

  private BootJar() {}

  /** Takes the boot path, and the jar to write. */
  public static void main(String[] arguments) throws IOException {
    write(
        Stream.of(arguments[0].split(File.pathSeparator)).map(Path::of).toList(),
        Path.of(arguments[1]));
  }

  /** As on a path, the first of several entries with one name counts. */
  private static void write(List<Path> libraries, Path target) throws IOException {
    Set<String> written = new HashSet<>();
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (Path library : libraries) {
        try (ZipFile jar = new ZipFile(library.toFile())) {
          for (ZipEntry entry : jar.stream().map(ZipEntry.class::cast).toList()) {
            if (!entry.getName().startsWith("META-INF/") && written.add(entry.getName())) {
              out.putNextEntry(new ZipEntry(entry.getName()));
              out.write(content(jar, entry));
            }
          }
        }
      }
    }
  }

  private static byte[] content(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
      if (entry.getName().endsWith(".class") && bytes.getShort(MAJOR_VERSION_AT) == JAVA_5) {
        bytes.putShort(MAJOR_VERSION_AT, JAVA_6);
      }
      return bytes.array();
    }
  }
}
