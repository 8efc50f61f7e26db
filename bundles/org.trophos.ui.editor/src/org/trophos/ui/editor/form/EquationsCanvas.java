package org.trophos.ui.editor.form;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.trophos.model.Equation;
import org.trophos.model.Family;
import org.trophos.model.Model;
import org.trophos.ui.Palette;
import org.trophos.ui.typeset.Box;
import org.trophos.ui.typeset.Typesetter;

/** The model's equations and functions, typeset as large as fits. */
final class EquationsCanvas {
  private static final double[] SCALES = {1.4, 1.3, 1.2, 1.1, 1, 0.9, 0.8, 0.7, 0.6};
  private static final int LEADING = 4;

  private final Canvas canvas;
  private List<Equation> lines = List.of();

  EquationsCanvas(Composite parent) {
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  void show(Model model) {
    Family family = model.family();
    List<Equation> next = Equation.of(model);
    if (!next.equals(lines)) {
      lines = next;
      canvas.setToolTipText(
          family.variables().stream()
              .map(v -> v.name() + ": " + v.meaning())
              .collect(Collectors.joining(", ")));
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    Point room = canvas.getSize();
    for (double scale : SCALES) {
      Typesetter typesetter = new Typesetter(gc, scale);
      List<Box> heads = lines.stream().map(line -> head(typesetter, line)).toList();
      List<Box> bodies =
          lines.stream()
              .map(line -> typesetter.upright(" = ").then(typesetter.set(line.formula())))
              .toList();
      int indent = heads.stream().mapToInt(Box::width).max().orElse(0);
      boolean fits =
          bodies.stream().allMatch(body -> indent + body.width() <= room.x)
              && bodies.stream().mapToInt(body -> body.height() + LEADING).sum() <= room.y;
      if (fits || scale == SCALES[SCALES.length - 1]) {
        int top = LEADING;
        for (int i = 0; i < lines.size(); i++) {
          heads
              .get(i)
              .then(bodies.get(i))
              .painter()
              .paint(gc, indent - heads.get(i).width(), top + bodies.get(i).above());
          top += bodies.get(i).height() + LEADING;
        }
        return;
      }
    }
  }

  private static Box head(Typesetter typesetter, Equation line) {
    Box name = typesetter.symbol(line.name());
    if (line.rate()) {
      return name.then(typesetter.upright("′"));
    }
    return line.argument().isEmpty()
        ? name
        : name.then(typesetter.bracketed(typesetter.symbol(line.argument())));
  }
}
