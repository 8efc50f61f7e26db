package org.trophos.ui.dynamics;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.trophos.dynamics.flow.Orbit;
import org.trophos.report.OrbitSheets;
import org.trophos.report.Sheet;
import org.trophos.report.figure.OrbitSettings;
import org.trophos.theorems.Analysis;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;

/** An orbit in three variables, which the user turns by dragging. */
public final class SpaceView extends OrbitView {
  public SpaceView() {
    super("space", OrbitSettings.SPACE);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    addAxes(parent, "First axis", "Second axis", "Vertical axis");
    addExport(parent);
  }

  @Override
  protected Content describe(Analysis analysis, Map<String, Double> values) {
    OrbitSettings settings = new OrbitSettings(values);
    Orbit orbit = OrbitSheets.solution(analysis, settings);
    Sheet sheet = OrbitSheets.space(analysis, settings, orbit);
    List<String> hint =
        sheet.figures().isEmpty()
            ? List.of()
            : List.of("Drag the plot, or use the arrow keys, to turn it.");
    return content(
        new Sheet(sheet.page().noting(hint), sheet.figures()),
        analysis,
        settings,
        Map.of("solution", orbit),
        () -> {});
  }

  @Override
  public void turned(double right, double up) {
    adjust(
        settings -> {
          settings.values().put(OrbitSettings.AZIMUTH, (settings.azimuth() + 240 * right) % 360);
          settings
              .values()
              .put(OrbitSettings.ELEVATION, Math.clamp(settings.elevation() + 120 * up, -90, 90));
        });
  }
}
