package org.trophos.fitting.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.document.Sheet;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Fit;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.math.Cancellation;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;

/**
 * A fit that the user has made, with all that is needed to make it again.
 *
 * @param source what the data are called
 * @param group the one of the data's groups that is fitted
 * @param drawn the response whose band and residuals are shown
 * @param known the result, while it is still in memory
 */
public record FitSettings(
    String source,
    FeedingData data,
    int group,
    List<String> responses,
    Ranking.Resampling resampling,
    String drawn,
    Optional<Ranking> known) {
  public static final Settings.Type<Optional<FitSettings>> TYPE =
      new Settings.Type<>(
          "fit", FitSettings::decode, fit -> fit.map(FitSettings::encode).orElseGet(Json::new));

  /** More would make a saved analysis too large to handle, so only their results are kept. */
  private static final int MOST_STORED_ROWS = 100_000;

  /** A fit of the first group that is still to be made. */
  public static FitSettings of(
      String source, FeedingData data, List<String> responses, Ranking.Resampling resampling) {
    return new FitSettings(source, data, 0, responses, resampling, "", Optional.empty());
  }

  public FitSettings with(Ranking result) {
    return new FitSettings(source, data, group, responses, resampling, drawn, Optional.of(result));
  }

  public FitSettings drawing(String response) {
    return new FitSettings(source, data, group, responses, resampling, response, known);
  }

  public FitSettings ofGroup(int index) {
    return index == group
        ? this
        : new FitSettings(source, data, index, responses, resampling, drawn, Optional.empty());
  }

  public Trials trials() {
    return data.groups().get(group);
  }

  /** Whether both come to the same ranking. */
  public boolean asksSameAs(FitSettings other) {
    return responses.equals(other.responses)
        && resampling.equals(other.resampling)
        && trials().group().equals(other.trials().group())
        && trials().hasRowsOf(other.trials());
  }

  /** Without the groups that are not fitted. */
  public FitSettings alone() {
    return new FitSettings(
        source,
        new FeedingData(data.x(), data.y(), List.of(trials()), data.omissions(), data.doubts()),
        0,
        responses,
        resampling,
        drawn,
        known);
  }

  /** Whether all its rows are stored with it. */
  public boolean keepsRows() {
    return data.groups().stream().mapToInt(Trials::size).sum() <= MOST_STORED_ROWS;
  }

  /** Nothing if one of the responses is no longer installed. */
  public Optional<Ranking> ranking(
      ResponseCatalog catalog, DoubleConsumer progress, Cancellation cancellation) {
    List<Response> found = responses.stream().flatMap(name -> catalog.find(name).stream()).toList();
    return known.isPresent() || found.size() < responses.size()
        ? known
        : Optional.of(
            Ranking.of(List.of(trials()), found, resampling, progress, cancellation).getFirst());
  }

  /** The drawn one, or else the best. */
  public Optional<Fit> chosen(Ranking ranking) {
    return ranking.curves().stream()
        .flatMap(curve -> curve.fits().stream())
        .filter(Fit::exists)
        .min(Comparator.comparing(fit -> !fit.response().name().equals(drawn)));
  }

  public Sheet sheet(Ranking ranking) {
    Sheet sheet = FitReport.sheet(data, ranking, chosen(ranking));
    return new Sheet(
        sheet.page().noting(List.of("From " + source + ", with seed " + resampling.seed() + ".")),
        sheet.figures());
  }

  public static Optional<FitSettings> decode(Json json) {
    if (!json.has("trials")) {
      return Optional.empty();
    }
    Json rows = json.object("trials");
    Function<Json, Trials> other = each -> trials(json, each.text("group"), each);
    List<Trials> groups =
        new ArrayList<>(rows.has("before") ? rows.objects("before", other) : List.of());
    int group = groups.size();
    groups.add(trials(json, json.text("group"), rows));
    groups.addAll(rows.has("after") ? rows.objects("after", other) : List.of());
    return Optional.of(
        new FitSettings(
            json.text("source"),
            new FeedingData(json.text("x"), json.text("y"), groups, List.of(), json.texts("notes")),
            group,
            json.texts("responses"),
            new Ranking.Resampling(
                (int) json.number("resamples"), Long.parseLong(json.text("seed"))),
            json.text("drawn"),
            Optional.empty()));
  }

  public Json encode() {
    Trials trials = trials();
    Json json =
        new Json()
            .put("source", source)
            .put("x", data.x())
            .put("y", data.y())
            .put("group", trials.group())
            .put("design", trials.design())
            .put("errors", trials.errors())
            .put("notes", FitReport.notes(data))
            .put("responses", responses)
            .put("resamples", resampling.count())
            .put("seed", Long.toString(resampling.seed()))
            .put("drawn", drawn);
    if (trials.size() > MOST_STORED_ROWS) {
      return json;
    }
    Json rows = rows(trials);
    List<Trials> groups = data.groups();
    if (groups.size() > 1 && keepsRows()) {
      Function<Trials, Object> other = each -> rows(each).put("group", each.group());
      rows.put("before", groups.subList(0, group), other)
          .put("after", groups.subList(group + 1, groups.size()), other);
    }
    return json.put("trials", rows);
  }

  private static Json rows(Trials trials) {
    Json rows =
        new Json()
            .put("offered", trials.offered())
            .put("eaten", trials.eaten())
            .put("exposure", trials.exposure());
    return Arrays.stream(trials.predators()).allMatch(count -> count == 1)
        ? rows
        : rows.put("predators", trials.predators());
  }

  private static Trials trials(Json fit, String group, Json rows) {
    double[] exposure = rows.numbers("exposure");
    return new Trials(
        group,
        fit.word("design", Design.class),
        fit.word("errors", Errors.class),
        rows.numbers("offered"),
        rows.numbers("eaten"),
        exposure,
        rows.has("predators")
            ? rows.numbers("predators")
            : Arrays.stream(exposure).map(any -> 1).toArray());
  }
}
