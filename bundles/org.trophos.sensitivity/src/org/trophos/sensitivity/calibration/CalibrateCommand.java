package org.trophos.sensitivity.calibration;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.analysis.Analysis;
import org.trophos.cli.BadInputException;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.Subcommand;
import org.trophos.document.Page;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.report.TableOptions;
import org.trophos.fitting.series.Calibration;
import org.trophos.fitting.series.CalibrationException;
import org.trophos.fitting.series.Noise;
import org.trophos.fitting.series.SeriesColumns;
import org.trophos.fitting.series.SeriesData;
import org.trophos.fitting.series.SeriesReader;
import org.trophos.fitting.table.Notation;
import org.trophos.math.Cancellation;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.Estimates;
import org.trophos.model.file.ModelException;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.sensitivity.Comparison;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(name = "calibrate", description = "Fits a model to time series.")
public final class CalibrateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A model file.")
  private String file = "";

  @Parameters(index = "1", paramLabel = "DATA", description = "A table as CSV, TSV, text or .xlsx.")
  private String table = "";

  @Option(
      names = "--time",
      paramLabel = "COL",
      required = true,
      description = "The times or dates: a header, or a number from 1.")
  private String time = "";

  @Option(
      names = "--observe",
      paramLabel = "VAR=COL",
      required = true,
      arity = "1..*",
      parameterConsumer = Pairs.class,
      description = "A variable or output that was measured, and its column. May be repeated.")
  private List<String> pairs = new ArrayList<>();

  @Option(
      names = "--estimate",
      paramLabel = "P",
      split = ",",
      description = "The parameters to estimate; by default all in the file.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--errors", paramLabel = "normal|lognormal", description = "By default normal.")
  private Noise noise = Noise.NORMAL;

  @Option(
      names = "--group",
      paramLabel = "COL",
      description = "Tells apart runs that share parameters but not starts. May be given twice.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the data leave it in doubt.")
  private Optional<Notation> notation = Optional.empty();

  @Option(names = "--out", paramLabel = "MODEL", description = "Writes the fitted model as .toml.")
  private String output = "";

  @Option(
      names = "--long-run",
      description =
          "Adds the fit's long run, and the share of each over the values that the data allow.")
  private boolean longRun;

  @Option(
      names = "--response",
      paramLabel = "NAME",
      split = ",",
      description =
          "Fits again with each of these responses, or with all, and compares the long runs.")
  private List<String> responses = new ArrayList<>();

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "The function that they replace; by default q.")
  private String function = "";

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "The refits behind the shares; by default 200.")
  private Optional<Integer> draws = Optional.empty();

  @Option(names = "--seed", paramLabel = "N", description = "For those refits; by default 1.")
  private long seed = 1;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Mixin private TableOptions rows = new TableOptions();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private ModelOptions models = new ModelOptions();

  /** Takes one argument, and then any others that are pairs, so that the files may still follow. */
  static final class Pairs implements CommandLine.IParameterConsumer {
    @Override
    @NonNullByDefault({})
    public void consumeParameters(
        Stack<String> arguments,
        CommandLine.Model.ArgSpec option,
        CommandLine.Model.CommandSpec command) {
      List<String> taken = option.getValue();
      int before = taken.size();
      while (!arguments.isEmpty()
          && (taken.size() == before || arguments.peek().matches("[^-=/.][^=/.]*=.*"))) {
        taken.add(arguments.pop());
      }
    }
  }

  @Override
  public Integer call() throws BadInputException, StorageException {
    if (!output.isEmpty() && !output.matches("(?is).*\\.toml")) {
      throw new ParameterException(
          commandLine(), "--out must end in .toml; convert makes other formats of that");
    }
    if (draws.filter(count -> count < 0 || count > Ranking.Resampling.MOST).isPresent()) {
      throw new ParameterException(
          commandLine(), "--bootstrap must be from 0 to " + Ranking.Resampling.MOST);
    }
    Optional<Path> target =
        Optional.of(output).filter(name -> !name.isEmpty()).map(name -> target(name, file, table));
    SeriesColumns columns =
        new SeriesColumns(time, observed(), groups, noise, notation.orElse(Notation.UNKNOWN));
    ResponseCatalog catalog = inventory().catalog();
    ModelOptions.Loaded loaded = models.read(file, catalog, err());
    String source = rows.selection().describe(new File(table).getName());
    try {
      SeriesColumns.check(columns.observed().keySet(), loaded.model());
      SeriesData data =
          rows.read(
              table,
              err(),
              read -> SeriesReader.read(read, columns, loaded.model(), Cancellation.NEVER));
      Study study = study(loaded, catalog, data);
      present(study, source);
      if (target.isPresent()) {

        AtomicFile.write(
            target.get(), Study.written(Study.toml(loaded.text()), study.fit(), source));
      }
      plot.write(this, () -> List.of(StudyReport.sheet(study, source, -1)), file, table);
    } catch (ModelException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    } catch (CalibrationException e) {
      note(file + ": " + e.getMessage());
      return ExitStatus.UNFINISHED;
    } finally {
      progress(Double.NaN);
    }
    return ExitStatus.DONE;
  }

  private Map<String, String> observed() {
    Map<String, String> observed = new LinkedHashMap<>();
    for (String pair : pairs) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
        throw new ParameterException(
            commandLine(), "write --observe VAR=COL, such as x=algae, not " + Spelling.quote(pair));
      }
      if (observed.containsKey(parts[0].strip())) {
        throw new ParameterException(
            commandLine(),
            parts[0]
                + " is observed twice; put replicates into rows of their own, and name them with --group");
      }
      observed.put(parts[0].strip(), parts[1].strip());
    }
    if (observed.isEmpty()) {
      throw new ParameterException(commandLine(), "write --observe VAR=COL, such as x=algae");
    }
    return observed;
  }

  private Study study(ModelOptions.Loaded loaded, ResponseCatalog catalog, SeriesData data)
      throws ModelException {
    Model model = loaded.model();
    Optional<Family.Slot> slot =
        responses.isEmpty() ? Optional.empty() : Optional.of(Comparison.slot(model, function));
    List<Response> rivals = slot.isEmpty() ? List.of() : rivals(catalog, slot.get());
    List<String> estimated =
        names.isEmpty()
            ? Estimates.stated(loaded.text(), model)
            : names.stream().map(String::strip).distinct().toList();
    estimated.stream()
        .filter(models::sets)
        .forEach(
            name ->
                note(
                    name
                        + " is estimated, so --set is only a hint; to fix it, name the others in --estimate"));
    Study study =
        new Study(
            Calibration.of(model, estimated, data, Map.of(), this::progress, Cancellation.NEVER));
    Ranking.Resampling resampling =
        new Ranking.Resampling(draws.orElse(Prospects.USUAL_DRAWS), seed);
    Analysis.Source source = new Analysis.Source(loaded.text(), catalog);
    if (longRun || draws.isPresent() && slot.isEmpty()) {
      study =
          study.with(
              Prospects.of(source, study.fit(), resampling, this::progress, Cancellation.NEVER));
    }
    if (slot.isPresent()) {

      study =
          study.with(
              Contest.of(
                  source,
                  slot.get(),
                  rivals,
                  study.fit(),
                  resampling,
                  this::progress,
                  Cancellation.NEVER));
    }
    progress(Double.NaN);
    return study;
  }

  private List<Response> rivals(ResponseCatalog catalog, Family.Slot slot) {
    if (responses.equals(List.of("all"))) {
      return Contest.candidates(catalog, slot);
    }
    return responses.stream()
        .map(String::strip)
        .distinct()
        .map(
            name ->
                catalog
                    .find(name)
                    .orElseThrow(
                        () ->
                            new ParameterException(
                                commandLine(),
                                "there is no response "
                                    + Spelling.quote(name)
                                    + "; "
                                    + Spelling.advise(name, catalog.names()))))
        .toList();
  }

  private void present(Study study, String source) {
    if (json) {
      out().println(StudyJson.of(study));
    } else {
      Page page = StudyReport.page(study, source);
      print(
          file,
          CalibrationSettings.TYPE.key(),
          List.of(
              study.prospects().isPresent() || study.contest().isPresent()
                  ? page
                  : page.noting(
                      List.of(
                          "--long-run adds what this model does in the end, and how sure the data make that."))));
    }
    out().flush();
  }
}
