package org.trophos.fitting.ui;

import org.trophos.ui.AnalysisView;
import org.trophos.ui.ModelSource;

/** A view of the active model's {@link DataWork}. */
abstract class DataView extends AnalysisView {
  /** Holds the data that are fitted while no model is open. */
  private final ModelSource nobody = new ModelSource();

  private final Runnable changed = this::refresh;
  private DataWork followed = DataWork.of(nobody);

  DataView(int plotDirection) {
    super(plotDirection);
    followed.addListener(changed);
  }

  /** From any thread. */
  final DataWork work() {
    return DataWork.of(source().orElse(nobody));
  }

  @Override
  protected final boolean awaitsProof() {
    return false;
  }

  @Override
  protected void modelSwitched() {
    followed.removeListener(changed);
    followed = work();
    followed.addListener(changed);
  }

  @Override
  public void dispose() {
    followed.removeListener(changed);
    DataWork.of(nobody).stop();
    super.dispose();
  }
}
