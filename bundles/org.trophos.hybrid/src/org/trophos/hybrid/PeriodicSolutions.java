package org.trophos.hybrid;

import java.util.List;
import java.util.Set;
import org.trophos.conclusion.Attractor;
import org.trophos.math.Cancellation;

/**
 * The periodic solutions that a search finds at the present values of a habitat's parameters.
 *
 * @param irregular whether it met a torus or chaos too
 */
public record PeriodicSolutions(List<Found> all, boolean irregular) {

  /** One by its state at the start of each period, with the variables that it lacks. */
  public record Found(List<double[]> points, Set<String> absent) {}

  /** A thorough search is that of an analysis. */
  public static PeriodicSolutions of(
      Habitat habitat, double period, boolean thorough, Cancellation cancellation) {
    PeriodicSeeker seeker = new PeriodicSeeker(habitat, period, cancellation);
    Census census = new Census(seeker, thorough);
    return new PeriodicSolutions(
        seeker.orbits().stream()
            .map(orbit -> new Found(orbit.points(), orbit.limit().absent()))
            .toList(),
        census.attractors().keySet().stream().anyMatch(Attractor.Irregular.class::isInstance));
  }
}
