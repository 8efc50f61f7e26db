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

  /**
   * Where the zeros begin in each column of L and each row of U. A chain's are nearly all zeros.
   */
  private final int[] columnEnds;

  private final int[] rowEnds;

  public Lu(int size) {
    this.size = size;
    factors = new double[size * size];
    pivots = new int[size];
    columnEnds = new int[size];
    rowEnds = new int[size];
  }

  public Lu factor(double[] matrix) {
    System.arraycopy(matrix, 0, factors, 0, factors.length);
    for (int k = 0; k < size; k++) {
      pivot(k);
      eliminate(k);
    }
    return this;
  }

  private void pivot(int k) {
    double[] a = factors;
    int n = size;
    int best = k;
    int end = k + 1;
    double largest = Math.abs(a[k * n + k]);
    for (int i = k + 1; i < n; i++) {
      double entry = Math.abs(a[i * n + k]);
      end = entry == 0 ? end : i + 1;
      if (entry > largest) {
        best = i;
        largest = entry;
      }
    }
    pivots[k] = best;
    columnEnds[k] = end;
    for (int j = k; best != k && j < n; j++) {
      swap(a, k * n + j, best * n + j);
    }
  }

  private void eliminate(int k) {
    double[] a = factors;
    int row = k * size;
    int end = size;
    while (end > k + 1 && a[row + end - 1] == 0) {
      end--;
    }
    rowEnds[k] = end;
    for (int i = k + 1; i < columnEnds[k] && a[row + k] != 0; i++) {
      int other = i * size;
      if (a[other + k] != 0) {
        double multiple = a[other + k] / a[row + k];
        a[other + k] = multiple;
        for (int j = k + 1; j < end; j++) {
          a[other + j] -= multiple * a[row + j];
        }
      }
    }
  }

  /** Replaces the right-hand side that starts at an offset by the solution. */
  public double[] solve(double[] vector, int offset) {
    double[] a = factors;
    int n = size;
    for (int k = 0; k < n; k++) {
      double known = vector[offset + pivots[k]];
      vector[offset + pivots[k]] = vector[offset + k];
      vector[offset + k] = known;
      int end = columnEnds[k];
      for (int i = k + 1; i < end; i++) {
        vector[offset + i] -= a[i * n + k] * known;
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      double rest = vector[offset + i];
      int row = i * n;
      int end = rowEnds[i];
      for (int j = i + 1; j < end; j++) {
        rest -= a[row + j] * vector[offset + j];
      }
      vector[offset + i] = rest / a[row + i];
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
