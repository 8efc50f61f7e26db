package org.trophos.math.linear;

import java.util.stream.IntStream;

/**
 * Gaussian elimination with partial pivoting, on a matrix stored row by row. Unlike that of Commons
 * Math it allocates nothing and has no absolute threshold, which the inner loops of integration and
 * continuation need. A singular matrix gives solutions that are not finite.
 */
public final class Lu {
  private final int size;
  private final double[] factors;
  private final int[] pivots;

  public Lu(int size) {
    this.size = size;
    factors = new double[size * size];
    pivots = new int[size];
  }

  public Lu factor(double[] matrix) {
    System.arraycopy(matrix, 0, factors, 0, factors.length);
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        best = Math.abs(factors[i * size + k]) > Math.abs(factors[best * size + k]) ? i : best;
      }
      pivots[k] = best;
      for (int j = k; best != k && j < size; j++) {
        swap(factors, k * size + j, best * size + j);
      }
      for (int i = k + 1; i < size && factors[k * size + k] != 0; i++) {
        double multiple = factors[i * size + k] / factors[k * size + k];
        factors[i * size + k] = multiple;
        // The Jacobian of a large web is mostly zeros.
        for (int j = multiple == 0 ? size : k + 1; j < size; j++) {
          factors[i * size + j] -= multiple * factors[k * size + j];
        }
      }
    }
    return this;
  }

  /** Replaces the right-hand side that starts at an offset by the solution. */
  public double[] solve(double[] vector, int offset) {
    for (int k = 0; k < size; k++) {
      swap(vector, offset + k, offset + pivots[k]);
      double known = vector[offset + k];
      for (int i = k + 1; i < size; i++) {
        vector[offset + i] -= factors[i * size + k] * known;
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      double rest = vector[offset + i];
      for (int j = i + 1; j < size; j++) {
        rest -= factors[i * size + j] * vector[offset + j];
      }
      vector[offset + i] = rest / factors[i * size + i];
    }
    return vector;
  }

  public double determinant() {
    double product = 1;
    for (int k = 0; k < size; k++) {
      product *= pivots[k] == k ? factors[k * size + k] : -factors[k * size + k];
    }
    return product;
  }

  public double smallestPivot() {
    return IntStream.range(0, size)
        .mapToDouble(k -> Math.abs(factors[k * size + k]))
        .min()
        .orElse(1);
  }

  private static void swap(double[] values, int a, int b) {
    double kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }
}
