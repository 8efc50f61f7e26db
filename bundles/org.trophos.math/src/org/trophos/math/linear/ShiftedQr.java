package org.trophos.math.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The QR iteration with Wilkinson's complex shifts, by Givens rotations (Golub and Van Loan 2013).
 */
final class ShiftedQr {
  private static final double EPSILON = Math.ulp(1.0);
  private static final int MOST_SWEEPS = 500;

  /** Up to this size Hessenberg's form would save nothing. */
  private static final int SMALL = 3;

  private final double scale;
  private final double[][] re;
  private final double[][] im;

  /** The unitary map (u, v) ↦ (cu + sv, c̄v − s̄u) on two rows or columns. */
  private record Rotation(int i, int j, double cRe, double cIm, double sRe, double sIm) {}

  ShiftedQr(double[][] matrix) {
    double largest =
        Arrays.stream(matrix).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(1);
    scale = Math.scalb(1.0, Math.getExponent(largest));
    re = new double[matrix.length][matrix.length];
    im = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        re[i][j] = matrix[i][j] / scale;
      }
    }
  }

  List<Complex> eigenvalues() {
    if (re.length > SMALL) {
      toHessenberg();
    }
    List<Complex> found = new ArrayList<>();
    for (int n = re.length; n > 0; n--) {
      for (int sweep = 1; !hasConverged(n, sweep); sweep++) {
        if (sweep > MOST_SWEEPS) {
          throw new ArithmeticException("the eigenvalues of a Jacobian did not converge");
        }
        // An occasional arbitrary shift breaks the symmetries on which QR stalls.
        sweep(n, sweep % 10 == 0 ? at(n - 1, n - 1).add(new Complex(0.4, 0.7)) : wilkinsonShift(n));
      }
      found.add(at(n - 1, n - 1).multiply(scale));
    }
    return found;
  }

  /** Sweeps keep the zeros below the subdiagonal, and then need only one rotation for each row. */
  private void toHessenberg() {
    for (int column = 0; column < re.length; column++) {
      for (int j = column + 2; j < re.length; j++) {
        if (re[j][column] != 0) {
          turnColumns(clear(column + 1, j, column, re.length), re.length);
        }
      }
    }
  }

  private boolean hasConverged(int n, int sweep) {
    double tolerance = sweep < 30 ? EPSILON * at(n - 1, n - 1).abs() : EPSILON;
    for (int j = 0; j < n - 1; j++) {
      if (!isZero(n - 1, j) && !(at(n - 1, j).abs() <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  private Complex wilkinsonShift(int n) {
    Complex corner = at(n - 1, n - 1);
    Complex half = at(n - 2, n - 2).subtract(corner).divide(2);
    Complex coupling = at(n - 1, n - 2).multiply(at(n - 2, n - 1));
    Complex root = half.multiply(half).add(coupling).sqrt();
    Complex larger =
        half.add(root).abs() >= half.subtract(root).abs() ? half.add(root) : half.subtract(root);
    return larger.abs() == 0 ? corner : corner.subtract(coupling.divide(larger));
  }

  /** Replaces the leading n × n block A by RQ + shift, where A − shift = QR. */
  private void sweep(int n, Complex shift) {
    List<Rotation> rotations = new ArrayList<>();
    addToDiagonal(n, shift.negate());
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        if (!isZero(j, i)) {
          rotations.add(clear(i, j, i, n));
        }
      }
    }
    for (Rotation rotation : rotations) {
      turnColumns(rotation, n);
    }
    addToDiagonal(n, shift);
  }

  /** Turns rows i and j, which are zero before a column, so that row j is zero in it too. */
  private Rotation clear(int i, int j, int column, int n) {
    double length = Math.hypot(at(i, column).abs(), at(j, column).abs());
    double cr = re[i][column] / length;
    double ci = im[i][column] / length;
    double sr = re[j][column] / length;
    double si = im[j][column] / length;
    for (int k = column; k < n; k++) {
      double ur = re[i][k];
      double ui = im[i][k];
      double vr = re[j][k];
      double vi = im[j][k];
      re[i][k] = cr * ur + ci * ui + (sr * vr + si * vi);
      im[i][k] = cr * ui - ci * ur + (sr * vi - si * vr);
      re[j][k] = cr * vr - ci * vi - (sr * ur - si * ui);
      im[j][k] = cr * vi + ci * vr - (sr * ui + si * ur);
    }
    re[j][column] = 0;
    im[j][column] = 0;
    return new Rotation(i, j, cr, ci, sr, si);
  }

  private void turnColumns(Rotation r, int n) {
    for (int k = 0; k < n; k++) {
      double ur = re[k][r.i];
      double ui = im[k][r.i];
      double vr = re[k][r.j];
      double vi = im[k][r.j];
      re[k][r.i] = ur * r.cRe - ui * r.cIm + (vr * r.sRe - vi * r.sIm);
      im[k][r.i] = ur * r.cIm + ui * r.cRe + (vr * r.sIm + vi * r.sRe);
      re[k][r.j] = vr * r.cRe + vi * r.cIm - (ur * r.sRe + ui * r.sIm);
      im[k][r.j] = vi * r.cRe - vr * r.cIm - (ui * r.sRe - ur * r.sIm);
    }
  }

  private void addToDiagonal(int n, Complex shift) {
    for (int i = 0; i < n; i++) {
      re[i][i] += shift.getReal();
      im[i][i] += shift.getImaginary();
    }
  }

  private boolean isZero(int i, int j) {
    return re[i][j] == 0 && im[i][j] == 0;
  }

  private Complex at(int i, int j) {
    return new Complex(re[i][j], im[i][j]);
  }
}
