package org.trophos.storage;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Replaces a file all at once: whenever the process dies, the old file or the new one is whole. */
public final class AtomicFile {
  private static final String SCRATCH = ".trophos-";
  private static final Pattern SCRATCH_NAME =
      Pattern.compile(Pattern.quote(SCRATCH) + "\\p{XDigit}{16}\\.tmp");
  private static final Duration ABANDONED = Duration.ofHours(1);
  private static final long FIRST_PAUSE_MILLIS = 10;
  private static final int TRIES = 8;

  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  /** One try at renaming. */
  @FunctionalInterface
  interface Attempt {
    void run() throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) throws StorageException {
    write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** A symbolic link stays a link, and the file keeps its permissions. */
  public static void write(Path file, Content content) throws StorageException {
    try {
      boolean exists = Files.exists(file);
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !Files.isRegularFile(target)) {
        throw new StorageException(file, "this is not an ordinary file; choose another name");
      }
      if (exists && isReadOnly(target)) {
        throw new AccessDeniedException(file.toString());
      }
      Path scratch = scratchIn(target.getParent());
      try {
        fill(scratch, content);
        if (exists && hasPosixPermissions(target)) {
          Files.setPosixFilePermissions(scratch, Files.getPosixFilePermissions(target));
        }
        rename(scratch, target);
      } finally {
        discard(scratch);
      }
    } catch (IOException e) {
      throw StorageException.writing(file, e);
    }
  }

  /** Puts finished work in its place, all at once. */
  public static void rename(Path scratch, Path target) throws IOException, StorageException {
    retry(target, () -> Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * Windows and its network shares refuse to rename a file that another program has open. A virus
   * scanner or a backup soon lets go, so this tries again for a little over a second.
   */
  static void retry(Path target, Attempt attempt) throws IOException, StorageException {
    for (int tried = 1; ; tried++) {
      try {
        attempt.run();
        return;
      } catch (FileSystemException e) {
        // The other subclasses name causes that waiting does not mend.
        if (!(e instanceof AccessDeniedException) && e.getClass() != FileSystemException.class) {
          throw e;
        }
        if (tried == TRIES) {
          throw new StorageException(
              target,
              "nothing was written, because "
                  + StorageException.reason(e)
                  + "; if another program has it open, close it there and try again, or choose another name");
        }
        try {
          Thread.sleep(FIRST_PAUSE_MILLIS << (tried - 1));
        } catch (InterruptedException stop) {
          Thread.currentThread().interrupt();
          throw e;
        }
      }
    }
  }

  /** A fresh name for work in progress. What a killed process left there is cleared away. */
  public static Path scratchIn(Path folder) {
    long limit = System.currentTimeMillis() - ABANDONED.toMillis();
    for (File old :
        Objects.requireNonNullElse(
            folder.toFile().listFiles(f -> isScratch(f.toPath())), new File[0])) {
      if (old.lastModified() < limit) {
        discard(old.toPath());
      }
    }
    return folder.resolve(
        SCRATCH + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  public static boolean isScratch(Path file) {
    return SCRATCH_NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Deletes a file or folder if it can. One that is in use goes at a later try. */
  public static boolean discard(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (File child : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
        discard(child.toPath());
      }
    }
    return path.toFile().delete();
  }

  private static void fill(Path scratch, Content content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(scratch, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel));
      content.writeTo(stream);
      stream.flush();
      channel.force(true);
    }
  }

  /** A rename would get past the mark, and so would an administrator. */
  private static boolean isReadOnly(Path file) throws IOException {
    return !Files.isWritable(file)
        || hasPosixPermissions(file)
            && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w");
  }

  private static boolean hasPosixPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
