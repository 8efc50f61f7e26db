package org.trophos.app.plugin;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;

/** Answers the p2 wizard's link "What is already installed?". */
public final class InstalledHandler extends AbstractHandler {
  @Override
  public Object execute(@Nullable ExecutionEvent event) {
    return new PluginsDialog().open();
  }
}
