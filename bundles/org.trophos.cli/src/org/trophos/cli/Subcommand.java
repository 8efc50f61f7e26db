package org.trophos.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.trophos.report.TextReport;
import org.trophos.storage.Installation;
import org.trophos.storage.plugin.Inventory;
import org.trophos.storage.plugin.PluginStore;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: their streams, and the responses they may use. */
@CommandLine.Command(mixinStandardHelpOptions = true, versionProvider = Subcommand.Release.class)
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  final CommandLine commandLine() {
    return spec.commandLine();
  }

  final PrintWriter out() {
    return commandLine().getOut();
  }

  final PrintWriter err() {
    return commandLine().getErr();
  }

  /** The installed responses, after a note on any that were set aside. */
  final Inventory inventory() {
    Inventory inventory = PluginStore.users().inventory();
    inventory.catalog().rejected().forEach(this::note);
    return inventory;
  }

  /** Shows the share that is done, to a terminal only. NaN clears it. */
  final void progress(double share) {
    if (Boolean.getBoolean("trophos.terminal")) {
      err().print(Double.isNaN(share) ? "\r       \r" : "\r" + (int) (100 * share) + "% ");
      err().flush();
    }
  }

  final void note(String text) {
    err().println("trophos: " + TextReport.harmless(text));
    err().flush();
  }

  /** The version of the installed product. */
  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Trophos " + Installation.version()};
    }
  }
}
