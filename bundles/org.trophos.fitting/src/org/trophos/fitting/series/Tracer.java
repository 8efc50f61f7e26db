package org.trophos.fitting.series;

import org.trophos.math.Cancellation;

/** Solves a model over the times of a run. It is for one thread. */
abstract class Tracer {
  final SeriesProblem problem;
  final Gauges gauges;
  final Noise noise;
  final int size;
  final int unknowns;
  final Precision precision;

  private final Cancellation cancellation;
  private long steps;
  private long limit;
  private long allowed;
  private int leniency = 1;

  /**
   * How exactly solutions are followed.
   *
   * @param tolerance the relative error of a step
   * @param patience the steps that a solution may take for each row and each unit of the pace
   * @param resolution the share of the data's size below which residuals are the integrator's own
   */
  record Precision(double tolerance, int patience, double resolution) {
    static final Precision COARSE = new Precision(1e-4, 12, 1e-3);
    static final Precision ROUGH = new Precision(1e-6, 25, 1e-4);
    static final Precision FULL = new Precision(1e-10, 1000, 1e-7);

    Precision with(double other) {
      return new Precision(other, patience, resolution);
    }
  }

  Tracer(SeriesProblem problem, Precision precision, Cancellation cancellation) {
    this.problem = problem;
    this.precision = precision;
    this.cancellation = cancellation;
    gauges = new Gauges(problem);
    noise = problem.data().noise();
    size = problem.variables().size();
    unknowns = size + problem.estimated().size();
  }

  static Tracer of(SeriesProblem problem, Precision precision, Cancellation cancellation) {
    return problem.model().isHybrid()
        ? new HybridTracer(problem, precision, cancellation)
        : new SmoothTracer(problem, precision, cancellation);
  }

  /**
   * Fills in the values, and perhaps the slopes. False if the solution does not reach the end.
   *
   * @param own the start, and then the parameters
   */
  abstract boolean trace(Series run, double[] own, Scale[] scales, Leash leash, Trace trace);

  /** Fills in the slopes, after the values, unless they came with those. */
  abstract boolean differentiate(
      Series run, double[] own, Scale[] scales, Leash leash, Trace trace);

  /** A measure of the time spent that is the same on every machine: about microseconds. */
  abstract double work();

  final long steps() {
    return steps;
  }

  final void begin(Series run) {
    cancellation.check();
    allowed =
        (long) (leniency * precision.patience() * (20 + run.rows() + run.span() / problem.pace()));
    limit = steps + allowed;
  }

  /** The share of the steps allowed that the last solution took. */
  final double strain() {
    return 1 - (double) (limit - steps) / allowed;
  }

  /** Allows so many times the usual steps. */
  final void allow(int times) {
    leniency = times;
  }

  /** Counts a step. False once the solution has taken too many. */
  final boolean mayStep() {
    if (++steps % 256 == 0) {
      cancellation.check();
    }
    return steps <= limit;
  }
}
