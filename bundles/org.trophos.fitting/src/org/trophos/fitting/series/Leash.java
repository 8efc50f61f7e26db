package org.trophos.fitting.series;

/**
 * Pulls a solution towards each measurement as it passes, so that it cannot drift out of phase with
 * the data. The misfit is then that of short forecasts, as in multiple shooting, and has few local
 * minima; but there are no further unknowns, and variables that were not measured simply follow.
 *
 * @param memory the time in which the solution forgets where it was
 * @param free the share of each run, from its start, in which nothing pulls
 */
record Leash(double memory, double free) {
  static final Leash NONE = new Leash(Double.POSITIVE_INFINITY, 0);

  /** A measurement of zero must not wipe a population out. */
  private static final double STRONGEST = 0.9;

  /** The share of the way to a measurement that the solution is moved. */
  double gain(Series run, double previous, double time) {
    return time < run.start() + free * run.span()
        ? 0
        : Math.min(STRONGEST, -Math.expm1((previous - time) / memory));
  }
}
