package org.trophos.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * An editor's model as the views see it. Editors offer it as an adapter. For the UI thread only.
 */
public final class ModelSource {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Snapshot snapshot = new Snapshot("");

  public Snapshot snapshot() {
    return snapshot;
  }

  public void setText(String text) {
    snapshot.supersede();
    snapshot = new Snapshot(text);
    listeners.forEach(Runnable::run);
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
