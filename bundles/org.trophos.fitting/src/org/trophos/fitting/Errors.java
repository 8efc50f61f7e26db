package org.trophos.fitting;

import org.apache.commons.math3.special.Gamma;

/**
 * How the number eaten varies about its mean. The number left is passed beside the mean, because a
 * difference would lose it where nearly all are eaten.
 */
public enum Errors {
  NORMAL,
  POISSON,
  BINOMIAL;

  /** Up to a factor, for normal errors. */
  public double variance(double mean, double left) {
    return switch (this) {
      case NORMAL -> 1;
      case POISSON -> mean;
      case BINOMIAL -> mean == 0 ? 0 : mean * left / (mean + left);
    };
  }

  double deviance(double offered, double eaten, double mean, double left) {
    return switch (this) {
      case NORMAL -> (eaten - mean) * (eaten - mean);
      case POISSON -> 2 * divergence(eaten, mean);
      case BINOMIAL -> 2 * (divergence(eaten, mean) + divergence(offered - eaten, left));
    };
  }

  /** Of a count, with its constant terms. */
  double logLikelihood(double offered, double eaten, double mean, double left) {
    if (this == POISSON) {
      return weightedLog(eaten, mean) - mean - Gamma.logGamma(eaten + 1);
    }
    return Gamma.logGamma(offered + 1)
        - Gamma.logGamma(eaten + 1)
        - Gamma.logGamma(offered - eaten + 1)
        + weightedLog(eaten, mean / offered)
        + weightedLog(offered - eaten, left / offered);
  }

  private static double divergence(double count, double mean) {
    double excess = (count - mean) / mean;
    return count <= 0
        ? mean
        : count * (Math.abs(excess) < 0.5 ? Math.log1p(excess) : Math.log(count / mean))
            - (count - mean);
  }

  private static double weightedLog(double count, double value) {
    return count == 0 ? 0 : count * Math.log(value);
  }
}
