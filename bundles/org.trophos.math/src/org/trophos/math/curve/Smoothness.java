package org.trophos.math.curve;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;

/** Looks for poles, kinks and gaps in a curve, all of which lie at the landmarks of its grid. */
public final class Smoothness {
  private static final double NEAR = 1e-12;
  private static final double[] FAR = {-1e-3, -1e-5, -1e-7, 1e-7, 1e-5, 1e-3};
  private static final double KINK_WIDTH = 1e-9;
  private static final double LARGEST_JUMP = 1e-3;

  private Smoothness() {}

  /** A point at which the curve is not continuously differentiable. */
  public static OptionalDouble firstBreak(Curve curve, Grid grid) {
    double[] xs = grid.points();
    Estimate[] ys = grid.sample(curve);
    for (int i = 0; i < xs.length; i++) {
      if (ys[i].sign() == Sign.UNDEFINED) {
        return OptionalDouble.of(xs[i]);
      }
    }
    return Arrays.stream(grid.landmarks())
        .filter(x -> jumps(curve, x) || jumps(curve.derivative(), x))
        .findFirst();
  }

  /** A point of a stretch, wider than a kink's, on which the curve overflows or reads 0/0. */
  public static OptionalDouble firstUnresolvedStretch(Curve curve, Grid grid) {
    double[] xs = grid.points();
    Estimate[] ys = grid.sample(curve);
    return IntStream.range(1, xs.length)
        .filter(
            i ->
                !ys[i - 1].isResolved()
                    && !ys[i].isResolved()
                    && xs[i] - xs[i - 1] > KINK_WIDTH * xs[i])
        .mapToDouble(i -> xs[i])
        .findFirst();
  }

  private static boolean jumps(Curve curve, double x) {
    Estimate reference = curve.at(x * (1 - NEAR));
    double variation = 0;
    for (double offset : FAR) {
      variation =
          Math.max(variation, Math.abs(curve.at(x * (1 + offset)).value() - reference.value()));
    }
    // The outer point on the same side reveals a pole that is even about x.
    for (double offset : new double[] {NEAR, -10 * NEAR}) {
      Estimate step = curve.at(x * (1 + offset)).minus(reference);
      if (step.sign().isStrict() && Math.abs(step.value()) > LARGEST_JUMP * variation) {
        return true;
      }
    }
    return false;
  }
}
