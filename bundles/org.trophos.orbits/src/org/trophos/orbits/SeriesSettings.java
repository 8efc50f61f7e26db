package org.trophos.orbits;

import java.util.OptionalDouble;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.hybrid.Horizon;

/**
 * What the user has chosen for the time series, whose solution the orbit in space shows too.
 *
 * @param until nothing leaves it to Trophos
 */
public record SeriesSettings(OptionalDouble until, boolean logarithmic) {
  public static final Settings.Type<SeriesSettings> TYPE =
      new Settings.Type<>(
          "series",
          json -> new SeriesSettings(json.numberIfAny("until"), json.isSet("logarithmic")),
          settings ->
              new Json().put("until", settings.until).put("logarithmic", settings.logarithmic));

  public double duration(Analysis analysis) {
    return until.orElseGet(
        () -> analysis.smooth().map(SampleOrbits::horizon).orElseGet(() -> Horizon.of(analysis)));
  }
}
