package org.trophos.fitting.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophos.cli.BadInputException;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.FeedingData;
import org.trophos.fitting.Ranking;
import org.trophos.fitting.Trials;
import org.trophos.fitting.table.Notation;
import org.trophos.math.Cancellation;
import org.trophos.model.formula.Spelling;
import org.trophos.model.response.Response;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.StorageException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How data are read and fitted, for {@code fit} and {@code compare} alike. */
public final class FitOptions {
  @Option(
      names = "--x",
      paramLabel = "COL",
      description = "The prey densities: a header, or a number from 1.")
  private String x = "";

  @Option(names = "--y", paramLabel = "COL", description = "The prey eaten, or the rate.")
  private String y = "";

  @Option(
      names = "--group",
      paramLabel = "COL",
      description = "Fits each value of this column apart. Given twice, each pair of values.")
  private List<String> groups = new ArrayList<>();

  @Mixin private TableOptions rows = new TableOptions();

  @Option(
      names = "--response",
      paramLabel = "NAME",
      split = ",",
      description =
          "The responses to fit; by default all, but those of the predator too only if --predators vary.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--design",
      paramLabel = "rate|replaced|depleted",
      description = "What became of eaten prey; by default rate.")
  private Optional<Design> design = Optional.empty();

  @Option(
      names = "--errors",
      paramLabel = "normal|poisson|binomial",
      description = "By default those that go with the design.")
  private Optional<Errors> errors = Optional.empty();

  @Option(
      names = "--time",
      paramLabel = "T|COL",
      description = "The length of a trial; by default 1.")
  private String time = "1";

  @Option(
      names = "--predators",
      paramLabel = "N|COL",
      description = "Their number in a trial; by default 1.")
  private String predators = "1";

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the data leave it in doubt.")
  private Optional<Notation> notation = Optional.empty();

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      description = "Resamples the rows so many times.")
  private Optional<Integer> resamples = Optional.empty();

  @Option(names = "--seed", paramLabel = "N", description = "For the resampling; by default 1.")
  private long seed = 1;

  public List<Response> responses(ResponseCatalog catalog, List<Trials> groups)
      throws BadInputException {
    List<Response> responses = new ArrayList<>();
    for (String name : names.stream().map(String::strip).distinct().toList()) {
      responses.add(
          catalog
              .find(name)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "trophos: there is no response "
                              + Spelling.quote(name)
                              + "; "
                              + Spelling.advise(name, catalog.names()))));
    }
    if (!responses.isEmpty()) {
      return responses;
    }
    return groups.stream().anyMatch(Trials::predatorsVary)
        ? catalog.responses()
        : catalog.ofPreyAlone();
  }

  public Ranking.Resampling resampling(int usual) throws BadInputException {
    if (resamples.filter(count -> count < 0 || count > Ranking.Resampling.MOST).isPresent()) {
      throw new BadInputException(
          "trophos: --bootstrap must be from 0 to " + Ranking.Resampling.MOST);
    }
    return new Ranking.Resampling(resamples.orElse(usual), seed);
  }

  public FeedingData read(String file, PrintWriter notes)
      throws BadInputException, StorageException {
    if (x.isEmpty() || y.isEmpty()) {
      throw new BadInputException(
          "trophos: name the columns with --x and --y, by header or by number");
    }
    Design chosen = design.orElse(Design.RATE);
    if (chosen == Design.RATE && !time.equals("1")) {
      throw new BadInputException(
          "trophos: a rate has no --time; add --design replaced or --design depleted");
    }
    if (design.isEmpty() && !predators.equals("1")) {
      throw new BadInputException(
          "trophos: --predators needs a design; add --design replaced or --design depleted, or --design rate if --y is the rate of one predator");
    }
    Experiment experiment =
        new Experiment(
            x,
            y,
            groups,
            chosen,
            errors.orElse(chosen.usualErrors()),
            time,
            predators,
            notation.orElse(Notation.UNKNOWN));
    return rows.read(file, notes, table -> FeedingData.of(table, experiment, Cancellation.NEVER));
  }
}
