package org.trophos.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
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
  private final List<Runnable> choiceListeners = new CopyOnWriteArrayList<>();
  private final Set<Object> behind = new HashSet<>();
  private volatile Settings settings = Settings.NONE;
  private Consumer<String> commands = command -> {};
  private boolean dragged;
  private boolean closed;
  private String hint = "";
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
    hint = "";
    snapshot.supersede();
    snapshot = new Snapshot(text);
    announce();
  }

  public void setStored(Function<String, List<Sheet>> sheets) {
    stored = Optional.of(sheets);
    announce();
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
    choiceListeners.forEach(Runnable::run);
  }

  /** The listener runs after each change of the settings, for as long as this model is open. */
  public void onChoice(Runnable listener) {
    choiceListeners.add(listener);
  }

  /** Lets the views undo and redo through its editor, by the ids of those actions. */
  public void onCommand(Consumer<String> receiver) {
    commands = receiver;
  }

  void command(String id) {
    commands.accept(id);
  }

  /** Whether a slider is held, so that plots should keep their axes. */
  boolean isDragged() {
    return dragged;
  }

  public void setDragged(boolean now) {
    dragged = now;
    if (!now) {
      announce();
    }
  }

  /** Has everything that shows this model do so again. */
  public void announce() {
    listeners.forEach(Runnable::run);
  }

  /** Whether every view in sight has caught up, so that a slider may send its next value. */
  public boolean isShown() {
    return behind.isEmpty();
  }

  void setBehind(Object view, boolean waiting) {
    if (waiting) {
      behind.add(view);
    } else {
      behind.remove(view);
    }
  }

  /** What to try, until the model is changed. */
  String hint() {
    return hint;
  }

  public void setHint(String line) {
    hint = line;
    announce();
  }

  /** Its editor is gone, so all work on it stops. */
  public void close() {
    closed = true;
    snapshot.supersede();
  }

  public boolean isClosed() {
    return closed;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
