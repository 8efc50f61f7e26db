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

    /** The numbers of the kernel, and what its parts hand on to each other. */
    final double[] memory;

    Part(double[] memory) {
      this.memory = memory;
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
