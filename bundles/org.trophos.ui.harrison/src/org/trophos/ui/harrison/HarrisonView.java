package org.trophos.ui.harrison;

import org.eclipse.swt.SWT;
import org.trophos.ui.AnalysisView;

/** Shows the prey nullcline with I₁ ∪ I₂, level sets of V, and the guaranteed basin. */
public final class HarrisonView extends AnalysisView {
  public HarrisonView() {
    super("harrison", SWT.VERTICAL);
  }
}
