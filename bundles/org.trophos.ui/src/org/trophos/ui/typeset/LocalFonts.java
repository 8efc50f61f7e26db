package org.trophos.ui.typeset;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;

/** Fonts that the workbench's registry keeps and disposes of. */
public final class LocalFonts {
  private LocalFonts() {}

  public static Font smaller() {
    return font("", 0.85, SWT.NORMAL);
  }

  /** The serif font of typeset mathematics, scaled from the dialog font. */
  static Font mathematics(double scale, boolean italic) {
    return font(
        SWT.getPlatform().equals("gtk") ? "Serif" : "Times New Roman",
        scale,
        italic ? SWT.ITALIC : SWT.NORMAL);
  }

  private static Font font(String family, double scale, int style) {
    FontData base = JFaceResources.getDialogFont().getFontData()[0];
    int height = (int) Math.max(5, Math.round(base.getHeight() * scale));
    String key = LocalFonts.class.getName() + "." + family + "." + height + "." + style;
    FontRegistry registry = JFaceResources.getFontRegistry();
    if (!registry.hasValueFor(key)) {
      registry.put(
          key,
          new FontData[] {new FontData(family.isEmpty() ? base.getName() : family, height, style)});
    }
    return registry.get(key);
  }
}
