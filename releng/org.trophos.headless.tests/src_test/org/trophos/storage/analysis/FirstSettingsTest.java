package org.trophos.storage.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.trophos.analysis.Box;
import org.trophos.analysis.Settings;
import org.trophos.boxproof.ProofSettings;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.document.Json;
import org.trophos.dulac.DulacSettings;
import org.trophos.flow.Axes;
import org.trophos.math.interval.Interval;
import org.trophos.orbits.PhaseSettings;
import org.trophos.orbits.SeriesSettings;
import org.trophos.orbits.SpaceSettings;

class FirstSettingsTest {
  @Test
  void everySettingOfTheFirstFormatMeansWhatItMeant() {
    Settings settings =
        Settings.of(
            FirstSettings.migrate(
                Json.parse(
                    """
        {"dulac.beta": -2, "series.until": 10, "series.log": 1,
         "proof.2.D.lower": 1, "proof.2.D.upper": 2, "proof.1.S0.lower": 3, "proof.1.S0.upper": 4,
         "diagram.1.lower.lower": 5, "diagram.1.lower.upper": 6, "diagram.quantity": 2,
         "diagram.proof": 1, "diagram.log": 0,
         "phase.axis1": 0, "phase.axis0": 2, "phase.log": 1,
         "phase.start10": 1, "phase.start10.x": 7, "phase.start2": -1, "phase.start2.x": 8,
         "phase.window0.from": 0, "phase.window0.to": 1, "phase.window1.from": 2, "phase.window1.to": 3,
         "space.axis0": 1, "space.axis1": 2, "space.axis2": 0, "space.azimuth": 50, "space.elevation": -5}
        """)));
    assertEquals(new DulacSettings(OptionalDouble.of(-2)), settings.get(DulacSettings.TYPE));
    assertEquals(
        new SeriesSettings(OptionalDouble.of(10), true), settings.get(SeriesSettings.TYPE));
    assertEquals("3 ≤ S0 ≤ 4, 1 ≤ D ≤ 2", settings.get(ProofSettings.TYPE).box().toString());
    assertEquals(
        new DiagramSettings(Box.EMPTY.with("lower", 5, 6), 2, false, true, false),
        settings.get(DiagramSettings.TYPE));
    assertEquals(
        new SpaceSettings(new Axes(List.of(1, 2, 0)), 50, -5), settings.get(SpaceSettings.TYPE));
    PhaseSettings phase =
        new PhaseSettings(
            new Axes(List.of(2, 0)),
            true,
            List.of(
                new PhaseSettings.Start(Map.of("x", 8.0), -1),
                new PhaseSettings.Start(Map.of("x", 7.0), 1)),
            Map.of("x", new Interval(0, 1), "y", new Interval(2, 3)),
            false);
    assertEquals(phase, settings.get(PhaseSettings.TYPE));
    assertEquals(
        phase,
        Settings.of(Settings.NONE.with(PhaseSettings.TYPE, phase).toJson())
            .get(PhaseSettings.TYPE));
  }
}
