package org.trophos.app;

import java.io.IOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.trophos.storage.Launcher;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException {
    Launcher.endWithIt();
    Display display = PlatformUI.createDisplay();
    Location workspace = Platform.getInstanceLocation();
    try {
      if (!workspace.lock()) {
        MessageDialog.openInformation(
            null,
            "Trophos",
            "Trophos is already open on the workspace "
                + workspace.getURL().getPath()
                + ".\n\nSwitch to that window, or set TROPHOS_HOME to another folder.");
        return EXIT_OK;
      }
      return PlatformUI.createAndRunWorkbench(display, new Advisor()) == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
