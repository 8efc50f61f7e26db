package org.trophos.fitting.series;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * One run of an experiment, which has a start of its own.
 *
 * @param group empty if there is only one
 * @param start the time to which its initial state belongs
 * @param times never falling, and none before the start
 * @param values for each observed variable, one at each time; NaN where there is none
 * @param absent the populations that it lacks from the start
 */
public record Series(
    String group, double start, double[] times, double[][] values, Set<String> absent) {

  public int rows() {
    return times.length;
  }

  public double span() {
    return times[times.length - 1] - start;
  }

  /** The rows in which a variable was measured. */
  public int[] measured(int observed) {
    return IntStream.range(0, rows()).filter(row -> !Double.isNaN(values[observed][row])).toArray();
  }

  Series with(double[] otherTimes, double[][] otherValues) {
    return new Series(group, start, otherTimes, otherValues, absent);
  }

  Series mapped(DoubleUnaryOperator change) {
    return with(
        times,
        Arrays.stream(values)
            .map(column -> Arrays.stream(column).map(change).toArray())
            .toArray(double[][]::new));
  }

  /** Its first rows, up to a time from the start, but never fewer than so many. */
  Series opening(double length, int fewest) {
    int count =
        (int)
            Math.max(
                Math.min(fewest, rows()),
                Arrays.stream(times).filter(time -> time <= start + length).count());
    return with(
        Arrays.copyOf(times, count),
        Arrays.stream(values).map(column -> Arrays.copyOf(column, count)).toArray(double[][]::new));
  }

  /** The same run at other times, at which nothing was measured. */
  Series at(double[] otherTimes) {
    double[][] none = new double[values.length][otherTimes.length];
    Arrays.stream(none).forEach(column -> Arrays.fill(column, Double.NaN));
    return with(otherTimes, none);
  }
}
