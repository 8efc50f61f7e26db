package org.trophos.hybrid;

import java.util.List;
import org.trophos.equilibria.Equilibrium;
import org.trophos.equilibria.Stability;
import org.trophos.math.linear.Eigenvalue;

/**
 * A constant solution of a hybrid model.
 *
 * @param exponents the rightmost roots of its characteristic equation, or under forcing its Floquet
 *     exponents; none if it has no linearisation
 * @param sliding whether it lies on a threshold, and is held there by a mixture of both sides
 */
public record Rest(
    Equilibrium equilibrium, Stability stability, List<Eigenvalue> exponents, boolean sliding) {
  /** A real part below this share of the largest rate has no sign. */
  private static final double ROUND_OFF = 1e-10;

  static Stability stability(List<Eigenvalue> exponents, double largestRate) {
    double rightmost =
        exponents.stream().mapToDouble(Eigenvalue::re).max().orElse(Double.NEGATIVE_INFINITY);
    double noise = ROUND_OFF * largestRate;
    return Double.isNaN(rightmost)
        ? Stability.UNDETERMINED
        : rightmost > noise
            ? Stability.UNSTABLE
            : rightmost < -noise ? Stability.STABLE : Stability.MARGINAL;
  }
}
