package org.trophos.ui;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * The colours of the current theme. The hues are Okabe and Ito's, safe for colour-blind readers.
 */
public enum Palette {
  BACKGROUND(0xffffff, 0x24262b),
  TEXT(0x1f2328, 0xe4e6ea),
  MUTED(0x5d6570, 0xa4abb5),
  GRID(0xe8eaee, 0x383b42),
  BLUE(0x0072b2, 0x56b4e9),
  ORANGE(0xb87a00, 0xf0b030),
  GREEN(0x00805e, 0x35c79e),
  RED(0xc44e00, 0xff8a4d);

  /** The dark theme's style sheet sets this preference. */
  private static final String DARK = "dark";

  private static final IEclipsePreferences PREFERENCES =
      InstanceScope.INSTANCE.getNode("org.trophos.ui");

  private final int light;
  private final int dark;

  Palette(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public Color color() {
    int rgb = PREFERENCES.getBoolean(DARK, false) ? dark : light;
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
    control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
  }
}
