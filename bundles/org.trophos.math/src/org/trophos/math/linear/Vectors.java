package org.trophos.math.linear;

import java.util.Arrays;

/** Arithmetic on short vectors held as arrays. */
public final class Vectors {
  private Vectors() {}

  /** a·u + b·v. */
  public static double[] mix(double a, double[] u, double b, double[] v) {
    double[] sum = new double[u.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a * u[i] + b * v[i];
    }
    return sum;
  }

  public static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }

  public static double norm(double[] u) {
    return Math.sqrt(dot(u, u));
  }

  public static double[] join(double[] first, double... second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** The leading square of a matrix that is stored row by row from an offset. */
  public static double[] square(double[] matrix, int offset, int rows, int columns) {
    double[] square = new double[rows * rows];
    for (int i = 0; i < rows; i++) {
      System.arraycopy(matrix, offset + i * columns, square, i * rows, rows);
    }
    return square;
  }

  /** A vector with one entry that is not zero. */
  public static double[] along(int entry, int size, double length) {
    double[] vector = new double[size];
    vector[entry] = length;
    return vector;
  }
}
