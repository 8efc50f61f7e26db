package org.trophos.app;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.trophos.ui.Palette;

/** Switches between the light and the dark theme. Eclipse has no public API for this. */
final class Themes {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private static final Listener RESTYLE = event -> restyle();

  private Themes() {}

  static boolean isDark() {
    return engine()
        .map(IThemeEngine::getActiveTheme)
        .filter(theme -> theme.getId().equals(DARK))
        .isPresent();
  }

  /**
   * Eclipse does not take a theme's colours off the controls that are already there. That is done
   * here, and again when the system's own colours follow, which on GTK is some time later.
   */
  static void setDark(boolean dark) {
    Display display = Display.getCurrent();
    display.removeListener(SWT.Settings, RESTYLE);
    display.addListener(SWT.Settings, RESTYLE);
    engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
    display.asyncExec(Themes::restyle);
  }

  private static void restyle() {
    for (Shell shell : Display.getCurrent().getShells()) {
      strip(shell);
      engine().ifPresent(engine -> engine.applyStyles(shell, true));
    }
  }

  private static void strip(Control control) {
    if (!Palette.isExempt(control)) {
      // SWT copies the system's colours only when a control gives up colours of its own.
      Color passing = control.getDisplay().getSystemColor(SWT.COLOR_MAGENTA);
      control.setBackground(passing);
      control.setForeground(passing);
      control.setBackground(null);
      control.setForeground(null);
    }
    if (control instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(Themes::strip);
    }
  }

  private static Optional<IThemeEngine> engine() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getService(IThemeEngine.class));
  }
}
