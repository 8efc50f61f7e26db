package org.trophos.dulac.ui;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.figure.Figure;
import org.trophos.dulac.Dulac;
import org.trophos.dulac.DulacSettings;
import org.trophos.gause.GauseSystem;
import org.trophos.math.Numbers;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Shows the window of exponents that rule out cycles, and lets the user try any exponent. */
public final class DulacView extends AnalysisView {
  private static final int DIGITS = 4;

  private Optional<Controls> controls = Optional.empty();
  private Figure.Axis range = new Figure.Axis("", 0, 1);

  private record Controls(Text field, Scale slider, Label judgement) {}

  public DulacView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(5).extendedMargins(10, 10, 6, 0).applyTo(parent);
    Fields.label(parent, Palette.TEXT, "β =");
    Text field = Fields.text(parent, "Chosen β", typed -> choose(Numbers.parse(typed)));
    GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(field);
    Scale slider = Fields.slider(parent, "Chosen β");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(slider);
    slider.addListener(
        SWT.Selection,
        event ->
            handleDragged(
                range.lower()
                    + (range.upper() - range.lower())
                        * slider.getSelection()
                        / Fields.SLIDER_STEPS));
    Label judgement = Fields.label(parent, Palette.MUTED, "outside the window");
    GridDataFactory.swtDefaults()
        .hint(judgement.computeSize(SWT.DEFAULT, SWT.DEFAULT))
        .applyTo(judgement);
    Fields.button(parent, "Find", () -> choose(OptionalDouble.empty()))
        .setToolTipText("Let Trophos choose β");
    controls = Optional.of(new Controls(field, slider, judgement));
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Content plain = super.describe(analysis, settings);
    Optional<Runnable> update =
        analysis
            .smooth()
            .flatMap(smooth -> GauseSystem.shown(smooth).finding(Dulac.THEOREM).details())
            .map(
                dulac -> {
                  double beta = settings.get(DulacSettings.TYPE).exponent(dulac);
                  return () -> showChoice(beta, dulac.admits(beta), plain.figures().getFirst().y());
                });
    return new Content(plain.page(), plain.figures(), update);
  }

  @Override
  public void handleDragged(double value) {
    choose(OptionalDouble.of(Numbers.round(value, DIGITS)));
  }

  private void showChoice(double beta, boolean admitted, Figure.Axis axis) {
    range = axis;
    controls.ifPresent(
        shown -> {
          Fields.show(shown.field(), Numbers.format(beta));
          shown
              .slider()
              .setSelection(
                  (int)
                      Math.round(
                          Fields.SLIDER_STEPS
                              * Math.clamp(
                                  (beta - axis.lower()) / (axis.upper() - axis.lower()), 0, 1)));
          shown.judgement().setText(admitted ? "in the window" : "outside the window");
        });
  }

  private void choose(OptionalDouble beta) {
    change(DulacSettings.TYPE, old -> new DulacSettings(beta));
  }
}
