package org.trophos.analysis;

import java.util.Optional;
import org.trophos.document.figure.Layer;
import org.trophos.math.Cancellation;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;

/** An analysis that can tell what lies along a parameter's range. */
public interface Scout {
  /** Without a range, over one that reaches past the nearest bifurcation on each side. */
  Track track(Model model, String parameter, Optional<Interval> range, Cancellation cancellation);

  /** That of the model's regime, as on a track. */
  Layer.Ink ink(Analysis analysis);
}
