package org.trophos.dynamics.cycle;

import java.util.List;
import org.trophos.math.linear.Eigenvalue;

/**
 * A closed orbit in a flow's coordinates, as a search leaves it.
 *
 * @param direction of time, in which it is best followed
 * @param size how far it strays from its start, in the flow's units
 * @param multipliers within the flow, for forward time, without the trivial one
 */
public record Loop(
    double[] start, double period, int direction, double size, List<Eigenvalue> multipliers) {
  /**
   * Errors for each step: enough to see what is there, and enough for every digit that is reported.
   */
  public static final double COARSE = 1e-7;

  public static final double FINE = 1e-12;

  /** A small orbit needs a small error, down to round-off. */
  public static double tolerance(double accuracy, double size) {
    return Math.max(Tolerances.FINEST, accuracy * Math.min(1, size));
  }

  public boolean attracts() {
    return multipliers.stream().allMatch(m -> m.modulus() < 1);
  }
}
