package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;

/**
 * The eigenvalues of a product of matrices, as logarithms: re for the size and im for the angle.
 *
 * <p>Multipliers may be hundreds of decades apart, and the product itself would keep only the
 * largest. So an orthogonal basis is carried round, and made orthogonal again after each factor. It
 * sorts itself by the rates of growth, and each group of like rates is multiplied on its own.
 */
final class Floquet {
  private static final int FIRST_PIECES = 16;
  private static final int MOST_PIECES = 1024;
  private static final int ROUNDS = 6;

  /** A factor whose eigenvalues are further apart than this is made again, from shorter pieces. */
  private static final double SPREAD = 1e-3;

  /**
   * What a factor shrinks to below this share of its norm is lost in its error, and counts as 0.
   */
  private static final double LOST = 1e-9;

  private static final double SORTED = 1e-10;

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
        return ofProduct(factors, size);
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

  /** One that is too large for a double is the largest there is. */
  static Eigenvalue multiplier(Eigenvalue logarithm) {
    double size = Math.min(Math.exp(logarithm.re()), Double.MAX_VALUE / 2);
    return new Eigenvalue(
        size * Math.cos(logarithm.im()),
        Math.abs(logarithm.im()) == Math.PI ? 0 : size * Math.sin(logarithm.im()));
  }

  private static boolean isSpread(Factor factor, int size) {
    List<Eigenvalue> own = Strobe.spectrum(factor.matrix(), size);
    return own.getLast().modulus() < SPREAD * Math.max(1, own.getFirst().modulus());
  }

  private static List<Eigenvalue> ofProduct(List<Factor> factors, int size) {
    RealMatrix basis = MatrixUtils.createRealIdentityMatrix(size);
    RealMatrix first = basis;
    List<RealMatrix> triangles = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      first = basis;
      triangles.clear();
      for (Factor factor : factors) {
        QRDecomposition parts =
            new QRDecomposition(
                matrix(size, size, (i, j) -> factor.matrix()[i * size + j]).multiply(basis));
        basis = parts.getQ();
        triangles.add(parts.getR());
      }
    }
    RealMatrix turn = first.transpose().multiply(basis);
    List<Eigenvalue> all = new ArrayList<>();
    int from = 0;
    for (int to = 0; to < size; to++) {
      if (to == size - 1 || turn.getSubMatrix(to + 1, size - 1, 0, to).getNorm() < SORTED) {
        all.addAll(
            ofGroup(triangles, turn, from, to, factors.stream().mapToDouble(Factor::log).sum()));
        from = to + 1;
      }
    }
    all.sort(
        Comparator.comparingDouble((Eigenvalue one) -> -one.re())
            .thenComparingDouble(one -> -one.im()));
    return all;
  }

  private static List<Eigenvalue> ofGroup(
      List<RealMatrix> triangles, RealMatrix turn, int from, int to, double common) {
    RealMatrix product = MatrixUtils.createRealIdentityMatrix(to - from + 1);
    double log = common;
    for (RealMatrix triangle : triangles) {
      RealMatrix own = triangle.getSubMatrix(from, to, from, to);
      product = own.multiply(product);
      double norm = product.getNorm();
      if (norm == 0 || own.getNorm() < LOST * Math.max(1, triangle.getNorm())) {
        return Collections.nCopies(to - from + 1, new Eigenvalue(Double.NEGATIVE_INFINITY, 0));
      }
      product = product.scalarMultiply(1 / norm);
      log += Math.log(norm);
    }
    double shift = log;
    return Eigenvalues.of(turn.getSubMatrix(from, to, from, to).multiply(product).getData())
        .stream()
        .map(
            one ->
                new Eigenvalue(
                    shift + Math.log(one.modulus()), Math.atan2(one.im() + 0.0, one.re())))
        .toList();
  }

  static RealMatrix matrix(int rows, int columns, BiFunction<Integer, Integer, Double> entry) {
    return new Array2DRowRealMatrix(
        IntStream.range(0, rows)
            .mapToObj(
                i -> IntStream.range(0, columns).mapToDouble(j -> entry.apply(i, j)).toArray())
            .toArray(double[][]::new),
        false);
  }
}
