package org.trophos.diagrams;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.flow.Flow;
import org.trophos.math.Lazy;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Eigenvalues;
import org.trophos.math.linear.Vectors;

/**
 * Equilibria. The tests are the real parts of the eigenvalues in order, then the rates of invasion.
 */
sealed class EquilibriumProblem extends Face permits DelayProblem {

  /** A real part below this share of the largest eigenvalue has no sign. */
  private static final double ROUND_OFF = 1e-13;

  /** A branch of equilibria takes at least 40 steps to cross a parameter's range. */
  private static final double LONGEST_STEP = 0.025;

  EquilibriumProblem(Flow flow, List<Sweep> sweeps, double[] typical) {
    super(flow, sweeps, typical);
  }

  @Override
  Kind kind() {
    return Kind.EQUILIBRIUM;
  }

  @Override
  public Optional<Sample> evaluate(double[] position, Sample guide, boolean fine) {
    values(position);
    int size = flow().dimension();
    int end = size * (1 + position.length);
    double[] linear = flow().linearise(position);
    double[] jacobian = byShare(Arrays.copyOfRange(linear, size, end), position);
    double[] residual = Arrays.copyOf(linear, size);
    double[] invasion = Arrays.copyOfRange(linear, end, linear.length);
    if (!Double.isFinite(Vectors.norm(residual) + Vectors.norm(jacobian))
        || Double.isNaN(Vectors.norm(invasion))) {
      return Optional.empty();
    }
    return Optional.of(
        new Sample(
            position,
            residual,
            jacobian,
            new Lazy<>(
                () -> Eigenvalues.of(Vectors.square(jacobian, 0, size, position.length), size)),
            invasion,
            Optional.empty(),
            new double[0]));
  }

  @Override
  public double tolerance(boolean fine) {
    return fine ? Tolerances.EQUILIBRIUM_FINE : Tolerances.EQUILIBRIUM_ROUGH;
  }

  @Override
  public boolean isDelicate(Node node) {
    return false;
  }

  @Override
  public double longestStep(Node node) {
    return LONGEST_STEP;
  }

  @Override
  public double change(Node before, Node after) {
    return 0;
  }

  @Override
  public double[] tests(Sample sample) {
    List<Eigenvalue> spectrum = sample.spectrum().get();
    double largest = 0;
    for (Eigenvalue rate : spectrum) {
      largest = Math.max(largest, Math.abs(rate.re()) + Math.abs(rate.im()));
    }
    double[] tests = Vectors.join(new double[spectrum.size()], sample.invasion());
    for (int k = 0; k < spectrum.size(); k++) {
      Eigenvalue rate = spectrum.get(k);

      tests[k] = Math.abs(rate.re()) > ROUND_OFF * largest ? rate.re() : 0;
    }
    return tests;
  }

  @Override
  Kind classify(Sample sample, int test, boolean turning) {
    return test >= sample.spectrum().get().size()
        ? Kind.BRANCH
        : sample.spectrum().get().get(test).im() != 0
            ? Kind.HOPF
            : turning ? Kind.FOLD : Kind.BRANCH;
  }

  @Override
  boolean isVanishing(Node node, int coordinate) {
    return depth(node.position(), coordinate) > Tolerances.VANISHING_FOLDS
            && drift(node)
                < Tolerances.EQUILIBRIUM_STANDSTILL * Math.abs(node.tangent()[coordinate])
        || depth(node.position(), coordinate) > Tolerances.VANISHED_FOLDS;
  }

  @Override
  Diagram.Point point(Node node) {
    double[] state = state(node.position());
    for (int i = 0; i < state.length; i++) {
      if (state[i] <= 0 && !flow().whole().isSigned(flow().whole().variables().get(i))) {
        state[i] = 0;
      }
    }
    return new Diagram.Point(values(node.position()), state, Optional.empty());
  }

  @Override
  public double shortestStep() {
    return 1e-10;
  }
}
