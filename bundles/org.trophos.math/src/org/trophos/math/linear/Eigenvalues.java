package org.trophos.math.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Eigenvalues of a small real matrix by balancing and shifted QR. Commons Math's decomposition uses
 * an absolute threshold, and calls a saddle with large entries a focus.
 */
public final class Eigenvalues {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int MOST_SWEEPS = 500;

  private Eigenvalues() {}

  /** The eigenvalues, rightmost first. */
  public static List<Eigenvalue> of(double[][] matrix) {
    List<Eigenvalue> found = new ArrayList<>();
    double[][] block = matrix;
    // Triangular parts give their eigenvalues exactly, repeated ones too.
    for (int i = isolated(block); i >= 0; i = isolated(block)) {
      found.add(new Eigenvalue(block[i][i], 0));
      block = without(block, i);
    }
    found.addAll(paired(iterate(balanced(block))));
    found.sort(
        Comparator.comparingDouble(Eigenvalue::re).thenComparingDouble(Eigenvalue::im).reversed());
    return found;
  }

  /** The same for a matrix stored row by row. If an entry is not finite, they are all NaN. */
  public static List<Eigenvalue> of(double[] entries, int size) {
    if (!Arrays.stream(entries).allMatch(Double::isFinite)) {
      return Collections.nCopies(size, new Eigenvalue(Double.NaN, 0));
    }
    if (size == 2) {
      return ofPlane(entries[0], entries[1], entries[2], entries[3]);
    }
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, i -> Arrays.copyOfRange(entries, i * size, (i + 1) * size));
    return of(matrix);
  }

  /** An eigenvector of any length for a real eigenvalue, by inverse iteration. */
  public static double[] vector(double[] entries, int size, double eigenvalue) {
    double[] shifted = entries.clone();
    IntStream.range(0, size).forEach(i -> shifted[i * size + i] -= eigenvalue * (1 + 1e-9));
    Lu lu = new Lu(size).factor(shifted);
    return lu.solve(
        lu.solve(IntStream.range(0, size).mapToDouble(i -> 1 / (1.3 + i)).toArray(), 0), 0);
  }

  private static List<Eigenvalue> ofPlane(double a, double b, double c, double d) {
    double mean = (a + d) / 2;
    double discriminant = (a - d) * (a - d) / 4 + b * c;
    double root = Math.sqrt(Math.abs(discriminant));
    if (discriminant < 0) {
      return List.of(new Eigenvalue(mean, root), new Eigenvalue(mean, -root));
    }
    double larger = mean + Math.copySign(root, mean);
    double smaller = larger == 0 ? 0 : (a * d - b * c) / larger;
    return List.of(
        new Eigenvalue(Math.max(larger, smaller), 0), new Eigenvalue(Math.min(larger, smaller), 0));
  }

  private static int isolated(double[][] a) {
    for (int i = 0; i < a.length; i++) {
      if (offDiagonal(a, i, true) == 0 || offDiagonal(a, i, false) == 0) {
        return i;
      }
    }
    return -1;
  }

  private static double offDiagonal(double[][] a, int i, boolean row) {
    return IntStream.range(0, a.length)
        .filter(j -> j != i)
        .mapToDouble(j -> Math.abs(row ? a[i][j] : a[j][i]))
        .sum();
  }

  private static double[][] without(double[][] a, int index) {
    int[] kept = IntStream.range(0, a.length).filter(i -> i != index).toArray();
    double[][] smaller = new double[kept.length][];
    Arrays.setAll(smaller, i -> Arrays.stream(kept).mapToDouble(j -> a[kept[i]][j]).toArray());
    return smaller;
  }

  /** Undoes the choice of units by a diagonal similarity in powers of two. */
  private static double[][] balanced(double[][] matrix) {
    double[][] a = new double[matrix.length][];
    Arrays.setAll(a, i -> matrix[i].clone());
    boolean changed = true;
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < a.length; i++) {
        int shift =
            (Math.getExponent(offDiagonal(a, i, true)) - Math.getExponent(offDiagonal(a, i, false)))
                / 2;
        for (int j = 0; shift != 0 && j < a.length; j++) {
          if (j != i) {
            a[i][j] = Math.scalb(a[i][j], -shift);
            a[j][i] = Math.scalb(a[j][i], shift);
            changed = true;
          }
        }
      }
    }
    return a;
  }

  private static List<Complex> iterate(double[][] real) {
    int size = real.length;
    Complex[][] a = new Complex[size][size];
    double largest =
        Arrays.stream(real).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(1);
    double scale = Math.scalb(1.0, Math.getExponent(largest));
    for (int i = 0; i < size; i++) {
      double[] row = real[i];
      Arrays.setAll(a[i], j -> new Complex(row[j] / scale));
    }
    List<Complex> found = new ArrayList<>();
    for (int n = size; n > 0; n--) {
      for (int sweep = 1; !hasConverged(a, n, sweep); sweep++) {
        if (sweep > MOST_SWEEPS) {
          throw new ArithmeticException("the eigenvalues of a Jacobian did not converge");
        }
        // An occasional arbitrary shift breaks the symmetries on which QR stalls.
        sweep(
            a,
            n,
            sweep % 10 == 0 ? a[n - 1][n - 1].add(new Complex(0.4, 0.7)) : wilkinsonShift(a, n));
      }
      found.add(a[n - 1][n - 1].multiply(scale));
    }
    return found;
  }

  private static boolean hasConverged(Complex[][] a, int n, int sweep) {
    double tolerance = sweep < 30 ? EPSILON * a[n - 1][n - 1].abs() : EPSILON;
    return IntStream.range(0, n - 1).allMatch(j -> a[n - 1][j].abs() <= tolerance);
  }

  private static Complex wilkinsonShift(Complex[][] a, int n) {
    Complex corner = a[n - 1][n - 1];
    Complex half = a[n - 2][n - 2].subtract(corner).divide(2);
    Complex coupling = a[n - 1][n - 2].multiply(a[n - 2][n - 1]);
    Complex root = half.multiply(half).add(coupling).sqrt();
    Complex larger =
        half.add(root).abs() >= half.subtract(root).abs() ? half.add(root) : half.subtract(root);
    return larger.abs() == 0 ? corner : corner.subtract(coupling.divide(larger));
  }

  /** Replaces the leading n × n block A by RQ + shift, where A − shift = QR. */
  private static void sweep(Complex[][] a, int n, Complex shift) {
    record Rotation(int i, int j, Complex c, Complex s) {}
    List<Rotation> rotations = new ArrayList<>();
    IntStream.range(0, n).forEach(i -> a[i][i] = a[i][i].subtract(shift));
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        if (a[j][i].abs() > 0) {
          double length = Math.hypot(a[i][i].abs(), a[j][i].abs());
          Complex c = a[i][i].divide(length);
          Complex s = a[j][i].divide(length);
          rotations.add(new Rotation(i, j, c, s));
          for (int k = i; k < n; k++) {
            Complex upper = c.conjugate().multiply(a[i][k]).add(s.conjugate().multiply(a[j][k]));
            a[j][k] = k == i ? Complex.ZERO : c.multiply(a[j][k]).subtract(s.multiply(a[i][k]));
            a[i][k] = upper;
          }
        }
      }
    }
    for (Rotation r : rotations) {
      for (int k = 0; k < n; k++) {
        Complex first = a[k][r.i()];
        Complex second = a[k][r.j()];
        a[k][r.i()] = first.multiply(r.c()).add(second.multiply(r.s()));
        a[k][r.j()] =
            second.multiply(r.c().conjugate()).subtract(first.multiply(r.s().conjugate()));
      }
    }
    IntStream.range(0, n).forEach(i -> a[i][i] = a[i][i].add(shift));
  }

  /** Restores the symmetry of a real matrix: exact conjugates, and real values exactly real. */
  private static List<Eigenvalue> paired(List<Complex> values) {
    List<Complex> left = new ArrayList<>(values);
    left.sort(Comparator.comparingDouble(z -> Math.abs(z.getImaginary())));
    List<Eigenvalue> found = new ArrayList<>();
    while (!left.isEmpty()) {
      Complex z = left.removeLast();
      double im = Math.abs(z.getImaginary());
      Optional<Complex> partner =
          left.stream()
              .filter(w -> w.subtract(z.conjugate()).abs() < im)
              .min(Comparator.comparingDouble(w -> w.subtract(z.conjugate()).abs()));
      if (partner.isPresent()) {
        left.remove(partner.get());
        found.add(new Eigenvalue(z.getReal(), im));
        found.add(new Eigenvalue(z.getReal(), -im));
      } else {
        found.add(new Eigenvalue(z.getReal(), 0));
      }
    }
    return found;
  }
}
