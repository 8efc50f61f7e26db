package org.trophos.flow.ode;

import java.util.Arrays;

/**
 * The usual stiff method: linearly implicit Euler steps, extrapolated to order 7 (Deuflhard 1985).
 *
 * <p>A step is crossed in 2, 3, … 8 substeps of length h, each of which solves (I − hJ) Δ = h f
 * with the Jacobian J of the start. The error is a power series in h, so the Aitken–Neville scheme
 * carries the seven results to h = 0, and its last two values differ by an estimate of the error.
 * The order holds with any matrix for J, so the variables' Jacobian serves the tangent vectors too.
 * Commons Math has no stiff method.
 */
final class Extrapolation implements Method {
  private static final int COLUMNS = 7;
  private static final int FEWEST_STEPS = 2;

  private final Equations equations;
  private final int dimension;

  private final Resolvent resolvent;
  private final double[][] table;
  private final double[] point;
  private final double[] rates;

  Extrapolation(Equations equations) {
    this.equations = equations;
    dimension = equations.dimension();
    resolvent = new Resolvent(equations);
    table = new double[COLUMNS][equations.size() + dimension];
    point = new double[equations.size()];
    rates = point.clone();
  }

  @Override
  public double step(
      double[] state, double[] slope, double length, double[] allowance, double[] next) {
    resolvent.linearise(state, length, allowance);
    for (int row = 0; row < COLUMNS; row++) {
      euler(state, slope, length, FEWEST_STEPS + row, table[row]);
      for (int k = row - 1; k >= 0; k--) {
        double factor = (double) (FEWEST_STEPS + k) / (row - k);
        double[] coarse = table[k];
        double[] fine = table[k + 1];
        for (int i = 0; i < coarse.length; i++) {
          coarse[i] = fine[i] + factor * (fine[i] - coarse[i]);
        }
      }
    }
    double error = 0;
    for (int i = 0; i < point.length; i++) {
      next[i] = state[i] + table[0][i];
      error += i < dimension ? Math.abs(table[0][i] - table[1][i]) / allowance[i] : 0;
    }
    return error;
  }

  /** No Euler step looks at the end, where a population that was negligible may have taken over. */
  @Override
  public double recheck(double[] nextSlope, double length, double[] allowance) {
    for (int i = 0; i < dimension; i++) {
      rates[i] =
          (nextSlope[i] - table[0][point.length + i]) * length / (FEWEST_STEPS + COLUMNS - 1);
    }
    resolvent.solve(rates, 0);
    double error = 0;
    for (int i = 0; i < dimension; i++) {
      error += Math.abs(rates[i]) / allowance[i];
    }
    return error / 10;
  }

  @Override
  public double stiffness(double[] next, double[] nextSlope, double[] allowance) {
    return resolvent.radius(allowance);
  }

  /**
   * Sums the change apart from the state, which keeps round-off out of the extrapolation. The last
   * slope follows it.
   */
  private void euler(double[] state, double[] slope, double length, int steps, double[] change) {
    double small = length / steps;
    resolvent.factor(small);
    Arrays.fill(change, 0);
    System.arraycopy(slope, 0, rates, 0, rates.length);
    for (int step = 0; step < steps; step++) {
      if (step > 0) {
        equations.rates().run(point, rates);
      }
      for (int block = 0; block <= equations.tangents(); block++) {
        resolvent.solve(rates, block * dimension);
      }
      for (int i = 0; i < point.length; i++) {
        change[i] += small * rates[i];
        point[i] = state[i] + change[i];
      }
    }
    System.arraycopy(rates, 0, change, point.length, dimension);
  }
}
