package org.trophos.storage.analysis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.JsonReport;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.Installation;
import org.trophos.storage.JsonFormat;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.Inventory;

/**
 * Results with what they came from.
 *
 * @param modelPath from the folder of the saved file, with forward slashes
 * @param plugins the version of each plug-in that the model used, by its id
 * @param results the same as the JSON of {@code analyze}
 * @param sections what each analysis gave, under its key
 */
public record SavedAnalysis(
    String kind,
    Instant time,
    String trophosVersion,
    String modelPath,
    String modelText,
    Settings settings,
    Map<String, String> plugins,
    Json results,
    Map<String, Result> sections) {
  public static final String EXTENSION = ".analysis";

  private static final String OUTDATED = " · outdated";
  private static final JsonFormat FORMAT = new JsonFormat("saved analysis", 2);

  /** How a saved analysis stands to its model. */
  public enum Freshness {
    CURRENT(""),
    CHANGED("Stale: the model has changed since this was saved."),
    MISSING("Stale: the model is no longer where it was.");

    private final String sentence;

    Freshness(String sentence) {
      this.sentence = sentence;
    }

    public String sentence() {
      return sentence;
    }
  }

  /** Analyses a model's text, for a file that is to be written. */
  public static SavedAnalysis compute(
      Path file,
      Path modelFile,
      String text,
      Settings settings,
      Inventory inventory,
      Cancellation cancellation)
      throws ModelException {
    Analysis analysis = Analysis.read(text, inventory.catalog(), cancellation).proved();
    Map<String, Result> sections = AnalysisType.allResults(analysis, settings);
    Map<String, String> plugins = new TreeMap<>();
    inventory
        .usedBy(analysis.model())
        .forEach(plugin -> plugins.put(plugin.id(), plugin.version()));
    return new SavedAnalysis(
        "theorems",
        Instant.now().truncatedTo(ChronoUnit.SECONDS),
        Installation.version(),
        relative(file, modelFile),
        text,
        settings,
        plugins,
        JsonReport.of(modelFile.getFileName().toString(), analysis),
        sections);
  }

  /**
   * This new run, with those results of an earlier one that could not be worked out again, because
   * their input was not kept. One that rests on a model that has changed is marked.
   */
  public SavedAnalysis inheriting(SavedAnalysis earlier) {
    Map<String, Result> all = new LinkedHashMap<>(sections);
    for (AnalysisType type : AnalysisType.all()) {
      Result old = earlier.sections.getOrDefault(type.key(), Result.NONE);
      if (type.is(AnalysisType.Trait.ON_REQUEST)
          && all.getOrDefault(type.key(), Result.NONE).sheets().isEmpty()
          && old.sheets().stream().anyMatch(sheet -> !sheet.figures().isEmpty())) {
        all.put(
            type.key(),
            type.is(AnalysisType.Trait.INDEPENDENT) || earlier.isOf(modelText)
                ? old
                : outdated(old));
      }
    }
    return new SavedAnalysis(
        kind, time, trophosVersion, modelPath, modelText, settings, plugins, results, all);
  }

  private static Result outdated(Result result) {
    return new Result(
        result.sheets().stream()
            .map(sheet -> sheet.page().status().contains(OUTDATED) ? sheet : sheet.marked(OUTDATED))
            .toList(),
        result.data());
  }

  /** The data of those analyses that have any, under their keys. */
  public Json data() {
    Json json = new Json();
    sections.forEach((key, result) -> result.data().ifPresent(data -> json.put(key, data)));
    return json;
  }

  /** The texts of all the files that its data can give, by their names. */
  public Map<String, Supplier<String>> files() {
    Map<String, Supplier<String>> files = new TreeMap<>();
    AnalysisType.all()
        .forEach(
            type ->
                sections
                    .getOrDefault(type.key(), Result.NONE)
                    .data()
                    .ifPresent(
                        data -> {
                          files.put(type.key() + ".json", data::toIndented);
                          files.putAll(type.contribution().files(data));
                        }));
    return files;
  }

  public static SavedAnalysis read(Path file) throws StorageException {
    return FORMAT.read(
        file,
        json -> {
          if (!JsonFormat.isIntact(json)) {
            throw new IllegalArgumentException("its content does not match its checksum");
          }
          Json model = json.object("model");
          Json settings = json.object("settings");
          Json data = json.objectIfAny("data").orElseGet(Json::new);
          return new SavedAnalysis(
              json.text("kind"),
              Instant.parse(json.text("time")),
              json.text("version"),
              model.text("path"),
              String.join("\n", model.texts("lines")),
              Settings.of(json.number("format") == 1 ? FirstSettings.migrate(settings) : settings),
              json.object("plugins").entries(Json::text),
              json.object("results"),
              json.object("sections")
                  .entries(
                      (sections, key) ->
                          new Result(
                              sections.objects(key, SheetCodec::decode), data.objectIfAny(key))));
        });
  }

  public void write(Path file) throws StorageException {
    Json stored = new Json();
    sections.forEach((key, result) -> stored.put(key, result.sheets(), SheetCodec::encode));
    Json json =
        FORMAT
            .header()
            .put("kind", kind)
            .put("time", time.toString())
            .put("version", trophosVersion)
            .put("plugins", plugins)
            .put(
                "model",
                new Json().put("path", modelPath).put("lines", List.of(modelText.split("\n", -1))))
            .put("settings", settings.toJson())
            .put("results", results)
            .put("data", data())
            .put("sections", stored);
    AtomicFile.write(file, JsonFormat.sealed(json).toIndented());
  }

  /** The model's file, or if that was renamed, one in its folder with the same text. */
  public Optional<Path> modelFile(Path file) {
    Path named;
    try {
      named = file.toAbsolutePath().resolveSibling(modelPath).normalize();
    } catch (InvalidPathException fromAnotherSystem) {
      return Optional.empty();
    }
    if (Files.isRegularFile(named)) {
      return Optional.of(named);
    }
    File[] neighbours =
        named.resolveSibling("").toFile().listFiles((folder, name) -> name.endsWith(".toml"));
    return Arrays.stream(Objects.requireNonNullElse(neighbours, new File[0]))
        .map(File::toPath)
        .sorted()
        .filter(this::hasText)
        .findFirst();
  }

  public Freshness freshness(Path file) {
    return modelFile(file)
        .map(model -> hasText(model) ? Freshness.CURRENT : Freshness.CHANGED)
        .orElse(Freshness.MISSING);
  }

  /** When and by what it was made, in one sentence. */
  public String origin() {
    List<String> extras = new ArrayList<>();
    plugins.forEach((id, version) -> extras.add(id + " " + version));

    return "Saved "
        + time.toString().replace('T', ' ').replace("Z", " UTC")
        + " by Trophos "
        + trophosVersion
        + (extras.isEmpty() ? "" : ", with " + String.join(", ", extras))
        + ".";
  }

  /** Version control may change line ends, which is no change of the model. */
  public boolean isOf(String text) {
    return text.lines().toList().equals(modelText.lines().toList());
  }

  private boolean hasText(Path model) {
    try {
      return Files.isRegularFile(model) && isOf(ModelReader.load(model));
    } catch (IOException | ModelException unreadable) {
      return false;
    }
  }

  private static String relative(Path file, Path modelFile) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    Path model = modelFile.toAbsolutePath().normalize();
    return (folder.getRoot().equals(model.getRoot()) ? folder.relativize(model) : model)
        .toString()
        .replace(File.separatorChar, '/');
  }
}
