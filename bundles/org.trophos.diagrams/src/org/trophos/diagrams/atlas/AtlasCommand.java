package org.trophos.diagrams.atlas;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.trophos.analysis.Box;
import org.trophos.cli.BadInputException;
import org.trophos.cli.EffortOption;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.LineSink;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.ShardOptions;
import org.trophos.cli.Subcommand;
import org.trophos.cli.VaryOptions;
import org.trophos.diagrams.Regimes;
import org.trophos.document.Csv;
import org.trophos.document.Page;
import org.trophos.document.Sheet;
import org.trophos.document.Verdict;
import org.trophos.document.Words;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.storage.ResumableTable;
import org.trophos.storage.Shard;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "atlas",
    description = "Prints the regime at each node of a grid of up to four parameters, as CSV.")
public final class AtlasCommand extends Subcommand {
  private static final int MOST_PLOTTED = 500;

  @Parameters(paramLabel = "MODEL", description = "A model file.")
  private String file = "";

  @Option(
      names = "--grid",
      paramLabel = "N",
      required = true,
      description = "The nodes on each axis, ends included.")
  private int nodes;

  @Option(
      names = "--prove",
      description = "Adds a column that says whether the whole long run is proved.")
  private boolean prove;

  @Mixin private ShardOptions part = new ShardOptions();
  @Mixin private EffortOption effort = new EffortOption();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private VaryOptions vary = new VaryOptions();
  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException, IOException {
    Shard shard = part.shard(this);
    Model model = models.read(file, inventory().catalog(), err()).model();
    OptionalInt times = prove ? OptionalInt.of(effort.times(this)) : OptionalInt.empty();
    Box box = vary.box(file, model);
    Optional<String> obstacle = Regimes.obstacle(model, box);
    if (obstacle.isPresent()) {
      throw new BadInputException(file + ": " + obstacle.get());
    }
    Atlas atlas = new Atlas(model, box, nodes, times);
    check(atlas, shard.count());
    long from = atlas.start(shard.index() - 1, shard.count());
    long to = atlas.start(shard.index(), shard.count());
    if (part.output().isEmpty()) {
      return fill(atlas, from, to, 0, LineSink.of(out()));
    }
    AtlasJob job = new AtlasJob(model, atlas.box(), nodes, times);
    try (ResumableTable table =
        ResumableTable.open(
            target(part.output(), file), job.job(shard), () -> job.formerTexts(from, to))) {
      table.read((number, line) -> checkKept(atlas, from, to, number, line));
      int status = fill(atlas, from, to, table.lines(), LineSink.of(table));
      table.finish();
      return status;
    }
  }

  /** Resuming counts the lines, so each must be the one that belongs in its place. */
  private void checkKept(Atlas atlas, long from, long to, long number, String line)
      throws StorageException {
    long cell = from + number - 2;
    boolean fits =
        number == 1
            ? header(atlas).equals(line + "\n")
            : cell < to
                && line.startsWith(
                    Csv.row(Arrays.stream(atlas.values(cell)).boxed()).replace('\n', ','));
    if (!fits) {
      throw new StorageException(
          part.output() + ":" + number,
          "this line is not as the atlas wrote it, so the file cannot be resumed; remove it, or choose another name");
    }
  }

  private String header(Atlas atlas) {
    return Csv.row(
        Stream.concat(
            atlas.box().names().stream(),
            prove ? Stream.of("regime", "evidence") : Stream.of("regime")));
  }

  private void check(Atlas atlas, long shards) {
    int count = atlas.box().names().size();
    if (count == 0 || count > Atlas.MOST_PARAMETERS) {
      throw new ParameterException(
          commandLine(), "give --vary NAME=LO:HI for one to four parameters");
    }
    if (nodes < 2 || atlas.size() > 1e15) {
      throw new ParameterException(
          commandLine(), "--grid must be at least 2, and make at most 1e15 nodes");
    }
    if (atlas.start(1, shards) > MOST_ROWS) {
      throw new ParameterException(
          commandLine(),
          "this grid has "
              + Numbers.format(atlas.size())
              + " nodes, and one run does at most 1e9; lower --grid, or divide it with --shard I/"
              + Math.ceilDiv(atlas.size(), MOST_ROWS));
    }
    boolean resumed = !part.output().isEmpty() && new File(part.output()).length() > 0;
    if (plot.isWanted() && (count > 2 || nodes > MOST_PLOTTED || resumed)) {
      throw new ParameterException(
          commandLine(),
          "--plot needs a fresh run in one or two parameters, with --grid at most " + MOST_PLOTTED);
    }
  }

  /** The lines that are there already include the header. */
  private int fill(Atlas atlas, long from, long to, long present, LineSink sink)
      throws StorageException {
    AtlasFigure figure = new AtlasFigure(atlas.box(), nodes);
    boolean wanted = present > 0 || sink.accept(header(atlas));
    long next = from + Math.max(0, present - 1);
    try (Atlas.Cells cells = atlas.cells(next, to)) {
      while (wanted && cells.hasNext()) {
        progress((double) (next++ - from) / (to - from));
        Atlas.Cell cell = cells.next();
        if (plot.isWanted()) {
          figure.add(cell);
        }
        wanted =
            sink.accept(
                Csv.row(
                    Stream.concat(
                        Arrays.stream(cell.values()).boxed(),
                        Stream.concat(Stream.of(cell.regime()), cell.evidence().stream())
                            .map(Words::key))));
      }
    }
    progress(Double.NaN);
    if (!wanted) {
      return ExitStatus.UNFINISHED;
    }
    plot.write(
        this,
        () ->
            List.of(
                new Sheet(Page.saying(Verdict.NOT_APPLICABLE, "", ""), List.of(figure.figure()))),
        file);
    return ExitStatus.DONE;
  }
}
