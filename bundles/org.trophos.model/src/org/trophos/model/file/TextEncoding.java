package org.trophos.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Works out how a text file was saved. This is the one place where bytes become characters. */
public final class TextEncoding {
  private static final Charset LEGACY = legacy();
  private static final List<Charset> WIDE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);
  private static final int SAMPLE = 400;

  private TextEncoding() {}

  /** UTF-16 or UTF-32 by their mark or their zero bytes, else UTF-8 if valid, else a code page. */
  public static Charset detect(byte[] bytes) {
    try {
      return detect(new ByteArrayInputStream(bytes));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The same for a file of any size, which may be read to its end. */
  public static Charset detect(InputStream stream) throws IOException {
    byte[] start = stream.readNBytes(SAMPLE);
    for (Charset charset : WIDE) {
      byte[] mark = "\uFEFF".getBytes(charset);
      String sample = new String(start, charset);
      boolean marked =
          start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length);
      if (marked || 2 * sample.chars().filter(c -> c > 0 && c < 128).count() > sample.length()) {
        return charset;
      }
    }
    try {
      new InputStreamReader(
              new SequenceInputStream(new ByteArrayInputStream(start), stream),
              StandardCharsets.UTF_8.newDecoder())
          .transferTo(Writer.nullWriter());
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return LEGACY;
    }
  }

  /** The text, without a byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, detect(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Whether the bytes did not say how they were saved, so that this code page was assumed. */
  public static boolean isGuess(Charset detected) {
    return detected.equals(LEGACY);
  }

  /** The system's own code page if it has one, and otherwise the commonest. */
  private static Charset legacy() {
    Charset system =
        Charset.forName(System.getProperty("native.encoding", "UTF-8"), StandardCharsets.UTF_8);
    boolean hasOne =
        !system.equals(StandardCharsets.UTF_8) && !system.equals(StandardCharsets.US_ASCII);
    return hasOne ? system : Charset.forName("windows-1252");
  }
}
