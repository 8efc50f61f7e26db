package org.trophos.ui.huang;

import org.eclipse.swt.SWT;
import org.trophos.ui.AnalysisView;

/** Shows Huang's four conditions, and β(x) with any stretch on which it falls. */
public final class HuangView extends AnalysisView {
  public HuangView() {
    super("huang", SWT.VERTICAL);
  }
}
