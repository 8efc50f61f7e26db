package org.trophos.ui.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.trophos.model.Equation;
import org.trophos.model.Model;
import org.trophos.model.ShownEvent;
import org.trophos.model.file.EquationDraft;
import org.trophos.model.file.ModelFormat;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.LatestJob;
import org.trophos.ui.Palette;

/**
 * A model's typeset equations. Those of a custom model can be typed as on paper, and go into the
 * model whenever the typing pauses on lines that have no fault.
 */
final class EquationsSection {
  private static final int PAUSE_MILLIS = 600;
  private static final String EDIT = "edit";
  private static final String DONE = "done";
  private static final String DISCARD = "discard";

  private final FormEdits edits;
  private final Composite root;
  private final EquationsField field;
  private final EquationsCanvas canvas;
  private final DraftAdvice advice;
  private final Link actions;
  private final LatestJob job;
  private final Runnable afterPause = this::applyChecked;
  private List<Equation> equations = List.of();

  /** The parameters that are formulas, and the outputs, which have fields of their own. */
  private List<Equation> others = List.of();

  private List<ShownEvent> events = List.of();
  private boolean editable;
  private boolean open;

  /** The document as this section last saw it or left it, and the lines that say the same. */
  private String known = "";

  private String applied = "";

  /**
   * Each change is made to the text from before the typing, so that a name that is deleted and
   * typed again keeps its value.
   */
  private String base = "";

  private Optional<EquationDraft> checked = Optional.empty();

  /** The parent has a grid layout. */
  EquationsSection(Composite parent, FormEdits edits) {
    this.edits = edits;
    root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(root);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(root);
    field = new EquationsField(root, this::check);
    advice = new DraftAdvice(root, this::mend);
    canvas = new EquationsCanvas(root);
    actions = DraftAdvice.link(root, this::act);
    job = new LatestJob(root);

    field.control().addVerifyKeyListener(this::pressed);
    canvas.control().addListener(SWT.MouseDown, event -> act(EDIT));
    root.addListener(
        SWT.Dispose,
        event -> {
          root.getDisplay().timerExec(-1, afterPause);
          if (isPending()) {
            UnfinishedEquations.keep(known, field.text());
          }
        });
    arrange();
  }

  void show(Model model) {
    equations = Equation.of(model);
    others = Equation.besideFunctions(model);
    events = ShownEvent.of(model);
    String text = edits.text();
    boolean first = known.isEmpty();
    editable = model.family().isCustom() && ModelFormat.isToml(text);
    if (!text.equals(known)) {
      boolean pending = isPending();
      known = text;
      base = text;
      if (open && !pending) {
        load();
      }
      open = editable && (open || pending);
      check();
    }
    if (first && editable) {
      UnfinishedEquations.take(text)
          .ifPresent(
              typed -> {
                load();
                open = true;
                field.type(typed);
              });
    }
    canvas
        .control()
        .setToolTipText(
            editable
                ? ""
                : model.family().variables().stream()
                    .map(v -> v.name() + ": " + v.meaning())
                    .collect(Collectors.joining(", ")));
    arrange();
  }

  /** Puts what has been typed into the model now, unless it has a fault. */
  void commit() {
    if (open && isPending()) {
      catchUp();
      show(EquationDraft.of(base, field.text(), PluginStore.catalog()));
      applyChecked();
    }
  }

  private boolean isPending() {
    return !field.text().equals(applied);
  }

  private void load() {
    applied = EquationDraft.linesOf(known).orElse("");
    field.reset(applied);
  }

  private void act(String action) {
    if (action.equals(EDIT)) {
      if (editable && !open) {
        catchUp();
        base = known;
        load();
        open = true;
        check();
        arrange();
        field.control().setCaretOffset(field.control().getLine(0).length());
      }
      field.control().setFocus();
      return;
    }
    if (action.equals(DONE)) {
      commit();
    } else {
      field.reset(applied);
    }
    if (!isPending()) {
      open = false;
      checked = Optional.empty();
      arrange();
      actions.setFocus();
    }
  }

  /** Escape closes the field too, but throws nothing away. */
  private void pressed(VerifyEvent key) {
    if (key.character == SWT.ESC || key.character == SWT.CR && (key.stateMask & SWT.MOD1) != 0) {
      key.doit = false;
      act(DONE);
    }
  }

  private void mend(UnaryOperator<String> remedy) {
    field.type(remedy.apply(field.text()));
    field.control().setFocus();
    commit();
  }

  /** The model may have changed a moment ago, and not yet have been shown. */
  private void catchUp() {
    if (!edits.text().equals(known)) {
      known = edits.text();
      base = known;
    }
  }

  private void check() {
    checked = Optional.empty();
    if (open) {
      String text = base;
      String typed = field.text();
      job.submit(
          () -> {
            EquationDraft draft = EquationDraft.of(text, typed, PluginStore.catalog());
            return () -> {
              if (open && text.equals(base) && typed.equals(field.text())) {
                show(draft);
                root.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
              }
            };
          });
    }
  }

  private void show(EquationDraft draft) {
    checked = Optional.of(draft);
    field.mark(draft.problems());
    advice.show(draft);
    arrange();
  }

  private void applyChecked() {
    if (open && isPending() && edits.text().equals(known)) {
      checked
          .flatMap(EquationDraft::result)
          .ifPresent(
              next -> {
                edits.replace(next);
                // A file that is read-only stays as it was.
                if (edits.text().equals(next)) {
                  known = next;
                  applied = field.text();
                  field.endStep();
                }
              });
    }
  }

  private void arrange() {
    Heights.reveal(field.control(), open);
    Heights.reveal(actions, editable);
    canvas
        .control()
        .setCursor(editable ? root.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    if (!open) {
      canvas.show(equations, events);
      advice.clear();
    } else {
      checked.ifPresent(draft -> canvas.show(withOthers(draft.sketch()), events));
    }
    String words =
        !open
            ? link(EDIT, "Edit equations")
            : checked.filter(draft -> draft.result().isEmpty()).isPresent()
                ? "Not yet in the model.  " + link(DISCARD, "Discard")
                : link(DONE, "Done") + "    One to a line: N' = …, dN/dt = …, f = …";
    if (!words.equals(actions.getText())) {
      actions.setText(words);
      Heights.fit(actions);
    }
  }

  private List<Equation> withOthers(List<Equation> typed) {
    List<String> names = typed.stream().map(Equation::name).toList();
    return Stream.concat(
            typed.stream(), others.stream().filter(line -> !names.contains(line.name())))
        .toList();
  }

  private static String link(String action, String words) {
    return "<a href=\"" + action + "\">" + words + "</a>";
  }
}
