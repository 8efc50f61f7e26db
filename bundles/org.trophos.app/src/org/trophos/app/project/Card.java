package org.trophos.app.project;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.trophos.document.figure.Layer;
import org.trophos.ui.Palette;
import org.trophos.ui.chart.Lettering;
import org.trophos.ui.chart.Thumbnail;

/** How a model looks in the gallery: its picture, and beside it its name, sentence and source. */
final class Card {
  private static final int PADDING = 7;
  private static final int LINES = 5;

  private Card() {}

  /** The least size, which follows the font. */
  static Point size(GC gc) {
    int line = gc.getFontMetrics().getHeight();
    return new Point(29 * line, LINES * line + 2 * PADDING + 2);
  }

  static void paint(GC gc, Rectangle area, Starter starter, Optional<Thumbnail> thumbnail) {
    int height = area.height - 2 * PADDING;
    Rectangle picture = new Rectangle(area.x + PADDING, area.y + PADDING, height * 3 / 2, height);
    gc.setBackground(Palette.BACKGROUND.color());
    gc.fillRectangle(picture);
    thumbnail.ifPresent(ready -> ready.paint(gc, picture));
    gc.setForeground(Palette.of(Layer.Ink.FAINT));
    gc.drawRectangle(picture);

    int left = picture.x + picture.width + PADDING + 3;
    TextLayout words = new TextLayout(gc.getDevice());
    String text = starter.name() + "\n" + starter.sentence() + "\n" + starter.source();
    words.setFont(Lettering.small());
    words.setWidth(Math.max(1, area.x + area.width - PADDING - left));
    words.setText(text);
    words.setStyle(
        new TextStyle(
            JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT), null, null),
        0,
        starter.name().length() - 1);
    words.setStyle(
        new TextStyle(null, Palette.MUTED.color(), null),
        text.length() - starter.source().length(),
        text.length());
    gc.setForeground(Palette.TEXT.color());
    words.draw(gc, left, area.y + (area.height - words.getBounds().height) / 2);
    words.dispose();
  }
}
