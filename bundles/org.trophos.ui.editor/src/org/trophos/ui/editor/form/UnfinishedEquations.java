package org.trophos.ui.editor.form;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Keeps lines that still had a fault when their editor closed, until the same text is opened again.
 */
final class UnfinishedEquations {
  private UnfinishedEquations() {}

  static void keep(String model, String typed) {
    store().put(key(model), typed);
    flush();
  }

  static Optional<String> take(String model) {
    Optional<String> typed = Optional.ofNullable(store().get(key(model), null));
    if (typed.isPresent()) {
      store().remove(key(model));
      flush();
    }
    return typed;
  }

  private static void flush() {
    try {
      store().flush();
    } catch (BackingStoreException e) {
      ILog.get().warn("Unfinished equations could not be stored", e);
    }
  }

  private static String key(String model) {
    return UUID.nameUUIDFromBytes(model.getBytes(StandardCharsets.UTF_8)).toString();
  }

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode("org.trophos.ui.editor.equations");
  }
}
