package org.trophos.ui;

import java.util.Objects;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.trophos.analysis.Settings;
import org.trophos.document.Sheet;
import org.trophos.model.file.ModelException;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.plugin.PluginStore;

/**
 * An editor's model, or its saved results, as the views see it. Editors offer it as an adapter. For
 * the UI thread only.
 */
public final class ModelSource {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<Class<?>, Object> belongings = new ConcurrentHashMap<>();
  private Settings settings = Settings.NONE;
  private Consumer<Edit> editor = edit -> {};
  private Snapshot snapshot = new Snapshot("");
  private Optional<Function<String, List<Sheet>>> stored = Optional.empty();
  private ResponseCatalog catalog = PluginStore.catalog();

  /** A change from one text to the next. */
  @FunctionalInterface
  public interface Edit {
    String apply(String text, ResponseCatalog catalog) throws ModelException;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** Sheets to show in place of any computing. */
  public Optional<Function<String, List<Sheet>>> stored() {
    return stored;
  }

  /** What the user has chosen in the views for this model. */
  public Settings settings() {
    return settings;
  }

  /**
   * This model's one object of a type, such as a computation that is under way. From any thread.
   */
  public <T> T own(Class<T> type, Supplier<T> first) {
    return type.cast(
        belongings.computeIfAbsent(type, absent -> Objects.requireNonNull(first.get())));
  }

  public void setText(String text) {
    snapshot.supersede();

    snapshot = new Snapshot(text);
    listeners.forEach(Runnable::run);
  }

  public void setStored(Function<String, List<Sheet>> sheets) {
    stored = Optional.of(sheets);
    listeners.forEach(Runnable::run);
  }

  /** Reads the model again if plug-ins have come or gone, here or in a terminal. */
  public void followPlugins() {
    ResponseCatalog now = PluginStore.catalog();
    if (!now.equals(catalog)) {
      catalog = now;
      setText(snapshot.text());
    }
  }

  /** Lets the views change the model through its editor. */
  public void onEdit(Consumer<Edit> receiver) {
    editor = receiver;
  }

  void edit(Edit edit) {
    editor.accept(edit);
  }

  public void setSettings(Settings chosen) {
    settings = chosen;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
