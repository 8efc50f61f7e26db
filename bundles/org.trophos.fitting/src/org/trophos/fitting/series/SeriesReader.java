package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.document.Words;
import org.trophos.fitting.table.Cells;
import org.trophos.fitting.table.DataException;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Grouping;
import org.trophos.fitting.table.Notation;
import org.trophos.fitting.table.Row;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.math.Cancellation;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.model.formula.Spelling;
import org.trophos.model.hybrid.HybridSystem;

/** Takes time series from the rows of a table. */
public final class SeriesReader {
  private static final int MOST_FAULTS = 20;
  private static final int MOST_DOUBTS = 5;
  private static final int MOST_RUNS = 200;
  private static final int MOST_ROWS = 200_000;
  private static final int LINES_NAMED = 12;
  private static final double LARGEST = 1e80;

  private final DataTable table;
  private final SeriesColumns chosen;
  private final Notation notation;
  private final int time;
  private final List<String> observed;
  private final List<Integer> columns = new ArrayList<>();
  private final Grouping grouping;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Integer>> skipped = new LinkedHashMap<>();
  private final List<DataException.Fault> faults = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private final List<String> doubts = new ArrayList<>();

  private record Entry(int line, String group, String time, double[] values) {}

  private SeriesReader(DataTable table, SeriesColumns chosen) throws DataException {
    this.table = table;
    this.chosen = chosen;
    notation = chosen.mark() == Notation.UNKNOWN ? table.marks().notation() : chosen.mark();
    time = table.column(chosen.time());
    observed = List.copyOf(chosen.observed().keySet());
    for (String name : observed) {
      int column = table.column(chosen.observed().get(name));
      if (column == time || columns.contains(column)) {
        throw new DataException(
            1,
            "the column " + name(column) + " is chosen twice; give time and each variable its own");
      }
      columns.add(column);
    }
    grouping = new Grouping(table, chosen.groups());
  }

  /** The model shows which variables are populations, which a run may lack altogether. */
  public static SeriesData read(
      DataTable table, SeriesColumns chosen, Model model, Cancellation cancellation)
      throws DataException {
    return new SeriesReader(table, chosen).read(model, cancellation);
  }

  private SeriesData read(Model model, Cancellation cancellation) throws DataException {
    table.read(
        (row, role) -> {
          switch (role) {
            case DATA -> take(row);
            case SUMMARY -> skip(row, "as a total, mean or other summary");
            case COMMENTED_OUT -> skip(row, "as commented out");
            case ABOVE_HEADER -> skip(row, "as part of the notes above the header");
          }
        },
        cancellation);
    doubts.addAll(table.warnings());
    double[] times = new double[entries.size()];
    String axis = readTimes(times);
    if (!faults.isEmpty()) {
      throw new DataException(faults);
    }
    skipped.forEach((reason, lines) -> notes.add(sentence(reason, lines)));
    List<Series> runs = runs(times, model);
    SeriesData data =
        new SeriesData(
            axis,
            observed,
            columns.stream().map(this::name).toList(),
            chosen.noise(),
            runs,
            notes,
            doubts.stream().limit(MOST_DOUBTS).toList());
    for (int k = 0; k < observed.size(); k++) {
      if (data.count(k) < 3 || data.values(k).allMatch(value -> value == 0)) {
        throw new DataException(
            table.top().getFirst().line(),
            name(columns.get(k))
                + (data.count(k) < 3 ? " has fewer than three values" : " is zero throughout")
                + " in the runs that have two times or more; check the columns, or leave "
                + observed.get(k)
                + " unobserved");
      }
    }
    return data;
  }

  private void take(Row row) throws DataException {
    String moment = row.cell(time);
    Optional<String> group = grouping.of(row);
    boolean remark =
        !isTime(moment) && columns.stream().map(row::cell).noneMatch(Cells::resemblesNumber);
    if (remark || Cells.isMissing(moment) || group.isEmpty()) {
      skip(row, chosen.groups().isEmpty() ? "for lack of a time" : "for lack of a time or group");
      return;
    }
    double[] values = new double[columns.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = number(row.line(), row.cell(columns.get(k)), columns.get(k));
    }
    entries.add(new Entry(row.line(), group.get(), moment, values));
    if (entries.size() > MOST_ROWS) {
      throw new DataException(
          row.line(),
          "a time series may have " + MOST_ROWS + " rows; thin it, or choose some rows");
    }
  }

  private static boolean isTime(String cell) {
    return Notation.isNumber(cell) || Moments.isDate(cell) || !Double.isNaN(Moments.hours(cell));
  }

  /** NaN if it is missing or faulty. */
  private double number(int line, String cell, int column) throws DataException {
    boolean contrary =
        table.marks().against(chosen.mark()).isPresent()
            && Double.isNaN(Notation.UNKNOWN.parse(cell));
    double value = contrary ? Double.NaN : notation.parse(cell);
    if (!(Math.abs(value) < LARGEST) && !Cells.isMissing(cell)) {
      complain(line, Spelling.quote(cell) + " under " + name(column) + " " + fault(cell, value));
    }
    return value + 0.0;
  }

  private String fault(String cell, double value) {
    if (cell.startsWith("=") && !table.sheets().isEmpty()) {
      return Cells.UNCOMPUTED;
    }
    if (!Notation.isNumber(cell)) {
      return "is not a number; write it in plain digits, or write NA";
    }
    return Double.isNaN(value)
        ? "may have a decimal point or a decimal comma; choose the right mark (--decimal), or save the numbers without grouping"
        : "is too large; choose another unit";
  }

