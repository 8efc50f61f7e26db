package org.trophos.orbits.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.document.Sheet;
import org.trophos.document.figure.Figure;
import org.trophos.orbits.OrbitSheets;
import org.trophos.orbits.PhasePicture;
import org.trophos.orbits.PhaseSettings;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;

/** The phase plane, in which a click starts an orbit. */
public final class PhasePlaneView extends OrbitView<PhaseSettings> {
  private static final String HINT =
      "Click in the plot to start an orbit; with Shift it runs backward.";

  private Optional<PhasePicture> plane = Optional.empty();

  private Optional<Button> strobe = Optional.empty();

  public PhasePlaneView() {
    super(PhaseSettings.TYPE);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    addAxes(parent, PhaseSettings::with, "Horizontal axis", "Vertical axis");
    addLogarithms(parent, PhaseSettings::inLogarithms);
    strobe =
        Optional.of(
            Fields.check(
                parent, "Once a period", on -> reframe(settings -> settings.onceAPeriod(on))));
    strobe.get().setToolTipText("Show one point for each period of the forcing");
    strobe.get().setLayoutData(new RowData());
    showStrobe(false, false);
    Fields.button(parent, "Clear", () -> adjust(PhaseSettings::withoutStarts))
        .setToolTipText("Remove the orbits that you started");
    addRemark(parent);
  }

  @Override
  protected Content describe(Analysis analysis, Settings values) {
    PhaseSettings settings = values.get(PhaseSettings.TYPE);
    PhasePicture next = PhasePicture.of(analysis, settings);
    Sheet sheet = OrbitSheets.phase(analysis, next);
    List<String> notes = next.notes();
    boolean hasPlane = analysis.model().family().variables().size() > 1;
    return content(
        sheet,
        analysis,
        settings.axes(),
        settings.logarithmic(),
        next.orbits(),
        () -> {
          plane = Optional.of(next).filter(shown -> hasPlane);
          showStrobe(next.isForced() && hasPlane, settings.strobe());
          remark(
              notes.isEmpty()
                  ? hasPlane ? "Click to start an orbit" : ""
                  : notes.getFirst().replaceFirst("[.:] .*", "…"),
              notes.isEmpty() ? HINT : String.join("\n", notes));
        });
  }

  @Override
  protected void modelSwitched() {
    plane = Optional.empty();
    source()
        .filter(model -> !model.settings().get(PhaseSettings.TYPE).window().isEmpty())
        .ifPresent(model -> zoomed(List.of()));
  }

  @Override
  public void clicked(double x, double y, boolean shifted) {
    plane
        .flatMap(shown -> shown.stateAt(x, y))
        .map(
            state ->
                new PhaseSettings.Start(
                    Json.named(variables(), state).entries(Json::number), shifted ? -1 : 1))
        .ifPresent(start -> adjust(settings -> settings.adding(start)));
  }

  @Override
  public void zoomed(List<Figure.Axis> axes) {
    adjust(settings -> settings.zoomed(axes));
  }

  private void showStrobe(boolean offered, boolean on) {
    strobe.ifPresent(
        box -> {
          box.setSelection(on);
          if (box.getVisible() != offered) {
            box.setVisible(offered);
            ((RowData) box.getLayoutData()).exclude = !offered;
            box.requestLayout();
          }
        });
  }
}
