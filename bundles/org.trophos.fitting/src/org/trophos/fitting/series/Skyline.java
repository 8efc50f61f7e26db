package org.trophos.fitting.series;

/**
 * Solves damped normal equations by Cholesky's method. The starts of different runs do not meet in
 * them, and skipping the zeros that begin each row keeps the cost in proportion to the runs.
 */
final class Skyline {
  private Skyline() {}

  /** The held unknowns stay at zero. The solution is NaN if the matrix is not positive definite. */
  static double[] solve(double[][] matrix, double damping, double[] right, boolean[] held) {
    int size = right.length;
    double[][] factor = new double[size][];
    int[] first = new int[size];
    double[] x = new double[size];
    for (int i = 0; i < size; i++) {
      while (first[i] < i && (held[i] || matrix[i][first[i]] == 0)) {
        first[i]++;
      }
      double[] row = new double[i + 1 - first[i]];
      factor[i] = row;
      double sum = held[i] ? 0 : right[i];
      for (int j = first[i]; j <= i; j++) {
        double entry = (held[j] ? 0 : matrix[i][j]) + (i == j ? damping : 0);
        for (int k = Math.max(first[i], first[j]); k < j; k++) {
          entry -= row[k - first[i]] * factor[j][k - first[j]];
        }
        row[j - first[i]] = i == j ? Math.sqrt(entry) : entry / factor[j][j - first[j]];
        sum -= i == j ? 0 : row[j - first[i]] * x[j];
      }
      x[i] = sum / row[i - first[i]];
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] /= factor[i][i - first[i]];
      for (int j = first[i]; j < i; j++) {
        x[j] -= factor[i][j - first[i]] * x[i];
      }
    }
    return x;
  }
}
