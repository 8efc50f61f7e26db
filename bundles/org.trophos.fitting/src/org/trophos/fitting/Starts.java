package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Starting values in the data's own units. Each shape that the response can take is slid along the
 * densities, since a steep one has a separate optimum in every gap between two of them.
 */
final class Starts {
  private static final int EVEN_PLACES = 14;
  private static final int MOST_GAPS = 40;
  private static final int RANDOM_SHAPES = 4;

  /** The factors by which a parameter that changes the shape is tried. */
  private static final double[] LADDER = {1 / 30.0, 1 / 6.0, 1 / 2.0, 2.5, 7, 25, 150};

  private final Predictor predictor;
  private final Scaling scaling;
  private final double predators;
  private final double[] typical;
  private final Trials trials;
  private final Tally tally;
  private final SplittableRandom random = new SplittableRandom(1);

  Starts(Predictor predictor, Trials trials, Tally tally) {
    this.predictor = predictor;
    this.trials = trials;
    this.tally = tally;
    scaling = predictor.scaling();
    predators = trials.usualPredators();
    typical = scaling.typicalAmong(predators);
  }

  /** A usual magnitude for each parameter. */
  double[] sizes() {
    return Arrays.stream(fitted(scaling.widened(typical, trials.largestDensity() / 3)))
        .map(Math::abs)
        .toArray();
  }

  /**
   * For each shape, from a curve that rises below the smallest density to one beyond the largest.
   */
  List<List<double[]>> series() {
    double[] places = places();
    List<List<double[]>> series = new ArrayList<>();
    for (double[] shape : shapes()) {
      double rise = halfRise(shape);
      series.add(
          Arrays.stream(places)
              .mapToObj(place -> fitted(scaling.widened(shape, place / rise)))
              .toList());
    }
    // Where units give no guide, any size may be right.
    for (int k = 0; !scaling.homogeneous() && k < 2 * RANDOM_SHAPES; k++) {
      boolean widened = k % 2 == 0;
      series.add(
          Arrays.stream(places)
              .mapToObj(
                  place -> {
                    double[] shape = Scaling.varied(typical, 2 + Math.abs(Math.log(place)), random);
                    return fitted(widened ? scaling.widened(shape, place) : shape);
                  })
              .toList());
    }
    return series;
  }

  /** Width and height take up two parameters, and any others change the shape. */
  private List<double[]> shapes() {

    List<double[]> shapes = new ArrayList<>();
    shapes.add(typical);
    for (int j : shapeParameters()) {
      for (double factor : LADDER) {
        shapes.add(typical.clone());
        shapes.getLast()[j] *= factor;
      }
    }
    for (int k = 0; k < RANDOM_SHAPES * (typical.length - 3); k++) {
      shapes.add(Scaling.varied(typical, 2.5, random));
    }
    return shapes;
  }

  /** Those left when two have been set aside that give any width and height between them. */
  private int[] shapeParameters() {
    double[] wide = scaling.perDensity();
    double[] high = scaling.perRate();
    for (int i = 0; scaling.homogeneous() && i < wide.length; i++) {
      for (int j = 0; j < i; j++) {
        List<Integer> pair = List.of(i, j);
        if (Math.abs(wide[i] * high[j] - wide[j] * high[i]) > 1e-3) {
          return IntStream.range(0, wide.length).filter(k -> !pair.contains(k)).toArray();
        }
      }
    }
    return IntStream.range(0, scaling.homogeneous() && wide.length == 1 ? 0 : wide.length)
        .toArray();
  }

  /** The densities of the data, the gaps between them, and an even spread that goes beyond. */
  private double[] places() {
    double[] densities =
        IntStream.range(0, tally.size())
            .mapToDouble(tally::offered)
            .filter(prey -> prey > 0)
            .sorted()
            .distinct()
            .toArray();
    double largest = 10 * trials.largestDensity();
    double smallest = Math.min(largest / 300, Arrays.stream(densities).min().orElse(1) / 5);
    DoubleStream even =
        IntStream.range(0, EVEN_PLACES)
            .mapToDouble(k -> smallest * Math.pow(largest / smallest, k / (EVEN_PLACES - 1.0)));
    int stride = Math.ceilDiv(densities.length + 1, MOST_GAPS);
    DoubleStream among =
        IntStream.iterate(0, k -> k < densities.length, k -> k + stride)
            .mapToObj(
                k ->
                    DoubleStream.of(
                        densities[k],
                        Math.sqrt(densities[k]) * Math.sqrt(densities[Math.max(k - 1, 0)])))
            .flatMapToDouble(pair -> pair);
    return DoubleStream.concat(even, among).sorted().distinct().toArray();
  }

  /** Where a curve first reaches half its height; 1 if it never levels off. */
  private double halfRise(double[] shape) {
    predictor.with(shape).among(predators);
    double[] heights =
        IntStream.rangeClosed(-40, 40)
            .mapToDouble(k -> predictor.rate(Math.exp(k / 4.0)))
            .toArray();
    double half = Arrays.stream(heights).filter(Double::isFinite).max().orElse(0) / 2;
    long below = Arrays.stream(heights).takeWhile(height -> !(height >= half)).count();
    if (below == 0 || below > 68) {
      return 1;
    }
    double upper = (below - 40) / 4.0;
    for (double step = 1 / 8.0; step > 1e-5; step /= 2) {
      upper -= predictor.rate(Math.exp(upper - step)) >= half ? step : 0;
    }
    return Math.exp(upper);
  }

  /** Scaled to the height that suits the data best, leaving depletion aside. */
  private double[] fitted(double[] values) {
    predictor.with(values);
    double observed = 0;
    double predicted = 0;
    for (int k = 0; k < tally.size(); k++) {
      double mean = tally.exposure(k) * predictor.among(tally.predators(k)).rate(tally.offered(k));
      double weight = tally.count(k) * (trials.errors() == Errors.NORMAL ? mean : 1);
      observed += weight * tally.eaten(k);
      predicted += weight * mean;
    }
    double factor = observed / predicted;
    return factor > 0 && Double.isFinite(factor) ? scaling.heightened(values, factor) : values;
  }
}
