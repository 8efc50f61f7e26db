package org.trophos.diagrams.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophos.analysis.Box;
import org.trophos.cli.BadInputException;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.Subcommand;
import org.trophos.cli.VaryOptions;
import org.trophos.diagrams.Diagram;
import org.trophos.diagrams.Proved;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.math.Cancellation;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "bifurcate",
    description = "Finds the whole bifurcation diagram over the range of one parameter, or of two.")
public final class BifurcateCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "MODEL", description = "Model files.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints one line of JSON for each model.")
  private boolean json;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Also writes the branches of one model as CSV.")
  private String csv = "";

  @Option(
      names = "--show",
      paramLabel = "NAME",
      description = "The variable that --plot shows, or period; by default the prey.")
  private String shown = "";

  @Option(
      names = "--peaks",
      description = "Makes --plot show only the attractors, each by all its peaks.")
  private boolean peaks;

  @Option(
      names = "--prove",
      description = "Also lists and shades the parts where the regime is proved.")
  private boolean prove;

  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private VaryOptions vary = new VaryOptions();
  @Mixin private ModelOptions models = new ModelOptions();

  private boolean unfinished;

  @Override
  public Integer call() {
    if ((plot.isWanted() || !csv.isEmpty()) && files.size() > 1) {
      throw new ParameterException(commandLine(), "--csv and --plot take one model");
    }
    ResponseCatalog catalog = inventory().catalog();
    int status =
        forEachModel(files, json, file -> draw(file, models.read(file, catalog, err()).model()));
    return Math.max(status, unfinished ? ExitStatus.UNFINISHED : ExitStatus.DONE);
  }

  private Box box(String file, Model model) throws BadInputException {
    try {
      return vary.box(file, FreeTotals.of(model), true);
    } catch (BadInputException e) {
      List<String> totals = FreeTotals.meanings(model);
      throw totals.isEmpty()
          ? e
          : new BadInputException(e.getMessage() + " (" + String.join("; ", totals) + ")");
    }
  }

  private void draw(String file, Model model) throws BadInputException, StorageException {
    Box box = box(file, model);
    Optional<String> objection = Diagram.objection(model, box);
    if (objection.isPresent()) {
      throw new BadInputException(
          file
              + ": "
              + objection.get()
              + ((model.isHybrid() || FreeTotals.isAmong(model, box.names()))
                      && !box.names().isEmpty()
                  ? ""
                  : ", as in --vary NAME=LO:HI"));
    }
    List<String> quantities = DiagramSettings.quantities(model);
    if (!shown.isEmpty() && !quantities.contains(shown)) {
      throw new BadInputException(file + ": with --show, " + Spelling.advise(shown, quantities));
    }
    DiagramSettings settings =
        DiagramSettings.USUAL.showing(quantities.indexOf(shown)).withPeaksOnly(peaks);
    Path table = target(csv, file);
    Diagram diagram = Diagram.of(model, box, partial -> {}, Cancellation.NEVER);
    List<Proved> proved = prove ? Proved.within(model, box, Cancellation.NEVER) : List.of();
    Supplier<Page> page =
        () -> prove ? ProvedReport.page(diagram, proved) : DiagramReport.page(diagram);
    if (json) {
      Json data = new DiagramData(diagram).addTo(new Json().put("file", file));
      out().println(prove ? ProvedReport.addTo(data, proved) : data);
    } else {
      print(file, "diagram", List.of(page.get()));
    }
    if (!csv.isEmpty()) {
      AtomicFile.write(table, new DiagramData(diagram).csv());
    }
    plot.write(
        this,
        () ->
            List.of(
                new Sheet(
                    page.get(),
                    List.of(new DiagramFigure(diagram, settings).figure(model, proved)))),
        file);
    unfinished |= !diagram.complete();
    if (!diagram.complete()) {
      note(file + ": the work could not finish; what was found has been printed");
    }
  }
}
