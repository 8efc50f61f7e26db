package org.trophos.dynamics.cycle;

/**
 * What the searches for cycles take to be the same, negligible or out of reach. Distances are in
 * the flow's units, and a loop's size counts as at most 1 where a share of it is taken. The two
 * accuracies of integration that callers choose from are {@link Loop#COARSE} and {@link Loop#FINE}.
 */
final class Tolerances {
  // Accuracy and round-off.

  /** The least error that is asked of a step: about the spacing of doubles at 1. */
  static final double FINEST = 2e-16;

  /** The error of a step while a loop's peaks are listed, between the coarse and the fine. */
  static final double PEAK_ACCURACY = 1e-10;

  /** Those peaks are located to this share of a step. */
  static final double PEAK_PRECISION = 1e-8;

  /** The same for the peaks of a transient, which only give Newton's method its start. */
  static final double ROUGH_PEAK_PRECISION = 1e-4;

  /** The relative round-off of a position after a turn, which hides the drift of a small orbit. */
  static final double POSITION_ROUND_OFF = 1e-14;

  /** A trace below this share of the off-diagonal entries' geometric mean has no sure sign. */
  static final double ZERO_TRACE = 1e-12;

  /** Within this share of its greatest or its equilibrium value, a variable counts as zero. */
  static final double ZERO_DENSITY = 1e-9;

  /** A closed orbit with a multiplier this near to 1 is not taken for a limit cycle. */
  static final double NEUTRAL_MULTIPLIER = 1e-9;

  // The same cycle.

  /** The relative difference below which two periods are one. */
  static final double SAME_PERIOD = 1e-5;

  /** Two maxima of a variable are one within this share of its swing, plus round-off. */
  static final double SAME_MAXIMUM = 1e-3;

  /** That round-off, as a share of the maximum. It decides for a variable that has no swing. */
  static final double MAXIMUM_ROUND_OFF = 1e-9;

  /** Two peaks of closed loops are one within this share of the size. */
  static final double SAME_PEAK = 1e-5;

  /** An orbit that peaks within this share of an attracting loop's size is taken to end on it. */
  static final double CAPTURED = 0.01;

  /** Newton's method is tried once a peak recurs within this share of the size, over the lag. */
  static final double NEAR_REPEAT = 0.02;

  /** It is not tried within this share of the size of a known repeller of a like period. */
  static final double NEAR_REPELLER = 0.1;

  /** The relative difference below which those periods are alike. */
  static final double LIKE_PERIOD = 0.2;

  // At rest.

  /** An orbit has fallen into its centre only within this share of the size it started with. */
  static final double AT_CENTRE = 1e-3;

  /** A planar orbit this near to an equilibrium other than its centre has ended there. */
  static final double AT_OTHER_EQUILIBRIUM = 1e-11;

  /** In space an orbit has reached a sink within this share of each of the sink's values. */
  static final double AT_SINK = 1e-3;

  /** A loop of this size is too large to pass that near to the sink that it surrounds. */
  static final double CLEAR_OF_SINK = 0.1;

  /** This share of the typical size is added, for the variables that are zero at the sink. */
  static final double AT_SINK_FLOOR = 1e-7;

  /** An oscillation that strays less than this between two peaks is followed no further. */
  static final double DIED_DOWN = 1e-5;

  /** Peaks whose heights spread over less than this are not irregular. */
  static final double LEAST_SPREAD = 1e-4;

  /** Nor are they if the spread falls to this share from one quarter of the peaks to the next. */
  static final double LASTING_SPREAD = 0.7;

  // Out of reach.

  /** In the model's own time. An orbit that has taken longer is given up. */
  static final double ENDLESS_TIME = 1e30;

  /** A planar orbit this far from its centre has escaped. */
  static final double PLANAR_ESCAPE = 1e8;

  /** So has one with a population so many e-folds above its value at the centre. */
  static final double PLANAR_ESCAPE_FOLDS = 40;

  /** In space an orbit has escaped when a variable is so many times its typical size. */
  static final double SPATIAL_ESCAPE = 1e9;

  /** About the same for a population, in e-folds. */
  static final double SPATIAL_ESCAPE_FOLDS = 20;

  /** A population so many e-folds below its typical size is at the edge of its face. */
  static final double EDGE_FOLDS = 30;

  private Tolerances() {}
}
