package org.trophos.flow.ode;

import java.util.Arrays;
import org.trophos.math.linear.Lu;

/**
 * Solves (I − hJ) Δ = b for the stiff method, whose order holds with any J. A variable that moves
 * no rate, as the logarithm of a population that is all but gone, is left out of the elimination.
 */
final class Resolvent {
  /**
   * In units of the errors allowed: how far a variable must move another within a step to count.
   */
  private static final double NEGLIGIBLE = 1e-6;

  /** With so few variables the test would cost more than it saves. */
  private static final int FEW_VARIABLES = 4;

  private final int dimension;
  private final double[] jacobian;
  private final double[] matrix;
  private final double[] part;
  private final Lu[] bySize;

  /** The variables that count come first. */
  private final int[] order;

  private int count;
  private double length;

  /** The array is read anew at each {@link #select}. */
  Resolvent(int dimension, double[] jacobian) {
    this.dimension = dimension;
    this.jacobian = jacobian;
    matrix = new double[jacobian.length];
    part = new double[dimension];
    order = new int[dimension];
    bySize = new Lu[dimension + 1];
    Arrays.setAll(bySize, Lu::new);
  }

  /** Chooses the variables that count in a step. */
  void select(double step, double[] allowance) {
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
      int row = order[i] * dimension;
      double sum = 0;
      for (int j = 0; j < count; j++) {
        sum += jacobian[row + order[j]] * part[j];
      }
      vector[offset + order[i]] += length * sum;
    }
  }

  /** J times a vector, without the variables that do not count. */
  void multiply(double[] vector, double[] result) {
    for (int i = 0; i < dimension; i++) {
      double sum = 0;
      for (int j = 0; j < count; j++) {
        sum += jacobian[i * dimension + order[j]] * vector[order[j]];
      }
      result[i] = sum;
    }
  }
}
