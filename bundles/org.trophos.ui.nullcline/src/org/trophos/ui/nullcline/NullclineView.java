package org.trophos.ui.nullcline;

import org.eclipse.swt.SWT;
import org.trophos.ui.AnalysisView;

/** Shows the extrema and inflection points of F, and K̂(x) where it exists. */
public final class NullclineView extends AnalysisView {
  public NullclineView() {
    super("nullcline", SWT.HORIZONTAL);
  }
}
