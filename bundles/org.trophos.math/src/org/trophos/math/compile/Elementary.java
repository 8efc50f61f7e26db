package org.trophos.math.compile;

import java.util.Set;

/**
 * Functions for kernels, within a few units of the last place. Java's own have no machine code, and
 * took a tenth of the time of an integration. No proof uses these.
 */
final class Elementary {
  static final Set<String> NAMES = Set.of("expm1", "log1p", "max", "sech");

  /** Beyond this the exponential and the logarithm lose about a bit to a sum with 1. */
  private static final double NEAR_ZERO = 0.5;

  private Elementary() {}

  /** Near zero by Taylor's series, to the 15th power. */
  static double expm1(double z) {
    if (Math.abs(z) > NEAR_ZERO) {
      return Math.exp(z) - 1;
    }
    double s = z * z;
    double even =
        1 / 2.0
            + s
                * (1 / 24.0
                    + s
                        * (1 / 720.0
                            + s
                                * (1 / 40320.0
                                    + s
                                        * (1 / 3628800.0
                                            + s * (1 / 479001600.0 + s * (1 / 87178291200.0))))));
    double odd =
        1 / 6.0
            + s
                * (1 / 120.0
                    + s
                        * (1 / 5040.0
                            + s
                                * (1 / 362880.0
                                    + s
                                        * (1 / 39916800.0
                                            + s
                                                * (1 / 6227020800.0
                                                    + s * (1 / 1307674368000.0))))));
    return z + s * (even + z * odd);
  }

  static double log1p(double z) {
    return Math.abs(z) > NEAR_ZERO ? Math.log(1 + z) : Math.log1p(z);
  }

  /** The quick compiler can inline this, and the usual case makes no call. */
  static double max(double a, double b) {
    return a > b ? a : Math.max(a, b);
  }

  static double sech(double z) {
    double small = Math.exp(-Math.abs(z));
    return 2 * small / (1 + small * small);
  }
}
