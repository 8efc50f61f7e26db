package org.trophos.ui.editor.form;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Box;
import org.trophos.document.Symbols;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.file.ModelEdits;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.slider.SliderSettings;
import org.trophos.ui.slider.TrackSlider;
import org.trophos.ui.slider.Tracks;
import org.trophos.ui.typeset.LocalFonts;

/** A parameter's name, field and meaning, above its slider and the two ends of that. */
final class ParameterRow {
  /** A move waits for the views to show the one before, but no longer than this. */
  private static final int PATIENCE_MILLIS = 400;

  private static final int POLL_MILLIS = 4;

  private final String name;

  private final FormEdits edits;
  private final ModelSource source;
  private final Text field;
  private final Text lower;
  private final Text upper;
  private final TrackSlider slider;
  private Optional<Model> model = Optional.empty();
  private OptionalDouble waiting = OptionalDouble.empty();
  private long sentAt;
  private boolean held;

  ParameterRow(
      Composite parent, String name, Parameter declaration, FormEdits edits, ModelSource source) {
    this.name = name;
    this.edits = edits;
    this.source = source;

    Label label = Fields.label(parent, Palette.TEXT, Symbols.withGreek(name));
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(label);
    field = Fields.text(parent, name, typed -> number(typed, name).ifPresent(this::set));
    GridDataFactory.swtDefaults().hint(62, SWT.DEFAULT).applyTo(field);
    Composite stack = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(2, 0)
        .extendedMargins(0, 0, 2, 0)
        .applyTo(stack);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(stack);
    lower = end(stack, "Lower end of " + name, SWT.LEFT, at -> new Interval(at, range().upper()));
    CLabel meaning = Palette.MUTED.paint(new CLabel(stack, SWT.CENTER));
    meaning.setMargins(0, 0, 0, 0);
    meaning.setText(declaration.meaning().replace("&", "&&"));
    meaning.setFont(LocalFonts.smaller());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(meaning);
    upper = end(stack, "Upper end of " + name, SWT.RIGHT, at -> new Interval(range().lower(), at));
    Composite below = Palette.TEXT.paint(new Composite(stack, SWT.NONE));
    GridLayoutFactory.fillDefaults().applyTo(below);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(below);
    slider = new TrackSlider(below, name, this::moved, this::hold);
  }

  String name() {
    return name;
  }

  void show(Model now) {
    model = Optional.of(now);
    Tracks tracks = Tracks.of(source);
    slider.show(tracks.track(name), tracks.isCurrent(now, name));
    if (!held && waiting.isEmpty()) {
      double value = now.parameter(name);
      Interval range = tracks.range(now, name);
      slider.show(value, range);
      showUnlessTyped(field, value);
      showUnlessTyped(lower, range.lower());
      showUnlessTyped(upper, range.upper());
    }
  }

  /** A track may arrive while the user is typing. */
  private static void showUnlessTyped(Text text, double value) {
    if (!text.isFocusControl() || text.getText().equals(text.getData())) {
      Fields.show(text, Numbers.literal(value));
    }
  }

  private Text end(Composite parent, String label, int alignment, DoubleFunction<Interval> range) {
    Text text =
        Fields.bareText(
            parent,
            label,
            alignment,
            typed -> number(typed, "An end").ifPresent(at -> setRange(range.apply(at))));
    text.setFont(LocalFonts.smaller());
    text.setToolTipText(label + ": type another");
    GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private Interval range() {
    return slider.range();
  }

  private SliderSettings settings() {
    return source.settings().get(SliderSettings.TYPE);
  }

  private OptionalDouble number(String typed, String what) {
    OptionalDouble value = Numbers.parse(typed);
    if (value.isEmpty()) {
      edits.refuse(what + " must be a number, such as 0.5 or 2e-7");
    }
    return value;
  }

  /** The parameter comes along if the new range leaves it out. */
  private void setRange(Interval range) {
    Model now = model.orElseThrow();
    Optional<String> objection =
        range.lower() < range.upper()
            ? Box.EMPTY.with(name, range.lower(), range.upper()).objection(now)
            : Optional.of("the lower end must be below the upper");
    if (objection.isPresent()) {
      edits.refuse(objection.get());
      return;
    }
    source.setSettings(
        source.settings().with(SliderSettings.TYPE, settings().with(name, range).moving(name)));
    if (range.contains(now.parameter(name))) {
      source.announce();
    } else {
      set(Math.clamp(now.parameter(name), range.lower(), range.upper()));
    }
  }

  private void hold(boolean down) {
    if (down) {
      choose();
    } else {
      send();
    }
    held = down;
    edits.setDragging(down);
    source.setDragged(down);
  }

  /** From its first move a slider keeps its ends, so that they do not shift under the user. */
  private void choose() {
    SliderSettings chosen = settings().with(name, range()).moving(name);
    if (!chosen.equals(settings())) {
      source.setSettings(source.settings().with(SliderSettings.TYPE, chosen));
    }
  }

  private void moved(double value) {
    choose();
    Fields.show(field, Numbers.literal(value));
    boolean idle = waiting.isEmpty();
    waiting = OptionalDouble.of(value);
    if (idle) {
      sendWhenShown();
    }
  }

  private void sendWhenShown() {
    if (field.isDisposed() || waiting.isEmpty()) {
      return;
    }
    if (source.isShown() || System.currentTimeMillis() - sentAt > PATIENCE_MILLIS) {
      send();
    } else {
      field.getDisplay().timerExec(POLL_MILLIS, this::sendWhenShown);
    }
  }

  private void send() {
    OptionalDouble value = waiting;
    waiting = OptionalDouble.empty();
    sentAt = System.currentTimeMillis();
    value.ifPresent(this::set);
  }

  private void set(double value) {
    if (!settings().last().equals(name)) {
      source.setSettings(source.settings().with(SliderSettings.TYPE, settings().moving(name)));
    }
    edits.apply((text, catalog) -> ModelEdits.withParameter(text, name, value));
  }
}
