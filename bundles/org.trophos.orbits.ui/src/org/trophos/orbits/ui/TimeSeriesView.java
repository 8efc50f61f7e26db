package org.trophos.orbits.ui;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.flow.Axes;
import org.trophos.flow.Orbit;
import org.trophos.math.Numbers;
import org.trophos.orbits.OrbitSheets;
import org.trophos.orbits.SeriesSettings;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Every variable against time, from the model's start. */
public final class TimeSeriesView extends OrbitView<SeriesSettings> {
  private Optional<Text> until = Optional.empty();

  public TimeSeriesView() {
    super(SeriesSettings.TYPE);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    Fields.label(parent, Palette.TEXT, "Until t =");
    Text field =
        Fields.text(
            parent,
            "Until",
            typed ->
                reframe(
                    old ->
                        new SeriesSettings(
                            Numbers.parse(typed).stream().filter(time -> time > 0).findFirst(),
                            old.logarithmic())));
    field.setLayoutData(new RowData(70, SWT.DEFAULT));
    field.setToolTipText("Leave it empty to let Trophos choose");
    until = Optional.of(field);
    addLogarithms(parent, (old, on) -> new SeriesSettings(old.until(), on));
  }

  @Override
  protected Content describe(Analysis analysis, Settings values) {
    SeriesSettings settings = values.get(SeriesSettings.TYPE);
    Orbit orbit = OrbitSheets.solution(analysis, settings);
    String duration = Numbers.literal(settings.duration(analysis));
    return content(
        OrbitSheets.series(analysis, settings, orbit),
        analysis,
        Axes.USUAL,
        settings.logarithmic(),
        Map.of("solution", orbit),
        () -> until.ifPresent(field -> Fields.show(field, duration)));
  }
}
