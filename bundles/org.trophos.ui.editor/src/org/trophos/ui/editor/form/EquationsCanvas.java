package org.trophos.ui.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.model.Equation;
import org.trophos.model.ShownEvent;
import org.trophos.ui.Palette;
import org.trophos.ui.typeset.EquationBlock;

/** Typeset equations, which take the height that they need at the width that they are given. */
final class EquationsCanvas {
  private static final int MARGIN = 3;
  private static final int USUAL_WIDTH = 340;

  private final Canvas canvas;
  private List<Equation> lines = List.of();
  private List<ShownEvent> events = List.of();
  private Optional<EquationBlock> block = Optional.empty();
  private int width;

  /** The parent has a grid layout. */
  EquationsCanvas(Composite parent) {
    canvas = Palette.TEXT.paint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(canvas);
    canvas.addListener(
        SWT.Paint, event -> block.ifPresent(set -> set.paint(event.gc, MARGIN, MARGIN)));
    canvas.addListener(
        SWT.Resize,
        event -> {
          if (canvas.getSize().x != width) {
            typeset();
          }
        });
    canvas
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  private String spoken() {
    return Stream.concat(
            lines.stream()
                .map(line -> line.name() + (line.rate() ? "′ = " : " = ") + line.formula()),
            events.stream().map(ShownEvent::toString))
        .collect(Collectors.joining("; "));
  }

  Control control() {
    return canvas;
  }

  void show(List<Equation> next, List<ShownEvent> nextEvents) {
    if (!next.equals(lines) || !nextEvents.equals(events)) {
      lines = next;
      events = nextEvents;
      typeset();
    }
  }

  private void typeset() {
    width = canvas.getSize().x;
    GC gc = new GC(canvas);
    EquationBlock set =
        EquationBlock.of(
            lines, events, gc, (width > USUAL_WIDTH / 4 ? width : USUAL_WIDTH) - 2 * MARGIN);
    gc.dispose();
    block = Optional.of(set);
    Heights.set(canvas, set.height() + MARGIN);
    canvas.redraw();
  }
}
