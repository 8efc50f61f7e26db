package org.trophos.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.document.Sheet;
import org.trophos.export.FigureSize;
import org.trophos.export.SheetFiles;
import org.trophos.storage.StorageException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The file that {@code --plot} asks for. */
public final class PlotOption {
  @Option(
      names = "--plot",
      paramLabel = "FILE",
      converter = Extension.class,
      description =
          "Also writes the plot (.svg, .pdf, .png), its data (.csv) or the tables (.tex).")
  private String file = "";

  @Option(
      names = "--plot-size",
      paramLabel = "WxH",
      converter = Size.class,
      description = "The size of the whole figure in mm, cm, in, pt or px, such as 120x80mm.")
  private Optional<FigureSize> size = Optional.empty();

  /** Refuses a size before any work is done. */
  static final class Size implements CommandLine.ITypeConverter<FigureSize> {
    @Override
    public FigureSize convert(@Nullable String text) {
      try {
        return FigureSize.parse(String.valueOf(text));
      } catch (IllegalArgumentException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    }
  }

  /** Refuses a name before any work is done. */
  static final class Extension implements CommandLine.ITypeConverter<String> {
    @Override
    public String convert(@Nullable String name) {
      if (name == null || SheetFiles.extension(name).isEmpty()) {
        throw new CommandLine.TypeConversionException(
            "the name must end in ." + String.join(", .", SheetFiles.EXTENSIONS));
      }
      return name;
    }
  }

  /** Refuses a size that would have no effect, before any work is done. */
  static void check(CommandLine command) {
    for (CommandLine.Model.CommandSpec mixin : command.getCommandSpec().mixins().values()) {
      if (mixin.userObject() instanceof PlotOption plot
          && plot.size.isPresent()
          && !SheetFiles.isPicture(SheetFiles.extension(plot.file))) {
        throw new CommandLine.ParameterException(
            command, "--plot-size needs --plot with an .svg, .pdf or .png file");
      }
    }
  }

  public boolean isWanted() {
    return !file.isEmpty();
  }

  /** The title is the first of the files that were read. */
  public void write(Subcommand command, Supplier<List<Sheet>> sheets, String... inputs)
      throws StorageException {
    if (isWanted()) {
      SheetFiles.write(
          command.target(file, inputs), new File(inputs[0]).getName(), sheets.get(), size);
    }
  }
}
