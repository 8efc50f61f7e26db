package org.trophos.ui.editor.form;

import java.util.function.Consumer;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.ModelReader;
import org.trophos.model.response.ResponseCatalog;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.ModelSource;

/** Applies the form's changes to the document, and refuses those that would break the model. */
final class FormEdits {
  private static final String REFUSAL = "Not changed: ";

  private final EditableText document;
  private final Consumer<String> complain;
  private boolean dragging;

  /** The consumer is told why a change was refused, and is given "" when one is accepted. */
  FormEdits(EditableText document, Consumer<String> complain) {
    this.document = document;
    this.complain = complain;
  }

  void apply(ModelSource.Edit edit) {
    apply(edit, complain);
  }

  /** Says whether the change was made. The consumer is told as the form's own would be. */
  boolean apply(ModelSource.Edit edit, Consumer<String> report) {
    ResponseCatalog catalog = PluginStore.catalog();
    try {
      String next = edit.apply(document.text(), catalog);
      ModelReader.read(next, catalog);
      report.accept("");
      replace(next);
      return document.text().equals(next);
    } catch (ModelException e) {
      report.accept(REFUSAL + e.getMessage());
      return false;
    }
  }

  String text() {
    return document.text();
  }

  /** For a text that is already known to be a model. */
  void replace(String next) {
    complain.accept("");
    boolean alone = !dragging;
    setDragging(true);
    document.replace(next);
    setDragging(!alone);
  }

  void refuse(String reason) {
    complain.accept(REFUSAL + reason);
  }

  boolean isDragging() {
    return dragging;
  }

  /** All the changes of one drag are undone together. */
  void setDragging(boolean now) {
    if (now != dragging) {
      dragging = now;
      document.group(now);
    }
  }
}
