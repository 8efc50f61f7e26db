package org.trophos.fitting.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.trophos.model.file.TextEncoding;

/** The text of a table, which can be gone through as often as is needed. */
public final class TableText {
  static final int LARGEST_FILE = 100_000_000;

  /** A larger file stays on the disk. */
  private static final int LARGEST_KEPT = 4_000_000;

  private final Opener opener;
  private final Charset charset;

  @FunctionalInterface
  private interface Opener {
    Reader open() throws IOException, DataException;
  }

  private TableText(Opener opener, Charset charset) {
    this.opener = opener;
    this.charset = charset;
  }

  public static TableText of(String text) {
    return new TableText(() -> new StringReader(text), StandardCharsets.UTF_8);
  }

  static TableText of(byte[] bytes, Charset charset) {
    return new TableText(
        () -> new InputStreamReader(new ByteArrayInputStream(bytes), charset), charset);
  }

  public static TableText of(Path file) throws IOException, DataException {
    long size = Files.size(file);
    checkSize(size);
    FileTime saved = Files.getLastModifiedTime(file);
    try (InputStream stream = Files.newInputStream(file)) {
      // A pipe has no size, and can be read only once.
      if (size <= LARGEST_KEPT) {
        byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
        checkSize(bytes.length);
        return of(bytes, TextEncoding.detect(bytes));
      }
      Charset charset = TextEncoding.detect(stream);
      return new TableText(
          () -> {
            if (Files.size(file) != size || !Files.getLastModifiedTime(file).equals(saved)) {
              throw new DataException(1, "the file has changed since it was opened; open it again");
            }
            return new InputStreamReader(Files.newInputStream(file), charset);
          },
          charset);
    }
  }

  public Charset charset() {
    return charset;
  }

  Lines lines() throws DataException {
    try {
      return new Lines(opener.open());
    } catch (IOException e) {
      throw Lines.unreadable(1);
    }
  }

  static void checkSize(long size) throws DataException {
    if (size > LARGEST_FILE) {
      throw new DataException(
          1,
          "the file is larger than 100 MB, which is the limit for data; keep only the columns that are needed");
    }
  }
}
