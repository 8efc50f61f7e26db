package org.trophos.diagrams.report;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.flow.Axes;
import org.trophos.model.Model;

/**
 * What the user has chosen for a bifurcation diagram.
 *
 * @param shown the place of what is on the vertical axis among the {@link #quantities}; −1 for the
 *     prey
 * @param hatchesProof whether it marks where the regime is proved
 * @param peaksOnly whether it shows the peaks of the attractors, and nothing else
 */
public record DiagramSettings(
    Box box, int shown, boolean logarithmic, boolean hatchesProof, boolean peaksOnly) {
  public static final DiagramSettings USUAL =
      new DiagramSettings(Box.EMPTY, -1, false, false, false);
  public static final Settings.Type<DiagramSettings> TYPE =
      new Settings.Type<>(
          "diagram",
          json ->
              new DiagramSettings(
                  new Box(json.rangesAt("box")),
                  (int) json.numberIfAny("quantity").orElse(-1),
                  json.isSet("logarithmic"),
                  json.isSet("proof"),
                  json.isSet("peaks")),
          settings ->
              new Json()
                  .put("box", Json.ranges(settings.box.ranges()))
                  .put("quantity", settings.shown)
                  .put("logarithmic", settings.logarithmic)
                  .put("proof", settings.hatchesProof)
                  .put("peaks", settings.peaksOnly));

  /** What can be on the vertical axis: the variables, then the period. */
  public static List<String> quantities(Model model) {
    return Stream.concat(model.family().variableNames().stream(), Stream.of("period")).toList();
  }

  public int quantity(Model model) {
    return shown >= 0 && shown < quantities(model).size()
        ? shown
        : Axes.USUAL.in(model, 2).getFirst();
  }

  public DiagramSettings over(Box ranges) {
    return new DiagramSettings(ranges, shown, logarithmic, hatchesProof, peaksOnly);
  }

  public DiagramSettings showing(int quantity) {
    return new DiagramSettings(box, quantity, logarithmic, hatchesProof, peaksOnly);
  }

  public DiagramSettings inLogarithms(boolean on) {
    return new DiagramSettings(box, shown, on, hatchesProof, peaksOnly);
  }

  public DiagramSettings hatching(boolean on) {
    return new DiagramSettings(box, shown, logarithmic, on, peaksOnly);
  }

  public DiagramSettings withPeaksOnly(boolean on) {
    return new DiagramSettings(box, shown, logarithmic, hatchesProof, on);
  }
}
