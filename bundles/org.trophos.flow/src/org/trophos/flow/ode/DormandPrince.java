package org.trophos.flow.ode;

/**
 * The explicit Runge–Kutta method of Dormand and Prince of order 8, as in DOP853 (Hairer, Nørsett
 * and Wanner 1993).
 *
 * <p>A step is a weighted sum of twelve slopes. Other weights on the same slopes give error
 * estimates e₅ and e₃ of orders 5 and 3, and e₅² / √(e₅² + 0.01 e₃²) shrinks as the eighth power of
 * the step. The version in Commons Math allocates at each step, and cannot hand over to a stiff
 * method.
 */
final class DormandPrince implements Method {
  private static final int STAGES = Tableau.STAGES;

  private final Equations equations;
  private final double[] stages;
  private final double[] point;
  private final double[] rates;

  DormandPrince(Equations equations) {
    this.equations = equations;
    int size = equations.size();
    stages = new double[size * STAGES];
    point = new double[size];
    rates = new double[size];
  }

  @Override
  public double step(
      double[] state, double[] slope, double length, double[] allowance, double[] next) {
    for (int stage = 0; stage < STAGES - 1; stage++) {
      Tableau.advance(stage, stage == 0 ? slope : rates, stages, state, length, point);
      equations.rates().run(point, rates);
    }
    Tableau.advance(STAGES - 1, rates, stages, state, length, next);
    double fifth = 0;
    double third = 0;
    for (int i = 0; i < equations.dimension(); i++) {
      double a = length * Tableau.fifth(stages, i) / allowance[i];
      double b = length * Tableau.third(stages, i) / allowance[i];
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
}
