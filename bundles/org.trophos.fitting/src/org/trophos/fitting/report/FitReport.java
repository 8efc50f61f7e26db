package org.trophos.fitting.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Fit;
import org.trophos.fitting.FittedCurve;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;

/** Fits in words and as JSON. */
public final class FitReport {
  private static final int LINES_NAMED = 12;

  private FitReport() {}

  public static Page page(FeedingData data, Ranking ranking) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Response", "ΔAICc", "Weight", "Parameters")));
    for (FittedCurve curve : ranking.curves()) {
      rows.add(
          List.of(
              curve.name(),
              decimals(ranking.excess(curve.fit())),
              decimals(ranking.weight(curve)),
              parameters(curve)));
    }
    List<String> notes = new ArrayList<>(notes(data));
    if (ranking.overdispersion() > 1.5) {
      notes.add(
          "The counts vary "
              + Numbers.format(ranking.overdispersion(), 2)
              + " times as much as their errors allow. Standard errors and weights are therefore too confident; bootstrap intervals are not.");
    }
    if (!ranking.trials().predatorsVary()
        && ranking.fits().stream().anyMatch(fit -> fit.response().needsPredator())) {
      notes.add(
          "All these trials have the same number of predators, so they cannot show how a response depends on it.");
    }
    Fit best = ranking.ranked().getFirst();
    notes.add(
        Words.count(ranking.trials().size(), "row", "rows")
            + "; "
            + Words.key(ranking.trials().design())
            + " design, "
            + Words.key(ranking.trials().errors())
            + " errors. ± is a standard error"
            + (best.resamples().isEmpty()
                ? "."
                : ", and brackets hold 95% intervals from "
                    + best.resamples().size()
                    + " resamples."));
    String group = ranking.trials().group();
    return new Page(
        Verdict.NOT_APPLICABLE,
        group.isEmpty() ? "All rows" : group,
        summary(ranking),
        List.of(),
        notes,
        List.of(new Page.Table("Ranking", rows)));
  }

  /** With the band and the residuals of one of the ranking's fits. */
  public static Sheet sheet(FeedingData data, Ranking ranking, Optional<Fit> chosen) {
    Ranking drawn = ranking.thinned();
    return new Sheet(
        page(data, ranking),
        chosen
            .map(fit -> drawn.fits().get(ranking.fits().indexOf(fit)))
            .map(
                fit ->
                    List.of(FitFigures.curves(data, drawn, fit), FitFigures.residuals(data, fit)))
            .orElse(List.of()));
  }

  /** What was left out of a table, and what is odd about it. */
  public static List<String> notes(FeedingData data) {
    List<Integer> skipped = data.skipped();
    Stream<String> skipping =
        skipped.isEmpty()
            ? Stream.empty()
            : Stream.of(
                Words.count(skipped.size(), "row was", "rows were")
                    + " skipped for lack of a value, time or predator: line "
                    + skipped.stream()
                        .limit(LINES_NAMED)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))
                    + (skipped.size() > LINES_NAMED ? ", …" : "."));
    return Stream.concat(skipping, data.warnings().stream()).toList();
  }

  public static Json json(String file, FeedingData data, List<Ranking> rankings) {
    Trials first = rankings.getFirst().trials();
    return new Json()
        .put("file", file)
        .put("x", data.x())
        .put("y", data.y())
        .put("design", first.design())
        .put("errors", first.errors())
        .put("skipped", data.skipped())
        .put("warnings", data.warnings())
        .put(
            "fits",
            rankings.stream()
                .flatMap(ranking -> ranking.fits().stream().map(fit -> json(ranking, fit)))
                .toList());
  }

  public static Json json(Ranking ranking, Fit fit) {
    Json json =
        new Json()
            .put("response", fit.response().name())
            .put("group", Optional.of(fit.trials().group()).filter(name -> !name.isEmpty()))
            .put("rows", fit.trials().size())
            .put(
                "parameters",
                each(fit, j -> fit.exists() ? fit.values().get(j).estimate() : Double.NaN))
            .put("standard_errors", each(fit, j -> fit.values().get(j).standardError()))
            .put("status", each(fit, j -> fit.values().get(j).status()))
            .put("identifiable", fit.isIdentifiable())
            .put("rss", fit.rss())
            .put("log_likelihood", fit.logLikelihood())
            .put("aicc", fit.aicc())
            .put("weight", ranking.weight(fit))
            .put("dispersion", fit.dispersion())
            .put("adequate", ranking.isAdequate(fit));
    return fit.resamples().isEmpty()
        ? json
        : json.put(
            "intervals",
            each(
                fit,
                j -> {
                  Interval interval = fit.interval(values -> values[j]);
                  return new Json().put("lower", interval.lower()).put("upper", interval.upper());
                }));
  }

  /** In each of its spellings. */
  public static String parameters(FittedCurve curve) {
    return parameters(curve.fit())
        + curve.fits().stream()
            .skip(1)
            .map(fit -> ". As " + fit.response().name() + ", " + parameters(fit))
            .collect(Collectors.joining());
  }

  /** A parameter that the data leave open gets no number. */
  public static String parameters(Fit fit) {
    if (!fit.exists()) {
      return "no values suit these data";
    }
    return IntStream.range(0, fit.values().size())
        .mapToObj(
            j -> {
              Fit.Value value = fit.values().get(j);
              Interval interval = fit.interval(values -> values[j]);
              return value.name()
                  + switch (value.status()) {
                    case UNDETERMINED -> " not determined";
                    case AT_BOUND -> " at its bound " + Numbers.format(value.estimate());
                    case DETERMINED ->
                        " = "
                            + Numbers.format(value.estimate(), 4)
                            + " ± "
                            + Numbers.format(value.standardError(), 2)
                            + (interval.isValid()
                                ? " ["
                                    + Numbers.format(interval.lower(), 3)
                                    + ", "
                                    + (interval.upper() > 1e4 * Math.abs(value.estimate())
                                        ? "∞"
                                        : Numbers.format(interval.upper(), 3))
                                    + "]"
                                : "");
                  };
            })
        .collect(Collectors.joining("; "));
  }

  private static String summary(Ranking ranking) {
    List<String> adequate =
        ranking.curves().stream()
            .filter(curve -> ranking.isAdequate(curve.fit()))
            .map(FittedCurve::name)
            .toList();
    if (adequate.isEmpty()) {
      return "No response could be fitted.";
    }
    boolean alone = ranking.curves().size() == 1;
    if (alone || Double.isNaN(ranking.ranked().getFirst().aicc())) {
      return alone
          ? "The fit of " + adequate.getFirst() + "."
          : "There are too few rows to rank the responses.";
    }
    return "The best fit is "
        + adequate.getFirst()
        + (adequate.size() == 1
            ? ", and no other comes close."
            : ", but the data do not rule out "
                + Words.listed(adequate.subList(1, adequate.size()))
                + ".");
  }

  /** As an excess or a weight is shown. */
  public static String decimals(double value) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, value < 1000 ? "%.2f" : "%.0f", value)
        : "–";
  }

  private static Json each(Fit fit, IntFunction<Object> entry) {
    Json json = new Json();
    IntStream.range(0, fit.values().size())
        .forEach(j -> json.put(fit.values().get(j).name(), entry.apply(j)));
    return json;
  }
}
