package org.trophos.webs.ui;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Latex;
import org.trophos.math.expr.Expr;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Content;
import org.trophos.ui.Fields;
import org.trophos.ui.typeset.FormulaCanvas;
import org.trophos.webs.LyapunovAnalysis;

/** Shows V typeset, ready to be copied, beside its level sets. */
public final class LyapunovView extends AnalysisView {
  private Optional<FormulaCanvas> canvas = Optional.empty();
  private Expr function = Expr.ZERO;

  public LyapunovView() {
    super(SWT.HORIZONTAL);
  }

  @Override
  protected void createControls(Composite parent) {
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 6, 0).applyTo(parent);
    canvas = Optional.of(new FormulaCanvas(parent, "V"));
    Fields.button(parent, "Copy as LaTeX", () -> copy(parent.getDisplay()));
  }

  @Override
  protected Content describe(Analysis analysis, Settings settings) {
    Content plain = super.describe(analysis, settings);
    return new Content(
        plain.page(),
        plain.figures(),
        analysis.smooth().flatMap(LyapunovAnalysis::function).map(found -> () -> show(found)));
  }

  private void show(Expr found) {
    function = found;
    canvas.ifPresent(shown -> shown.show(found));
  }

  private void copy(Display display) {
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(
        new Object[] {"V = " + Latex.of(function)}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
