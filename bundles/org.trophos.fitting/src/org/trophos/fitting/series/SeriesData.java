package org.trophos.fitting.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measurements over time.
 *
 * @param time the name of the column, with the unit and origin if it holds dates
 * @param observed variables or outputs of the model
 * @param columns the header under which each was found
 * @param notes what a reader should know about how the table was read
 * @param doubts signs that it was not meant to be read so
 */
public record SeriesData(
    String time,
    List<String> observed,
    List<String> columns,
    Noise noise,
    List<Series> runs,
    List<String> notes,
    List<String> doubts) {

  /** The number of measurements of one variable. */
  public int count(int variable) {
    return runs.stream().mapToInt(run -> run.measured(variable).length).sum();
  }

  public int count() {
    return IntStream.range(0, observed.size()).map(this::count).sum();
  }

  public DoubleStream values(int variable) {
    return runs.stream()
        .flatMapToDouble(run -> Arrays.stream(run.values()[variable]))
        .filter(value -> !Double.isNaN(value));
  }
}
