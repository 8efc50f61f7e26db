package org.trophos.ui.chart;

import java.util.Arrays;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;

/** The text around a plot. */
public final class Lettering {
  private Lettering() {}

  /** A point smaller than that of dialogs. It is shared, and must not be disposed. */
  public static Font small() {
    return sized(Math.max(8, JFaceResources.getDialogFont().getFontData()[0].getHeight() - 1));
  }

  /** For text that only takes up room. */
  static Font tiny() {
    return sized(1);
  }

  private static Font sized(int points) {
    String key = Lettering.class.getName() + points;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      FontData[] data = JFaceResources.getDialogFont().getFontData();
      Arrays.stream(data).forEach(face -> face.setHeight(points));
      fonts.put(key, data);
    }
    return fonts.get(key);
  }

  /** Ends in an ellipsis if the whole would be wider. */
  public static String shortened(GC gc, String text, int width) {
    String shown = text;
    for (int end = text.length(); end > 0 && gc.stringExtent(shown).x > width; ) {
      end = text.offsetByCodePoints(end, -1);
      shown = text.substring(0, end).stripTrailing() + "…";
    }
    return shown;
  }
}
