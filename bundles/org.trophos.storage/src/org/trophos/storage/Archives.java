package org.trophos.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trophos.model.formula.Spelling;

/** Guards for archives, which come from other people. */
public final class Archives {
  private Archives() {}

  /** Refuses an entry that would land outside its folder on any system. */
  public static void checkEntry(Object archive, String entry) throws StorageException {
    String path = "/" + entry.replace('\\', '/') + "/";
    if (path.startsWith("//") || path.contains("/../") || entry.matches("(?s)[A-Za-z]:.*")) {
      throw new StorageException(
          archive,
          "its entry "
              + Spelling.quote(entry)
              + " points outside its folder, so the archive is refused; ask its author for another");
    }
  }

  public static byte[] readAtMost(InputStream stream, int limit) throws IOException {
    byte[] bytes = stream.readNBytes(limit + 1);
    if (bytes.length > limit) {
      throw new IOException("it holds more than the limit of " + limit / 1_000_000 + " MB");
    }
    return bytes;
  }

  public static List<ZipEntry> entries(ZipFile zip) {
    return zip.stream().map(ZipEntry.class::cast).toList();
  }
}
