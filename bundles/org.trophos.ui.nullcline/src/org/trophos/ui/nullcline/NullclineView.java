package org.trophos.ui.nullcline;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.PlaneFigures;
import org.trophos.theorems.Analysis;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;

/** Shows the extrema and inflection points of F, and K̂(x) where it exists. */
public final class NullclineView extends AnalysisView {
  public NullclineView() {
    super(SWT.HORIZONTAL);
  }

  @Override
  protected Content describe(Analysis analysis) {
    TheoremPages pages = new TheoremPages(analysis);
    List<Figure> figures = new ArrayList<>();
    pages
        .subject()
        .nullcline()
        .ifPresent(
            nullcline -> {
              figures.add(
                  PlaneFigures.shape(nullcline, pages.subject().equilibria().coexistence()));
              nullcline
                  .stratification()
                  .ifPresent(strata -> figures.add(PlaneFigures.capacity(nullcline, strata)));
            });
    return new Content(pages.nullcline(), figures);
  }
}
