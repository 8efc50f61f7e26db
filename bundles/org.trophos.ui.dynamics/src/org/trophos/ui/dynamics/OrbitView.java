package org.trophos.ui.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.trophos.dynamics.flow.Orbit;
import org.trophos.model.VectorField;
import org.trophos.report.Csv;
import org.trophos.report.Sheet;
import org.trophos.report.figure.OrbitSettings;
import org.trophos.theorems.Analysis;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Exports;
import org.trophos.ui.Fields;

/** What the views of orbits share: a choice of variables, of logarithms, and an export. */
abstract class OrbitView extends AnalysisView {
  private final String picture;
  private final List<Combo> choices = new ArrayList<>();
  private Optional<Button> logarithms = Optional.empty();
  private List<String> variables = List.of();
  private List<Integer> axes = List.of();
  private Map<String, Orbit> orbits = Map.of();

  OrbitView(String section, String picture) {
    super(section, SWT.VERTICAL);
    this.picture = picture;
  }

  @Override
  protected final boolean awaitsProof() {
    return false;
  }

  final List<String> variables() {
    return variables;
  }

  final void adjust(Consumer<OrbitSettings> change) {
    changeSettings(values -> change.accept(new OrbitSettings(values)));
  }

  final void addAxes(Composite parent, String... names) {
    for (String name : names) {
      int axis = choices.size();
      choices.add(
          Fields.choice(
              parent,
              name,
              variable -> reframe(settings -> settings.setAxis(picture, axes, axis, variable))));
      choices.getLast().setToolTipText(name);
      choices.getLast().setLayoutData(new RowData(72, SWT.DEFAULT));
    }
  }

  final void addLogarithms(Composite parent) {
    logarithms =
        Optional.of(
            Fields.check(
                parent, "Log", on -> reframe(settings -> settings.setLogarithmic(picture, on))));
  }

  final void addExport(Composite parent) {
    Fields.button(
        parent,
        "Export Orbits…",
        () -> Exports.text("Export Orbits", "orbits.csv", () -> Csv.orbits(variables, orbits)));
  }

  /** A sheet, with the controls brought up to date and then whatever else the view must do. */
  final Content content(
      Sheet sheet,
      Analysis analysis,
      OrbitSettings settings,
      Map<String, Orbit> drawn,
      Runnable more) {
    VectorField field = analysis.model().vectorField();
    Runnable update =
        () -> {
          variables = field.variables();
          axes = settings.axes(picture, analysis.model(), choices.size());
          orbits = drawn;
          IntStream.range(0, choices.size())
              .forEach(k -> Fields.show(choices.get(k), variables, axes.get(k)));
          logarithms.ifPresent(box -> box.setSelection(settings.isLogarithmic(picture)));
          more.run();
        };
    return new Content(
        sheet.page(),
        sheet.figures(),
        sheet.figures().isEmpty() ? Optional.empty() : Optional.of(update));
  }

  private void reframe(Consumer<OrbitSettings> change) {
    resetZoom();
    adjust(change);
  }
}
