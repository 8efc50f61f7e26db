package org.trophos.storage.plugin;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.trophos.storage.Archives;

/**
 * Unpacks a plug-in and its libraries, and the jars inside them, up to the limit. Bytes are counted
 * as they come, because the sizes that a jar states may be false.
 */
final class JarContents {
  /** The jars hold more than the limit. */
  static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLargeException() {
      super("it unpacks to more than " + PluginJar.LARGEST / 1_000_000 + " MB, which is the limit");
    }
  }

  private final BiConsumer<String, byte[]> files;
  private int room = PluginJar.LARGEST;

  private JarContents(BiConsumer<String, byte[]> files) {
    this.files = files;
  }

  /** Hands over each file with its name. */
  static void unpack(List<PluginJar> jars, BiConsumer<String, byte[]> files) throws IOException {
    JarContents contents = new JarContents(files);
    for (PluginJar jar : jars) {
      try (ZipFile zip = new ZipFile(jar.file().toFile())) {
        for (ZipEntry entry : Archives.entries(zip)) {
          try (InputStream stream = zip.getInputStream(entry)) {
            contents.add(entry.getName(), stream);
          }
        }
      }
    }
  }

  /** A jar inside counts as its own size or as that of its files, whichever is more. */
  private void add(String name, InputStream stream) throws IOException {
    byte[] bytes = take(stream);
    if (!name.endsWith(".jar")) {
      files.accept(name, bytes);
      return;
    }
    int leftIfPacked = room;
    room += bytes.length;
    try (ZipInputStream jar = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
        files.accept(entry.getName(), take(jar));
      }
    }
    room = Math.min(room, leftIfPacked);
  }

  private byte[] take(InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(room);
    if (stream.read() >= 0) {
      throw new TooLargeException();
    }
    room -= bytes.length;
    return bytes;
  }
}
