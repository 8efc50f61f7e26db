package org.trophos.math.compile;

import java.util.List;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * Expressions compiled to bytecode. Numbers are kept in an array, not in the code, so models that
 * differ only in their values share one class, which the JVM optimises once. A kernel is for one
 * thread.
 */
public final class Kernel {
  private final Part[] parts;
  private final double[] memory;
  private final int parameters;

  /** What the generated classes extend. */
  abstract static class Part implements Mapping {
    private static final Op[] OPS = Op.values();

    /** Beyond this the fast exponential and logarithm lose about a bit to a sum with 1. */
    private static final double NEAR_ZERO = 0.5;

    /** The numbers of the kernel, and what its parts hand on to each other. */
    final double[] memory;

    Part(double[] memory) {
      this.memory = memory;
    }

    /** Java's own has no machine code. Near zero this is Taylor's series, to the 15th power. */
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

    /** The quick compiler can inline this, but not Java's own. */
    static double max(double a, double b) {
      return a > b ? a : Math.max(a, b);
    }

    static double sech(double z) {
      double small = Math.exp(-Math.abs(z));
      return 2 * small / (1 + small * small);
    }

    /** For the operations of switches, which have no instruction of their own. */
    final double apply(double a, double b, int op) {
      return OPS[op].apply(a, b);
    }
  }

  Kernel(Part[] parts, double[] memory, int parameters) {
    this.parts = parts;
    this.memory = memory;
    this.parameters = parameters;
  }

  /** Inputs get their values at each run, and parameters keep theirs until they are set again. */
  public static Kernel of(List<String> inputs, List<String> parameters, List<Expr> outputs) {
    return new Compiler(inputs, parameters, outputs).kernel();
  }

  public Kernel with(double[] values) {
    System.arraycopy(values, 0, memory, 0, parameters);
    return this;
  }

  /** Allocates nothing. The arrays may be longer than is needed, but must not be the same one. */
  public void run(double[] inputs, double[] outputs) {
    for (Part part : parts) {
      part.run(inputs, outputs);
    }
  }

  /** The same as {@link #run}, with one call less in the inner loop of an integrator. */
  public Mapping mapping() {
    return parts.length == 1 ? parts[0] : this::run;
  }
}
