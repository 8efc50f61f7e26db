package org.trophos.ui.routh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.trophos.report.Page;
import org.trophos.report.RouthPage;
import org.trophos.report.Words;
import org.trophos.report.figure.ModelFigures;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.routh.LocalStability;
import org.trophos.theorems.verdict.Verdict;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;

/** Shows the local stability of one equilibrium at a time. */
public final class RouthView extends AnalysisView {
  /** Until the user chooses, the last equilibrium is shown: coexistence, if there is any. */
  private volatile int chosen = Integer.MAX_VALUE;

  private Optional<Combo> picker = Optional.empty();

  public RouthView() {
    super(SWT.VERTICAL);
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
  protected Content describe(Analysis analysis) {
    List<LocalStability> all = analysis.local();
    if (all.isEmpty()) {
      return new Content(
          Page.saying(
              Verdict.NOT_APPLICABLE,
              "Not applicable",
              "No isolated non-negative equilibrium was found."),
          List.of());
    }
    int index = Math.min(chosen, all.size() - 1);
    LocalStability local = all.get(index);
    List<String> labels =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    (i + 1)
                        + " of "
                        + all.size()
                        + ": "
                        + all.get(i).equilibrium().kind()
                        + ", "
                        + Words.key(all.get(i).stability()))
            .toList();
    return new Content(
        RouthPage.of(local, RouthPage.thresholds(analysis)),
        local.linearisation().map(ModelFigures::spectrum).stream().toList(),
        Optional.of(() -> picker.ifPresent(combo -> Fields.show(combo, labels, index))));
  }

  @Override
  protected void modelSwitched() {
    chosen = Integer.MAX_VALUE;
  }
}
