package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.checker.cycle.Refusal;
import org.trophos.checker.plane.Lipschitz;
import org.trophos.checker.plane.Plane;
import org.trophos.checker.plane.Portrait;
import org.trophos.checker.plane.PortraitCertificate;
import org.trophos.checker.plane.PortraitChecker;
import org.trophos.document.Words;
import org.trophos.math.interval.Interval;
import org.trophos.model.ExactModel;

/**
 * Once populations have died out and one or two variables are left, the attractors of that face are
 * those of the whole system (Thieme 1992).
 */
public record Lift(PortraitCertificate proof) implements Move {
  /** The system that is left. Throws a {@link Refusal} unless its portrait would be the whole's. */
  public static ExactModel face(Stage stage) {
    Web web = stage.web();
    Refusal.unless(!stage.extinct().isEmpty(), "no population has been shown to die out");
    Refusal.unless(
        web.variables().stream()
            .allMatch(name -> web.isRegular(name, List.of()) && !Lipschitz.mayKink(web.rate(name))),
        "the rates could not be shown to be smooth up to the boundary");
    ExactModel face =
        web.model()
            .without(stage.extinct())
            .orElseThrow(
                () ->
                    new Refusal(
                        "the rates have no limits without " + Words.listed(stage.extinct())));
    Refusal.unless(
        Plane.obstacle(face.field()).isEmpty()
            && face.field().dependents().size() == face.field().laws().size(),
        "more than a plane is left");
    return face;
  }

  @Override
  public Stage after(Stage before, Effort effort) {
    Portrait portrait = PortraitChecker.checkFace(face(before), proof, before.web().cancellation());
    Refusal.unless(portrait.gap().isEmpty(), portrait.gap().orElse(""));
    Refusal.unless(
        portrait.count().isPresent() && portrait.others().isEmpty(),
        "what is left has attractors that are not isolated");
    List<Map<String, Interval>> sinks = new ArrayList<>();
    for (Map<String, Interval> sink : portrait.sinks()) {
      Map<String, Interval> whole = new LinkedHashMap<>();
      before
          .web()
          .variables()
          .forEach(name -> whole.put(name, sink.getOrDefault(name, Interval.ZERO)));
      sinks.add(whole);
    }
    Stage stage =
        before
            .ending(new Stage.Ending(portrait.method().source(), sinks, Optional.of(portrait)))
            .noting(
                this,
                "Every limit set is then a connected chain-recurrent set of the system without "
                    + Words.listed(before.extinct())
                    + " (Thieme 1992), of which the following is true");
    for (String step : portrait.steps()) {
      stage = stage.noting(step);
    }
    return stage;
  }

  @Override
  public String reasoning() {
    return "By the Poincaré–Bendixson theorem such a set is one equilibrium or cycle. Those that are stable in the face are stable in the whole system, since the lost populations decline on them.";
  }
}
