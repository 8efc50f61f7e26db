package org.trophos.dynamics.ode;

/**
 * The explicit method of order 8. That of Commons Math allocates at each step, and cannot hand over
 * to a stiff one.
 */
final class DormandPrince implements Method {
  private static final int STAGES = Tableau.STAGES;

  private final Equations equations;
  private final int size;
  private final double[] stages;
  private final double[] point;
  private final double[] rates;

  DormandPrince(Equations equations) {
    this.equations = equations;
    size = equations.size();
    stages = new double[size * STAGES];
    point = new double[size];
    rates = new double[size];
  }

  @Override
  public double step(
      double[] state, double[] slope, double length, double[] allowance, double[] next) {
    for (int stage = 0; stage < STAGES; stage++) {
      double[] latest = stage == 0 ? slope : rates;
      double[] target = stage == STAGES - 1 ? next : point;
      double[] weights = Tableau.WEIGHTS[stage];
      for (int i = 0; i < size; i++) {
        stages[i * STAGES + stage] = latest[i];
        target[i] = state[i] + length * sum(weights, i);
      }
      if (target == point) {
        equations.rates().run(point, rates);
      }
    }
    double fifth = 0;
    double third = 0;
    for (int i = 0; i < equations.dimension(); i++) {
      double a = length * sum(Tableau.FIFTH, i) / allowance[i];
      double b = length * sum(Tableau.THIRD, i) / allowance[i];
      fifth += a * a;
      third += b * b;
    }
    return fifth == 0
        ? 0
        : Double.isFinite(third)
            ? fifth / Math.sqrt(fifth + 0.01 * third)
            : Double.POSITIVE_INFINITY;
  }

  /** The last stage has looked at the end already. */
  @Override
  public double recheck(double[] nextSlope, double length, double[] allowance) {
    return 0;
  }

  /** The last stage and the result are two nearby points at the same time. */
  @Override
  public double stiffness(double[] next, double[] nextSlope, double[] allowance) {
    double change = 0;
    double distance = 0;
    for (int i = 0; i < equations.dimension(); i++) {
      change += Math.abs(nextSlope[i] - rates[i]) / allowance[i];
      distance += Math.abs(next[i] - point[i]) / allowance[i];
    }
    return distance > 0 ? change / distance : Double.NaN;
  }

  private double sum(double[] weights, int component) {
    int first = component * STAGES;
    double sum = weights[0] * stages[first];
    // From the sixth stage on, the second and third have no weight.
    for (int j = weights.length > 4 ? 3 : 1; j < weights.length; j++) {
      sum += weights[j] * stages[first + j];
    }
    return sum;
  }
}
