package org.trophos.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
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
    public String[] getVersion() throws IOException, URISyntaxException {
      try (JarFile bundle =
          new JarFile(
              new File(
                  Release.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
        return new String[] {
          "Trophos " + bundle.getManifest().getMainAttributes().getValue("Bundle-Version")
        };
      }
    }
  }
}
