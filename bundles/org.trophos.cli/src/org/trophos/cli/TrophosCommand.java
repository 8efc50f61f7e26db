package org.trophos.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.analysis.TextReport;
import org.trophos.model.formula.Spelling;
import org.trophos.storage.Launcher;
import org.trophos.storage.StorageException;
import org.trophos.storage.project.ProjectArchive;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The top of the command line. */
@Command(
    name = "trophos",
    description =
        "Says what a predator-prey or chemostat model does in the long run. With no command, opens the workbench.")
public final class TrophosCommand extends Subcommand {
  /** These need no parser, which takes longer to start than Java does. */
  private static final Set<List<String>> VERSION = Set.of(List.of("--version"), List.of("-V"));

  @Parameters(
      arity = "0..*",
      paramLabel = "MODEL|PROJECT",
      description = "A file or a project's folder to open in the workbench.")
  private List<String> paths = new ArrayList<>();

  public static void main(String[] arguments) {
    System.exit(run(arguments));
  }

  /** Runs one command line on the standard streams, and returns its exit status. */
  @SuppressWarnings("resource") // They stay open until the process ends.
  public static int run(String[] arguments) {
    Launcher.endWithIt();
    LineOutput out = new LineOutput(new FileOutputStream(FileDescriptor.out).getChannel());
    Runtime.getRuntime().addShutdownHook(new Thread(out::end));
    return run(
        arguments,
        out,
        new PrintWriter(new FileOutputStream(FileDescriptor.err), false, StandardCharsets.UTF_8));
  }

  /** Runs one command line and returns its exit status. */
  static int run(String[] arguments, LineOutput output, PrintWriter err) {
    PrintWriter out =
        new PrintWriter(output) {
          @Override
          public boolean checkError() {
            return output.isBroken();
          }
        };
    int status = ExitStatus.UNFINISHED;
    try (out) {
      if (VERSION.contains(List.of(arguments))) {
        out.println(Release.name());
        status = ExitStatus.DONE;
      } else {
        status = parser(arguments, out, err).execute(arguments);
      }
    } catch (OutOfMemoryError e) {
      err.println(
          "trophos: could not finish: there is too little memory; ask for less, or allow more, as with TROPHOS_OPTS=-Xmx8g");
    }
    Optional<IOException> loss = output.loss();
    if (loss.isPresent()) {
      err.println(
          "trophos: the output is incomplete, because "
              + StorageException.reason(loss.get())
              + "; make room or mend that, and run the command again");
      status = Math.max(status, ExitStatus.UNFINISHED);
    }
    err.flush();
    return status;
  }

  private static CommandLine parser(String[] arguments, PrintWriter out, PrintWriter err) {
    Commands.prepare();
    // Or the parser would look for Groovy, and load converters for dates and databases.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine line = new CommandLine(new TrophosCommand());
    Commands.neededFor(arguments).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionStrategy(
            parsed -> {
              parsed.asCommandLineList().forEach(PlotOption::check);
              return new CommandLine.RunLast().execute(parsed);
            })
        .registerConverter(int.class, TrophosCommand::count)
        .registerConverter(Integer.class, TrophosCommand::count)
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
          err.println(
              "trophos: could not finish: "
                  + (problem instanceof CompletionException ? problem.getCause() : problem));
          return ExitStatus.UNFINISHED;
        });
    return line;
  }

  private static Integer count(@Nullable String text) {
    try {
      return Integer.valueOf(text);
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException(
          String.valueOf(text).matches("\\d+")
              ? text + " is far too many"
              : "write a whole number in digits, not '" + text + "'");
    }
  }

  @Override
  public Integer call() throws StorageException {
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
    for (String path : paths) {
      if (ProjectArchive.isArchive(Path.of(path))) {
        throw new StorageException(
            path, "this is a zip archive; start the workbench, and choose File > Import > Project");
      }
    }
    return ExitStatus.OPEN_WORKBENCH;
  }
}
