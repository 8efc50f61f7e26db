package org.trophos.fitting.report;

import java.util.List;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Contribution;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.fitting.Ranking;

/** Responses fitted to the user's data. */
public final class FitAnalysis implements Contribution {
  @Override
  public Result result(Analysis analysis, Settings settings) {
    return settings
        .get(FitSettings.TYPE)
        .flatMap(
            fit ->
                analysis
                    .source()
                    .flatMap(
                        source ->
                            fit.ranking(source.catalog(), share -> {}, analysis.cancellation()))
                    .map(ranking -> result(fit, ranking)))
        .orElse(Result.NONE);
  }

  private static Result result(FitSettings fit, Ranking ranking) {
    // What was left out of the table is among the settings.
    return Result.of(
        fit.sheet(ranking),
        FitReport.json(fit.source(), fit.data(), List.of(ranking))
            .without("skipped")
            .without("warnings"));
  }
}
