package org.trophos.ui.conclusion;

import org.eclipse.swt.SWT;
import org.trophos.ui.AnalysisView;

/** Says in plain words what is known about the model, and by which theorem. */
public final class ConclusionView extends AnalysisView {
  public ConclusionView() {
    super("conclusion", SWT.VERTICAL);
  }
}
