package org.trophos.cli;

import org.trophos.export.ModelFiles;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Converts a model between .toml and XPPAUT's .ode.")
public final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "IN", description = "A model file.")
  private String input = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write, ending in .toml or .ode.")
  private String output = "";

  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException {
    if (!output.matches("(?is).*\\.(toml|ode)")) {
      throw new ParameterException(commandLine(), "OUT must end in .toml or .ode");
    }
    ResponseCatalog catalog = inventory().catalog();
    String text = models.read(input, catalog, err()).text();
    try {
      ModelFiles.convert(text, target(output, input), catalog);
    } catch (ModelException e) {
      throw new BadInputException(
          input + ":" + e.problems().getFirst().line() + ": " + e.getMessage());
    }
    return ExitStatus.DONE;
  }
}
