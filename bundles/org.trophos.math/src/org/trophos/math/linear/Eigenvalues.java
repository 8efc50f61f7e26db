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
    if (block.length > 0) {
      found.addAll(paired(new ShiftedQr(balanced(block)).eigenvalues()));
    }
    found.sort(
        Comparator.comparingDouble(Eigenvalue::re).thenComparingDouble(Eigenvalue::im).reversed());
    return found;
  }

  /** The same for a matrix stored row by row. If an entry is not finite, they are all NaN. */
  public static List<Eigenvalue> of(double[] entries, int size) {
    for (double entry : entries) {
      if (!Double.isFinite(entry)) {
        return Collections.nCopies(size, new Eigenvalue(Double.NaN, 0));
      }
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
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += j == i ? 0 : Math.abs(row ? a[i][j] : a[j][i]);
    }
    return sum;
  }

  private static double[][] without(double[][] a, int index) {
    double[][] smaller = new double[a.length - 1][];
    for (int i = 0; i < smaller.length; i++) {
      double[] row = a[i < index ? i : i + 1];
      smaller[i] = Arrays.copyOf(row, smaller.length);
      System.arraycopy(row, index + 1, smaller[i], index, smaller.length - index);
    }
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
