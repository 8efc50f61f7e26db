package org.trophos.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trophos.model.response.Response;

/**
 * Starting values in the data's own units. Euler's relation for homogeneous functions shows how
 * each parameter scales with the unit of density and with the unit of rate, whatever the formula.
 */
final class Starts {
  private static final int PROBES = 24;
  private static final int DENSITIES = 9;
  private static final int VARIANTS = 5;

  private final Predictor predictor;
  private final Trials trials;
  private final Tally tally;
  private final double[] typical;
  private final double[] perDensity;
  private final double[] perRate;
  private final boolean homogeneous;
  private final SplittableRandom random = new SplittableRandom(1);

  Starts(Response response, Predictor predictor, Trials trials, Tally tally) {
    this.predictor = predictor;
    this.trials = trials;
    this.tally = tally;
    typical =
        response.parameters().stream()
            .mapToDouble(parameter -> parameter.typical() == 0 ? 0.1 : parameter.typical())
            .toArray();
    RealMatrix elasticities = new Array2DRowRealMatrix(PROBES, typical.length);
    RealMatrix wanted = new Array2DRowRealMatrix(PROBES, 2);
    for (int k = 0; k < PROBES; k++) {
      double[] values = varied(typical, 0.3);
      double prey = Math.exp(random.nextDouble(-1.5, 1.5));
      predictor.with(values);
      double elasticity =
          Math.log(predictor.rate(prey * Math.exp(1e-5)) / predictor.rate(prey * Math.exp(-1e-5)))
              / 2e-5;
      double rate = predictor.eaten(Design.RATE, prey, 1);
      if (Double.isFinite(elasticity)) {
        elasticities.setRow(
            k,
            IntStream.range(0, values.length)
                .mapToDouble(j -> values[j] * predictor.slopes()[j] / rate)
                .toArray());
        wanted.setRow(k, new double[] {-elasticity, 1});
      }
    }
    RealMatrix powers = new SingularValueDecomposition(elasticities).getSolver().solve(wanted);
    homogeneous = elasticities.multiply(powers).subtract(wanted).getNorm() < 1e-5;
    perDensity = powers.getColumn(0);
    perRate = powers.getColumn(1);
  }

  /** A usual magnitude for each parameter. */
  double[] sizes() {
    return Arrays.stream(fitted(scaled(typical, perDensity, trials.largestDensity() / 3)))
        .map(Math::abs)
        .toArray();
  }

  /** From curves that bend below the smallest density to ones that bend beyond the largest. */
  List<double[]> all() {
    double largest = 3 * trials.largestDensity();
    double smallest =
        Math.min(
            largest / 100,
            Arrays.stream(trials.offered()).filter(prey -> prey > 0).min().orElse(1) / 2);
    List<double[]> starts = new ArrayList<>();
    for (int k = 0; k < DENSITIES * VARIANTS * (homogeneous ? 1 : 8); k++) {
      double density = smallest * Math.pow(largest / smallest, k % DENSITIES / (DENSITIES - 1.0));
      double[] shape =
          varied(
              typical,
              k < DENSITIES ? 0 : k < DENSITIES * VARIANTS ? 1.5 : 2 + Math.abs(Math.log(density)));
      starts.add(fitted(homogeneous || k % 2 == 0 ? scaled(shape, perDensity, density) : shape));
    }
    return starts;
  }

  /** Scaled to the height of the data. */
  private double[] fitted(double[] values) {
    predictor.with(values);
    double observed = 0;
    double predicted = 0;
    for (int k = 0; k < tally.offered().length; k++) {
      observed += tally.count()[k] * tally.eaten()[k];
      predicted += tally.count()[k] * tally.exposure()[k] * predictor.rate(tally.offered()[k]);
    }
    double factor = observed / predicted;
    return factor > 0 && Double.isFinite(factor) ? scaled(values, perRate, factor) : values;
  }

  private double[] varied(double[] values, double folds) {
    return Arrays.stream(values)
        .map(value -> value * Math.exp(folds * random.nextDouble(-1, 1)))
        .toArray();
  }

  private static double[] scaled(double[] values, double[] powers, double factor) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> values[j] * Math.pow(factor, Math.clamp(powers[j], -6, 6)))
        .toArray();
  }
}
