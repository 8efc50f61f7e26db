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
  private final int dimension;
  private final Tableau stages;

  DormandPrince(Equations equations) {
    dimension = equations.dimension();
    stages = new Tableau(equations);
  }

  @Override
  public double step(
      double[] state, double[] slope, double length, double[] allowance, double[] next) {
    stages.step(state, slope, length, next);
    double fifth = 0;
    double third = 0;
    for (int i = 0; i < dimension; i++) {
      double a = length * stages.fifth(slope, i) / allowance[i];
      double b = length * stages.third(slope, i) / allowance[i];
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
    for (int i = 0; i < dimension; i++) {
      change += Math.abs(nextSlope[i] - stages.lastSlope()[i]) / allowance[i];
      distance += Math.abs(next[i] - stages.lastPoint()[i]) / allowance[i];
    }
    return distance > 0 ? change / distance : Double.NaN;
  }
}
