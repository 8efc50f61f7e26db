package org.trophos.ui;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.trophos.document.figure.Layer;

/** The colours of the current theme, which are those of the figures. */
public enum Palette {
  BACKGROUND(Layer.Ink.PAPER),
  TEXT(Layer.Ink.STRONG),
  MUTED(Layer.Ink.NEUTRAL),
  GRID(Layer.Ink.GRID),
  BLUE(Layer.Ink.MAIN),
  ORANGE(Layer.Ink.SECOND),
  GREEN(Layer.Ink.GOOD),
  RED(Layer.Ink.BAD);

  /** The dark theme's style sheet sets this preference. */
  private static final String DARK = "dark";

  private static final String NO_CSS = "org.eclipse.e4.ui.css.disabled";

  private static final IEclipsePreferences PREFERENCES =
      InstanceScope.INSTANCE.getNode("org.trophos.ui");

  private final Layer.Ink ink;

  Palette(Layer.Ink ink) {
    this.ink = ink;
  }

  public Color color() {
    return of(ink);
  }

  public static Color of(Layer.Ink ink) {
    int rgb = PREFERENCES.getBoolean(DARK, false) ? ink.dark() : ink.light();
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  /**
   * Lets a control colour itself, now and whenever the theme changes, in place of the theme's CSS.
   */
  public static void follow(Control control, Runnable recolour) {
    exempt(control);
    Display display = control.getDisplay();
    Runnable ifAlive =
        () -> {
          if (!control.isDisposed()) {
            recolour.run();
          }
        };
    IEclipsePreferences.IPreferenceChangeListener listener = event -> display.asyncExec(ifAlive);
    PREFERENCES.addPreferenceChangeListener(listener);
    control.addListener(SWT.Dispose, event -> PREFERENCES.removePreferenceChangeListener(listener));
    recolour.run();
  }

  /** Gives a control this foreground on the common background. */
  public <T extends Control> T paint(T control) {
    follow(
        control,
        () -> {
          control.setBackground(BACKGROUND.color());
          control.setForeground(color());
        });
    return control;
  }

  /** Keeps the theme's CSS away from a control. */
  public static void exempt(Control control) {
    control.setData(NO_CSS, Boolean.TRUE);
  }

  public static boolean isExempt(Control control) {
    return Boolean.TRUE.equals(control.getData(NO_CSS));
  }
}
