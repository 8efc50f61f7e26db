package org.trophos.boxproof;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophos.analysis.Box;
import org.trophos.checker.BoxReport;
import org.trophos.checker.Certificate;
import org.trophos.checker.CertificateFile;
import org.trophos.checker.Goal;
import org.trophos.cli.BadInputException;
import org.trophos.cli.EffortOption;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.Subcommand;
import org.trophos.cli.VaryOptions;
import org.trophos.document.Json;
import org.trophos.document.Page;
import org.trophos.math.Cancellation;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.model.formula.Spelling;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "prove",
    description =
        "Proves or refutes global stability, persistence or a number of cycles over a box of parameters.")
public final class ProveCommand extends Subcommand {
  /** All cells are held in memory, and this many take gigabytes. */
  private static final int MOST_CELLS = 10_000_000;

  @Parameters(paramLabel = "MODEL", description = "A model file.")
  private String file = "";

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Writes a certificate for 'verify'.")
  private String certificateFile = "";

  @Option(names = "--cells", paramLabel = "N", description = "Tries up to this many cells.")
  private Optional<Integer> cells = Optional.empty();

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      description =
          "What to prove: stable (the default), persistent, bounded, cycles:N, cycles:LO-HI or long-run.")
  private String claim = Goal.STABLE.key();

  @Mixin private EffortOption effort = new EffortOption();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private VaryOptions vary = new VaryOptions();
  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException {
    if (cells.filter(count -> count < 1 || count > MOST_CELLS).isPresent()) {
      throw new ParameterException(commandLine(), "--cells must be from 1 to " + MOST_CELLS);
    }
    Goal goal =
        Goal.parse(claim)
            .orElseThrow(
                () ->
                    new ParameterException(
                        commandLine(),
                        "--claim must be stable, persistent, bounded, cycles:N, cycles:LO-HI or long-run, not "
                            + Spelling.quote(claim)));
    BoxProver.Request request =
        new BoxProver.Request(
            goal, cells.map(OptionalInt::of).orElseGet(OptionalInt::empty), effort.times(this));
    Model model = models.read(file, inventory().catalog(), err()).model();
    Box box = vary.box(file, model);
    Path target = target(certificateFile, file);
    try {
      Certificate certificate =
          BoxProver.prove(model, box, request, this::progress, Cancellation.NEVER);
      progress(Double.NaN);
      print(BoxReport.page(certificate), BoxReport.json(certificate));
      if (!certificateFile.isEmpty()) {
        CertificateFile.write(certificate, target);
      }
      plot.write(this, () -> List.of(BoxReport.sheet(certificate)), file);
    } catch (GauseForm.MissingException e) {
      Page page = BoxReport.notApplicable(e);
      print(
          page,
          new Json()
              .put("verdict", page.verdict())
              .put("evidence", page.evidence())
              .put("summary", page.sentence()));
      if (!certificateFile.isEmpty()) {
        note("there is nothing to certify, so " + certificateFile + " was not written");
      }
    } catch (ModelException e) {
      throw new BadInputException(file + ": with its responses written out, " + e.getMessage());
    }
    return ExitStatus.DONE;
  }

  private void print(Page page, Json result) {
    if (json) {
      out().println(result);
    } else {
      print(file, "proof", List.of(page));
    }
  }
}
