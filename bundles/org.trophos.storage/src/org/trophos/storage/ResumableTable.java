package org.trophos.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * A CSV file that is filled row by row, and is taken up again after an interruption. A small file
 * beside it says which job it belongs to, so that no other file is ever added to.
 */
public final class ResumableTable implements AutoCloseable {
  private static final JsonFormat FORMAT = new JsonFormat("atlas job", 1);

  private final Path file;
  private final FileChannel channel;
  private long lines;

  private ResumableTable(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** The work that fills a table. */
  public interface Job {
    /** Settles the table's content, and is the same in every process. */
    String text();

    /** What earlier versions may have given for the same work. */
    List<String> formerTexts();
  }

  public static ResumableTable open(Path file, Job job) throws StorageException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new StorageException(file, "this is not an ordinary file; choose another name");
    }
    try {
      ResumableTable table =
          new ResumableTable(
              file,
              FileChannel.open(
                  file,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
      try {
        table.claim(job);
        table.dropBrokenLine();
        return table;
      } catch (IOException | StorageException e) {
        table.close();
        throw e;
      }
    } catch (IOException e) {
      throw StorageException.writing(file, e);
    }
  }

  /** How many whole lines it had when it was opened. */
  public long lines() {
    return lines;
  }

  public void append(String text) throws StorageException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw new StorageException(
          file,
          "it is unfinished, because "
              + StorageException.reason(e)
              + "; mend that, and run the command again");
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** The lock comes first, or a second run could put its label on the first one's rows. */
  private void claim(Job job) throws IOException, StorageException {
    if (channel.tryLock() == null) {
      throw new StorageException(file, "another run is writing it; wait for that one to end");
    }
    Path label = file.resolveSibling(file.getFileName() + ".job");
    String digest = Digests.of(job.text());
    if (channel.size() == 0) {
      AtomicFile.write(label, FORMAT.header().put("digest", digest).toIndented());
      return;
    }
    String stored = Files.exists(label) ? FORMAT.read(label, json -> json.text("digest")) : "";
    if (!stored.equals(digest)
        && job.formerTexts().stream().map(Digests::of).noneMatch(stored::equals)) {
      throw new StorageException(
          file,
          "it holds something other than this atlas, so it was left alone; remove it, or choose another name");
    }
  }

  private void dropBrokenLine() throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    long position = 0;
    long whole = 0;
    while (channel.read(buffer.clear()) > 0) {
      for (int i = 0; i < buffer.position(); i++) {
        position++;
        if (buffer.get(i) == '\n') {
          lines++;
          whole = position;
        }
      }
    }
    channel.truncate(whole).position(whole);
  }
}
