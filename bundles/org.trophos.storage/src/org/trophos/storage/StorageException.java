package org.trophos.storage;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** A file could not be used. The message names it, and says what is wrong and how to mend it. */
public final class StorageException extends Exception {
  private static final long serialVersionUID = 1L;

  public StorageException(Object place, String problem) {
    super(place + ": " + problem);
  }

  public static StorageException reading(Object place, IOException cause) {
    return new StorageException(
        place,
        cause instanceof NoSuchFileException
            ? "there is no such file; check the path"
            : "it cannot be read (" + reason(cause) + "); check the path and its permissions");
  }

  public static StorageException writing(Object place, IOException cause) {
    String advice =
        cause instanceof AccessDeniedException
            ? "it or its folder is read-only; change the permissions, or choose another place"
            : reason(cause) + "; make room or mend that, or choose another place";
    return new StorageException(place, "nothing was written, because " + advice);
  }

  public static String reason(IOException cause) {
    return switch (cause) {
      case AccessDeniedException denied -> "permission is denied";
      case NoSuchFileException missing -> missing.getFile() + " does not exist";
      case FileSystemException other when other.getReason() != null ->
          "the system says '" + other.getReason() + "'";
      default ->
          "the system says '"
              + Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
              + "'";
    };
  }
}
