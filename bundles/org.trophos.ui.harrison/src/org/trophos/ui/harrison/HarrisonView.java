package org.trophos.ui.harrison;

import org.eclipse.swt.SWT;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.PlaneFigures;
import org.trophos.theorems.Analysis;
import org.trophos.theorems.GlobalTheorems;
import org.trophos.theorems.gause.StandingHypotheses;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;

/** Shows the prey nullcline with I₁ ∪ I₂, level sets of V, and the guaranteed basin. */
public final class HarrisonView extends AnalysisView {
  public HarrisonView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected Content describe(Analysis analysis) {
    TheoremPages pages = new TheoremPages(analysis);
    GlobalTheorems subject = pages.subject();
    // Without the standing hypotheses the level sets of V need not be closed curves.
    boolean closed = subject.standing().filter(StandingHypotheses::hold).isPresent();
    return new Content(
        pages.harrison(),
        subject
            .harrison()
            .details()
            .map(harrison -> PlaneFigures.lyapunov(harrison, closed))
            .stream()
            .toList());
  }
}
