package org.trophos.ui.typeset;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.trophos.model.Equation;
import org.trophos.model.ShownEvent;

/**
 * Equations one beneath another, aligned at their equals signs, and never wider than their room.
 * Any events follow them.
 */
public final class EquationBlock {
  private static final double[] SCALES = {1.15, 1};
  private static final int LEADING = 2;
  private static final int EVENT_INDENT = 16;

  private final List<Box> rows;

  private EquationBlock(List<Box> rows) {
    this.rows = rows;
  }

  /** Somewhat smaller type is preferred to a broken line. */
  public static EquationBlock of(
      List<Equation> equations, List<ShownEvent> events, GC measure, int width) {
    List<Box> rows = List.of();
    for (double scale : SCALES) {
      Typesetter typesetter = new Typesetter(measure, scale);
      rows = rows(equations, typesetter, width);
      boolean unbroken = rows.size() == equations.size();
      for (ShownEvent event : events) {
        rows.addAll(rows(event, typesetter, width));
      }
      if (unbroken) {
        break;
      }
    }
    return new EquationBlock(rows);
  }

  public int height() {
    return rows.stream().mapToInt(row -> row.height() + LEADING).sum();
  }

  public void paint(GC gc, int left, int top) {
    gc.setAntialias(SWT.ON);
    Rectangle visible = gc.getClipping();
    int y = top;
    for (Box row : rows) {
      if (y <= visible.y + visible.height && y + row.height() >= visible.y) {
        row.painter().paint(gc, left, y + row.above());
      }
      y += row.height() + LEADING;
    }
  }

  private static List<Box> rows(List<Equation> equations, Typesetter typesetter, int width) {
    List<Box> heads =
        equations.stream()
            .map(line -> head(typesetter, line).then(typesetter.upright(" = ")).within(width / 2))
            .toList();
    int indent = heads.stream().mapToInt(Box::width).max().orElse(0);
    LineBreaker breaker = new LineBreaker(typesetter, width - indent);
    List<Box> rows = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      Box margin = Box.blank(indent - heads.get(i).width()).then(heads.get(i));
      for (Box line : breaker.lines(equations.get(i).formula())) {
        rows.add(margin.then(line));
        margin = Box.blank(indent);
      }
    }
    return rows;
  }

  /** As in "every 24: x → 0.1 x, S → S + 5". */
  private static List<Box> rows(ShownEvent event, Typesetter typesetter, int width) {
    LineBreaker breaker = new LineBreaker(typesetter, width - EVENT_INDENT);
    List<Box> pieces = new ArrayList<>();
    Box opening = typesetter.upright(event.word() + " ");
    for (int i = 0; i < event.triggers().size(); i++) {
      pieces.addAll(breaker.after(i == 0 ? opening : Box.blank(0), event.triggers().get(i)));
      pieces.add(
          pieces
              .removeLast()
              .then(typesetter.upright(i + 1 < event.triggers().size() ? ", " : ":  ")));
    }
    for (Equation change : event.changes()) {
      Box head = typesetter.symbol(change.name()).then(typesetter.upright(" → "));
      pieces.addAll(breaker.after(head, change.formula()));
      if (change != event.changes().getLast()) {
        pieces.add(pieces.removeLast().then(typesetter.upright(",  ")));
      }
    }
    List<Box> rows = new ArrayList<>();
    breaker
        .fill(pieces)
        .forEach(line -> rows.add(Box.blank(rows.isEmpty() ? 0 : EVENT_INDENT).then(line)));
    return rows;
  }

  private static Box head(Typesetter typesetter, Equation line) {
    Box name = typesetter.symbol(line.name());
    if (line.rate()) {
      return name.then(typesetter.upright("′"));
    }
    return line.arguments().stream()
        .map(typesetter::symbol)
        .reduce((first, next) -> first.then(typesetter.upright(", ")).then(next))
        .map(all -> name.then(typesetter.bracketed(all)))
        .orElse(name);
  }
}
