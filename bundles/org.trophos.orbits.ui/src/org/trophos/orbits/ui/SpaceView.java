package org.trophos.orbits.ui;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Sheet;
import org.trophos.flow.Orbit;
import org.trophos.orbits.OrbitSheets;
import org.trophos.orbits.SeriesSettings;
import org.trophos.orbits.SpaceSettings;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;

/** An orbit in three variables, which the user turns by dragging. */
public final class SpaceView extends OrbitView<SpaceSettings> {
  public SpaceView() {
    super(SpaceSettings.TYPE);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    addAxes(parent, SpaceSettings::with, "First axis", "Second axis", "Vertical axis");
    addRemark(parent);
    remark("Drag to turn it", "The arrow keys turn it too.");
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Orbit orbit = OrbitSheets.solution(analysis, settings.get(SeriesSettings.TYPE));
    Sheet sheet = OrbitSheets.space(analysis, settings, orbit);

    return content(
        sheet,
        analysis,
        settings.get(SpaceSettings.TYPE).axes(),
        false,
        Map.of("solution", orbit),
        () -> {});
  }

  @Override
  public void turned(double right, double up) {
    adjust(settings -> settings.turned(240 * right, 120 * up));
  }
}
