package org.trophos.diagrams.continuation;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.trophos.math.Lazy;

/** The zeros of f(x, p), given with its two derivatives. The curve ends below the least x. */
record PlaneCurve(
    DoubleBinaryOperator f, DoubleBinaryOperator byX, DoubleBinaryOperator byP, double leastX)
    implements Problem {
  /** x² = p − ¼, which folds at p = ¼. */
  static final PlaneCurve PARABOLA =
      new PlaneCurve((x, p) -> x * x - p + 0.25, (x, p) -> 2 * x, (x, p) -> -1, -9);

  /** Of radius ¼, about x = 0 and p = ½. */
  static final PlaneCurve CIRCLE =
      new PlaneCurve(
          (x, p) -> x * x + (p - 0.5) * (p - 0.5) - 0.0625,
          (x, p) -> 2 * x,
          (x, p) -> 2 * p - 1,
          -9);

  /** Corrects x at a fixed p. The tangent points to larger p. */
  Optional<Node> solve(double x, double p, double reach) {
    double[] guess = {x, p};
    return new Corrector(this)
        .solve(guess, new double[] {0, 1}, Sample.hint(guess, Optional.empty()), true, reach);
  }

  Node node(double x, double p) {
    return solve(x, p, 1).orElseThrow();
  }

  @Override
  public int parameters() {
    return 1;
  }

  @Override
  public Optional<Sample> evaluate(double[] at, Sample guide, boolean fine) {
    double[] residual = {f.applyAsDouble(at[0], at[1])};
    double[] jacobian = {byX.applyAsDouble(at[0], at[1]), byP.applyAsDouble(at[0], at[1])};
    double[] none = {};
    return Optional.of(
            new Sample(at, residual, jacobian, new Lazy<>(List::of), none, Optional.empty(), none))
        .filter(sample -> Double.isFinite(residual[0]));
  }

  @Override
  public double[] weights(double[] position) {
    return new double[] {1, 1};
  }

  @Override
  public double tolerance(boolean fine) {
    return fine ? 1e-13 : 1e-5;
  }

  @Override
  public boolean isDelicate(Node node) {
    return false;
  }

  @Override
  public double longestStep(Node node) {
    return 0.025;
  }

  @Override
  public double change(Node before, Node after) {
    return 0;
  }

  @Override
  public double[] tests(Sample sample) {
    return new double[0];
  }

  @Override
  public double clearance(Sample sample) {
    return sample.position()[0] - leastX;
  }

  @Override
  public Optional<End> ending(Node before, Node after) {
    return Optional.empty();
  }

  @Override
  public End obstacle(Node node) {
    return End.UNDEFINED;
  }

  @Override
  public double shortestStep() {
    return 1e-10;
  }
}
