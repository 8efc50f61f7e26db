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
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.report.AnalysisType;
import org.trophos.report.Json;
import org.trophos.report.JsonReport;
import org.trophos.report.Sheet;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.Installation;
import org.trophos.storage.JsonFormat;
import org.trophos.storage.StorageException;
import org.trophos.storage.plugin.Inventory;
import org.trophos.theorems.Analysis;

/**
 * Results with what they came from.
 *
 * @param modelPath from the folder of the saved file, with forward slashes
 * @param plugins the version of each plug-in that the model used, by its id
 * @param results the same as the JSON of the command that computes them
 * @param sections what each view shows, under its key; another kind of result adds other keys
 */
public record SavedAnalysis(
    String kind,
    Instant time,
    String trophosVersion,
    String modelPath,
    String modelText,
    Map<String, Double> settings,
    Map<String, String> plugins,
    Json results,
    Map<String, List<Sheet>> sections) {
  public static final String EXTENSION = ".analysis";

  private static final JsonFormat FORMAT = new JsonFormat("saved analysis", 1);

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
      Map<String, Double> settings,
      Inventory inventory,
      Cancellation cancellation)
      throws ModelException {
    Analysis analysis =
        new Analysis(ModelReader.read(text, inventory.catalog()), cancellation).proved();
    Map<String, List<Sheet>> sections = AnalysisType.allSheets(analysis, settings);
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
        new TreeMap<>(settings),
        plugins,
        JsonReport.of(modelFile.getFileName().toString(), analysis),
        sections);
  }

  /** The same with more results, under their sections' keys. */
  public SavedAnalysis with(Map<String, List<Sheet>> more) {
    Map<String, List<Sheet>> all = new LinkedHashMap<>(sections);
    all.putAll(more);
    return new SavedAnalysis(
        kind, time, trophosVersion, modelPath, modelText, settings, plugins, results, all);
  }

  public static SavedAnalysis read(Path file) throws StorageException {
    return FORMAT.read(
        file,
        json -> {
          if (!JsonFormat.isIntact(json)) {
            throw new IllegalArgumentException("its content does not match its checksum");
          }
          Json model = json.object("model");
          return new SavedAnalysis(
              json.text("kind"),
              Instant.parse(json.text("time")),
              json.text("version"),
              model.text("path"),
              String.join("\n", model.texts("lines")),
              json.object("settings").entries(Json::number),
              json.object("plugins").entries(Json::text),
              json.object("results"),
              json.object("sections")
                  .entries((sections, key) -> sections.objects(key, SheetCodec::decode)));
        });
  }

  public void write(Path file) throws StorageException {
    Json stored = new Json();
    sections.forEach((key, sheets) -> stored.put(key, sheets, SheetCodec::encode));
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
            .put("settings", settings)
            .put("results", results)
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

  /** When, by what and with which settings it was made, in one sentence. */
  public String origin() {
    List<String> extras = new ArrayList<>();
    plugins.forEach((id, version) -> extras.add(id + " " + version));
    settings.entrySet().stream()
        .filter(e -> !e.getKey().matches("(phase|space|series|diagram)\\..*"))
        .forEach(e -> extras.add(e.getKey() + " = " + Numbers.literal(e.getValue())));
    return "Saved "
        + time.toString().replace('T', ' ').replace("Z", " UTC")
        + " by Trophos "
        + trophosVersion
        + (extras.isEmpty() ? "" : ", with " + String.join(", ", extras))
        + ".";
  }

  /** Version control may change line ends, which is no change of the model. */
  private boolean hasText(Path model) {
    try {
      return Files.isRegularFile(model)
          && ModelReader.load(model).lines().toList().equals(modelText.lines().toList());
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
