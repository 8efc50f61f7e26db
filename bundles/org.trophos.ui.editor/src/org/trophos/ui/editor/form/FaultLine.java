package org.trophos.ui.editor.form;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Says, beneath the field in which it was typed, why a change was refused. */
final class FaultLine {
  private final Label label;

  /** It takes a whole row of the parent's grid, but no room until there is a fault. */
  FaultLine(Composite parent, int columns) {
    label = Heights.wrapping(Fields.label(parent, Palette.RED, ""));
    ((GridData) label.getLayoutData()).horizontalSpan = columns;
    Heights.reveal(label, false);
  }

  boolean isShown() {
    return !label.getText().isEmpty();
  }

  /** An empty message takes the line away. */
  void show(String message) {
    String text = message.replace("&", "&&");
    if (!label.isDisposed() && !text.equals(label.getText())) {
      label.setText(text);
      Heights.fit(label);
      Heights.reveal(label, !text.isEmpty());
      Heights.scrollTo(label);
    }
  }
}
