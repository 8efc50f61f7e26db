package org.trophos.diagrams;

import java.util.Optional;
import org.trophos.conclusion.Attractor;
import org.trophos.dynamics.cycle.PeakFollower;
import org.trophos.math.Cancellation;
import org.trophos.model.Model;

/** Follows a model's orbits at any value of one parameter. It may be used from several threads. */
interface Orbits {
  /** Nothing for a model that can have neither a torus nor chaos, or that has delays. */
  static Optional<Orbits> of(Diagram diagram, Cancellation cancellation) {
    Model model = diagram.model();
    if (model.isHybrid()) {
      return HybridDiagram.orbits(model, diagram.sweeps().getFirst(), cancellation);
    }
    return model.varying(Sweep.names(diagram.sweeps())).vectorField().reduced().dimension() < 3
        ? Optional.empty()
        : Optional.of(new SmoothOrbits(diagram, cancellation));
  }

  /** How many parts of the range are worth their cost. */
  int resolution();

  double[] start();

  /** A state on a torus or on chaos, if a search from many starts finds one. */
  Optional<double[]> search(double value);

  /** Nothing unless the orbit from a state goes on swinging, and attracts. */
  Optional<PeakFollower.Peaks> follow(double value, double[] start);

  /** What an orbit is whose peaks did not repeat. Nothing if they were those of a transient. */
  Optional<Attractor.Irregular> measure(double value, PeakFollower.Peaks peaks);
}
