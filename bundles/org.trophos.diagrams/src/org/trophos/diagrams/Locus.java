package org.trophos.diagrams;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.trophos.diagrams.continuation.End;
import org.trophos.diagrams.continuation.Node;
import org.trophos.diagrams.continuation.Problem;
import org.trophos.diagrams.continuation.Sample;
import org.trophos.flow.Flows;
import org.trophos.math.linear.Eigenvalue;
import org.trophos.math.linear.Vectors;
import org.trophos.model.FoodWeb;

/**
 * The solutions on a face that are at one kind of bifurcation, as two parameters vary. The first
 * test is the stability of the other directions. The second, if there is one, is zero at a Bautin
 * or a Bogdanov–Takens point.
 *
 * <p>The face's equations get one more, in the manner of a minimally augmented system (Kuznetsov
 * 2004, chapter 10). It is a function of the spectrum: the sum of the critical pair at a Hopf
 * point, their product less 1 at a torus, the characteristic polynomial at 0 for a fold, at 1 for a
 * fold of cycles and at −1 for a period doubling, or a rate of invasion.
 *
 * @param invader which of the absent populations has no growth; negative if that is not the
 *     condition
 */
record Locus(Face face, Kind kind, int invader, Flows flows) implements Problem {
  /** Below this size the folds of cycles are too close to their Bautin point to be told from it. */
  static final double SMALLEST = 0.08;

  /** The step of the differences at an equilibrium: about the square root of round-off. */
  private static final double EQUILIBRIUM_DIFFERENCE = 1e-8;

  /** The same on a cycle, where the condition also has the error of integration. */
  private static final double CYCLE_DIFFERENCE = 2e-7;

  @Override
  public int parameters() {
    return 2;
  }

  /**
   * The condition's slopes come from differences. They steer Newton's method, and do not limit its
   * accuracy.
   */
  @Override
  public Optional<Sample> evaluate(double[] position, Sample guide, boolean fine) {
    return face.evaluate(position, guide, true)
        .flatMap(
            sample -> {
              double value = condition(sample);
              double[] weights = weights(position);
              double[] slopes = new double[position.length];
              for (int i = 0; i < slopes.length; i++) {
                double[] moved = position.clone();
                moved[i] +=
                    (position[i] > 0.5 ? -1 : 1)
                        * (face.kind() == Kind.CYCLE ? CYCLE_DIFFERENCE : EQUILIBRIUM_DIFFERENCE)
                        / weights[i];
                slopes[i] =
                    (face.evaluate(moved, sample, true).map(this::condition).orElse(Double.NaN)
                            - value)
                        / (moved[i] - position[i]);
              }
              return Optional.of(
                      new Sample(
                          position,
                          Vectors.join(sample.residual(), value),
                          Vectors.join(sample.jacobian(), slopes),
                          sample.spectrum(),
                          sample.invasion(),
                          sample.loop(),
                          sample.periodSlopes()))
                  .filter(found -> Double.isFinite(Vectors.norm(slopes)));
            });
  }

  @Override
  public double[] weights(double[] position) {
    return face.weights(position);
  }

  @Override
  public double tolerance(boolean fine) {
    return face.kind() == Kind.CYCLE
        ? fine ? Tolerances.CYCLE_LOCUS_FINE : Tolerances.CYCLE_LOCUS_ROUGH
        : face.tolerance(fine);
  }

  @Override
  public boolean isDelicate(Node node) {
    return false;
  }

  @Override
  public double longestStep(Node node) {
    return face.longestStep(node);
  }

  @Override
  public double change(Node before, Node after) {
    return face.change(before, after);
  }

  @Override
  public double[] tests(Sample sample) {
    double rest =
        Arrays.stream(distinctTests(sample))
            .boxed()
            .sorted(Comparator.comparingDouble(Math::abs))
            .skip(kind == Kind.HOPF || kind == Kind.TORUS ? 2 : 1)
            .mapToDouble(test -> test)
            .max()
            .orElse(-1);
    if (kind == Kind.HOPF) {
      double[] state = face.state(sample.position());
      return new double[] {
        rest,
        flows
            .hopf(state, face.values(sample.position()))
            .filter(
                hopf ->
                    Math.abs(hopf.growth()) < Tolerances.ON_HOPF * hopf.frequency()
                        && !isDoubleZero(sample))
            .map(hopf -> Specials.resolved(hopf, state))
            .orElse(0.0)
      };
    }
    return kind == Kind.FOLD
        ? new double[] {rest, coefficient(sample.spectrum().get(), 0, 1)}
        : new double[] {rest};
  }

