package org.trophos.sensitivity.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.Noise;
import org.trophos.fitting.series.Series;
import org.trophos.fitting.series.SeriesColumns;
import org.trophos.fitting.series.SeriesData;
import org.trophos.math.Cancellation;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.Response;
import org.trophos.sensitivity.Comparison;

/**
 * A fit to time series that the user has asked for, with all that is needed to make it again.
 *
 * @param source what the data are called
 * @param compared whether each response is tried too
 * @param run the one that is drawn; negative for all
 * @param known the result, while it is still in memory
 */
public record CalibrationSettings(
    String source,
    SeriesData data,
    List<String> estimated,
    boolean compared,
    int run,
    Optional<Study> known) {
  public static final Settings.Type<Optional<CalibrationSettings>> TYPE =
      new Settings.Type<>(
          "calibration",
          CalibrationSettings::decode,
          asked -> asked.map(CalibrationSettings::encode).orElseGet(Json::new));

  private static final Ranking.Resampling RESAMPLING =
      new Ranking.Resampling(Prospects.USUAL_DRAWS, 1);

  public CalibrationSettings with(Study result) {
    return new CalibrationSettings(
        source, data, result.fit().estimated(), compared, run, Optional.of(result));
  }

  public CalibrationSettings comparing(boolean wanted) {
    return new CalibrationSettings(source, data, estimated, wanted, run, known);
  }

  public CalibrationSettings drawing(int other) {
    return new CalibrationSettings(source, data, estimated, compared, other, known);
  }

  /**
   * Works out whatever is asked for and not yet known.
   *
   * @param analysis one that knows its source
   * @param stages receives what is known before each further stage
   * @param progress within a stage
   */
  public Study study(
      Analysis analysis, Consumer<Study> stages, DoubleConsumer progress, Cancellation cancellation)
      throws ModelException {
    Model model = analysis.model();
    Analysis.Source text = analysis.source().orElseThrow();
    Optional<Study> kept = known.filter(found -> found.holdsFor(model));
    if (kept.isEmpty()) {

      SeriesColumns.check(data.observed(), model);
      kept =
          Optional.of(
              new Study(
                  Calibration.of(
                      model, estimatedIn(model), data, Map.of(), progress, cancellation)));
    }
    Study study = kept.get();
    if (study.prospects().isEmpty()) {
      stages.accept(study);
      study = study.with(Prospects.of(text, study.fit(), RESAMPLING, progress, cancellation));
    }
    if (compared && study.contest().isEmpty()) {
      stages.accept(study);

      Family.Slot slot = Comparison.slot(model, "");
      List<Response> responses = Contest.candidates(text.catalog(), slot);
      study =
          study.with(
              Contest.of(text, slot, responses, study.fit(), RESAMPLING, progress, cancellation));
    }
    return study;
  }

  /** Those that an edited model still has, and those that it has gained since the last fit. */
  public List<String> estimatedIn(Model model) {
    Set<String> before = known.map(last -> last.fit().model()).orElse(model).parameters().keySet();
    return model.parameters().keySet().stream()
        .filter(
            name ->
                estimated.contains(name)
                    || !before.contains(name) && !model.family().optional().contains(name))
        .toList();
  }

  private static Optional<CalibrationSettings> decode(Json json) {
    if (!json.has("runs")) {
      return Optional.empty();
    }
    List<String> observed = json.texts("observed");
    Function<Json, Series> series =
        run ->
            new Series(
                run.text("group"),
                run.number("start"),
                run.numbers("times"),
                observed.stream().map(run.object("values")::numbers).toArray(double[][]::new),
                Set.copyOf(run.texts("absent")));
    return Optional.of(
        new CalibrationSettings(
            json.text("source"),
            new SeriesData(
                json.text("time"),
                observed,
                json.texts("columns"),
                json.word("errors", Noise.class),
                json.objects("runs", series),
                json.texts("notes"),
                json.texts("doubts")),
            json.texts("estimated"),
            json.isSet("compared"),
            (int) json.number("drawn"),
            Optional.empty()));
  }

  private Json encode() {
    return new Json()
        .put("source", source)
        .put("time", data.time())
        .put("observed", data.observed())
        .put("columns", data.columns())
        .put("errors", data.noise())
        .put("notes", data.notes())
        .put("doubts", data.doubts())
        .put("estimated", estimated)
        .put("compared", compared)
        .put("drawn", run)
        .put("runs", data.runs(), this::encode);
  }

  private Json encode(Series series) {
    Json values = new Json();
    for (int k = 0; k < data.observed().size(); k++) {
      values.put(data.observed().get(k), Arrays.stream(series.values()[k]).boxed().toList());
    }
    return new Json()
        .put("group", series.group())
        .put("start", series.start())
        .put("absent", series.absent().stream().sorted().toList())
        .put("times", series.times())
        .put("values", values);
  }
}
