package org.trophos.fitting;

import java.util.Arrays;
import org.trophos.math.Cancellation;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;

/**
 * The deviance of a response on some trials, and its minimum by damped Fisher scoring. The
 * Levenberg–Marquardt of Commons Math knows only least squares, and throws where a parameter runs
 * off along a ridge, which is a result here.
 *
 * @param rough whether depletion is integrated less exactly
 */
record Likelihood(
    Predictor predictor,
    Coordinates coordinates,
    Design design,
    Errors errors,
    Tally tally,
    boolean rough,
    Cancellation cancellation) {
  private static final double LONGEST_STEP = 2;
  private static final int MOST_ITERATIONS = 200;

  /**
   * The deviance at a point, with half its downhill gradient and the information, row by row.
   *
   * @param signal the information in a common factor on all the means
   */
  record Slope(
      double[] point, double deviance, double[] score, double[] information, double signal) {}

  Likelihood on(Tally other) {
    return new Likelihood(predictor, coordinates, design, errors, other, rough, cancellation);
  }

  /** For another thread. */
  Likelihood with(Predictor own) {
    return new Likelihood(own, coordinates, design, errors, tally, rough, cancellation);
  }

  Likelihood roughly() {
    return new Likelihood(predictor, coordinates, design, errors, tally, true, cancellation);
  }

  Slope at(double[] point) {
    int size = point.length;
    predictor.with(coordinates.values(point));
    double[] stretch = new double[size];
    Arrays.setAll(stretch, j -> coordinates.slope(j, point[j]));
    double[] score = new double[size];
    double[] information = new double[size * size];
    double deviance = 0;
    double signal = 0;
    double[] slopes = new double[size];
    for (int k = 0; k < tally.size(); k++) {
      cancellation.check();
      double offered = tally.offered(k);
      double count = tally.count(k);
      double eaten = tally.eaten(k);
      if (count == 0 || offered == 0 && errors != Errors.NORMAL) {
        continue;
      }
      double mean =
          predictor.among(tally.predators(k)).eaten(design, offered, tally.exposure(k), rough);
      double left = predictor.left();
      // A mean at or above the number offered stands for certainty.
      boolean certain = errors == Errors.BINOMIAL && left <= 0;
      mean =
          certain ? offered : errors == Errors.NORMAL || mean < 0 ? mean : Math.max(mean, 1e-300);
      deviance += count * errors.deviance(offered, eaten, mean, certain ? 1e-300 : left);
      double weight = certain ? 0 : count / errors.variance(mean, left);
      double residual =
          errors == Errors.BINOMIAL && left < mean ? left - (offered - eaten) : eaten - mean;
      signal += count * mean * (errors == Errors.NORMAL ? mean : 1);
      Arrays.setAll(slopes, j -> predictor.slopes()[j] * stretch[j]);
      accumulate(slopes, weight, residual, score, information);
    }
    boolean sound = Double.isFinite(deviance + Vectors.norm(score)) && deviance > -1e-9 * signal;
    return new Slope(
        point, sound ? deviance : Double.POSITIVE_INFINITY, score, information, signal);
  }

  /**
   * Goes downhill until the steps are shorter than the precision, or gain nothing.
   *
   * @param held a coordinate that stays as it is; negative for none
   */
  Slope minimise(double[] start, int held, double precision) {
    Slope best = at(start);
    double damping = 1e-4;
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && damping < 1e10 && Double.isFinite(best.deviance());
        iteration++) {
      double[] step = step(best, held, damping);
      double length = Vectors.norm(step);
      double promise = Vectors.dot(step, best.score());
      // Along a ridge the steps stay long while the gain vanishes.
      if (!(length > precision)
          || promise < precision * 1e-2 * best.deviance() + 1e-26 * best.signal()
              && length > 0.9 * previous) {
        break;
      }
      Slope next = at(Vectors.mix(1, best.point(), Math.min(1, LONGEST_STEP / length), step));
      // So close to the minimum, round-off in the deviance is larger than the gain.
      if (next.deviance() < best.deviance()
          || next.deviance() < best.deviance() * (1 + 1e-11) && length < 1e-4) {
        best = next;
        damping = Math.max(damping / 20, 1e-14);
        previous = length;
      } else {
        damping = Math.max(damping * 10, 1e-8);
      }
    }
    return best;
  }

  private static void accumulate(
      double[] slopes, double weight, double residual, double[] score, double[] information) {
    for (int i = 0; i < slopes.length; i++) {
      score[i] += weight * slopes[i] * residual;
      for (int j = 0; j < slopes.length; j++) {
        information[i * slopes.length + j] += weight * slopes[i] * slopes[j];
      }
    }
  }

  private static double[] step(Slope from, int held, double damping) {
    int size = from.score().length;
    double[] matrix = from.information().clone();
    double[] step = from.score().clone();
    double largest = Arrays.stream(matrix).max().orElse(0) + Vectors.norm(step);
    for (int i = 0; i < size; i++) {
      matrix[i * size + i] +=
          damping * (matrix[i * size + i] + 1e-3 * largest)
              + Math.abs(step[i]) / (20 * LONGEST_STEP) * Math.min(1, damping * 1e4);
    }
    for (int j = 0; held >= 0 && j < size; j++) {
      matrix[held * size + j] = j == held ? 1 : 0;
      matrix[j * size + held] = matrix[held * size + j];
      step[held] = 0;
    }
    return new Lu(size).factor(matrix).solve(step, 0);
  }
}
