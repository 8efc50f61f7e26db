package org.trophos.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trophos.model.response.Response;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.FormulaPlugin;
import org.trophos.storage.plugin.ResponseShape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Turns a formula into an installable jar, and reports its shape.")
final class NewPluginCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "What formulas will call the response.")
  private String name = "";

  @Parameters(
      index = "1",
      paramLabel = "FORMULA",
      description = "In the prey density x, and perhaps the predator density y.")
  private String formula = "";

  @Parameters(
      index = "2..*",
      paramLabel = "PARAMETER[=DEFAULT]",
      description = "In the order of a call. Without any: the formula's names, each 1.")
  private List<String> parameters = new ArrayList<>();

  @Option(names = "--label", paramLabel = "TEXT", description = "The name in the editor's list.")
  private String label = "";

  @Option(names = "--id", paramLabel = "ID", description = "The plug-in's id. Default: local.NAME.")
  private String id = "";

  @Option(names = "--plugin-version", paramLabel = "VERSION", description = "Default: 1.0.0.")
  private String version = FormulaPlugin.FIRST_VERSION;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: NAME.jar.")
  private String out = "";

  @Override
  public Integer call() throws StorageException {
    try {
      FormulaPlugin plugin =
          new FormulaPlugin(
              name,
              label,
              formula,
              FormulaPlugin.parameters(parameters, formula),
              id.isEmpty() ? FormulaPlugin.defaultId(name) : id,
              version);
      Response response = plugin.response(inventory().catalog());
      Path jar = Path.of(out.isEmpty() ? name + ".jar" : out);
      if (out.isEmpty() && Files.exists(jar)) {
        throw new StorageException(jar, "this exists already; to replace it, name it with --out");
      }
      plugin.write(jar);
      out()
          .println(
              "Wrote " + jar + " with " + response.signature() + " = " + response.expression());
      out().println(ResponseShape.of(response).describe());
      return ExitStatus.DONE;
    } catch (FormulaPlugin.InvalidException e) {
      throw new ParameterException(commandLine(), e.getMessage());
    }
  }
}