  /** A Hopf curve ends where its pair of eigenvalues turns real, and a curve of tori likewise. */
  @Override
  public double clearance(Sample sample) {
    if (kind != Kind.HOPF && kind != Kind.TORUS) {
      return face.clearance(sample);
    }
    Pair pair = pair(sample);
    double scale = Math.pow(Vectors.norm(sample.jacobian()), kind == Kind.HOPF ? 2 : 0);
    return Math.min(face.clearance(sample), (pair.product() - pair.sum() * pair.sum() / 4) / scale);
  }

  @Override
  public Optional<End> ending(Node before, Node after) {
    boolean shrunk =
        face.kind() == Kind.CYCLE
            && CycleProblem.loop(after).size()
                < Math.min(SMALLEST, CycleProblem.loop(before).size());
    return shrunk ? Optional.of(End.BIFURCATION) : face.ending(before, after);
  }

  @Override
  public End obstacle(Node node) {
    return face.kind() == Kind.CYCLE && CycleProblem.loop(node).size() < 3 * SMALLEST
        ? End.BIFURCATION
        : face.obstacle(node);
  }

  /** Whether a Hopf curve has come to a Bogdanov–Takens point. */
  boolean isDoubleZero(Sample sample) {
    return kind == Kind.HOPF
        && Math.abs(clearance(sample)) < Tolerances.DOUBLE_EIGENVALUE
        && face.clearance(sample) > Tolerances.OFF_AXIS;
  }

  /** The stages of one population share their rate of invasion. */
  private double[] distinctTests(Sample sample) {
    double[] tests = face.tests(sample);
    int inner = tests.length - face.absent().size();
    FoodWeb web = flows.field().web();
    return IntStream.range(0, tests.length)
        .filter(
            k ->
                k < inner
                    || web.stages(face.absent().get(k - inner))
                            .indexOf(face.absent().get(k - inner))
                        == 0)
        .mapToDouble(k -> tests[k])
        .toArray();
  }

  private double condition(Sample sample) {
    if (invader >= 0) {
      return sample.invasion()[invader];
    }
    List<Eigenvalue> spectrum = sample.spectrum().get();
    return switch (kind) {
      case HOPF -> pair(sample).sum();
      case TORUS -> pair(sample).product() - 1;
      case PERIOD_DOUBLING -> coefficient(spectrum, -1, 0);
      // Exactly where two branches cross the equations are singular, so the curve runs just beside.
      case BRANCH ->
          spectrum.stream()
                  .mapToDouble(e -> e.re() - (face.kind() == Kind.CYCLE ? 1 : 0))
                  .boxed()
                  .min(Comparator.comparingDouble(Math::abs))
                  .orElseThrow()
              - Tolerances.BESIDE_CROSSING * Vectors.norm(sample.jacobian());
      default -> coefficient(spectrum, face.kind() == Kind.CYCLE ? 1 : 0, 0);
    };
  }

  /** Two eigenvalues, both real or conjugate. */
  private record Pair(double sum, double product) {}

  private Pair pair(Sample sample) {
    List<Eigenvalue> all = sample.spectrum().get();
    List<Pair> pairs = new ArrayList<>(List.of(new Pair(Double.NaN, Double.NaN)));
    for (int i = 0; i < all.size(); i++) {
      for (Eigenvalue other : all.subList(0, i)) {
        if (other.im() == -all.get(i).im()) {
          pairs.add(
              new Pair(
                  other.re() + all.get(i).re(),
                  other.re() * all.get(i).re() + other.im() * other.im()));
        }
      }
    }
    return Collections.min(
        pairs,
        Comparator.comparingDouble(
            pair -> Math.abs(kind == Kind.HOPF ? pair.sum() : pair.product() - 1)));
  }

  /**
   * Of the characteristic polynomial about a number: the constant term (0) or the linear one (1).
   */
  private static double coefficient(List<Eigenvalue> spectrum, double about, int power) {
    Complex constant = Complex.ONE;
    Complex linear = Complex.ZERO;
    for (Eigenvalue root : spectrum) {
      Complex factor = new Complex(about - root.re(), -root.im());
      linear = linear.multiply(factor).add(constant);
      constant = constant.multiply(factor);
    }
    return (power == 0 ? constant : linear).getReal();
  }

  @Override
  public double shortestStep() {
    return face.kind() == Kind.CYCLE ? 1e-9 : face.shortestStep();
  }
}
