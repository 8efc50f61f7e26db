package org.trophos.diagrams;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Box;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Regime;
import org.trophos.dynamics.Survey;
import org.trophos.hybrid.Outlook;
import org.trophos.math.Cancellation;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.model.hybrid.Forcing;
import org.trophos.model.hybrid.HybridSystem;
import org.trophos.model.hybrid.Smoothed;

/**
 * The regime of any model, for any values of some parameters. It may be used from several threads.
 */
public final class Regimes {
  private Regimes() {}

  public static Function<double[], Regime> of(
      Model model, List<String> names, Cancellation cancellation) {
    return Smoothed.of(model, names)
        .<Function<double[], Regime>>map(smooth -> new Survey(smooth, names, cancellation)::regime)
        .orElse(values -> of(new Analysis(model.with(names, values), cancellation)));
  }

  public static Regime of(Analysis analysis) {
    return analysis
        .smooth()
        .map(smooth -> Dynamics.of(smooth).regime())
        .orElseGet(() -> Outlook.of(analysis).regime());
  }

  /** Why a model has no regimes over a box, if it has none. */
  public static Optional<String> obstacle(Model model, Box box) {
    if (Smoothed.of(model, box.names()).isPresent()) {
      return Optional.empty();
    }
    HybridSystem system = HybridSystem.of(model, box.names());
    Map<String, Interval> ranges = box.ranges();
    if (system.lagged().stream()
        .anyMatch(one -> Program.enclose(one.lag(), ranges).lower() < -Double.MIN_NORMAL)) {
      return Optional.of("a lag may be negative in these ranges");
    }
    try {
      if (system.isForced()) {
        Outlook.period(
            model.with(
                box.names(),
                ranges.values().stream()
                    .mapToDouble(range -> 0.63 * range.lower() + 0.37 * range.upper())
                    .toArray()),
            system);
      }
      return Optional.empty();
    } catch (Forcing.AperiodicException e) {
      return Optional.of("the model's long run is not sought, because " + e.getMessage());
    }
  }
}
