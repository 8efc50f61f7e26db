package org.trophos.ui.dynamics;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.dynamics.flow.Orbit;
import org.trophos.math.Numbers;
import org.trophos.report.OrbitSheets;
import org.trophos.report.figure.OrbitSettings;
import org.trophos.theorems.Analysis;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Every variable against time, from the model's start. */
public final class TimeSeriesView extends OrbitView {
  private Optional<Text> until = Optional.empty();

  public TimeSeriesView() {
    super("series", OrbitSettings.SERIES);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    Fields.label(parent, Palette.TEXT, "Until t =");
    Text field =
        Fields.text(
            parent,
            "Until",
            typed -> {
              resetZoom();
              choose(
                  OrbitSettings.DURATION,
                  Numbers.parse(typed).stream().filter(time -> time > 0).findFirst());
            });
    field.setLayoutData(new RowData(70, SWT.DEFAULT));
    field.setToolTipText("Leave it empty to let Trophos choose");
    until = Optional.of(field);
    addLogarithms(parent);
    addExport(parent);
  }

  @Override
  protected Content describe(Analysis analysis, Map<String, Double> values) {
    OrbitSettings settings = new OrbitSettings(values);
    Orbit orbit = OrbitSheets.solution(analysis, settings);
    String duration = Numbers.literal(OrbitSheets.duration(analysis, settings));
    return content(
        OrbitSheets.series(analysis, settings, orbit),
        analysis,
        settings,
        Map.of("solution", orbit),
        () -> until.ifPresent(field -> Fields.show(field, duration)));
  }
}
