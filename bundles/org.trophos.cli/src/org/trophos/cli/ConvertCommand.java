package org.trophos.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.trophos.export.model.ModelFiles;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Converts a model between .toml, XPPAUT's .ode and SBML, or writes a script for R or Python.")
public final class ConvertCommand extends Subcommand {
  private static final String ENDINGS = ".toml, .ode, .xml, .sbml, .R or .py";

  @Parameters(index = "0", paramLabel = "IN", description = "A model file.")
  private String input = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, ending in " + ENDINGS + ".")
  private String output = "";

  @Option(
      names = "--until",
      paramLabel = "T",
      description = "The time at which a script's run ends; by default 100 after the start.")
  private Optional<Double> until = Optional.empty();

  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException {
    ModelFiles.Target format =
        ModelFiles.Target.of(output)
            .orElseThrow(() -> new ParameterException(commandLine(), "OUT must end in " + ENDINGS));
    if (until.isPresent() && !format.isScript()) {
      throw new ParameterException(commandLine(), "--until is only for a script, in .R or .py");
    }
    ResponseCatalog catalog = inventory().catalog();
    ModelOptions.Loaded loaded = models.read(input, catalog, err());
    double from = loaded.model().timing().start();
    if (until.filter(end -> !(end > from && Double.isFinite(end))).isPresent()) {
      throw new ParameterException(
          commandLine(), "--until must be after the model's start time, " + Numbers.literal(from));
    }
    try {
      ModelFiles.convert(
          loaded.text(),
          format,
          target(output, input),
          until.map(OptionalDouble::of).orElse(OptionalDouble.empty()),
          catalog,
          Cancellation.NEVER);
    } catch (ModelException e) {
      throw new BadInputException(
          input + ":" + e.problems().getFirst().line() + ": " + e.getMessage());
    }
    return ExitStatus.DONE;
  }
}
