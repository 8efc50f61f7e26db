package org.trophos.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.model.formula.Spelling;
import org.trophos.report.TextReport;
import org.trophos.storage.StorageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The top of the command line. */
@Command(
    name = "trophos",
    description =
        "Says what a predator-prey or chemostat model does in the long run. With no command, opens the workbench.",
    subcommands = {
      AnalyzeCommand.class,
      SimulateCommand.class,
      BifurcateCommand.class,
      AtlasCommand.class,
      ProveCommand.class,
      VerifyCommand.class,
      FitCommand.class,
      CompareCommand.class,
      ConvertCommand.class,
      ReportCommand.class,
      ShowCommand.class,
      ResponsesCommand.class,
      PluginsCommand.class
    })
public final class TrophosCommand extends Subcommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL|PROJECT",
      description = "A file or a project's folder to open in the workbench.")
  private List<String> paths = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /** Runs one command line and returns its exit status. */
  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    CommandLine line =
        new CommandLine(new TrophosCommand())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler(
        (problem, given) -> {
          err.println(
              "trophos: "
                  + problem.getMessage()
                  + "; see '"
                  + problem.getCommandLine().getCommandSpec().qualifiedName()
                  + " --help'");
          return ExitStatus.BAD_INPUT;
        });
    line.setExecutionExceptionHandler(
        (problem, command, parsed) -> {
          if (problem instanceof StorageException || problem instanceof BadInputException) {
            String.valueOf(problem.getMessage())
                .lines()
                .map(TextReport::harmless)
                .forEach(err::println);
            return ExitStatus.BAD_INPUT;
          }
          err.println("trophos: could not finish: " + problem);
          return ExitStatus.UNFINISHED;
        });
    int status = line.execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  @Override
  public Integer call() {
    for (String path : paths) {
      if (!new File(path).exists()) {
        Optional<String> command = Spelling.nearest(path, commandLine().getSubcommands().keySet());
        String advice = command.map(name -> " (did you mean '" + name + "'?)").orElse("");
        throw new ParameterException(
            commandLine(), "'" + path + "' is neither a command nor a file" + advice);
      }
    }
    if (paths.size() > 1) {
      throw new ParameterException(
          commandLine(), "the workbench opens one model or project at a time");
    }
    return ExitStatus.OPEN_WORKBENCH;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
