package org.trophos.ui.editor.source;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trophos.model.file.ModelException;
import org.trophos.model.file.PastedEquations;
import org.trophos.model.file.Span;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.Fields;
import org.trophos.ui.LatestJob;
import org.trophos.ui.Palette;
import org.trophos.ui.editor.form.EditableText;

/** A bar that offers to turn pasted equations into TOML. Any other edit takes it away. */
final class ConversionOffer {
  private final Composite bar;
  private final Label words;
  private final Button convert;
  private final EditableText document;
  private final Runnable refocus;
  private final LatestJob job;
  private String converted = "";

  /** The parent has a grid layout. */
  ConversionOffer(Composite parent, EditableText document, Runnable refocus) {
    this.document = document;
    this.refocus = refocus;
    bar = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    words = Fields.label(bar, Palette.BLUE, "");
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(1, SWT.DEFAULT).applyTo(words);
    convert = Fields.button(bar, "Convert", this::accept);
    Fields.button(bar, "Leave as Pasted", this::close);
    job = new LatestJob(bar);
    reveal(false);
  }

  /** Is told of each change to the text, with the place of what it put in. */
  void changed(Span inserted) {
    reveal(false);
    String text = document.text();
    if (inserted.length() > 1 && inserted.end() <= text.length()) {
      job.submit(() -> prepare(text, inserted));
    }
  }

  private Runnable prepare(String text, Span inserted) {
    if (!PastedEquations.areIn(text.substring(inserted.offset(), inserted.end()))) {
      return () -> {};
    }
    try {
      PastedEquations result = PastedEquations.convert(text, inserted, PluginStore.catalog());
      return () -> offer(text, result.text(), question(result));
    } catch (ModelException e) {
      return () ->
          offer(
              text,
              "",
              "These equations cannot be converted. Line "
                  + e.problems().getFirst().line()
                  + ": "
                  + e.getMessage());
    }
  }

  private void offer(String text, String result, String message) {
    if (text.equals(document.text())) {
      converted = result;
      words.setText(message.replace("&", "&&"));
      convert.setEnabled(!result.isEmpty());
      reveal(true);
    }
  }

  /** Enter with Ctrl accepts, and Escape declines. */
  void pressed(VerifyEvent key) {
    if (bar.getVisible() && key.character == SWT.ESC) {
      close();
    } else if (bar.getVisible()
        && !converted.isEmpty()
        && key.character == SWT.CR
        && (key.stateMask & SWT.MOD1) != 0) {
      key.doit = false;
      accept();
    }
  }

  private static String question(PastedEquations result) {
    List<String> names = result.parameters();
    return (result.replacesFamily()
            ? "Make these the model's equations, in place of its family's?"
            : "Convert these equations into the model's format?")
        + (names.isEmpty() ? "" : " New parameters, set to 1: " + String.join(", ", names) + ".");
  }

  private void accept() {
    document.group(true);
    document.replace(converted);
    document.group(false);
    close();
  }

  private void close() {
    reveal(false);
    refocus.run();
  }

  private void reveal(boolean visible) {
    if (visible || bar.getVisible()) {
      ((GridData) bar.getLayoutData()).exclude = !visible;
      bar.setVisible(visible);
      bar.getParent().layout(true, true);
    }
  }
}
