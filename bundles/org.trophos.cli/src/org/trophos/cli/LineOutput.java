package org.trophos.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A command's results, passed on in whole lines: a row that is cut short reads as other numbers.
 * Lines are gathered while they come quickly, and none waits longer than a moment.
 */
@NonNullByDefault({})
final class LineOutput extends Writer {
  /** A Linux pipe takes so many bytes wholly or not at all, even if the writer is killed. */
  private static final int BATCH = 4096;

  private static final Duration MOMENT = Duration.ofMillis(50);
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final WritableByteChannel channel;
  private final StringBuilder pending = new StringBuilder();
  private final Thread sender = new Thread(this::sendNowAndThen, "Output");
  private volatile boolean ended;
  private volatile Optional<IOException> failure = Optional.empty();

  LineOutput(WritableByteChannel channel) {
    this.channel = channel;
    sender.setDaemon(true);
    sender.start();
  }

  @Override
  public void write(char[] text, int offset, int length) {
    write(new String(text, offset, length), 0, length);
  }

  @Override
  public void write(String text, int offset, int length) {
    if (!ended) {
      synchronized (pending) {
        pending.append(text, offset, offset + length);
        if (pending.length() > 8 * BATCH) {
          flush();
        }
      }
    }
  }

  /** A line that has no end yet stays behind. */
  @Override
  public void flush() {
    synchronized (pending) {
      send(pending.lastIndexOf("\n") + 1);
    }
  }

  @Override
  public void close() {
    synchronized (pending) {
      send(pending.length());
    }
    end();
  }

  /** Sends the whole lines and takes no more. It gives up on a reader that has stalled. */
  void end() {
    ended = true;
    LockSupport.unpark(sender);
    try {
      sender.join(PATIENCE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Whether nothing more can be written. */
  boolean isBroken() {
    return failure.isPresent();
  }

  /** Why results were lost. A reader that has gone, as head does, has lost none that it wanted. */
  Optional<IOException> loss() {
    return failure.filter(cause -> !isClosedPipe(cause));
  }

  private void sendNowAndThen() {
    for (boolean last = false; !last; ) {
      LockSupport.parkNanos(MOMENT.toNanos());
      last = ended;
      flush();
    }
  }

  private void send(int length) {
    byte[] bytes = pending.substring(0, length).getBytes(StandardCharsets.UTF_8);
    pending.delete(0, length);
    ByteBuffer batch = ByteBuffer.wrap(bytes).limit(0);
    try {
      while (batch.limit() < bytes.length && !isBroken()) {
        batch.limit(endOfBatch(bytes, batch.position()));
        while (batch.hasRemaining()) {
          if (channel.write(batch) == 0) {
            // The caller has made its pipe non-blocking, and it is full.
            LockSupport.parkNanos(1_000_000);
          }
        }
      }
    } catch (IOException e) {
      takeBack(batch.position() - startOfLine(bytes, batch.position()), e);
      failure = Optional.of(e);
    }
  }

  /** Removes the part of a line that still fitted on the disk. */
  private void takeBack(int count, IOException cause) {
    try {
      if (count > 0
          && channel instanceof SeekableByteChannel file
          && file.position() == file.size()) {
        file.truncate(Math.max(0, file.size() - count));
      }
    } catch (IOException notAFile) {
      cause.addSuppressed(notAFile);
    }
  }

  private static int endOfBatch(byte[] bytes, int start) {
    int end = start + BATCH < bytes.length ? startOfLine(bytes, start + BATCH) : bytes.length;
    while (end < bytes.length && (end == start || bytes[end - 1] != '\n')) {
      end++;
    }
    return end;
  }

  private static int startOfLine(byte[] bytes, int position) {
    int start = position;
    while (start > 0 && bytes[start - 1] != '\n') {
      start--;
    }
    return start;
  }

  /** Java gives only the system's words, in the user's language. A pipe of our own shows them. */
  private static boolean isClosedPipe(IOException cause) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException closed) {
      return Objects.equals(closed.getMessage(), cause.getMessage());
    }
  }
}
