package org.trophos.flow.ode;

import java.util.Arrays;
import org.trophos.math.linear.Lu;

/**
 * Solves (I − hJ) Δ = b for the stiff methods. A variable that moves no rate, as the logarithm of a
 * population that is all but gone, is left out of the elimination.
 */
final class Resolvent {
  /** In units of the errors allowed: how far one variable must move another in a step to count. */
  private static final double NEGLIGIBLE = 1e-10;

  private static final int POWERS = 6;

  /** With so few variables the test would cost more than it saves. */
  private static final int FEW_VARIABLES = 4;

  private final Equations equations;
  private final int dimension;
  private final double[] jacobian;
  private final double[] matrix;
  private final double[] part;
  private final double[] image;
  private final Lu[] bySize;

  /** The variables that count come first. */
  private final int[] order;

  private int count;
  private double length;

  Resolvent(Equations equations) {
    this.equations = equations;
    dimension = equations.dimension();
    jacobian = new double[dimension * dimension];
    matrix = new double[jacobian.length];
    part = new double[dimension];
    image = new double[dimension];
    order = new int[dimension];
    bySize = new Lu[dimension + 1];
    Arrays.setAll(bySize, Lu::new);
  }

  /** Takes the Jacobian at the start of a step, and chooses the variables that count in it. */
  void linearise(double[] state, double step, double[] allowance) {
    equations.jacobian().run(state, jacobian);
    count = 0;
    int last = dimension;
    for (int j = 0; j < dimension; j++) {
      boolean counts = dimension <= FEW_VARIABLES;
      for (int i = 0; i < dimension && !counts; i++) {
        counts =
            !(Math.abs(step * jacobian[i * dimension + j]) * allowance[j]
                < NEGLIGIBLE * allowance[i]);
      }
      order[counts ? count++ : --last] = j;
    }
  }

  void factor(double substep) {
    length = substep;
    for (int i = 0; i < count; i++) {
      int row = order[i] * dimension;
      for (int j = 0; j < count; j++) {
        matrix[i * count + j] = (i == j ? 1 : 0) - substep * jacobian[row + order[j]];
      }
    }
    bySize[count].factor(matrix);
  }

  /** Replaces the right-hand side that starts at an offset by the solution. */
  void solve(double[] vector, int offset) {
    if (count == dimension) {
      bySize[count].solve(vector, offset);
      return;
    }
    for (int i = 0; i < count; i++) {
      part[i] = vector[offset + order[i]];
    }
    bySize[count].solve(part, 0);
    for (int i = 0; i < count; i++) {
      vector[offset + order[i]] = part[i];
    }
    for (int i = count; i < dimension; i++) {
      vector[offset + order[i]] += length * rowTimesPart(order[i]);
    }
  }

  /** The size of the dominant eigenvalue of J, by the power method. */
  double radius(double[] allowance) {
    for (int i = 0; i < count; i++) {
      part[i] = allowance[order[i]] / (1 + 0.37 * i);
    }
    double growth = 0;
    for (int power = 0; power < POWERS; power++) {
      double norm = Double.MIN_NORMAL;
      for (int i = 0; i < count; i++) {
        image[i] = rowTimesPart(order[i]);
        norm = Math.max(norm, Math.abs(image[i]) / allowance[order[i]]);
      }
      for (int i = 0; i < count; i++) {
        part[i] = image[i] / norm;
      }
      growth += power < 2 ? 0 : Math.log(norm);
    }
    return Math.exp(growth / (POWERS - 2));
  }

  private double rowTimesPart(int variable) {
    int row = variable * dimension;
    double sum = 0;
    for (int j = 0; j < count; j++) {
      sum += jacobian[row + order[j]] * part[j];
    }
    return sum;
  }
}
