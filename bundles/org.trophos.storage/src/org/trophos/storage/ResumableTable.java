package org.trophos.storage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophos.document.Words;

/**
 * A file that is filled line by line, and is taken up again after an interruption. A {@link
 * JobLabel} beside it says which job it belongs to, so that no other file is ever added to.
 */
public final class ResumableTable implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final Job job;
  private long lines;
  private boolean sealed;

  private ResumableTable(Path file, FileChannel channel, Job job) {
    this.file = file;
    this.channel = channel;
    this.job = job;
  }

  /** Takes a line without its end. They are counted from 1. */
  @FunctionalInterface
  public interface Reader {
    void accept(long number, String line) throws StorageException;
  }

  public static ResumableTable open(Path file, Job job) throws StorageException {
    return open(file, job, List::of);
  }

  /** The same, given the texts by which earlier versions may have known the job. */
  public static ResumableTable open(Path file, Job job, Supplier<List<String>> formerTexts)
      throws StorageException {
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
                  StandardOpenOption.WRITE),
              job);
      try {
        table.claim(formerTexts);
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

  /** Goes through the lines that it has. Opening the file again would give up the lock. */
  public void read(Reader reader) throws StorageException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long number = 0;
    try {
      for (long at = 0; channel.read(buffer.clear(), at) > 0; at += buffer.position()) {
        int start = 0;
        for (int i = 0; i < buffer.position(); i++) {
          if (buffer.get(i) == '\n') {
            line.write(buffer.array(), start, i - start);
            String text = line.toString(StandardCharsets.UTF_8);
            reader.accept(
                ++number, text.endsWith("\r") ? text.substring(0, text.length() - 1) : text);
            line.reset();
            start = i + 1;
          }
        }
        line.write(buffer.array(), start, buffer.position() - start);
      }
    } catch (IOException e) {
      throw StorageException.reading(file, e);
    }
  }

  public synchronized void append(String text) throws StorageException {
    unseal();
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      throw unfinished(e);
    }
  }

  /** Starts again from nothing. */
  public synchronized void clear() throws StorageException {
    unseal();
    try {
      channel.truncate(0);
    } catch (IOException e) {
      throw unfinished(e);
    }
  }

  /** Records that it is complete. A run that added nothing does not vouch for it afresh. */
  public synchronized void finish() throws StorageException {
    if (sealed) {
      return;
    }
    try {
      channel.force(true);
      new JobLabel.Described(job, Optional.of(JobLabel.Seal.of(channel))).writeBeside(file);
      sealed = true;
    } catch (IOException e) {
      throw unfinished(e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void unseal() throws StorageException {
    if (sealed) {
      new JobLabel.Described(job, Optional.empty()).writeBeside(file);
      sealed = false;
    }
  }

  private StorageException unfinished(IOException cause) {
    return new StorageException(
        file,
        "it is unfinished, because "
            + StorageException.reason(cause)
            + "; mend that, and run the command again");
  }

  /** The lock comes first, or a second run could put its label on the first one's rows. */
  private void claim(Supplier<List<String>> formerTexts) throws IOException, StorageException {
    if (channel.tryLock() == null) {
      throw new StorageException(file, "another run is writing it; wait for that one to end");
    }
    if (channel.size() > 0) {
      JobLabel label = JobLabel.of(file).orElseThrow(() -> foreign(""));
      if (label instanceof JobLabel.Described stored && stored.job().equals(job)) {
        sealed = stored.seal().isPresent();
        return;
      }
      checkSameWork(label, formerTexts);
    }
    new JobLabel.Described(job, Optional.empty()).writeBeside(file);
  }

  private void checkSameWork(JobLabel label, Supplier<List<String>> formerTexts)
      throws StorageException {
    switch (label) {
      case JobLabel.Digested(String digest) -> {
        if (formerTexts.get().stream().map(Digests::of).noneMatch(digest::equals)) {
          throw foreign("");
        }
      }
      case JobLabel.Described described -> {
        Job stored = described.job().withoutLimit();
        if (!stored.equals(job.withoutLimit())) {
          throw foreign(
              " ("
                  + stored.difference(job.withoutLimit()).orElse("it is shard " + stored.shard())
                  + ")");
        }
      }
    }
  }

  private StorageException foreign(String detail) {
    return new StorageException(
        file,
        "it holds something other than this "
            + Words.key(job.kind())
            + detail
            + ", so it was left alone; remove it, or choose another name");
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
