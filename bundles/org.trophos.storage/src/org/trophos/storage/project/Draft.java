package org.trophos.storage.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.Installation;
import org.trophos.storage.JsonFormat;
import org.trophos.storage.StorageException;

/**
 * The unsaved text of an editor.
 *
 * @param stamp the state of the file on which the edits were made
 */
public record Draft(Path file, long stamp, String text) {
  private static final JsonFormat FORMAT = new JsonFormat("recovery file", 1);
  private static final String FOLDER = "recovery";

  /** Where the draft of a file is kept. */
  public static Path placeFor(Path file) {
    return Installation.placeFor(file, FOLDER);
  }

  /** The places of all drafts. At the start, these are what a crash left. */
  public static List<Path> places() {
    File[] files = folder().toFile().listFiles((folder, name) -> name.endsWith(".json"));
    return Arrays.stream(Objects.requireNonNullElse(files, new File[0]))
        .map(File::toPath)
        .sorted()
        .toList();
  }

  public static Draft read(Path place) throws StorageException {
    return FORMAT.read(
        place,
        json ->
            new Draft(
                Path.of(json.text("file")), Long.parseLong(json.text("stamp")), json.text("text")));
  }

  public void write() throws StorageException {
    try {
      Files.createDirectories(folder());
    } catch (IOException e) {
      throw StorageException.writing(folder(), e);
    }
    AtomicFile.write(
        placeFor(file),
        FORMAT
            .header()
            .put("file", file.toString())
            .put("stamp", Long.toString(stamp))
            .put("text", text)
            .toIndented());
  }

  private static Path folder() {
    return Installation.home().resolve(FOLDER);
  }
}
