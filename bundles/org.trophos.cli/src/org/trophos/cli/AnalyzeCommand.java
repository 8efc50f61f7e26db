package org.trophos.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.AnalysisType;
import org.trophos.analysis.JsonReport;
import org.trophos.analysis.Result;
import org.trophos.analysis.Settings;
import org.trophos.analysis.TextReport;
import org.trophos.document.Json;
import org.trophos.math.Cancellation;
import org.trophos.model.file.ModelException;
import org.trophos.model.formula.Spelling;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.storage.analysis.SavedAnalysis;
import org.trophos.storage.plugin.Inventory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "analyze",
    description = "Finds the equilibria and cycles, checks the theorems, and draws a conclusion.")
public final class AnalyzeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "MODEL",
      description = "Model files (.toml, .ode or SBML).")
  private List<String> files = new ArrayList<>();

  @Option(names = "--json", description = "Prints one line of JSON for each model.")
  private boolean json;

  @Option(
      names = "--full",
      description =
          "Prints every hypothesis, equilibrium and cycle, as is done into a pipe or a file.")
  private boolean full;

  @Option(
      names = "--save",
      paramLabel = "FILE.analysis",
      description = "Also saves the analysis of one model.")
  private String save = "";

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description = "What --plot shows: one of ${COMPLETION-CANDIDATES}. By default, the orbits.",
      completionCandidates = Views.class)
  private Optional<String> view = Optional.empty();

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Also writes the proof of one model's long run, for 'verify'.")
  private String certificate = "";

  @Mixin private EffortOption effort = new EffortOption();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() {
    if (!save.isEmpty() && (files.size() > 1 || !save.endsWith(SavedAnalysis.EXTENSION))) {
      throw new ParameterException(
          commandLine(),
          "--save takes one model, and a name that ends in " + SavedAnalysis.EXTENSION);
    }
    if ((plot.isWanted() || !certificate.isEmpty()) && files.size() > 1) {
      throw new ParameterException(
          commandLine(), (plot.isWanted() ? "--plot" : "--certificate") + " takes one model");
    }
    int times = effort.times(this);
    Optional<AnalysisType> plotted =
        view.map(
                name ->
                    AnalysisType.of(name.toLowerCase(Locale.ROOT))
                        .orElseThrow(() -> unknownView(name)))
            .or(
                () ->
                    AnalysisType.all().stream()
                        .filter(type -> type.is(AnalysisType.Trait.USUAL_PLOT))
                        .findFirst());
    Inventory inventory = inventory();
    return forEachModel(
        files,
        json,
        file -> {
          ModelOptions.Loaded loaded = models.read(file, inventory.catalog(), err());
          Analysis analysis = new Analysis(loaded.model(), Cancellation.NEVER).proved(times);
          Path proof = target(certificate, file);
          print(file, analysis);
          if (!certificate.isEmpty()) {
            certify(analysis, proof);
          }
          plot.write(
              this,
              () ->
                  plotted
                      .map(type -> type.contribution().result(analysis, Settings.NONE))
                      .orElse(Result.NONE)
                      .sheets(),
              file);
          if (!save.isEmpty()) {
            SavedAnalysis.compute(
                    Path.of(save),
                    Path.of(file),
                    loaded.text(),
                    Settings.NONE,
                    inventory,
                    Cancellation.NEVER)
                .write(Path.of(save));
          }
        });
  }

  private void certify(Analysis analysis, Path target) throws ModelException, StorageException {
    for (Certifier certifier : AnalysisType.contributing(Certifier.class)) {
      Optional<Json> proof = certifier.certify(analysis);
      if (proof.isPresent()) {
        AtomicFile.write(target, proof.get().toIndented());
        return;
      }
    }
    note(
        "neither the long run nor the number of cycles could be certified, so "
            + certificate
            + " was not written");
  }

  private ParameterException unknownView(String name) {
    return new ParameterException(
        commandLine(),
        "--view has no "
            + Spelling.quote(name)
            + "; choose from "
            + String.join(", ", new Views()));
  }

  private void print(String file, Analysis analysis) {
    if (json) {
      out().println(JsonReport.of(file, analysis));
    } else {
      boolean brief = !full && Boolean.getBoolean("trophos.screen");
      (brief ? TextReport.brief(file, analysis) : TextReport.of(file, analysis))
          .forEach(out()::println);
      if (files.size() > 1) {
        out().println();
      }
    }
  }

  /** The keys of the analyses. */
  static final class Views implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return AnalysisType.all().stream().map(AnalysisType::key).iterator();
    }
  }
}
