package org.trophos.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.trophos.model.file.TextEncoding;

/** The kinds of file that are given by mistake where text is wanted, known by their first bytes. */
public enum BinaryFile {
  ZIP("a zip archive or a file built on one, such as .xlsx", "PK\3\4", "PK\5\6"),
  COMPRESSED("a compressed file", "\37\213", "\3757zXZ", "(\265/\375", "7z\274\257"),
  OFFICE("an Excel or Word file", "\320\317\21\340"),
  PDF("a PDF file", "%PDF-"),
  IMAGE("an image", "\211PNG", "\377\330\377"),
  OTHER("a binary file");

  private static final int SAMPLE = 4096;

  private final String label;
  private final String[] signatures;

  BinaryFile(String label, String... signatures) {
    this.label = label;
    this.signatures = signatures;
  }

  /** Nothing for text, in any encoding. */
  public static Optional<BinaryFile> of(byte[] bytes) {
    byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
    String start = new String(sample, StandardCharsets.ISO_8859_1);
    return Arrays.stream(values())
        .filter(kind -> Arrays.stream(kind.signatures).anyMatch(start::startsWith))
        .findFirst()
        .or(() -> isText(sample) ? Optional.empty() : Optional.of(OTHER));
  }

  /** Nothing also for what cannot be read, or like a pipe can be read only once. */
  public static Optional<BinaryFile> of(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return of(stream.readNBytes(SAMPLE));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Says what the file is in place of the wanted thing, such as "a model". */
  public String complaint(String wanted) {
    return "this is "
        + label
        + ", not "
        + wanted
        + (this == ZIP || this == COMPRESSED
            ? "; if it holds one, unpack it and name that"
            : "; check the path");
  }

  /** A tenth of random bytes are control characters. A few are only a fault in a text. */
  private static boolean isText(byte[] sample) {
    String text = TextEncoding.decode(sample);
    long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls <= 2 + text.length() / 32;
  }
}
