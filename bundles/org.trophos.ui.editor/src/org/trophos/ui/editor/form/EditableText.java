package org.trophos.ui.editor.form;

/** The document as the form sees it. */
public interface EditableText {
  String text();

  /** Replaces the text as one step that can be undone, unless the file cannot be changed. */
  void replace(String text);

  /** Starts or ends a run of replacements that are undone together. */
  void group(boolean start);
}
