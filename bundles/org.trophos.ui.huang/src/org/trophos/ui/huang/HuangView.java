package org.trophos.ui.huang;

import org.eclipse.swt.SWT;
import org.trophos.report.TheoremPages;
import org.trophos.report.figure.BetaFigures;
import org.trophos.theorems.Analysis;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;

/** Shows Huang's four conditions, and β(x) with any stretch on which it falls. */
public final class HuangView extends AnalysisView {
  public HuangView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected Content describe(Analysis analysis) {
    TheoremPages pages = new TheoremPages(analysis);
    return new Content(
        pages.huang(),
        pages.subject().huang().details().map(BetaFigures::monotony).stream().toList());
  }
}
