package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Notation;
import org.trophos.fitting.table.Row;
import org.trophos.math.Numbers;
import org.trophos.model.formula.Spelling;

/**
 * A table read as an experiment.
 *
 * @param x the name of the column of densities, and y that of the prey eaten
 * @param skipped the lines that lack a value or have no predator
 */
public record FeedingData(
    String x, String y, List<Trials> groups, List<Integer> skipped, List<String> warnings) {
  private static final int MOST_FAULTS = 20;
  private static final int MOST_GROUPS = 1000;

  public static FeedingData of(DataTable table, Experiment experiment) throws DataException {
    return new Reader(table, experiment).read();
  }

  /** A column, or one number for all rows. */
  private record Source(String name, int column, double constant) {}

  private static final class Reader {
    private final DataTable table;
    private final Experiment experiment;
    private final List<Source> sources;
    private final int group;
    private final List<DataException.Fault> faults = new ArrayList<>();

    Reader(DataTable table, Experiment experiment) throws DataException {
      this.table = table;
      this.experiment = experiment;
      sources =
          List.of(
              column(experiment.x()),
              column(experiment.y()),
              numberOrColumn(experiment.time()),
              numberOrColumn(experiment.predators()));
      group = experiment.group().isEmpty() ? -1 : table.column(experiment.group());
      if (sources.get(0).column() == sources.get(1).column()) {
        throw new DataException(
            1, "the densities and the prey eaten are the same column; choose two");
      }
    }

    FeedingData read() throws DataException {
      Map<String, List<double[]>> groups = new LinkedHashMap<>();
      List<Integer> skipped = new ArrayList<>();
      for (Row row : table.rows()) {
        double[] values = values(row);
        String name = group < 0 ? "" : row.cell(group);
        boolean control = values[2] * values[3] == 0;
        if (Arrays.stream(values).anyMatch(Double::isNaN)
            || group >= 0 && (name.isEmpty() || name.equals("NA"))
            || control) {
          skipped.add(row.line());
        } else {
          impossibility(values).ifPresent(reason -> complain(row, reason));
          groups.computeIfAbsent(name, first -> new ArrayList<>()).add(values);
        }
      }
      if (!faults.isEmpty()) {
        throw new DataException(faults);
      }
      int first = table.rows().getFirst().line();
      if (groups.size() > MOST_GROUPS) {
        throw new DataException(
            first,
            "there are more than "
                + MOST_GROUPS
                + " groups; choose a column that names treatments");
      }
      List<String> warnings = new ArrayList<>();
      groups
          .entrySet()
          .removeIf(
              entry ->
                  entry.getValue().stream().filter(row -> row[0] > 0).count() < 2
                      && warnings.add(
                          "The group "
                              + Spelling.quote(entry.getKey())
                              + " has fewer than two rows with prey, and was left out."));
      if (groups.isEmpty()) {
        throw new DataException(
            first,
            "fewer than two rows"
                + (group < 0 ? "" : " in each group")
                + " have prey and a number in every column that is needed; check the columns");
      }
      if (experiment.errors() != Errors.NORMAL
          && groups.values().stream().flatMap(List::stream).anyMatch(row -> row[1] % 1 != 0)) {
        warnings.add(
            "Some numbers eaten are not whole. If they are not counts, choose normal errors.");
      }
      return new FeedingData(
          sources.get(0).name(),
          sources.get(1).name(),
          groups.entrySet().stream()
              .map(entry -> trials(entry.getKey(), entry.getValue()))
              .toList(),
          skipped,
          warnings);
    }

    private Trials trials(String name, List<double[]> rows) {
      return new Trials(
          name,
          experiment.design(),
          experiment.errors(),
          rows.stream().mapToDouble(row -> row[0]).toArray(),
          rows.stream().mapToDouble(row -> row[1]).toArray(),
          rows.stream().mapToDouble(row -> row[2] * row[3]).toArray());
    }

    /**
     * NaN where one is missing. A row with no number where one is needed is a remark, or the header
     * again.
     */
    private double[] values(Row row) {
      boolean remark =
          sources.stream()
              .noneMatch(
                  source -> source.column() >= 0 && Notation.isNumber(row.cell(source.column())));
      return sources.stream()
          .mapToDouble(
              source -> {
                if (source.column() < 0) {
                  return source.constant();
                }
                String cell = row.cell(source.column());
                double value = table.notation().parse(cell);
                if (!(Math.abs(value) < 1e100) && !remark && !Notation.isMissing(cell)) {
                  complain(
                      row,
                      Spelling.quote(cell)
                          + " under "
                          + source.name()
                          + (!Double.isNaN(value)
                              ? " is too large; choose another unit"
                              : Notation.isNumber(cell)
                                  ? " may have a decimal mark or a thousands mark; choose the decimal mark (--decimal), or save the numbers without grouping"
                                  : " is not a number; correct it, or write NA"));
                } else if (value < 0) {
                  complain(
                      row,
                      source.name()
                          + " is "
                          + cell
                          + ", and cannot be negative; correct the row, or remove it");
                }
                return value < 0 ? Double.NaN : value;
              })
          .toArray();
    }

    private Optional<String> impossibility(double[] values) {
      boolean limited =
          experiment.design() == Design.DEPLETED
              || experiment.errors() == Errors.BINOMIAL
              || values[0] == 0 && experiment.errors() == Errors.POISSON;
      return Optional.of(
              "more prey were eaten ("
                  + values[1]
                  + ") than were offered ("
                  + values[0]
                  + "); correct the row, or if prey were replaced choose that design")
          .filter(reason -> limited && values[1] > values[0])
          .map(reason -> reason.replace(".0)", ")"));
    }

    private void complain(Row row, String message) {
      if (faults.size() < MOST_FAULTS) {
        faults.add(new DataException.Fault(row.line(), message));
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
}
