package org.trophos.math.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.math.Estimate;

/** Determinants and characteristic polynomials that keep track of their rounding error. */
public final class Determinants {
  private Determinants() {}

  /**
   * The coefficients 1, c₁, …, cₙ of det(λI − A), by Berkowitz's method. It has no divisions, so it
   * needs no pivots and does not depend on units.
   */
  public static List<Estimate> characteristicPolynomial(List<List<Estimate>> a) {
    List<Estimate> polynomial = List.of(Estimate.ONE);
    for (int n = 0; n < a.size(); n++) {
      int size = n;
      List<Estimate> toeplitz = new ArrayList<>(List.of(Estimate.ONE, a.get(n).get(n).negate()));
      List<Estimate> column = a.stream().limit(n).map(row -> row.get(size)).toList();
      for (int k = 0; k < n; k++) {
        List<Estimate> current = column;
        toeplitz.add(dot(a.get(n), current).negate());
        column = a.stream().limit(n).map(row -> dot(row, current)).toList();
      }
      List<Estimate> next = new ArrayList<>();
      for (int i = 0; i <= n + 1; i++) {
        next.add(
            dot(toeplitz.subList(0, i + 1).reversed(), polynomial.subList(0, Math.min(i, n) + 1)));
      }
      polynomial = next;
    }
    return polynomial;
  }

  /** The determinant, by elimination with row pivots chosen by how well they are known. */
  public static Estimate of(List<List<Estimate>> matrix) {
    List<List<Estimate>> rows = new ArrayList<>(matrix);
    Estimate product = Estimate.ONE;
    while (!rows.isEmpty()) {
      int best =
          IntStream.range(0, rows.size())
              .boxed()
              .min(Comparator.comparingDouble(i -> relativeError(rows.get(i).getFirst())))
              .orElseThrow();
      List<Estimate> pivot = rows.remove(best);
      product = product.times(best % 2 == 0 ? pivot.getFirst() : pivot.getFirst().negate());
      boolean usable = pivot.getFirst().sign().isStrict();
      rows.replaceAll(
          row -> {
            Estimate factor = usable ? row.getFirst().over(pivot.getFirst()) : Estimate.ZERO;
            return IntStream.range(1, row.size())
                .mapToObj(j -> row.get(j).minus(factor.times(pivot.get(j))))
                .toList();
          });
    }
    return product;
  }

  private static double relativeError(Estimate number) {
    return number.value() == 0
        ? Double.POSITIVE_INFINITY
        : number.error() / Math.abs(number.value());
  }

  /** The sum of products over the length of the second list. */
  private static Estimate dot(List<Estimate> a, List<Estimate> b) {
    Estimate sum = Estimate.ZERO;
    for (int i = 0; i < b.size(); i++) {
      sum = sum.plus(a.get(i).times(b.get(i)));
    }
    return sum;
  }
}
