package org.trophos.ui.editor.form;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Box;
import org.trophos.document.Symbols;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.Timing;
import org.trophos.model.file.FormulaEdits;
import org.trophos.model.file.ModelEdits;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.slider.SliderSettings;
import org.trophos.ui.slider.TrackSlider;
import org.trophos.ui.slider.Tracks;
import org.trophos.ui.typeset.LocalFonts;

/**
 * A parameter's name, field and meaning, above its slider and the two ends of that. A formula takes
 * the slider's room.
 */
final class ParameterRow {
  /** A move waits for the views to show the one before, but no longer than this. */
  private static final int PATIENCE_MILLIS = 400;

  private static final int POLL_MILLIS = 4;

  private static final int NUMBER_WIDTH = 62;
  private static final Pattern START_OF_NUMBER =
      Pattern.compile("[-+−\\d.,\\s]*+(?:(?<=[\\d.])[eE][-+−]?\\d*+\\s*+)?");

  private final String name;

  private final FormEdits edits;
  private final ModelSource source;
  private final Text field;
  private final Composite stack;
  private final Label margin;
  private final Link note;
  private final FaultLine fault;
  private final Text lower;
  private final Text upper;
  private final TrackSlider slider;
  private Optional<Model> model = Optional.empty();
  private OptionalDouble waiting = OptionalDouble.empty();
  private long sentAt;
  private boolean held;

  /** The number or formula that the model had when it was last shown. */
  private String shown = "";

  ParameterRow(
      Composite parent, String name, Parameter declaration, FormEdits edits, ModelSource source) {
    this.name = name;
    this.edits = edits;
    this.source = source;

    Label label = Fields.label(parent, Palette.TEXT, Symbols.withGreek(name));
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(label);
    field = Fields.text(parent, name, this::enter);
    field.setToolTipText("A number or a formula");
    GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(field);
    stack = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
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
    margin = Fields.label(parent, Palette.TEXT, "");
    margin.setFont(LocalFonts.smaller());
    GridDataFactory.swtDefaults().exclude(true).applyTo(margin);
    note = DraftAdvice.link(parent, this::enter);
    note.setFont(LocalFonts.smaller());
    ((GridData) note.getLayoutData()).horizontalSpan = 2;
    Heights.reveal(note, false);
    fault = new FaultLine(parent, 3);
    field.addListener(SWT.Modify, event -> arrange());
    field.addListener(
        SWT.KeyDown,
        key -> {
          if (key.character == SWT.ESC) {
            fault.show("");
            Fields.show(field, shown);
          }
        });
  }

  boolean hasFocus() {
    return field.isFocusControl();
  }

  void setFocus() {
    field.setFocus();
    field.setSelection(field.getCharCount());
  }

  String name() {
    return name;
  }

  void show(Model now) {
    model = Optional.of(now);
    Optional<Formula> formula = Optional.ofNullable(now.derived().get(name));
    Heights.reveal(margin, formula.isPresent());
    Heights.reveal(note, formula.isPresent());
    if (formula.isPresent()) {
      showValue(EventsSection.oneLine(formula.get()));
      explain(now, formula.get());
    } else {
      Tracks tracks = Tracks.of(source);
      slider.show(tracks.track(name), tracks.isCurrent(now, name));
      if (!held && waiting.isEmpty()) {
        double value = now.parameter(name);
        Interval range = tracks.range(now, name);
        slider.show(value, range);
        showValue(Numbers.literal(value));
        showUnlessTyped(lower, Numbers.literal(range.lower()));
        showUnlessTyped(upper, Numbers.literal(range.upper()));
      }
    }
    arrange();
  }

  /** What was refused stays, to be mended, until the parameter changes otherwise. */
  private void showValue(String value) {
    if (!value.equals(shown)) {
      shown = value;
      fault.show("");
    }
    if (!fault.isShown()) {
      showUnlessTyped(field, value);
    }
  }

  /** A track may arrive while the user is typing. */
  private static void showUnlessTyped(Text text, String value) {
    if (!text.isFocusControl() || text.getText().equals(text.getData())) {
      Fields.show(text, value);
    }
  }

  /**
   * Gives a formula's value, and offers a number in its place: for one that varies, that at the
   * start.
   */
  private void explain(Model now, Formula formula) {
    double value = now.parameter(name);
    Expr bound = now.bind(formula.expression());
    double atStart =
        bound.substitute(Timing.TIME, Expr.constant(now.timing().start())).value().value();
    Parameter declared = now.declaration(name);
    double number =
        Double.isFinite(atStart) && declared.bounds().contains(atStart)
            ? Numbers.round(atStart, 12)
            : declared.typical();
    String words =
        (declared.meaning().isEmpty()
                ? ""
                : declared.meaning().replace("&", "&&").replace("<", "\\<") + ", ")
            + (Double.isNaN(value)
                ? "varies with " + String.join(" and ", bound.symbols())
                : "now " + Numbers.format(value))
            + ".  <a href=\""
            + Numbers.literal(number)
            + "\">Make it a number</a>";
    if (!words.equals(note.getText())) {
      note.setText(words);
      Heights.fit(note);
    }
  }

  /** The field widens as soon as what is typed is more than a number. */
  private void arrange() {
    boolean wide =
        model.filter(now -> now.derived().containsKey(name)).isPresent()
            || !START_OF_NUMBER.matcher(field.getText()).matches();
    if (wide != ((GridData) stack.getLayoutData()).exclude) {
      GridDataFactory.swtDefaults()
          .align(wide ? SWT.FILL : SWT.BEGINNING, SWT.CENTER)
          .span(wide ? 2 : 1, 1)
          .indent(0, wide ? 4 : 0)
          .hint(NUMBER_WIDTH, SWT.DEFAULT)
          .applyTo(field);
      Heights.reveal(stack, !wide);
    }
  }

  private void enter(String typed) {
    if (Numbers.parse(typed).isPresent()) {
      markMoved();
    }
    edits.apply(
        (text, catalog) -> FormulaEdits.withParameter(text, name, typed, catalog), fault::show);
  }

  private Text end(Composite parent, String label, int alignment, DoubleFunction<Interval> range) {
    Text text =
        Fields.bareText(
            parent,
            label,
            alignment,
            typed -> number(typed).ifPresent(at -> setRange(range.apply(at))));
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

  private OptionalDouble number(String typed) {
    OptionalDouble value = Numbers.parse(typed);
    if (value.isEmpty()) {
      edits.refuse("an end must be a number, such as 0.5 or 2e-7");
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

  private void markMoved() {
    if (!settings().last().equals(name)) {
      source.setSettings(source.settings().with(SliderSettings.TYPE, settings().moving(name)));
    }
  }

  private void set(double value) {
    markMoved();
    edits.apply((text, catalog) -> ModelEdits.withParameter(text, name, value));
  }
}
