package org.trophos.cli;

import java.util.Locale;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.report.JsonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "responses", description = "Lists the response functions that formulas can call.")
final class ResponsesCommand extends Subcommand {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    ResponseCatalog catalog = catalog();
    if (json) {
      out().println(JsonReport.of(catalog));
    } else {
      catalog
          .responses()
          .forEach(
              r ->
                  out()
                      .printf(
                          Locale.ROOT,
                          "%-24s %-24s %s%n",
                          r.signature(),
                          r.expression(),
                          r.label()));
    }
    return ExitStatus.DONE;
  }
}
