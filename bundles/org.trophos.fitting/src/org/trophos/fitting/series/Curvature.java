package org.trophos.fitting.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The information at the optimum, split into the directions that the data determine and the rest.
 */
final class Curvature {
  /** The standard error along such a direction is a factor of e to the 100. */
  private static final double FLAT = 1e-4;

  /** As a share of the largest: what rounding and the errors of the sensitivities can make up. */
  private static final double UNRESOLVED = 1e-13;

  /** The share of a flat direction from which an unknown takes part in it. */
  static final double INVOLVED = 0.01;

  private final double[][] covariance;
  private final List<double[]> flat = new ArrayList<>();
  private int rank;

  /** What lies on a bound is taken as fixed there. */
  Curvature(Slope best, Scale[] scales) {
    int size = scales.length;
    int[] free =
        IntStream.range(0, size)
            .filter(j -> best.point()[j] > scales[j].lower() && best.point()[j] < scales[j].upper())
            .toArray();
    covariance = new double[size][size];
    if (free.length == 0) {
      return;
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(best.information(), false).getSubMatrix(free, free));
    double[] values = parts.getSingularValues();
    for (int e = 0; e < values.length; e++) {
      double[] direction = new double[size];
      for (int f = 0; f < free.length; f++) {
        direction[free[f]] = parts.getV().getEntry(f, e);
      }
      if (values[e] < Math.max(FLAT, UNRESOLVED * values[0])) {
        flat.add(direction);
      } else {
        rank++;
        for (int i : free) {
          for (int j : free) {
            covariance[i][j] += direction[i] * direction[j] / values[e];
          }
        }
      }
    }
  }

  /** The number of things that the data determine. */
  int rank() {
    return rank;
  }

  /** Orthonormal directions along which the fit does not change. */
  List<double[]> flat() {
    return flat;
  }

  /** An entry of the projection on those. */
  double flatShare(int i, int j) {
    return flat.stream().mapToDouble(direction -> direction[i] * direction[j]).sum();
  }

  boolean isFlat(int place) {
    return flatShare(place, place) > INVOLVED * INVOLVED;
  }

  /** Of the coordinates, within the directions that are determined. */
  double covariance(int i, int j) {
    return covariance[i][j];
  }
}
