package org.trophos.fitting;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The usable rows of one group. Exposure is time × predators, and 1 for a rate. */
public final class Trials {
  private static final int MOST_DRAWN = 20_000;

  private final String group;
  private final Design design;
  private final Errors errors;
  private final Column offered;
  private final Column eaten;
  private final Column exposure;
  private final Column predators;
  private final int densest;

  /** With one predator in each. */
  public Trials(
      String group,
      Design design,
      Errors errors,
      double[] offered,
      double[] eaten,
      double[] exposure) {
    this(
        group,
        design,
        errors,
        offered,
        eaten,
        exposure,
        Arrays.stream(offered).map(any -> 1).toArray());
  }

  public Trials(
      String group,
      Design design,
      Errors errors,
      double[] offered,
      double[] eaten,
      double[] exposure,
      double[] predators) {
    this(
        group,
        design,
        errors,
        Column.of(offered),
        Column.of(eaten),
        Column.of(exposure),
        Column.of(predators));
  }

  Trials(
      String group,
      Design design,
      Errors errors,
      Column offered,
      Column eaten,
      Column exposure,
      Column predators) {
    this.group = group;
    this.design = design;
    this.errors = errors;
    this.offered = offered;
    this.eaten = eaten;
    this.exposure = exposure;
    this.predators = predators;
    densest =
        IntStream.range(0, offered.size())
            .reduce(0, (a, b) -> offered.get(b) > offered.get(a) ? b : a);
  }

  public String group() {
    return group;
  }

  public Design design() {
    return design;
  }

  public Errors errors() {
    return errors;
  }

  public int size() {
    return offered.size();
  }

  /** This and the other arrays unpack every row, so {@link #thinned thin} a long table first. */
  public double[] offered() {
    return offered.toArray();
  }

  public double[] eaten() {
    return eaten.toArray();
  }

  public double[] exposure() {
    return exposure.toArray();
  }

  public double[] predators() {
    return predators.toArray();
  }

  public double offered(int row) {
    return offered.get(row);
  }

  public double eaten(int row) {
    return eaten.get(row);
  }

  public double exposure(int row) {
    return exposure.get(row);
  }

  public double predators(int row) {
    return predators.get(row);
  }

  /** Unless they do, the data say nothing of how predators affect each other. */
  public boolean predatorsVary() {
    return IntStream.range(0, size()).anyMatch(row -> predators(row) != predators(0));
  }

  /** Whether another has the same rows, from the same kind of experiment. */
  public boolean hasRowsOf(Trials other) {
    return equals(other)
        || design() == other.design()
            && errors() == other.errors()
            && size() == other.size()
            && IntStream.range(0, size())
                .allMatch(
                    row ->
                        offered(row) == other.offered(row)
                            && eaten(row) == other.eaten(row)
                            && exposure(row) == other.exposure(row)
                            && predators(row) == other.predators(row));
  }

  public double largestDensity() {
    return offered(densest);
  }

  /** The one for which curves are drawn. */
  public double usualExposure() {
    return median(exposure);
  }

  /** The number for which curves are drawn. */
  public double usualPredators() {
    return median(predators);
  }

  private double median(Column column) {
    double[] sorted = Arrays.stream(drawn()).mapToDouble(column::get).sorted().toArray();
    return sorted[sorted.length / 2];
  }

  /** No more rows than a figure can show. */
  public Trials thinned() {
    int[] rows = drawn();
    return new Trials(
        group,
        design,
        errors,
        Arrays.stream(rows).mapToDouble(this::offered).toArray(),
        Arrays.stream(rows).mapToDouble(this::eaten).toArray(),
        Arrays.stream(rows).mapToDouble(this::exposure).toArray(),
        Arrays.stream(rows).mapToDouble(this::predators).toArray());
  }

  /** At random, because every nth row might always have the same density. */
  private int[] drawn() {
    return size() <= MOST_DRAWN
        ? IntStream.range(0, size()).toArray()
        : IntStream.concat(
                IntStream.of(densest), new SplittableRandom(1).ints(MOST_DRAWN - 1, 0, size()))
            .toArray();
  }
}
