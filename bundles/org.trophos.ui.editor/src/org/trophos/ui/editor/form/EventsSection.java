package org.trophos.ui.editor.form;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.file.FormulaEdits;
import org.trophos.model.file.ModelFormat;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;

/** A model's events and outputs. While it has none, this is one line of links that add them. */
final class EventsSection {
  private static final String EVENT = "event";
  private static final String OUTPUT = "output";

  private final Composite root;
  private final FormEdits edits;
  private final EntryList events;
  private final EntryList outputs;
  private String variable = "x";

  /** The root has a grid layout, and holds nothing else. */
  EventsSection(Composite root, FormEdits edits) {
    this.root = root;
    this.edits = edits;
    events = new EntryList(root, edits, new Events());
    outputs = new EntryList(root, edits, new Outputs());
    Link add = DraftAdvice.link(root, noun -> (noun.equals(EVENT) ? events : outputs).add());
    add.setText("<a href=\"event\">Add an event</a>    <a href=\"output\">Add an output</a>");
    add.setToolTipText(
        "An event is a sudden change, such as a dilution or a harvest. An output is a further column of a simulation.");
  }

  void show(Model model) {
    variable = model.family().variableNames().getFirst();
    // The equations show those of an XPPAUT or SBML file, which the form cannot change.
    Heights.reveal(root, ModelFormat.isToml(edits.text()));
    events.show(model.timing().events().stream().map(EventsSection::fields).toList());
    outputs.show(
        model.outputs().entrySet().stream()
            .map(output -> List.of(output.getKey(), oneLine(output.getValue())))
            .toList());
  }

  private static List<String> fields(Event event) {
    return List.of(
        event.trigger().name(),
        event.triggers().stream().map(EventsSection::oneLine).collect(Collectors.joining(", ")),
        event.changes().entrySet().stream()
            .map(change -> change.getKey() + " = " + oneLine(change.getValue()))
            .collect(Collectors.joining(", ")));
  }

  static String oneLine(Formula formula) {
    return formula.text().strip().replaceAll("\\h*+\\R\\s*+", " ");
  }

  private static Text field(Composite row, String name, int columns, Runnable changed) {
    Text field = Fields.text(row, name, typed -> changed.run());
    Fields.show(field, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(field);
    return field;
  }

  private final class Events implements EntryList.Kind {
    private static final List<Event.Trigger> TRIGGERS = List.of(Event.Trigger.values());

    @Override
    public String noun() {
      return EVENT;
    }

    @Override
    public EntryList.Inputs create(Composite row, Runnable changed, Runnable endLine) {
      Combo trigger = Fields.choice(row, "Kind of event", index -> changed.run());
      List<String> words = TRIGGERS.stream().map(Event.Trigger::key).toList();
      Fields.show(trigger, words, 0);
      Text times = field(row, "Time or condition of the event", 2, changed);
      endLine.run();
      GridDataFactory.swtDefaults()
          .align(SWT.END, SWT.CENTER)
          .applyTo(Fields.label(row, Palette.TEXT, "set"));
      Text changes = field(row, "Changes at the event", 3, changed);
      changes.setMessage("such as " + variable + " = 0.1*" + variable);
      changes.setToolTipText(
          "The new values, with commas between them. All come from the values just before.");
      Runnable hint =
          () ->
              times.setMessage(
                  switch (TRIGGERS.get(trigger.getSelectionIndex())) {
                    case EVERY -> "an interval, such as 24";
                    case AT -> "times, such as 3, 10";
                    case WHEN -> "such as " + variable + " > 0.8";
                  });
      hint.run();
      trigger.addListener(SWT.Selection, event -> hint.run());
      return new EntryList.Inputs(
          () ->
              List.of(
                  TRIGGERS.get(trigger.getSelectionIndex()).name(),
                  times.getText(),
                  changes.getText()),
          values -> {
            Fields.show(trigger, words, Event.Trigger.valueOf(values.getFirst()).ordinal());
            Fields.show(times, values.get(1));
            Fields.show(changes, values.getLast());
            hint.run();
          },
          List.of(times, changes));
    }

    @Override
    public ModelSource.Edit put(int index, List<String> values) {
      Event.Trigger trigger = Event.Trigger.valueOf(values.getFirst());
      return (text, catalog) ->
          FormulaEdits.withEvent(text, index, trigger, values.get(1), values.getLast(), catalog);
    }

    @Override
    public ModelSource.Edit remove(int index) {
      return (text, catalog) -> FormulaEdits.withoutEvent(text, index, catalog);
    }
  }

  private final class Outputs implements EntryList.Kind {
    private static final int NAME_WIDTH = 62;

    @Override
    public String noun() {
      return OUTPUT;
    }

    @Override
    public EntryList.Inputs create(Composite row, Runnable changed, Runnable endLine) {
      Text name = field(row, "Name of the output", 1, changed);
      GridDataFactory.swtDefaults().hint(NAME_WIDTH, SWT.DEFAULT).applyTo(name);
      name.setMessage("name");
      Fields.label(row, Palette.TEXT, "=");
      Text formula = field(row, "Formula of the output", 1, changed);
      formula.setMessage("such as log10(" + variable + ")");
      endLine.run();
      return new EntryList.Inputs(
          () -> List.of(name.getText().strip(), formula.getText()),
          values -> {
            Fields.show(name, values.getFirst());
            Fields.show(formula, values.getLast());
          },
          List.of(name, formula));
    }

    @Override
    public ModelSource.Edit put(int index, List<String> values) {
      return (text, catalog) ->
          FormulaEdits.withOutput(text, index, values.getFirst(), values.getLast(), catalog);
    }

    @Override
    public ModelSource.Edit remove(int index) {
      return (text, catalog) -> FormulaEdits.withoutOutput(text, index, catalog);
    }
  }
}