  /**
   * The first says whether they are numbers, dates or clock readings. Gives the name of the axis.
   */
  private String readTimes(double[] times) throws DataException {
    String first = entries.isEmpty() ? "0" : entries.getFirst().time();
    if (Notation.isNumber(first)) {
      for (int i = 0; i < times.length; i++) {
        times[i] = number(entries.get(i).line(), entries.get(i).time(), time);
      }
      return name(time);
    }
    List<String> cells = entries.stream().map(Entry::time).toList();
    boolean dated = Double.isNaN(Moments.hours(first));
    ToDoubleFunction<String> reading =
        dated
            ? Moments.of(cells, entries.stream().map(Entry::line).toList())::days
            : Moments::hours;
    int earliest = 0;
    for (int i = 0; i < times.length; i++) {
      times[i] = reading.applyAsDouble(cells.get(i));
      earliest = times[i] < times[earliest] ? i : earliest;
      if (Double.isNaN(times[i])) {
        complain(
            entries.get(i).line(),
            Spelling.quote(cells.get(i))
                + " under "
                + name(time)
                + " is no time; write all as numbers, as dates such as 2024-03-01 14:30, or as hours such as 36:30");
      }
    }
    double origin = dated ? times[earliest] : 0;
    Arrays.setAll(times, i -> times[i] - origin);
    String axis = dated ? "days since " + cells.get(earliest) : "hours";
    notes.add("Time is in " + axis + ", and rates are per " + (dated ? "day." : "hour."));
    return axis;
  }

  private List<Series> runs(double[] times, Model model) throws DataException {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < times.length; i++) {
      groups.computeIfAbsent(entries.get(i).group(), first -> new ArrayList<>()).add(i);
      if (groups.size() > MOST_RUNS) {
        throw new DataException(
            entries.get(i).line(),
            "there are more than " + MOST_RUNS + " runs; choose a column that names replicates");
      }
    }
    HybridFlow flow = new HybridFlow(model, HybridSystem.of(model, List.of()));
    IntPredicate population =
        k -> {
          int variable = model.family().variableNames().indexOf(observed.get(k));
          return variable >= 0 && flow.isLogarithmic(variable) && groups.size() > 1;
        };
    List<Series> runs = new ArrayList<>();
    for (List<Integer> rows : groups.values()) {
      noteRestart(rows, times);
      rows.sort(Comparator.comparingDouble(i -> times[i]));
      Series run = run(rows, times, population);
      if (run.rows() > 0 && run.span() > 0) {
        runs.add(run);
      } else {
        notes.add(
            "The run "
                + Spelling.quote(run.group())
                + " has no value after its start, and was left out.");
      }
    }
    return runs;
  }

  /** Several runs in one group are a common slip, and would be fitted without complaint. */
  private void noteRestart(List<Integer> rows, double[] times) {
    double first = times[rows.getFirst()];
    for (int r = 2; r < rows.size(); r++) {
      if (times[rows.get(r - 1)] > first && times[rows.get(r)] <= first) {
        doubts.add(
            "Time starts again at line "
                + entries.get(rows.get(r)).line()
                + ", and all rows were taken as samples of one run. If they are separate runs, group or filter them.");
        return;
      }
    }
  }

  private Series run(List<Integer> rows, double[] times, IntPredicate population)
      throws DataException {
    String group = entries.get(rows.getFirst()).group();
    List<Integer> kept =
        rows.stream()
            .filter(i -> !Arrays.stream(entries.get(i).values()).allMatch(Double::isNaN))
            .toList();
    double[][] values = new double[observed.size()][];
    Set<String> absent = new LinkedHashSet<>();
    for (int k = 0; k < values.length; k++) {
      int column = k;
      values[k] = kept.stream().mapToDouble(i -> entries.get(i).values()[column]).toArray();
      double[] distinct =
          Arrays.stream(values[k]).filter(value -> !Double.isNaN(value)).distinct().toArray();
      if (population.test(k) && Arrays.equals(distinct, new double[] {0})) {
        absent.add(observed.get(k));
        Arrays.fill(values[k], Double.NaN);
        notes.add(
            observed.get(k)
                + " is 0 all through "
                + Spelling.quote(group)
                + ", so it was taken as absent there, not as measured.");
      }
      checkPositive(kept, values[k], k);
    }
    return new Series(
        group,
        times[rows.getFirst()],
        kept.stream().mapToDouble(i -> times[i]).toArray(),
        values,
        absent);
  }

  private void checkPositive(List<Integer> rows, double[] values, int k) throws DataException {
    int[] bad = IntStream.range(0, values.length).filter(row -> values[row] <= 0).toArray();
    if (chosen.noise() == Noise.LOGNORMAL && bad.length > 0) {
      throw new DataException(
          entries.get(rows.get(bad[0])).line(),
          name(columns.get(k))
              + " is "
              + Numbers.format(values[bad[0]])
              + (bad.length > 1
                  ? " here, and not positive in "
                      + Words.count(bad.length - 1, "more row", "more rows")
                  : "")
              + ", but lognormal errors allow no zero or negative value; choose normal errors (--errors normal), or write NA, or half the limit of detection, in such cells");
    }
  }

  private void skip(Row row, String reason) {
    skipped.computeIfAbsent(reason, first -> new ArrayList<>()).add(row.line());
  }

  private static String sentence(String reason, List<Integer> lines) {
    return Words.count(lines.size(), "row was", "rows were")
        + " skipped "
        + reason
        + ": line "
        + lines.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
        + (lines.size() > LINES_NAMED ? ", …" : ".");
  }

  private void complain(int line, String message) throws DataException {
    faults.add(new DataException.Fault(line, message));
    if (faults.size() == MOST_FAULTS) {
      throw new DataException(faults);
    }
  }

  private String name(int column) {
    return table.names().get(Math.min(column, table.names().size() - 1));
  }
}
