package org.trophos.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trophos.report.Json;
import org.trophos.report.TextReport;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.Difference;
import org.trophos.storage.analysis.SavedAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "show",
    description = "Prints a saved analysis without computing, or how two of them differ.")
final class ShowCommand extends Subcommand {
  @Parameters(arity = "1..2", paramLabel = "ANALYSIS", description = "Saved analyses (.analysis).")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() throws StorageException {
    SavedAnalysis saved = SavedAnalysis.read(files.getFirst());
    if (files.size() == 2) {
      print(Difference.between(saved, SavedAnalysis.read(files.getLast())));
      return ExitStatus.DONE;
    }
    SavedAnalysis.Freshness freshness = saved.freshness(files.getFirst());
    if (json) {
      out().println(saved.results().put("stale", freshness != SavedAnalysis.Freshness.CURRENT));
    } else {
      TextReport.of((saved.origin() + " " + freshness.sentence()).strip(), saved.sections())
          .forEach(out()::println);
    }
    return ExitStatus.DONE;
  }

  private void print(List<Difference> differences) {
    if (json) {
      out()
          .println(
              new Json()
                  .put(
                      "differences",
                      differences,
                      d ->
                          new Json()
                              .put("item", d.item())
                              .put("first", d.first())
                              .put("second", d.second())));
    } else if (differences.isEmpty()) {
      out().println("The two analyses agree.");
    } else {
      differences.forEach(
          d ->
              out().println(TextReport.harmless(d.item() + ": " + d.first() + " → " + d.second())));
    }
  }
}
