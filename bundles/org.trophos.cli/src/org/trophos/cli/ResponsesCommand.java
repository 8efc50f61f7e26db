package org.trophos.cli;

import java.util.Locale;
import org.trophos.analysis.TextReport;
import org.trophos.document.Json;
import org.trophos.model.Parameter;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.plugin.Inventory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "responses", description = "Lists the response functions that formulas can call.")
public final class ResponsesCommand extends Subcommand {
  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    Inventory inventory = inventory();
    ResponseCatalog catalog = inventory.catalog();
    if (json) {
      out()
          .println(
              new Json()
                  .put(
                      "responses",
                      catalog.responses(),
                      r ->
                          new Json()
                              .put("name", r.name())
                              .put("label", r.label())
                              .put("formula", r.expression().toString())
                              .put("densities", r.densities())
                              .put("parameters", r.parameters(), Parameter::name)
                              .put("provider", r.provider())
                              .put("version", inventory.versionOf(r))));
    } else {
      catalog
          .responses()
          .forEach(
              r ->
                  out()
                      .printf(
                          Locale.ROOT,
                          "%-30s %-28s %-21s %s %s%n",
                          r.signature(),
                          r.expression(),
                          TextReport.harmless(r.label()),
                          r.provider(),
                          inventory.versionOf(r)));
    }
    return ExitStatus.DONE;
  }
}
