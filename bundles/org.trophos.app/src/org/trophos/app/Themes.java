package org.trophos.app;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.trophos.ui.Palette;

/** Switches between the light and the dark theme. Eclipse has no public API for this. */
public final class Themes {
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

  private static final int SETTLING_MILLIS = 200;

  private Themes() {}

  public static boolean isDark() {
    return engine()
        .map(IThemeEngine::getActiveTheme)
        .filter(theme -> theme.getId().equals(DARK))
        .isPresent();
  }

  /**
   * Eclipse does not take a theme's colours off the controls that are already there. That is done
   * once the system's own colours have followed.
   */
  public static void setDark(boolean dark) {
    engine().ifPresent(engine -> engine.setTheme(dark ? DARK : LIGHT, true));
    Display display = Display.getCurrent();
    display.timerExec(
        SETTLING_MILLIS,
        () -> {
          for (Shell shell : display.getShells()) {
            strip(shell);
            engine().ifPresent(engine -> engine.applyStyles(shell, true));
          }
        });
  }

  private static void strip(Control control) {
    if (!Palette.isExempt(control)) {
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
