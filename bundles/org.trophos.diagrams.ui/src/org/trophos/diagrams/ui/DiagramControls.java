package org.trophos.diagrams.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.trophos.analysis.Box;
import org.trophos.diagrams.report.DiagramSettings;
import org.trophos.model.FreeTotals;
import org.trophos.model.Model;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;
import org.trophos.ui.RangeChooser;

/** The ranges, choices and buttons of the Diagram view. */
final class DiagramControls {
  private final RangeChooser ranges;
  private final Button start;
  private final Combo quantity;
  private final Button logarithms;
  private final Button peaks;
  private final Button proof;

  /** The menu's items are made each time that it opens. */
  DiagramControls(
      Composite parent,
      Runnable startOrStop,
      Consumer<UnaryOperator<DiagramSettings>> edit,
      Supplier<List<IAction>> more) {
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(5, 3)
        .extendedMargins(10, 6, 6, 0)
        .applyTo(parent);
    ranges = new RangeChooser(parent, 1);
    Composite row = row(parent);
    start = Fields.button(row, "Draw", startOrStop);
    start.setLayoutData(new RowData(60, SWT.DEFAULT));
    quantity = Fields.choice(row, "Vertical axis", index -> edit.accept(old -> old.showing(index)));
    quantity.setLayoutData(new RowData(84, SWT.DEFAULT));
    Fields.menuButton(row, "More", more);
    Composite checks = row(parent);
    logarithms = Fields.check(checks, "Log", on -> edit.accept(old -> old.inLogarithms(on)));
    peaks = Fields.check(checks, "Peaks", on -> edit.accept(old -> old.withPeaksOnly(on)));
    peaks.setToolTipText("Show only the attractors, each by all its peaks");
    proof = Fields.check(checks, "Proof", on -> edit.accept(old -> old.hatching(on)));
    proof.setToolTipText("Shade where the regime is proved");
  }

  private static Composite row(Composite parent) {
    Composite row = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridDataFactory.fillDefaults().span(4, 1).applyTo(row);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(5).applyTo(row);
    return row;
  }

  RangeChooser ranges() {
    return ranges;
  }

  void show(Model model, DiagramSettings settings, boolean running) {
    Box box = settings.box();
    ranges.offer(FreeTotals.of(model), box);
    start.setText(running ? "Stop" : "Draw");
    Fields.show(quantity, DiagramSettings.quantities(model), settings.quantity(model));
    logarithms.setSelection(settings.logarithmic());
    peaks.setSelection(settings.peaksOnly());
    proof.setSelection(settings.hatchesProof());
    List.of(start, proof).forEach(control -> control.setEnabled(true));
    List.of(quantity, logarithms, peaks)
        .forEach(control -> control.setEnabled(box.names().size() < 2));
  }

  /** A saved diagram can be kept for an overlay, but not changed. */
  void showSaved() {
    ranges.clear();
    List.of(start, proof, quantity, logarithms, peaks)
        .forEach(control -> control.setEnabled(false));
  }
}
