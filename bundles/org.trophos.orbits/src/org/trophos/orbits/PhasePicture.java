package org.trophos.orbits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Figure;
import org.trophos.flow.Orbit;

/** The phase plane of any model. */
public sealed interface PhasePicture permits PhasePlane, HybridPlane {

  static PhasePicture of(Analysis analysis, PhaseSettings settings) {
    return analysis
        .smooth()
        .<PhasePicture>map(smooth -> new PhasePlane(smooth, settings))
        .orElseGet(() -> new HybridPlane(analysis, settings));
  }

  /** The model's own orbit, the user's, and the cycles. */
  Map<String, Orbit> orbits();

  /** The state under a point of the plot, unless a variable would be negative there. */
  Optional<double[]> stateAt(double x, double y);

  List<String> notes();

  Figure figure();

  /** Whether the model has a period, at which it can be looked at. */
  default boolean isForced() {
    return false;
  }
}
