package org.trophos.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trophos.analysis.JsonReport;
import org.trophos.analysis.Result;
import org.trophos.analysis.TextReport;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.model.file.ModelException;
import org.trophos.storage.Installation;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.plugin.PluginStore;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: their streams, and the responses they may use. */
@CommandLine.Command(mixinStandardHelpOptions = true, versionProvider = Subcommand.Release.class)
public abstract class Subcommand implements Callable<Integer> {
  /** Tens of gigabytes of CSV. More is a slip of the hand, and would run until the disk is full. */
  public static final long MOST_ROWS = 1_000_000_000;

  private static final boolean TERMINAL = Boolean.getBoolean("trophos.terminal");

  @Spec private CommandSpec spec = CommandSpec.create();
  private int percentShown = -1;

  public final CommandLine commandLine() {
    return spec.commandLine();
  }

  /** Its {@code checkError} is cheap, and says that further results would be lost. */
  public final PrintWriter out() {
    return commandLine().getOut();
  }

  public final PrintWriter err() {
    return commandLine().getErr();
  }

  /** The installed responses, after a note on any that were set aside. */
  public final Inventory inventory() {
    Inventory inventory = PluginStore.users().inventory();
    inventory.catalog().rejected().forEach(this::note);
    return inventory;
  }

  /** Shows the share that is done, to a terminal only. NaN clears it. */
  public final synchronized void progress(double share) {
    int percent = Double.isNaN(share) ? -1 : (int) (100 * share);
    if (TERMINAL && percent != percentShown) {
      percentShown = percent;
      err().print(percent < 0 ? "\r       \r" : "\r" + percent + "% ");
      err().flush();
    }
  }

  /** A file to write, which must not be one of those that are read. */
  public final Path target(String name, String... inputs) {
    Path target = Path.of(name);
    for (String input : inputs) {
      try {
        if (Files.isRegularFile(target)
            && !input.isEmpty()
            && Files.isSameFile(target, Path.of(input))) {
          throw new ParameterException(
              commandLine(),
              name + " would replace the file that it is made from; give it another name");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return target;
  }

  /** What a command does with one model. */
  @FunctionalInterface
  public interface ModelWork {
    void run(String file) throws BadInputException, StorageException, ModelException;
  }

  /** One bad model does not stop the others. Gives the exit status. */
  public final int forEachModel(List<String> files, boolean json, ModelWork work) {
    int status = ExitStatus.DONE;
    for (String file : files) {
      if (out().checkError()) {
        return Math.max(status, ExitStatus.UNFINISHED);
      }
      String complaint = "";
      try {
        work.run(file);
      } catch (BadInputException | StorageException | ModelException e) {
        complaint = String.valueOf(e.getMessage());
        status = ExitStatus.BAD_INPUT;
      } catch (ParameterException e) {
        throw e;
      } catch (RuntimeException e) {
        complaint = file + ": the analysis could not finish: " + e.getMessage();
        status = Math.max(status, ExitStatus.UNFINISHED);
      }
      if (!complaint.isEmpty()) {
        complaint.lines().map(TextReport::harmless).forEach(err()::println);
        err().flush();
        if (json && files.size() > 1) {
          out().println(JsonReport.failure(file, complaint));
        }
      }
      out().flush();
    }
    return status;
  }

  public final void print(String title, String section, List<Page> pages) {
    TextReport.of(
            title,
            Map.of(
                section,
                new Result(
                    pages.stream().map(page -> new Sheet(page, List.of())).toList(),
                    Optional.empty())))
        .forEach(out()::println);
  }

  public final void note(String text) {
    err().println("trophos: " + TextReport.harmless(text));
    err().flush();
  }

  /** The version of the installed product. */
  static final class Release implements CommandLine.IVersionProvider {
    static String name() {
      return "Trophos " + Installation.version();
    }

    @Override
    public String[] getVersion() {
      return new String[] {name()};
    }
  }
}
