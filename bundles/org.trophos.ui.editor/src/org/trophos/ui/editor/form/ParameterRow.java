package org.trophos.ui.editor.form;

import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.trophos.document.Symbols;
import org.trophos.math.Numbers;
import org.trophos.model.Bounds;
import org.trophos.model.Parameter;
import org.trophos.model.file.ModelEdits;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;
import org.trophos.ui.typeset.LocalFonts;

/** A parameter's name, field, meaning and slider. */
final class ParameterRow {
  /** Slider moves are passed on at this pace, so that each can be analysed and drawn. */
  private static final int PACE_MILLIS = 60;

  private final String name;
  private final Bounds bounds;
  private final FormEdits edits;
  private final Text field;
  private final Scale slider;
  private SliderScale scale;
  private boolean resting = true;
  private boolean held;
  private int sent = -1;
  private double current;

  ParameterRow(Composite parent, String name, Parameter declaration, FormEdits edits) {
    this.name = name;
    this.edits = edits;
    bounds = declaration.bounds();
    scale = SliderScale.around(declaration.typical(), bounds);
    Label label = Fields.label(parent, Palette.TEXT, Symbols.withGreek(name));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(label);
    field = Fields.text(parent, name, this::enter);
    GridDataFactory.swtDefaults().hint(58, SWT.DEFAULT).applyTo(field);
    Composite stack = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(stack);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(stack);
    Label meaning = Palette.MUTED.paint(new Label(stack, SWT.NONE));
    meaning.setText(declaration.meaning().replace("&", "&&"));
    meaning.setToolTipText(meaning.getText());
    meaning.setFont(LocalFonts.smaller());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 0)
        .hint(1, SWT.DEFAULT)
        .applyTo(meaning);
    slider = Fields.slider(stack, name);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> moved());
    slider.addListener(SWT.MouseDown, event -> hold(true));
    slider.addListener(SWT.MouseUp, event -> hold(false));
    slider.addListener(SWT.MouseWheel, event -> event.doit = false);
    slider.addListener(SWT.Dispose, event -> edits.setDragging(false));
  }

  String name() {
    return name;
  }

  void show(double value) {
    current = value;
    if (!held && resting) {
      Fields.show(field, Numbers.literal(value));
      if (sent < 0 || !scale.isInside(value)) {
        scale = SliderScale.around(value, bounds);
      }
      if (sent < 0 || scale.valueAt(sent) != value) {
        sent = scale.positionOf(value);
        slider.setSelection(sent);
      }
    }
  }

  private void enter(String typed) {
    OptionalDouble value = Numbers.parse(typed);
    if (value.isPresent()) {
      set(value.getAsDouble());
    } else {
      edits.refuse(name + " must be a number, such as 0.5 or 2e-7");
    }
  }

  private void hold(boolean down) {
    if (!down) {
      send();
    }
    held = down;
    edits.setDragging(down);
    settle();
  }

  private void moved() {
    if (resting) {
      resting = false;
      send();
      slider.getDisplay().timerExec(PACE_MILLIS, this::rested);
    }
  }

  private void rested() {
    resting = true;
    if (!slider.isDisposed() && slider.getSelection() != sent) {
      moved();
    } else if (!slider.isDisposed()) {
      settle();
    }
  }

  /**
   * Once the slider is at rest, shows the model's value, which an undo may have changed meanwhile.
   */
  private void settle() {
    show(current);
  }

  private void send() {
    if (slider.getSelection() != sent) {
      sent = slider.getSelection();
      current = scale.valueAt(sent);
      Fields.show(field, Numbers.literal(current));
      set(current);
    }
  }

  private void set(double value) {
    edits.apply((text, catalog) -> ModelEdits.withParameter(text, name, value));
  }
}
