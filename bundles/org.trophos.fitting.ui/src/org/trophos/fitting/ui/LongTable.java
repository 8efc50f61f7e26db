package org.trophos.fitting.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.report.FitSettings;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Notation;
import org.trophos.fitting.table.Selection;
import org.trophos.fitting.table.TableFile;
import org.trophos.math.Cancellation;
import org.trophos.storage.StorageException;

/** A table with too many rows to be stored with its model, and how to read and fit it again. */
record LongTable(
    String file,
    Selection selection,
    Experiment experiment,
    List<String> responses,
    Ranking.Resampling resampling) {
  static final Settings.Type<Optional<LongTable>> TYPE =
      new Settings.Type<>(
          "table", LongTable::decode, table -> table.map(LongTable::encode).orElseGet(Json::new));

  /** Nothing if the rows are stored, or have no file. */
  static Optional<LongTable> of(FitRequest request) {
    return request.settings().keepsRows() || request.source().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new LongTable(
                request.source(),
                request.table().selection(),
                request.experiment(),
                request.responses(),
                request.resampling()));
  }

  FitSettings read(Cancellation cancellation) throws StorageException {
    try {
      DataTable table = TableFile.open(Path.of(file), selection, cancellation);
      return new FitRequest(
              file,
              table,
              experiment,
              FeedingData.of(table, experiment, cancellation),
              responses,
              resampling)
          .settings();
    } catch (IOException e) {
      throw StorageException.reading(file, e);
    } catch (DataException e) {
      throw new StorageException(file, e.getMessage());
    }
  }

  private static Optional<LongTable> decode(Json json) {
    if (!json.has("file")) {
      return Optional.empty();
    }
    return Optional.of(
        new LongTable(
            json.text("file"),
            Selection.decode(json),
            new Experiment(
                json.text("x"),
                json.text("y"),
                Stream.of("group", "subgroup")
                    .filter(json::has)
                    .map(json::text)
                    .filter(column -> !column.isEmpty())
                    .toList(),
                json.word("design", Design.class),
                json.word("errors", Errors.class),
                json.text("time"),
                json.text("predators"),
                json.word("decimal", Notation.class)),
            json.texts("responses"),
            new Ranking.Resampling(
                (int) json.number("resamples"), Long.parseLong(json.text("seed")))));
  }

  private Json encode() {
    return selection
        .addTo(new Json().put("file", file))
        .put("x", experiment.x())
        .put("y", experiment.y())
        .put("group", experiment.groups().stream().findFirst().orElse(""))
        .put("subgroup", experiment.groups().stream().skip(1).findFirst().orElse(""))
        .put("design", experiment.design())
        .put("errors", experiment.errors())
        .put("time", experiment.time())
        .put("predators", experiment.predators())
        .put("decimal", experiment.mark())
        .put("responses", responses)
        .put("resamples", resampling.count())
        .put("seed", Long.toString(resampling.seed()));
  }
}
