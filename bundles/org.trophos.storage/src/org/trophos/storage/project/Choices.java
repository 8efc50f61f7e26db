package org.trophos.storage.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trophos.analysis.Settings;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.Installation;
import org.trophos.storage.JsonFormat;
import org.trophos.storage.StorageException;

/**
 * What the user has chosen in the views for each model file: its data, ranges, orbits and the like.
 */
public final class Choices {
  private static final JsonFormat FORMAT = new JsonFormat("file of choices", 1);
  private static final String FOLDER = "choices";

  private Choices() {}

  /** None for a model that has had none. */
  public static Settings read(Path model) throws StorageException {
    Path place = Installation.placeFor(model, FOLDER);
    return Files.exists(place)
        ? FORMAT.read(place, json -> Settings.of(json.object("settings")))
        : Settings.NONE;
  }

  public static void write(Path model, Settings settings) throws StorageException {
    Path place = Installation.placeFor(model, FOLDER);
    try {
      Files.createDirectories(place.getParent());
    } catch (IOException e) {
      throw StorageException.writing(place, e);
    }
    AtomicFile.write(
        place,
        FORMAT
            .header()
            .put("file", model.toString())
            .put("settings", settings.toJson())
            .toString());
  }

  /** Puts a file that cannot be read out of the way of the next, and says where. */
  public static Path setAside(Path model) throws StorageException {
    Path place = Installation.placeFor(model, FOLDER);
    try {
      return Files.move(
          place, place.resolveSibling(place.getFileName() + "." + System.currentTimeMillis()));
    } catch (IOException e) {
      throw StorageException.writing(place, e);
    }
  }
}
