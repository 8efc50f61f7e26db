package org.trophos.fitting.series;

/**
 * The predictions for one run, on the scale of the errors.
 *
 * @param values for each observed variable, at each time
 * @param slopes likewise, and for each time by the coordinates of the start and the parameters
 */
record Trace(double[][] values, double[][] slopes) {
  static Trace of(Series run, int unknowns) {
    int observed = run.values().length;
    return new Trace(new double[observed][run.rows()], new double[observed][run.rows() * unknowns]);
  }
}
