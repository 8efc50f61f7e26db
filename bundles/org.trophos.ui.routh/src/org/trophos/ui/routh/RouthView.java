package org.trophos.ui.routh;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.trophos.report.Sheet;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;

/** Shows the local stability of one equilibrium at a time. */
public final class RouthView extends AnalysisView {
  /** Until the user chooses, the last equilibrium is shown: coexistence, if there is any. */
  private volatile int chosen = Integer.MAX_VALUE;

  private Optional<Combo> picker = Optional.empty();

  public RouthView() {
    super("routh", SWT.VERTICAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 6, 0).applyTo(parent);
    Combo combo =
        Fields.choice(
            parent,
            "Equilibrium",
            index -> {
              chosen = index;
              refresh();
            });
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(combo);
    picker = Optional.of(combo);
  }

  @Override
  protected Content present(List<Sheet> sheets) {
    int index = Math.min(chosen, sheets.size() - 1);
    Sheet sheet = sheets.get(index);
    List<String> labels = sheets.stream().map(Sheet::label).toList();
    Runnable controls = () -> picker.ifPresent(combo -> Fields.show(combo, labels, index));
    return new Content(
        sheet.page(),
        sheet.figures(),
        sheet.label().isEmpty() ? Optional.empty() : Optional.of(controls));
  }

  @Override
  protected void modelSwitched() {
    chosen = Integer.MAX_VALUE;
  }
}
