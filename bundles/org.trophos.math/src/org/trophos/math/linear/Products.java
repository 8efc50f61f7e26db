package org.trophos.math.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The eigenvalues of a product of matrices, as logarithms: re for the size and im for the angle.
 *
 * <p>They may be hundreds of decades apart, and the product itself would keep only the largest. So
 * an orthogonal basis is carried round, and made orthogonal again after each factor. It sorts
 * itself by the rates of growth, and each group of like rates is multiplied on its own.
 */
public final class Products {
  private static final int ROUNDS = 6;

  /**
   * What a factor shrinks to below this share of its norm is lost in its error, and counts as 0.
   */
  private static final double LOST = 1e-9;

  private static final double SORTED = 1e-10;

  private Products() {}

  /** The eigenvalue of a logarithm. One that is too large for a double is the largest there is. */
  public static Eigenvalue exponential(Eigenvalue logarithm) {
    double size = Math.min(Math.exp(logarithm.re()), Double.MAX_VALUE / 2);
    return new Eigenvalue(
        size * Math.cos(logarithm.im()),
        Math.abs(logarithm.im()) == Math.PI ? 0 : size * Math.sin(logarithm.im()));
  }

  /** Largest first. The factors are stored row by row, and the first acts first. */
  public static List<Eigenvalue> logarithms(List<double[]> factors, int size) {
    RealMatrix basis = MatrixUtils.createRealIdentityMatrix(size);
    RealMatrix first = basis;
    List<RealMatrix> triangles = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      first = basis;
      triangles.clear();
      for (double[] factor : factors) {
        QRDecomposition parts =
            new QRDecomposition(matrix(size, size, (i, j) -> factor[i * size + j]).multiply(basis));
        basis = parts.getQ();
        triangles.add(parts.getR());
      }
    }
    RealMatrix turn = first.transpose().multiply(basis);
    List<Eigenvalue> all = new ArrayList<>();
    int from = 0;
    for (int to = 0; to < size; to++) {
      if (to == size - 1 || turn.getSubMatrix(to + 1, size - 1, 0, to).getNorm() < SORTED) {
        all.addAll(ofGroup(triangles, turn, from, to));
        from = to + 1;
      }
    }
    all.sort(
        Comparator.comparingDouble((Eigenvalue one) -> -one.re())
            .thenComparingDouble(one -> -one.im()));
    return all;
  }

  private static List<Eigenvalue> ofGroup(
      List<RealMatrix> triangles, RealMatrix turn, int from, int to) {
    RealMatrix product = MatrixUtils.createRealIdentityMatrix(to - from + 1);
    double log = 0;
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

  public static RealMatrix matrix(
      int rows, int columns, BiFunction<Integer, Integer, Double> entry) {
    return new Array2DRowRealMatrix(
        IntStream.range(0, rows)
            .mapToObj(
                i -> IntStream.range(0, columns).mapToDouble(j -> entry.apply(i, j)).toArray())
            .toArray(double[][]::new),
        false);
  }
}
