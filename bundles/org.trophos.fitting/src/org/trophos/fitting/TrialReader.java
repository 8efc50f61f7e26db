package org.trophos.fitting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophos.fitting.table.Cells;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.DecimalMarks;
import org.trophos.fitting.table.Grouping;
import org.trophos.fitting.table.Notation;
import org.trophos.fitting.table.Row;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.formula.Spelling;

/** Takes the chosen columns from the rows of a table as they stream past. */
final class TrialReader {
  private static final int MOST_FAULTS = 20;
  private static final int MOST_GROUPS = 1000;

  private final DataTable table;
  private final Experiment experiment;
  private final Notation chosen;
  private final Notation notation;
  private final Optional<DecimalMarks.Witness> contrary;
  private final List<Source> sources;
  private final Grouping grouping;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final Map<Omission.Reason, Skipped> skipped = new EnumMap<>(Omission.Reason.class);
  private final List<DataException.Fault> faults = new ArrayList<>();
  private Optional<String> raisedTen = Optional.empty();
  private boolean fractional;

  /** A column, or one number for all rows. */
  private record Source(String name, int column, double constant) {}

  private static final class Group {
    final Column offered = new Column();
    final Column eaten = new Column();
    final Column exposure = new Column();
    final Column predators = new Column();
    int withPrey;
  }

  private static final class Skipped {
    final List<Integer> lines = new ArrayList<>();
    int rows;
  }

  TrialReader(DataTable table, Experiment experiment) throws DataException {
    this.table = table;
    this.experiment = experiment;
    chosen = experiment.mark();
    notation = chosen == Notation.UNKNOWN ? table.marks().notation() : chosen;
    contrary = table.marks().against(chosen);
    sources =
        List.of(
            column(experiment.x()),
            column(experiment.y()),
            numberOrColumn(experiment.time()),
            numberOrColumn(experiment.predators()));
    grouping = new Grouping(table, experiment.groups());
    if (sources.get(0).column() == sources.get(1).column()) {
      throw new DataException(
          1, "the densities and the prey eaten are the same column; choose two");
    }
  }

  FeedingData read(Cancellation cancellation) throws DataException {
    table.read(
        (row, role) -> {
          switch (role) {
            case DATA -> take(row);
            case SUMMARY -> skip(row, Omission.Reason.SUMMARY);
            case COMMENTED_OUT -> skip(row, Omission.Reason.COMMENTED_OUT);
            case ABOVE_HEADER -> skip(row, Omission.Reason.ABOVE_HEADER);
          }
        },
        cancellation);
    if (!faults.isEmpty()) {
      throw new DataException(faults);
    }
    List<String> doubts = new ArrayList<>(table.warnings());
    List<Trials> trials = new ArrayList<>();
    groups.forEach(
        (name, rows) -> {
          if (rows.withPrey < 2) {
            doubts.add(
                "The group "
                    + Spelling.quote(name)
                    + " has fewer than two rows with prey, and was left out.");
          } else {
            trials.add(
                new Trials(
                    name,
                    experiment.design(),
                    experiment.errors(),
                    rows.offered,
                    rows.eaten,
                    rows.exposure,
                    rows.predators));
          }
        });
    if (trials.isEmpty()) {
      throw new DataException(
          table.top().getFirst().line(),
          "fewer than two rows"
              + (experiment.groups().isEmpty() ? "" : " in each group")
              + " have prey and a number in every column that is needed; check the columns");
    }
    if (experiment.errors() != Errors.NORMAL && fractional) {
      doubts.add("Some numbers eaten are not whole. If they are not counts, choose normal errors.");
    }
    raisedTen.ifPresent(doubts::add);
    return new FeedingData(
        sources.get(0).name(),
        sources.get(1).name(),
        trials,
        skipped.entrySet().stream()
            .map(each -> new Omission(each.getKey(), each.getValue().rows, each.getValue().lines))
            .toList(),
        doubts);
  }

  private void take(Row row) throws DataException {
    double offered = value(row, sources.get(0));
    double eaten = value(row, sources.get(1));
    double time = value(row, sources.get(2));
    double predators = value(row, sources.get(3));
    double exposure = time * predators;
    Optional<String> name = grouping.of(row);
    if (Double.isNaN(offered + eaten + exposure) || exposure == 0 || name.isEmpty()) {
      skip(row, Omission.Reason.INCOMPLETE);
      return;
    }
    checkPossible(row, offered, eaten);
    Group rows = groups.computeIfAbsent(name.get(), first -> new Group());
    if (groups.size() > MOST_GROUPS) {
      throw new DataException(
          row.line(),
          "there are more than " + MOST_GROUPS + " groups; choose a column that names treatments");
    }
    rows.offered.add(offered);
    rows.eaten.add(eaten);
    // A rate is that of one predator, however many there are.
    rows.exposure.add(experiment.design() == Design.RATE ? time : exposure);
    rows.predators.add(predators);
    rows.withPrey += offered > 0 ? 1 : 0;
    fractional |= eaten != Math.rint(eaten);
  }

