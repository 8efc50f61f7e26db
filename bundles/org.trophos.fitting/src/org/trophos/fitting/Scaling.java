package org.trophos.fitting;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trophos.math.compile.Kernel;
import org.trophos.model.response.Response;

/**
 * How each parameter of a response scales with the units of prey, of rate and of predators. Euler's
 * relation for homogeneous functions shows that, whatever the formula.
 *
 * @param typical the parameters' values at which the response is tried
 * @param perPredator exact only at the typical values, since a power of the predators may be a
 *     parameter
 * @param homogeneous whether the formula has no constant with a unit, so that the powers are exact
 */
record Scaling(
    double[] typical,
    double[] perDensity,
    double[] perRate,
    double[] perPredator,
    boolean homogeneous) {
  private static final int PROBES = 24;

  /**
   * @param kernel gives the response, and then its slope in each parameter
   */
  static Scaling of(Response response, Kernel kernel) {
    double[] typical =
        response.parameters().stream()
            .mapToDouble(parameter -> parameter.typical() == 0 ? 0.1 : parameter.typical())
            .toArray();
    if (typical.length == 0) {
      return new Scaling(typical, typical, typical, typical, false);
    }
    SplittableRandom random = new SplittableRandom(1);
    RealMatrix elasticities = new Array2DRowRealMatrix(PROBES, typical.length);
    RealMatrix wanted = new Array2DRowRealMatrix(PROBES, 2);
    for (int k = 0; k < PROBES; k++) {
      double[] values = varied(typical, 0.3, random);
      double prey = Math.exp(random.nextDouble(-1.5, 1.5));
      double predators = response.needsPredator() ? Math.exp(random.nextDouble(-1.5, 1.5)) : 1;
      double elasticity =
          Math.log(
                  run(kernel, values, prey * Math.exp(1e-5), predators)[0]
                      / run(kernel, values, prey * Math.exp(-1e-5), predators)[0])
              / 2e-5;
      double[] rates = run(kernel, values, prey, predators);
      if (Double.isFinite(elasticity + Arrays.stream(rates).sum() / rates[0])) {
        elasticities.setRow(k, elasticities(values, rates));
        wanted.setRow(k, new double[] {-elasticity, 1});
      }
    }
    RealMatrix powers = new SingularValueDecomposition(elasticities).getSolver().solve(wanted);
    double[] perPredator =
        response.needsPredator() ? perPredator(kernel, typical) : new double[typical.length];
    Scaling found =
        new Scaling(
            typical, tidied(powers.getColumn(0)), tidied(powers.getColumn(1)), perPredator, true);
    return elasticities.multiply(powers).subtract(wanted).getNorm() < 1e-5
            && found.holdsFarOff(kernel)
        ? found
        : new Scaling(typical, found.perDensity(), found.perRate(), perPredator, false);
  }

  private static double[] perPredator(Kernel kernel, double[] typical) {
    SplittableRandom random = new SplittableRandom(1);
    RealMatrix elasticities = new Array2DRowRealMatrix(PROBES, typical.length);
    RealMatrix wanted = new Array2DRowRealMatrix(PROBES, 1);
    for (int k = 0; k < PROBES; k++) {
      double prey = Math.exp(random.nextDouble(-1.5, 1.5));
      double predators = Math.exp(random.nextDouble(-1.5, 1.5));
      double elasticity =
          Math.log(
                  run(kernel, typical, prey, predators * Math.exp(1e-5))[0]
                      / run(kernel, typical, prey, predators * Math.exp(-1e-5))[0])
              / 2e-5;
      double[] rates = run(kernel, typical, prey, predators);
      if (Double.isFinite(elasticity + Arrays.stream(rates).sum() / rates[0])) {
        elasticities.setRow(k, elasticities(typical, rates));
        wanted.setEntry(k, 0, -elasticity);
      }
    }
    return tidied(
        new SingularValueDecomposition(elasticities).getSolver().solve(wanted).getColumn(0));
  }

  private static double[] elasticities(double[] values, double[] rates) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> values[j] * rates[j + 1] / rates[0])
        .toArray();
  }

  static double[] varied(double[] values, double folds, SplittableRandom random) {
    return Arrays.stream(values)
        .map(value -> value * Math.exp(folds * random.nextDouble(-1, 1)))
        .toArray();
  }

  /** The same curve, stretched along the densities. */
  double[] widened(double[] values, double factor) {
    return scaled(values, perDensity, factor);
  }

  /** The typical values that give so many predators the curve of one. */
  double[] typicalAmong(double predators) {
    return scaled(typical, perPredator, predators);
  }

  /** Or any other parameter that has no unit. */
  boolean isExponent(int j) {
    return homogeneous && perDensity[j] == 0 && perRate[j] == 0 && perPredator[j] == 0;
  }

  double[] heightened(double[] values, double factor) {
    return scaled(values, perRate, factor);
  }

  /**
   * The factor by which the typical curve is stretched most nearly to these values. It is 1 unless
   * there is an exponent, since only then can the unit matter.
   */
  double unit(double[] values) {
    double sum = 0;
    double weight = 0;
    boolean exponent = false;
    for (int j = 0; j < values.length; j++) {
      exponent |= isExponent(j);
      double folds = Math.log(values[j] / typical[j]);
      if (Double.isFinite(folds)) {
        sum += perDensity[j] * folds;
        weight += perDensity[j] * perDensity[j];
      }
    }
    return exponent && weight > 0 ? Math.exp(sum / weight) : 1;
  }

  /** A tiny constant, or a cap that is seldom reached, shows only in other units. */
  private boolean holdsFarOff(Kernel kernel) {
    return Arrays.stream(new double[] {1e-9, 1e-3, 0.7, 3, 1e3, 1e9})
        .allMatch(
            prey -> {
              double rate = run(kernel, typical, prey, 1)[0];
              return Arrays.stream(new double[] {0x1p-60, 0x1p60})
                  .map(unit -> run(kernel, widened(typical, unit), prey * unit, 1)[0])
                  .allMatch(
                      other -> other == rate || Math.abs(other - rate) <= 1e-11 * Math.abs(rate));
            });
  }

  private static double[] tidied(double[] powers) {
    return Arrays.stream(powers)
        .map(
            power ->
                Math.abs(12 * power - Math.rint(12 * power)) < 1e-4
                    ? Math.rint(12 * power) / 12
                    : power)
        .map(power -> Math.clamp(power, -6, 6))
        .toArray();
  }

  private static double[] scaled(double[] values, double[] powers, double factor) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, j -> values[j] * Math.pow(factor, powers[j]));
    return scaled;
  }

  private static double[] run(Kernel kernel, double[] values, double prey, double predators) {
    double[] rates = new double[1 + values.length];
    kernel.with(values).run(new double[] {prey, predators}, rates);
    return rates;
  }
}
