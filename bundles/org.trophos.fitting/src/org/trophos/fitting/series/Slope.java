package org.trophos.fitting.series;

/**
 * The deviance at a point, with half its downhill gradient and the information, in the coordinates.
 *
 * @param variances of the errors in each observed variable, at their best for this point
 */
record Slope(
    double[] point,
    double deviance,
    double[] variances,
    double[] downhill,
    double[][] information) {

  /** For a point at which the model cannot be solved, or that is not worth a closer look. */
  static Slope none(double[] point) {
    return new Slope(
        point, Double.POSITIVE_INFINITY, new double[0], new double[0], new double[0][]);
  }

  boolean exists() {
    return deviance < Double.POSITIVE_INFINITY;
  }
}