  private void skip(Row row, Omission.Reason reason) {
    Skipped rows = skipped.computeIfAbsent(reason, first -> new Skipped());
    if (rows.rows++ < Omission.MOST_LISTED) {
      rows.lines.add(row.line());
    }
  }

  /** NaN if it is missing or faulty. */
  private double value(Row row, Source source) throws DataException {
    if (source.column() < 0) {
      return source.constant();
    }
    String cell = row.cell(source.column());
    double value = notation.parse(cell);
    if (contrary.isPresent() && Double.isNaN(Notation.UNKNOWN.parse(cell))) {
      value = Double.NaN;
    }
    if (value >= 0 && value < 1e100) {
      if (raisedTen.isEmpty() && Notation.isRaisedTen(cell)) {
        raisedTen =
            Optional.of(
                "Line "
                    + row.line()
                    + " has "
                    + Spelling.quote(cell)
                    + ", which was read as a power of ten, not as 10 with a footnote.");
      }
      return value + 0.0;
    }
    if (value < 0) {
      complain(
          row,
          source.name()
              + " is "
              + cell
              + ", and cannot be negative; correct the row, or remove it");
    } else if (!Cells.isMissing(cell) && !isRemark(row)) {
      complain(
          row,
          Spelling.quote(cell)
              + " under "
              + source.name()
              + " "
              + (Double.isNaN(value) ? fault(cell) : "is too large; choose another unit"));
    }
    return Double.NaN;
  }

  /** A row with nothing like a number where one is needed is a remark, or the header again. */
  private boolean isRemark(Row row) {
    return sources.stream()
            .noneMatch(
                source -> source.column() >= 0 && Notation.isNumber(row.cell(source.column())))
        && !sources.stream()
            .limit(2)
            .allMatch(source -> Cells.resemblesNumber(row.cell(source.column())));
  }

  private String fault(String cell) {
    if (cell.startsWith("=") && !table.sheets().isEmpty()) {
      return Cells.UNCOMPUTED;
    }
    if (!Notation.isNumber(cell)) {
      return cell.contains("\"")
          ? "is not a number; close or remove the quote"
          : Cells.resemblesNumber(cell)
              ? "is not a number; write it in plain digits, and put any footnote mark or remark in a column of its own"
              : "is not a number; correct it, or write NA";
    }
    if (chosen == Notation.UNKNOWN) {
      return "may have a decimal mark or a thousands mark; choose the decimal mark (--decimal), or save the numbers without grouping";
    }
    return "cannot be read with the decimal "
        + chosen.name().toLowerCase(Locale.ROOT)
        + " that was chosen"
        + contrary
            .filter(any -> Notation.shownBy(cell) == Notation.UNKNOWN)
            .map(
                witness ->
                    ", since line " + witness.line() + " has " + Spelling.quote(witness.cell()))
            .orElse("")
        + "; choose the other mark (--decimal), or correct the cells";
  }

  private void checkPossible(Row row, double offered, double eaten) throws DataException {
    boolean limited =
        experiment.design() == Design.DEPLETED
            || experiment.errors() == Errors.BINOMIAL
            || offered == 0 && experiment.errors() == Errors.POISSON;
    if (limited && eaten > offered) {
      complain(
          row,
          "more prey were eaten ("
              + Numbers.literal(eaten)
              + ") than were offered ("
              + Numbers.literal(offered)
              + "); correct the row, or if prey were replaced choose that design");
    }
  }

  private void complain(Row row, String message) throws DataException {
    faults.add(new DataException.Fault(row.line(), message));
    if (faults.size() == MOST_FAULTS) {
      throw new DataException(faults);
    }
  }

  private Source column(String name) throws DataException {
    int index = table.column(name);
    return new Source(
        table.names().get(Math.min(index, table.names().size() - 1)), index, Double.NaN);
  }

  private Source numberOrColumn(String text) throws DataException {
    OptionalDouble number = Numbers.parse(text);
    if (number.isPresent() && !(number.getAsDouble() > 0)) {
      throw new DataException(
          1, "the time and the number of predators must be positive, not " + text);
    }
    return number.isPresent() ? new Source(text, -1, number.getAsDouble()) : column(text);
  }
}
