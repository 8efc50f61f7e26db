package org.trophos.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.document.Json;
import org.trophos.document.Words;
import org.trophos.model.file.TextEncoding;

/** The small file beside a {@link ResumableTable} that says which job it belongs to. */
public sealed interface JobLabel {
  String ENDING = ".job";

  /**
   * A job, in full.
   *
   * @param seal none until the job is finished
   */
  record Described(Job job, Optional<Seal> seal) implements JobLabel {
    void writeBeside(Path table) throws StorageException {
      Json settings = new Json();
      job.settings().forEach(settings::put);
      Json json =
          format(job.kind())
              .header()
              .put("shard", job.shard().toString())
              .put("settings", settings)
              .put("finished", seal.map(Seal::sum));
      AtomicFile.write(beside(table), JsonFormat.sealed(json).toIndented());
    }
  }

  /** Format 1 has only the checksum of a text that describes the job. */
  record Digested(String digest) implements JobLabel {}

  /** The checksum of a finished table. CRLF counts as LF, since a copy to Windows may bring it. */
  record Seal(String sum) {
    public static Seal of(FileChannel table) throws IOException {
      MessageDigest digest = Digests.start();
      ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
      ByteBuffer kept = ByteBuffer.allocate(buffer.capacity() + 1);
      boolean pending = false;
      for (long at = 0; table.read(buffer.clear(), at) > 0; at += buffer.position()) {
        for (int i = 0; i < buffer.position(); i++) {
          byte next = buffer.get(i);
          if (pending && next != '\n') {
            kept.put((byte) '\r');
          }
          pending = next == '\r';
          if (!pending) {
            kept.put(next);
          }
        }
        digest.update(kept.flip());
        kept.clear();
      }
      if (pending) {
        digest.update((byte) '\r');
      }
      return new Seal(HexFormat.of().formatHex(digest.digest()));
    }
  }

  static Path beside(Path table) {
    return table.resolveSibling(table.getFileName() + ENDING);
  }

  /** Nothing if the table has no label. */
  static Optional<JobLabel> of(Path table) throws StorageException {
    Path file = beside(table);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    Job.Kind kind = kindOf(file);
    return Optional.of(format(kind).read(file, json -> decode(kind, json)));
  }

  private static JobLabel decode(Job.Kind kind, Json json) {
    if (json.number("format") == 1) {
      return new Digested(json.text("digest"));
    }
    if (!JsonFormat.isIntact(json)) {
      throw new IllegalArgumentException("it has been altered since it was written");
    }
    return new Described(
        new Job(
            kind,
            json.object("settings").entries(Json::text),
            Shard.parse(json.text("shard")).orElseThrow()),
        json.has("finished") ? Optional.of(new Seal(json.text("finished"))) : Optional.empty());
  }

  /** Only a glance, so that the format's own reader can say what is wrong with a file. */
  private static Job.Kind kindOf(Path file) throws StorageException {
    try (InputStream stream = Files.newInputStream(file)) {
      String text = TextEncoding.decode(stream.readNBytes(1 << 22));
      return Stream.of(Job.Kind.values())
          .filter(kind -> text.contains('"' + format(kind).kind() + '"'))
          .findFirst()
          .orElseThrow(
              () ->
                  new StorageException(
                      file,
                      "this is not the label of an atlas or a proof; restore it from a copy, or remove it and its file"));
    } catch (IOException e) {
      throw StorageException.reading(file, e);
    }
  }

  private static JsonFormat format(Job.Kind kind) {
    return new JsonFormat(Words.key(kind) + " job", 2);
  }
}
