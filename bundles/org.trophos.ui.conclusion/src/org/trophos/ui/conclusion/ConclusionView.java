package org.trophos.ui.conclusion;

import java.util.List;
import org.eclipse.swt.SWT;
import org.trophos.report.ConclusionPage;
import org.trophos.theorems.Analysis;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;

/** Says in plain words what is known about the model, and by which theorem. */
public final class ConclusionView extends AnalysisView {
  public ConclusionView() {
    super(SWT.VERTICAL);
  }

  @Override
  protected Content describe(Analysis analysis) {
    return new Content(ConclusionPage.of(analysis), List.of());
  }
}
