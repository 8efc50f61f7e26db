package org.trophos.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.trophos.model.response.ResponseCatalog;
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

  final ResponseCatalog catalog() {
    ResponseCatalog catalog = ResponseCatalog.installed();
    catalog.rejected().forEach(reason -> err().println("trophos: " + reason));
    return catalog;
  }

  /** The version of the installed product. */
  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      Bundle bundle = FrameworkUtil.getBundle(Release.class);
      return new String[] {"Trophos " + (bundle == null ? "(not installed)" : bundle.getVersion())};
    }
  }
}
