package org.trophos.diagrams;

import java.util.List;
import java.util.Set;
import org.trophos.conclusion.Attractor;

/**
 * Neighbouring values of a parameter at which orbits end on an attractor that no branch shows.
 *
 * @param kind chaos, a torus, a cycle or unknown. The first two may have windows of cycles in them
 * @param samples in the order of their values
 */
public record Stretch(Attractor.Kind kind, Set<String> absent, List<Stretch.Sample> samples) {
  /**
   * The attractor at one value.
   *
   * @param peaks some successive ones of each variable
   * @param periodic whether it is a cycle
   * @param exponent its largest Lyapunov exponent; NaN where that was not measured
   */
  public record Sample(double value, List<double[]> peaks, boolean periodic, double exponent) {}

  public double from() {
    return samples.getFirst().value();
  }

  public double to() {
    return samples.getLast().value();
  }

  /** Those that have an exponent. */
  public List<Sample> measured() {
    return samples.stream().filter(sample -> !Double.isNaN(sample.exponent())).toList();
  }
}
