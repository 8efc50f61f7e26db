package org.trophos.fitting.report;

import java.util.List;
import org.trophos.cli.BadInputException;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.PlotOption;
import org.trophos.cli.Subcommand;
import org.trophos.document.Json;
import org.trophos.document.Sheet;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Ranking;
import org.trophos.math.Cancellation;
import org.trophos.model.response.Response;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Fits response functions to feeding data.")
public final class FitCommand extends Subcommand {
  @Parameters(
      paramLabel = "DATA",
      description = "A table as CSV, TSV, space-separated text or .xlsx.")
  private String file = "";

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private FitOptions options = new FitOptions();

  @Override
  public Integer call() throws BadInputException, StorageException {
    FeedingData data = options.read(file, err());
    List<Response> responses = options.responses(inventory().catalog(), data.groups());
    List<Ranking> rankings =
        Ranking.of(
            data.groups(), responses, options.resampling(0), this::progress, Cancellation.NEVER);
    progress(Double.NaN);
    if (json) {
      out().println(json(data, rankings));
    } else {
      print(file, "fit", rankings.stream().map(ranking -> FitReport.page(data, ranking)).toList());
    }
    plot.write(this, () -> rankings.stream().map(ranking -> sheet(data, ranking)).toList(), file);
    return ExitStatus.DONE;
  }

  /** A script gets every line that was left out, whatever the reason. */
  private Json json(FeedingData data, List<Ranking> rankings) {
    return FitReport.json(file, data, rankings)
        .put(
            "skipped",
            data.omissions().stream().flatMap(each -> each.lines().stream()).sorted().toList())
        .put(
            "omissions",
            data.omissions(),
            each ->
                new Json()
                    .put("reason", each.reason())
                    .put("rows", each.rows())
                    .put("lines", each.lines()));
  }

  private static Sheet sheet(FeedingData data, Ranking ranking) {
    return FitReport.sheet(
        data, ranking, ranking.ranked().stream().filter(Fit::exists).findFirst());
  }
}
