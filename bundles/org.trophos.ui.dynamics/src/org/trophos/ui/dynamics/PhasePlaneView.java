package org.trophos.ui.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.trophos.report.OrbitSheets;
import org.trophos.report.Sheet;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.OrbitSettings;
import org.trophos.report.figure.PhasePlane;
import org.trophos.theorems.Analysis;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;

/** The phase plane, in which a click starts an orbit. */
public final class PhasePlaneView extends OrbitView {
  private static final String HINT =
      "Click in the plot to start an orbit; with Shift it runs backward.";

  private Optional<PhasePlane> plane = Optional.empty();

  public PhasePlaneView() {
    super("phase", OrbitSettings.PHASE);
  }

  @Override
  protected void createControls(Composite parent) {
    Fields.row(parent);
    addAxes(parent, "Horizontal axis", "Vertical axis");
    addLogarithms(parent);
    Fields.button(parent, "Clear", () -> adjust(OrbitSettings::clearStarts))
        .setToolTipText("Remove the orbits that you started");
    addExport(parent);
  }

  @Override
  protected Content describe(Analysis analysis, Map<String, Double> values) {
    OrbitSettings settings = new OrbitSettings(values);
    PhasePlane next = new PhasePlane(analysis, settings);
    Sheet sheet = OrbitSheets.phase(analysis, next);
    boolean hasPlane = analysis.model().family().variables().size() > 1;
    return content(
        new Sheet(sheet.page().noting(hasPlane ? List.of(HINT) : List.of()), sheet.figures()),
        analysis,
        settings,
        next.orbits(),
        () -> plane = Optional.of(next).filter(shown -> hasPlane));
  }

  @Override
  protected void modelSwitched() {
    plane = Optional.empty();
    zoomed(List.of());
  }

  @Override
  public void clicked(double x, double y, boolean shifted) {
    plane
        .flatMap(shown -> shown.stateAt(x, y))
        .ifPresent(
            state ->
                adjust(
                    settings ->
                        settings.addStart(
                            variables(), new OrbitSettings.Start(state, shifted ? -1 : 1))));
  }

  @Override
  public void zoomed(List<Figure.Axis> axes) {
    adjust(settings -> settings.setWindow(axes));
  }
}
