package org.trophos.orbits;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.analysis.Analysis;
import org.trophos.cli.BadInputException;
import org.trophos.cli.ExitStatus;
import org.trophos.cli.ModelOptions;
import org.trophos.cli.PlotOption;
import org.trophos.cli.Subcommand;
import org.trophos.document.Csv;
import org.trophos.dynamics.Dynamics;
import org.trophos.flow.Flows;
import org.trophos.flow.Solution;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.model.file.ModelException;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Prints a solution as CSV, from the model's [initial] values.")
public final class SimulateCommand extends Subcommand {
  private static final int ROWS = 1000;

  /** A row within this share of an interval before the end is moved to the end. */
  private static final double LAST_ROW_SLACK = 1e-6;

  /** Times may be so many intervals from zero, at which doubles still tell the rows apart. */
  private static final double MOST_INTERVALS = 1e14;

  @Parameters(paramLabel = "MODEL", description = "A model file.")
  private String file = "";

  @Option(
      names = "--until",
      paramLabel = "T",
      required = true,
      description = "The time at which to end.")
  private double until;

  @Option(
      names = "--every",
      paramLabel = "DT",
      description = "The time between rows; by default a thousandth of the run.")
  private Optional<Double> every = Optional.empty();

  @Mixin private PlotOption plot = new PlotOption();
  @Mixin private ModelOptions models = new ModelOptions();

  @Override
  public Integer call() throws BadInputException, StorageException, ModelException {
    ModelOptions.Loaded loaded = models.read(file, inventory().catalog(), err());
    Model model = loaded.model();
    double from = model.timing().start();
    double interval = interval(from);
    List<String> names = model.family().variableNames();
    Analysis analysis = new Analysis(model, Cancellation.NEVER);
    double[] start = Dynamics.start(analysis);
    List<String> guessed =
        IntStream.range(0, start.length)
            .filter(i -> !model.initial().containsKey(names.get(i)))
            .mapToObj(i -> names.get(i) + " = " + Numbers.literal(start[i]))
            .toList();
    if (!guessed.isEmpty()) {
      note("starting from " + String.join(", ", guessed) + "; [initial] sets another start");
    }

    SeriesSettings series = new SeriesSettings(OptionalDouble.of(until - from), false);
    plot.write(
        this,
        () -> List.of(OrbitSheets.series(analysis, series, OrbitSheets.solution(analysis, series))),
        file);
    Solution run = Solution.of(model, () -> new Flows(model, List.of()), start);
    out().print(Csv.row(Stream.concat(Stream.of("t"), Solution.columns(model).stream())));
    try {
      return follow(run, from, interval);
    } catch (CancellationException outputIsBroken) {
      return ExitStatus.UNFINISHED;
    } finally {
      progress(Double.NaN);
    }
  }

  private int follow(Solution run, double from, double interval) {
    Cancellation unread = out()::checkError;
    double time = Double.NEGATIVE_INFINITY;
    for (long row = 0; time < until; row++) {
      time =
          from + row * interval > until - LAST_ROW_SLACK * interval && row > 0
              ? until
              : rowTime(from, row * interval);
      if (!run.advanceTo(time - from, unread)) {
        progress(Double.NaN);
        err()
            .println(
                file
                    + ": stopped at t = "
                    + Numbers.format(from + run.time(), 9)
                    + ": "
                    + run.stop().orElseThrow().reason());
        return ExitStatus.UNFINISHED;
      }
      print(time, run);
      progress((time - from) / (until - from));
    }
    return ExitStatus.DONE;
  }

  private double interval(double from) {
    if (from != 0 && until <= from) {
      throw new ParameterException(
          commandLine(), "--until must be after the model's start time, " + Numbers.literal(from));
    }
    double interval = every.orElse((until - from) / ROWS);
    if (!(until > from && interval > 0 && Double.isFinite(until - from + interval))) {
      throw new ParameterException(commandLine(), "--until and --every must be positive numbers");
    }
    if ((until - from) / interval > MOST_ROWS) {
      throw new ParameterException(
          commandLine(), "one run prints at most 1e9 rows; raise --every, or lower --until");
    }
    if (Math.max(Math.abs(from), Math.abs(until)) / interval > MOST_INTERVALS) {
      throw new ParameterException(commandLine(), "--every must be within 14 decades of the times");
    }
    return interval;
  }

  /** In decimal, so that −0.3 + 3 × 0.1 is 0. */
  private static double rowTime(double from, double elapsed) {
    double rounded = Numbers.round(elapsed, 15);
    return from == 0
        ? rounded
        : BigDecimal.valueOf(from).add(BigDecimal.valueOf(rounded)).doubleValue();
  }

  private void print(double time, Solution run) {
    double[] state = run.state();
    StringBuilder row = new StringBuilder(Csv.number(time));
    for (int i = 0; i < state.length; i++) {
      double value = state[i];
      row.append(',')
          .append(
              value >= 0 && value < Double.MIN_NORMAL && Double.isFinite(run.log10(i))
                  ? Csv.power(run.log10(i))
                  : Csv.number(value));
    }
    out().append(row).append('\n');
  }
}
