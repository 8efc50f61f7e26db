package org.trophos.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophos.analysis.Box;
import org.trophos.cli.BadInputException;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.Subcommand;
import org.trophos.cli.VaryOptions;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.report.FitOptions;
import org.trophos.fitting.report.FitReport;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Fits each response to data or to the model's own curve, and analyses the model with each.")
public final class CompareCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A model file.")
  private String file = "";

  @Option(
      names = "--range",
      paramLabel = "LO:HI",
      description = "Fits the model's own curve over these densities.")
  private String range = "";

  @Option(names = "--data", paramLabel = "DATA", description = "Fits this table.")
  private String data = "";

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "The function to replace; by default q.")
  private String function = "";

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private FitOptions options = new FitOptions();
  @Mixin private VaryOptions vary = new VaryOptions();
  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException {
    if (range.isEmpty() == data.isEmpty()) {
      throw new ParameterException(commandLine(), "give either --range LO:HI or --data DATA");
    }
    ResponseCatalog catalog = inventory().catalog();
    ModelOptions.Loaded loaded = models.read(file, catalog, err());
    Box box = vary.box(file, loaded.model());
    List<Comparison> comparisons = new ArrayList<>();
    List<Disagreement> maps = new ArrayList<>();
    Family.Slot slot;
    try {
      slot = Comparison.slot(loaded.model(), function);
      Ranking.Resampling resampling =
          data.isEmpty() ? Ranking.Resampling.NONE : options.resampling(Ranking.Resampling.USUAL);
      List<Trials> groups = trials(loaded.model(), slot);
      for (Ranking ranking :
          Ranking.of(
              groups,
              options.responses(catalog, groups),
              resampling,
              this::progress,
              Cancellation.NEVER)) {
        comparisons.add(
            Comparison.of(
                loaded.text(),
                catalog,
                slot,
                ranking,
                data.isEmpty(),
                this::progress,
                Cancellation.NEVER));
        if (!box.names().isEmpty()) {
          maps.add(Disagreement.of(comparisons.getLast(), box, this::progress, Cancellation.NEVER));
        }
      }
    } catch (ModelException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
    progress(Double.NaN);
    present(comparisons, slot, maps);
    return ExitStatus.DONE;
  }

  private void present(List<Comparison> comparisons, Family.Slot slot, List<Disagreement> maps)
      throws BadInputException, StorageException {
    IntFunction<Optional<Disagreement>> map = k -> maps.stream().skip(k).findFirst();
    List<Page> pages =
        IntStream.range(0, comparisons.size())
            .mapToObj(k -> ComparisonReport.page(comparisons.get(k), map.apply(k)))
            .toList();
    if (json) {
      out().println(ComparisonReport.json(file, comparisons, maps));
    } else {
      // In a terminal the last line is the one that is read.
      print(
          file,
          "sensitivity",
          pages.stream()
              .map(
                  page ->
                      new Page(
                          page.verdict(),
                          page.status(),
                          "",
                          List.of(),
                          page.noting(List.of(page.sentence())).notes(),
                          page.tables()))
              .toList());
    }
    plot.write(
        this,
        () ->
            IntStream.range(0, comparisons.size())
                .mapToObj(
                    k ->
                        new Sheet(
                            pages.get(k),
                            ComparisonFigures.of(comparisons.get(k), slot, map.apply(k))))
                .toList(),
        file,
        data);
  }

  private List<Trials> trials(Model model, Family.Slot slot)
      throws BadInputException, StorageException, ModelException {
    if (!data.isEmpty()) {
      FeedingData read = options.read(data, err());
      FitReport.notes(read).forEach(this::note);
      return read.groups();
    }
    double[] ends =
        Arrays.stream(range.split(":", -1))
            .mapToDouble(end -> Numbers.parse(end).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2 || range.contains(",") || Double.isNaN(ends[0] + ends[1])) {
      throw new ParameterException(
          commandLine(), "write --range LO:HI with decimal points, such as 0:4");
    }
    return List.of(Comparison.ownCurve(model, slot, ends[0], ends[1]));
  }
}
