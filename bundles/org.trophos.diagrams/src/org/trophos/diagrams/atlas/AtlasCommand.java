package org.trophos.diagrams.atlas;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.analysis.Box;
import org.trophos.cli.BadInputException;
import org.trophos.cli.EffortOption;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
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
  private static final Pattern SHARD = Pattern.compile("(\\d{1,18})/(\\d{1,18})");

  @Parameters(paramLabel = "MODEL", description = "A model file.")
  private String file = "";

  @Option(
      names = "--grid",
      paramLabel = "N",
      required = true,
      description = "The nodes on each axis, ends included.")
  private int nodes;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does only part I of N, counted from 1.")
  private String shard = "1/1";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Writes to a file, and resumes it if it is unfinished.")
  private String output = "";

  @Option(
      names = "--prove",
      description = "Adds a column that says whether the whole long run is proved.")
  private boolean prove;

  @Mixin private EffortOption effort = new EffortOption();
  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private VaryOptions vary = new VaryOptions();
  @Mixin private ModelOptions models = new ModelOptions();

  /** Takes a line, and says whether more are wanted. */
  @FunctionalInterface
  private interface Sink {
    boolean accept(String line) throws StorageException;
  }

  @Override
  public Integer call() throws BadInputException, StorageException, IOException {
    Matcher parts = SHARD.matcher(shard);
    long index = parts.matches() ? Long.parseLong(parts.group(1)) : 0;
    if (index < 1 || index > Long.parseLong(parts.group(2))) {
      throw new ParameterException(
          commandLine(), "--shard must be I/N with I from 1 to N, such as 3/8");
    }
    long shards = Long.parseLong(parts.group(2));
    Model model = models.read(file, inventory().catalog(), err()).model();
    OptionalInt times = prove ? OptionalInt.of(effort.times(this)) : OptionalInt.empty();
    Box box = vary.box(file, model);
    Optional<String> obstacle = Regimes.obstacle(model, box);
    if (obstacle.isPresent()) {
      throw new BadInputException(file + ": " + obstacle.get());
    }
    Atlas atlas = new Atlas(model, box, nodes, times);
    check(atlas, shards);
    long from = atlas.start(index - 1, shards);
    long to = atlas.start(index, shards);
    if (output.isEmpty()) {
      return fill(atlas, from, to, 0, line -> !out().append(line).checkError());
    }
    AtlasJob job = new AtlasJob(model, atlas.box(), nodes, from, to, times);
    try (ResumableTable table = ResumableTable.open(target(output, file), job)) {
      return fill(
          atlas,
          from,
          to,
          table.lines(),
          line -> {
            table.append(line);
            return true;
          });
    }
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
    boolean resumed = !output.isEmpty() && new File(output).length() > 0;
    if (plot.isWanted() && (count > 2 || nodes > MOST_PLOTTED || resumed)) {
      throw new ParameterException(
          commandLine(),
          "--plot needs a fresh run in one or two parameters, with --grid at most " + MOST_PLOTTED);
    }
  }

  /** The lines that are there already include the header. */
  private int fill(Atlas atlas, long from, long to, long present, Sink sink)
      throws StorageException {
    AtlasFigure figure = new AtlasFigure(atlas.box(), nodes);
    boolean wanted =
        present > 0
            || sink.accept(
                Csv.row(
                    Stream.concat(
                        atlas.box().names().stream(),
                        prove ? Stream.of("regime", "evidence") : Stream.of("regime"))));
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
