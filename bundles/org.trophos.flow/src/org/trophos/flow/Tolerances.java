package org.trophos.flow;

/** The scales against which errors are measured along a flow, and the limits of round-off. */
public final class Tolerances {
  /** The least unit of a variable that cannot be negative, as a share of its typical size. */
  public static final double UNIT_FLOOR = 1e-3;

  /** In a search, a logarithm may err by the tolerance times 1 plus this share of its value. */
  static final double SEARCH_LOG_SHARE = 0.01;

  /** The same in a simulation, which thus keeps more digits of a very rare population. */
  public static final double SIMULATION_LOG_SHARE = 1e-3;

  /** The error in an entry of a fundamental matrix of sum 1 is relative down to this size. */
  static final double STAGE_FLOOR = 1e-12;

  /** An orbit that is short of its span by no more than this share has reached the end. */
  static final double TIME_ROUND_OFF = 1e-12;

  /** The bottom of a dip that may go below zero is located to this share of a step. */
  static final double DIP_PRECISION = 1e-6;

  /** A stalled run may have blown up or died out if a relative rate × the time exceeds this. */
  public static final double SUDDEN = 1e9;

  /** Inverse iteration misses the eigenvalue by this share of the frequency, to stay regular. */
  static final double EIGENVALUE_OFFSET = 1e-10;

  private Tolerances() {}
}
