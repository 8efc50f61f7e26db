package org.trophos.cli.cache;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.TrophosCommand;

/** Runs typical commands in one process, while Java records what they load and compile. */
public final class Training {
  private Training() {}

  /**
   * Takes a file with a command on each line, and the jar that has the examples which they name.
   * Those are unpacked into the current folder.
   */
  public static void main(String[] arguments) throws IOException {
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.split(" ");
      for (String word : words) {
        if (word.startsWith("examples/")) {
          unpack(word, arguments[1]);
        }
      }
      if (TrophosCommand.run(words) == ExitStatus.BAD_INPUT) {
        System.exit(ExitStatus.BAD_INPUT);
      }
    }
    System.exit(ExitStatus.DONE);
  }

  private static void unpack(String example, String jar) throws IOException {
    try (ZipFile examples = new ZipFile(jar)) {
      ZipEntry entry = examples.getEntry(example);
      if (entry == null) {
        throw new NoSuchFileException(example, jar, "there is no such example");
      }
      Path copy = Path.of(example);
      Files.createDirectories(copy.getParent());
      try (InputStream in = examples.getInputStream(entry)) {
        Files.write(copy, in.readAllBytes());
      }
    }
  }
}
