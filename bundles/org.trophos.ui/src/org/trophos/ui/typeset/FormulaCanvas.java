package org.trophos.ui.typeset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.ui.Palette;

/** One long sum, typeset over as many lines as it needs, up to a few. */
public final class FormulaCanvas {
  private static final int MOST_LINES = 4;
  private static final int LEADING = 3;

  private final Canvas canvas;
  private final String name;
  private Expr formula = Expr.ZERO;

  /** The parent has a grid layout. */
  public FormulaCanvas(Composite parent, String name) {
    this.name = name;
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fit());
  }

  public void show(Expr sum) {
    formula = sum;
    fit();
    canvas.redraw();
  }

  private void fit() {
    GC gc = new GC(canvas);
    int height = lines(gc).stream().mapToInt(line -> line.height() + LEADING).sum();
    gc.dispose();
    if (canvas.getLayoutData() instanceof GridData data && data.heightHint != height) {
      data.heightHint = height;
      canvas.requestLayout();
    }
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    int top = 0;
    for (Box line : lines(gc)) {
      line.painter().paint(gc, 0, top + line.above());
      top += line.height() + LEADING;
    }
  }

  private List<Box> lines(GC gc) {
    Typesetter typesetter = new Typesetter(gc, 1);
    Deque<Box> terms = new ArrayDeque<>();
    Expr rest = formula;
    while (rest.op() == Op.ADD || rest.op() == Op.SUB) {
      Box term = typesetter.set(rest.right());
      terms.addFirst(
          typesetter
              .upright(rest.op() == Op.ADD ? " + " : " − ")
              .then(FormulaPrinter.bracketsRight(rest) ? typesetter.bracketed(term) : term));
      rest = rest.left();
    }
    List<Box> lines =
        new ArrayList<>(
            List.of(
                typesetter
                    .symbol(name)
                    .then(typesetter.upright(" = "))
                    .then(typesetter.set(rest))));
    Box more = typesetter.upright(" + …");
    for (Box term : terms) {
      if (lines.getLast().width() + term.width() + more.width() <= canvas.getSize().x) {
        lines.add(lines.removeLast().then(term));
      } else if (lines.size() < MOST_LINES) {
        lines.add(typesetter.upright("    ").then(term));
      } else {
        lines.add(lines.removeLast().then(more));
        break;
      }
    }
    return lines;
  }
}
