package org.trophos.sensitivity.calibration;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.trophos.analysis.Analysis;
import org.trophos.conclusion.Attractor;
import org.trophos.conclusion.Attractors;
import org.trophos.document.Words;
import org.trophos.dynamics.Dynamics;
import org.trophos.dynamics.Regime;
import org.trophos.hybrid.Outlook;
import org.trophos.model.Model;

/**
 * A long run, as it is observed for one set of values.
 *
 * @param words the regime; or where that is only "other", the attractors
 */
public record Destiny(Regime regime, String words) {
  static Destiny of(Analysis analysis) {
    Model model = analysis.model();
    if (model.isHybrid()) {
      Outlook outlook = Outlook.of(model, false, analysis.cancellation());
      return of(outlook.regime(), model, outlook.attractors()::keySet);
    }
    return of(Dynamics.of(analysis).regime(), model, () -> Attractors.of(analysis).all());
  }

  private static Destiny of(
      Regime regime, Model model, Supplier<Collection<Attractor>> attractors) {
    if (regime != Regime.OTHER) {
      return new Destiny(regime, Words.plain(regime));
    }
    List<String> each = attractors.get().stream().map(one -> words(one, model)).sorted().toList();
    return new Destiny(
        regime, String.join(" or ", each) + (each.size() > 1 ? ", depending on the start" : ""));
  }

  private static String words(Attractor attractor, Model model) {
    List<String> absent =
        model.family().variableNames().stream().filter(attractor.absent()::contains).toList();
    return Words.plain(attractor.kind())
        + (absent.isEmpty() ? "" : " without " + Words.listed(absent));
  }
}
