package org.trophos.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.TextEncoding;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.BinaryFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Reads the models of a command, with the changes that {@code --set} asks for. */
public final class ModelOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      converter = SettingConverter.class,
      description = "Uses this value for a parameter. May be repeated.")
  private List<Setting> settings = new ArrayList<>();

  record Setting(String name, double value) {}

  static final class SettingConverter implements CommandLine.ITypeConverter<Setting> {
    @Override
    public Setting convert(@Nullable String text) {
      String[] parts = String.valueOf(text).split("=", 2);
      OptionalDouble value =
          parts.length == 2 && !parts[1].contains(",")
              ? Numbers.parse(parts[1])
              : OptionalDouble.empty();
      if (value.isEmpty()) {
        throw new CommandLine.TypeConversionException(
            "write NAME=NUMBER with a decimal point, such as D=0.5, not '" + text + "'");
      }
      return new Setting(parts[0].strip(), value.getAsDouble());
    }
  }

  /** Whether {@code --set} gives a parameter its value. */
  public boolean sets(String parameter) {
    return settings.stream().anyMatch(setting -> setting.name().equals(parameter));
  }

  /** A model, and its text with the changes. */
  public record Loaded(Model model, String text) {}

  public Loaded read(String file, ResponseCatalog catalog, PrintWriter notes)
      throws BadInputException {
    String text;
    Model model;
    byte[] bytes = {};
    try {
      bytes = load(file);
      text = decode(file, bytes, notes);
      model = ModelReader.read(text, catalog);
      ModelReader.notes(text)
          .forEach(note -> notes.println(file + ":" + note.line() + ": note: " + note.message()));
    } catch (ModelException e) {
      // A file that is too large has given no bytes.
      Optional<BinaryFile> binary = BinaryFile.of(bytes).or(() -> BinaryFile.of(Path.of(file)));
      if (binary.isPresent()) {
        throw new BadInputException(file + ":1: " + binary.get().complaint("a model"));
      }
      throw new BadInputException(
          e.problems().stream()
              .map(p -> file + ":" + p.line() + ": " + p.message())
              .distinct()
              .collect(Collectors.joining(System.lineSeparator())));
    }
    try {
      for (Setting setting : settings) {
        Optional<String> objection = model.whyNotFree(setting.name());
        if (objection.isPresent()) {
          throw new ModelException(objection.get());
        }
        text = ModelEdits.withParameter(text, setting.name(), setting.value());
      }
      return new Loaded(settings.isEmpty() ? model : ModelReader.read(text, catalog), text);
    } catch (ModelException e) {
      throw new BadInputException(file + ": with --set, " + e.getMessage());
    }
  }

  /** With a note if the encoding has to be guessed. */
  static String decode(String file, byte[] bytes, PrintWriter notes) {
    if (BinaryFile.of(bytes).isEmpty()) {
      noteGuess(file, TextEncoding.detect(bytes), notes);
    }
    return TextEncoding.decode(bytes);
  }

  public static void noteGuess(String file, Charset charset, PrintWriter notes) {
    if (TextEncoding.isGuess(charset)) {
      notes.println(
          file
              + ": note: this is not UTF-8, so it was read as "
              + charset
              + "; if its text looks wrong, save it as UTF-8");
    }
  }

  private static byte[] load(String file) throws BadInputException, ModelException {
    try {
      Path path = Path.of(file);
      if (Files.isDirectory(path)) {
        throw new BadInputException(file + ": this is a folder; name the model files in it");
      }
      return ModelReader.bytes(path);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new BadInputException(file + ": there is no such file; check the path");
    } catch (IOException e) {
      throw new BadInputException(
          file + ": the file cannot be read; check the path and its permissions");
    }
  }
}
