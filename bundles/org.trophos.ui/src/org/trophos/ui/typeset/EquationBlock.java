package org.trophos.ui.typeset;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.trophos.model.Equation;

/**
 * Equations one beneath another, aligned at their equals signs, and never wider than their room.
 */
public final class EquationBlock {
  private static final double[] SCALES = {1.15, 1};
  private static final int LEADING = 2;

  private final List<Box> rows;

  private EquationBlock(List<Box> rows) {
    this.rows = rows;
  }

  /** Somewhat smaller type is preferred to a broken line. */
  public static EquationBlock of(List<Equation> equations, GC measure, int width) {
    List<Box> rows = List.of();
    for (double scale : SCALES) {
      rows = rows(equations, new Typesetter(measure, scale), width);
      if (rows.size() == equations.size()) {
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
