package org.trophos.math.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophos.math.Estimate;

/** Determinants and characteristic polynomials that keep track of their rounding error. */
public final class Determinants {
  private Determinants() {}

  /**
   * The coefficients 1, c₁, …, cₙ of det(λI − A), by Berkowitz's method. It has no divisions, so it
   * needs no pivots and does not depend on units.
   */
  public static List<Estimate> characteristicPolynomial(List<List<Estimate>> a) {
    Estimate[][] rows = arrays(a);
    Estimate[] polynomial = {Estimate.ONE};
    for (int n = 0; n < rows.length; n++) {
      Estimate[] toeplitz = toeplitz(rows, n);
      Estimate[] next = new Estimate[n + 2];
      for (int i = 0; i < next.length; i++) {
        next[i] = Estimate.ZERO;
        for (int j = 0; j <= Math.min(i, n); j++) {
          next[i] = plusProduct(next[i], toeplitz[i - j], polynomial[j]);
        }
      }
      polynomial = next;
    }
    return List.of(polynomial);
  }

  /** 1, −a, −RC, −RAC, −RA²C, …, where the row R, column C and corner a border a block A. */
  private static Estimate[] toeplitz(Estimate[][] rows, int size) {
    Estimate[] toeplitz = new Estimate[size + 2];
    Arrays.fill(toeplitz, Estimate.ZERO);
    toeplitz[0] = Estimate.ONE;
    toeplitz[1] = rows[size][size].negate();
    // An absent population's row is zero off the diagonal.
    if (Arrays.stream(rows[size], 0, size).allMatch(Estimate::isExactlyZero)) {
      return toeplitz;
    }
    Estimate[] column = new Estimate[size];
    Arrays.setAll(column, i -> rows[i][size]);
    for (int k = 0; k < size; k++) {
      toeplitz[k + 2] = dot(rows[size], column).negate();
      Estimate[] next = new Estimate[size];
      for (int i = 0; i < size; i++) {
        next[i] = dot(rows[i], column);
      }
      column = next;
    }
    return toeplitz;
  }

  /** The determinant, by elimination with row pivots chosen by how well they are known. */
  public static Estimate of(List<List<Estimate>> matrix) {
    List<Estimate[]> rows = new ArrayList<>(Arrays.asList(arrays(matrix)));
    Estimate product = Estimate.ONE;
    for (int k = 0; k < matrix.size(); k++) {
      int best = 0;
      for (int i = 1; i < rows.size(); i++) {
        best =
            Double.compare(relativeError(rows.get(i)[k]), relativeError(rows.get(best)[k])) < 0
                ? i
                : best;
      }
      Estimate[] pivot = rows.remove(best);
      product = product.times(best % 2 == 0 ? pivot[k] : pivot[k].negate());
      for (Estimate[] row : rows) {
        if (pivot[k].sign().isStrict() && !row[k].isExactlyZero()) {
          Estimate factor = row[k].over(pivot[k]).negate();
          for (int j = k + 1; j < row.length; j++) {
            row[j] = plusProduct(row[j], factor, pivot[j]);
          }
        }
      }
    }
    return product;
  }

  private static Estimate[][] arrays(List<List<Estimate>> matrix) {
    return matrix.stream().map(row -> row.toArray(new Estimate[0])).toArray(Estimate[][]::new);
  }

  private static double relativeError(Estimate number) {
    return number.value() == 0
        ? Double.POSITIVE_INFINITY
        : number.error() / Math.abs(number.value());
  }

  /** The sum of products over the length of the second array. */
  private static Estimate dot(Estimate[] a, Estimate[] b) {
    Estimate sum = Estimate.ZERO;
    for (int i = 0; i < b.length; i++) {
      sum = plusProduct(sum, a[i], b[i]);
    }
    return sum;
  }

  private static Estimate plusProduct(Estimate sum, Estimate a, Estimate b) {
    return a.isExactlyZero() || b.isExactlyZero() ? sum : sum.plus(a.times(b));
  }
}
