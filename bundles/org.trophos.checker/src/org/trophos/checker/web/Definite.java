package org.trophos.checker.web;

import java.util.Arrays;
import org.trophos.math.Sign;
import org.trophos.math.interval.Interval;
import org.trophos.math.taylor.TaylorModel;

/** Shows that every symmetric matrix within some intervals is positive definite. */
final class Definite {
  private Definite() {}

  /**
   * Cholesky's method goes through in intervals. A congruence with the factor of the middle matrix
   * comes first, so that what the entries share cancels.
   */
  static boolean isPositive(TaylorModel[][] matrix) {
    int size = matrix.length;
    TaylorModel[][] a =
        Arrays.stream(matrix).map(TaylorModel[]::clone).toArray(TaylorModel[][]::new);
    for (int k = 0; k < size; k++) {
      for (int i = k + 1; i < size; i++) {
        double factor = a[i][k].centre() / a[k][k].centre();
        for (int j = 0; j < size; j++) {
          a[i][j] = a[i][j].minus(a[k][j].times(factor));
        }
        for (int j = 0; j < size; j++) {
          a[j][i] = a[j][i].minus(a[j][k].times(factor));
        }
      }
    }
    return isPositive(
        Arrays.stream(a)
            .map(row -> Arrays.stream(row).map(TaylorModel::range).toArray(Interval[]::new))
            .toArray(Interval[][]::new));
  }

  /** Only the lower triangle is read. */
  static boolean isPositive(Interval[][] matrix) {
    Interval[][] a = Arrays.stream(matrix).map(Interval[]::clone).toArray(Interval[][]::new);
    for (int k = 0; k < a.length; k++) {
      if (a[k][k].sign() != Sign.POSITIVE) {
        return false;
      }
      for (int i = k + 1; i < a.length; i++) {
        for (int j = k + 1; j <= i; j++) {
          a[i][j] =
              a[i][j].minus((i == j ? a[i][k].square() : a[i][k].times(a[j][k])).over(a[k][k]));
        }
      }
    }
    return true;
  }
}
