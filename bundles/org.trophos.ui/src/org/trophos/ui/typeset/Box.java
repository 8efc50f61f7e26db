package org.trophos.ui.typeset;

import java.util.List;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;

/**
 * A piece of typeset mathematics, measured from the axis on which fraction bars and signs lie.
 *
 * @param painter draws it with its left end and its axis at the given point
 */
public record Box(int width, int above, int below, Painter painter) {

  /** Draws a box. */
  @FunctionalInterface
  public interface Painter {
    void paint(GC gc, int x, int axis);
  }

  static Box text(GC measure, Font font, String text) {
    measure.setFont(font);
    Point extent = measure.stringExtent(text);
    return new Box(
        extent.x,
        extent.y / 2,
        extent.y - extent.y / 2,
        (gc, x, axis) -> {
          gc.setFont(font);
          gc.drawString(text, x, axis - extent.y / 2, true);
        });
  }

  static Box fraction(Box top, Box bottom) {
    int width = Math.max(top.width, bottom.width) + 6;
    return new Box(
        width,
        top.height() + 1,
        bottom.height() + 1,
        (gc, x, axis) -> {
          top.painter.paint(gc, x + (width - top.width) / 2, axis - top.below);
          gc.drawLine(x + 1, axis + 1, x + width - 2, axis + 1);
          bottom.painter.paint(gc, x + (width - bottom.width) / 2, axis + 1 + bottom.above);
        });
  }

  static Box blank(int width) {
    return new Box(width, 0, 0, (gc, x, axis) -> {});
  }

  /** Made smaller, if it is wider than its room. */
  Box within(int room) {
    if (width <= room) {
      return this;
    }
    float scale = (float) room / width;
    return new Box(
        room,
        Math.round(above * scale),
        Math.round(below * scale),
        (gc, x, axis) -> {
          Transform smaller = new Transform(gc.getDevice(), scale, 0, 0, scale, x, axis);
          gc.setTransform(smaller);
          painter.paint(gc, 0, 0);
          gc.setTransform(null);
          smaller.dispose();
        });
  }

  public int height() {
    return above + below;
  }

  public Box then(Box next) {
    return new Box(
        width + next.width,
        Math.max(above, next.above),
        Math.max(below, next.below),
        (gc, x, axis) -> {
          painter.paint(gc, x, axis);
          next.painter.paint(gc, x + width, axis);
        });
  }

  /** The box moved up; a negative distance moves it down. */
  Box raised(int distance) {
    return new Box(
        width,
        above + distance,
        below - distance,
        (gc, x, axis) -> painter.paint(gc, x, axis - distance));
  }

  /** In round brackets that are drawn to the box's height. */
  Box bracketed() {
    int side = 5 + height() / 20;
    return new Box(
        width + 2 * side,
        above,
        below,
        (gc, x, axis) -> {
          int arc = height() * 5 / 4;
          int top = axis + (below - above - arc) / 2;
          gc.drawArc(x + 1, top, 3 * side, arc, 132, 96);
          painter.paint(gc, x + side, axis);
          gc.drawArc(x + width - side - 2, top, 3 * side, arc, -48, 96);
        });
  }

  /** Between the brackets of a floor, or those of a ceiling. */
  Box rounded(boolean up) {
    int side = 6;
    return new Box(
        width + 2 * side,
        above,
        below,
        (gc, x, axis) -> {
          int top = axis - above + 2;
          int bottom = axis + below - 1;
          int hook = up ? top : bottom;
          int tip = up ? bottom : top;
          int right = x + width + 2 * side - 2;
          gc.drawPolyline(new int[] {x + 2, tip, x + 2, hook, x + side, hook});
          painter.paint(gc, x + side, axis);
          gc.drawPolyline(new int[] {right, tip, right, hook, right + 2 - side, hook});
        });
  }

  /** Rows one beneath another, behind a brace. */
  static Box braced(List<Box> rows) {
    int side = 12;
    int height = rows.stream().mapToInt(Box::height).sum();
    return new Box(
        side + rows.stream().mapToInt(Box::width).max().orElse(0),
        height / 2,
        height - height / 2,
        (gc, x, axis) -> {
          for (int way : new int[] {-1, 1}) {
            int end = axis + way * (height / 2 - 2);
            gc.drawPolyline(
                new int[] {x + 1, axis, x + 4, axis + 3 * way, x + 4, end - 3 * way, x + 7, end});
          }
          int y = axis - height / 2;
          for (Box row : rows) {
            row.painter.paint(gc, x + side, y + row.above);
            y += row.height();
          }
        });
  }

  /** Under a radical sign. */
  Box rooted() {
    int hook = 9;
    return new Box(
        width + hook + 1,
        above + 2,
        below,
        (gc, x, axis) -> {
          int top = axis - above - 1;
          gc.drawPolyline(
              new int[] {
                x,
                axis + 2,
                x + 2,
                axis + 1,
                x + 4,
                axis + below - 2,
                x + hook - 1,
                top,
                x + hook + width,
                top
              });
          painter.paint(gc, x + hook, axis);
        });
  }
}
