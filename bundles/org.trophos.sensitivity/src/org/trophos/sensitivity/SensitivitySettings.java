package org.trophos.sensitivity;

import java.util.Optional;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.fitting.report.FitSettings;

/**
 * A comparison that the user has asked for.
 *
 * @param fit the data; without them the model's own curve is fitted
 * @param reach the largest density of that curve
 * @param box the ranges over which disagreement is mapped, if any
 * @param mapShown whether that map is drawn in place of the curves
 * @param known the result, while it is still in memory
 */
public record SensitivitySettings(
    Optional<FitSettings> fit,
    double reach,
    Box box,
    boolean mapShown,
    Optional<Sensitivity> known) {
  public static final Settings.Type<Optional<SensitivitySettings>> TYPE =
      new Settings.Type<>(
          "sensitivity",
          SensitivitySettings::decode,
          asked -> asked.map(SensitivitySettings::encode).orElseGet(Json::new));

  public SensitivitySettings with(Sensitivity result) {
    return new SensitivitySettings(fit, reach, box, mapShown, Optional.of(result));
  }

  public SensitivitySettings showingMap(boolean shown) {
    return new SensitivitySettings(fit, reach, box, shown, known);
  }

  private static Optional<SensitivitySettings> decode(Json json) {
    Optional<FitSettings> fit = json.objectIfAny("fit").flatMap(FitSettings::decode);
    return fit.isPresent() || json.numberIfAny("reach").stream().anyMatch(Double::isFinite)
        ? Optional.of(
            new SensitivitySettings(
                fit,
                json.number("reach"),
                new Box(json.rangesAt("box")),
                json.isSet("map"),
                Optional.empty()))
        : Optional.empty();
  }

  private Json encode() {
    return new Json()
        .put("fit", fit.map(FitSettings::encode))
        .put("reach", fit.isPresent() ? Double.NaN : reach)
        .put("box", Json.ranges(box.ranges()))
        .put("map", mapShown);
  }
}
