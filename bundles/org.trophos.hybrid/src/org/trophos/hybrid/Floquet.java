package org.trophos.hybrid;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Products;
import org.trophos.math.linear.Vectors;

/**
 * The logarithms of the multipliers of a turn, from pieces that are short enough to keep them all.
 */
final class Floquet {
  private static final int FIRST_PIECES = 16;
  private static final int MOST_PIECES = 1024;

  /** A factor whose eigenvalues are further apart than this is made again, from shorter pieces. */
  private static final double SPREAD = 1e-3;

  /** A matrix, row by row, times the exponential of a number. */
  record Factor(double[] matrix, double log) {}

  private Floquet() {}

  /**
   * Largest first. The function gives the factors for pieces that end at some shares of the whole.
   */
  static List<Eigenvalue> logarithms(int size, Function<double[], List<Factor>> cut) {
    for (int pieces = FIRST_PIECES; size > 0; pieces *= 4) {
      List<Factor> factors = cut.apply(cuts(pieces));
      if (factors.stream().anyMatch(factor -> !Double.isFinite(Vectors.norm(factor.matrix())))) {
        return Collections.nCopies(size, new Eigenvalue(Double.NaN, 0));
      }
      // An event may flatten one factor, however short.
      if (pieces >= MOST_PIECES
          || factors.stream().filter(factor -> isSpread(factor, size)).count() <= 2) {
        double common = factors.stream().mapToDouble(Factor::log).sum();
        return Products.logarithms(factors.stream().map(Factor::matrix).toList(), size).stream()
            .map(one -> new Eigenvalue(common + one.re(), one.im()))
            .toList();
      }
    }
    return List.of();
  }

  /** Uneven shares from 0 to 1, so that no piece ends where a threshold is met at a round time. */
  static double[] cuts(int pieces) {
    return IntStream.rangeClosed(0, pieces)
        .mapToDouble(k -> (k + (k % pieces == 0 ? 0 : Math.sin(k) / 4)) / pieces)
        .toArray();
  }

  private static boolean isSpread(Factor factor, int size) {
    List<Eigenvalue> own = Strobe.spectrum(factor.matrix(), size);
    return own.getLast().modulus() < SPREAD * Math.max(1, own.getFirst().modulus());
  }
}
