package org.trophos.boxproof;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.trophos.analysis.Box;
import org.trophos.checker.Goal;
import org.trophos.cli.BadInputException;
import org.trophos.cli.EffortOption;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.ProofOptions;
import org.trophos.cli.ShardOptions;
import org.trophos.cli.Subcommand;
import org.trophos.cli.VaryOptions;
import org.trophos.model.GauseForm;
import org.trophos.model.Model;
import org.trophos.model.formula.Spelling;
import org.trophos.storage.Shard;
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

  @Option(names = "--cells", paramLabel = "N", description = "Tries up to this many cells.")
  private Optional<Integer> cells = Optional.empty();

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      description =
          "What to prove: stable (the default), persistent, bounded, cycles:N, cycles:LO-HI or long-run.")
  private String claim = Goal.STABLE.key();

  @Mixin private ProofOptions options = new ProofOptions();
  @Mixin private ShardOptions part = new ShardOptions();
  @Mixin private EffortOption effort = new EffortOption();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private VaryOptions vary = new VaryOptions();
  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException, IOException {
    Shard shard = shard();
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
    ProofRun run = new ProofRun(this, options, plot, List.of(file));
    try {
      run.run(Problem.of(model, box, request), shard, part.output(), List.of());
    } catch (GauseForm.MissingException e) {
      run.notApplicable(e, part.output());
    }
    return ExitStatus.DONE;
  }

  private Shard shard() {
    Shard shard = part.shard(this);
    if (!shard.isWhole() && part.output().isEmpty()) {
      throw new ParameterException(commandLine(), "--shard needs --out FILE, for 'join' to read");
    }
    if (!shard.isWhole() && (plot.isWanted() || !options.certificate().isEmpty())) {
      throw new ParameterException(
          commandLine(),
          "a shard has no certificate or plot; give --certificate and --plot to 'join'");
    }
    return shard;
  }
}
