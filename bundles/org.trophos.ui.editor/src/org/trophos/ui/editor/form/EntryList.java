package org.trophos.ui.editor.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.typeset.LocalFonts;

/**
 * Rows of fields, one for each of a model's events or outputs. A new row joins the model once all
 * its fields are filled, and a row that is refused keeps what was typed.
 */
final class EntryList {
  private static final int COLUMNS = 4;

  private final Composite root;
  private final FormEdits edits;
  private final Kind kind;

  /** One for each entry, and after those perhaps one that is not yet in the model. */
  private final List<Row> rows = new ArrayList<>();

  private List<List<String>> entries = List.of();

  /** What the rows are of. */
  interface Kind {
    /** As in "event". */
    String noun();

    /**
     * Makes a row's fields, in a grid of four columns.
     *
     * @param endLine to be run after the third cell, to fill the fourth
     */
    Inputs create(Composite row, Runnable changed, Runnable endLine);

    ModelSource.Edit put(int index, List<String> values);

    ModelSource.Edit remove(int index);
  }

  /** The fields of one row. */
  record Inputs(Supplier<List<String>> values, Consumer<List<String>> show, List<Text> texts) {}

  /** The parent has a grid layout. */
  EntryList(Composite parent, FormEdits edits, Kind kind) {
    this.edits = edits;
    this.kind = kind;
    root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(root);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(root);
    arrange();
  }

  void show(List<List<String>> next) {
    if (next.equals(entries)) {
      return;
    }
    for (int i = entries.size() - 1; i >= next.size(); i--) {
      rows.remove(i).dispose();
    }
    for (int i = 0; i < next.size(); i++) {
      if (i == rows.size()) {
        rows.add(new Row());
      }
      if (i >= entries.size() || !next.get(i).equals(entries.get(i))) {
        rows.get(i).show(next.get(i));
      }
    }
    entries = next;
    arrange();
  }

  void add() {
    if (rows.size() == entries.size()) {
      rows.add(new Row());
      arrange();
      root.getShell().layout(new Control[] {rows.getLast().box});
    }
    rows.getLast().inputs.texts().getFirst().setFocus();
  }

  private void arrange() {
    Heights.reveal(root, !rows.isEmpty());
    root.requestLayout();
  }

  private final class Row {
    private final Composite box = Palette.TEXT.paint(new Composite(root, SWT.NONE));
    private final Inputs inputs;
    private final FaultLine fault;

    Row() {
      GridLayoutFactory.fillDefaults().numColumns(COLUMNS).spacing(4, 3).applyTo(box);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
      inputs = kind.create(box, this::enter, this::addRemover);
      fault = new FaultLine(box, COLUMNS);
      // Tab leads from one field to the next, and only then to Remove.
      box.setTabList(
          Stream.of(box.getTabList())
              .sorted(Comparator.comparing(Link.class::isInstance))
              .toArray(Control[]::new));
      inputs.texts().forEach(text -> text.addListener(SWT.KeyDown, this::pressed));
    }

    void show(List<String> values) {
      // The user may have gone on to the next field, and be typing there.
      if (inputs.texts().stream()
          .noneMatch(text -> text.isFocusControl() && !text.getText().equals(text.getData()))) {
        inputs.show().accept(values);
      }
      fault.show("");
    }

    void dispose() {
      box.dispose();
    }

    private void addRemover() {
      Link remove = DraftAdvice.link(box, any -> remove());
      remove.setText("<a href=\"remove\">Remove</a>");
      remove.setToolTipText("Remove this " + kind.noun());
      remove.setFont(LocalFonts.smaller());
      GridDataFactory.swtDefaults().applyTo(remove);
    }

    private void enter() {
      int index = rows.indexOf(this);
      List<String> values = inputs.values().get();
      if (index >= 0 && (index < entries.size() || values.stream().noneMatch(String::isBlank))) {
        edits.apply(kind.put(index, values), fault::show);
      }
    }

    private void pressed(Event key) {
      int index = rows.indexOf(this);
      if (key.character == SWT.ESC && index >= entries.size()) {
        remove();
      } else if (key.character == SWT.ESC) {
        inputs.show().accept(entries.get(index));
        fault.show("");
      } else if (key.character == SWT.CR && index >= entries.size()) {
        inputs.texts().stream()
            .filter(text -> text.getText().isBlank())
            .findFirst()
            .ifPresent(Text::setFocus);
      }
    }

    private void remove() {
      int index = rows.indexOf(this);
      if (index < 0) {
        return;
      }
      if (index >= entries.size() || edits.apply(kind.remove(index), fault::show)) {
        // At once, so that a second click cannot hit the entry that has taken this one's place.
        List<List<String>> rest = new ArrayList<>(entries);
        rest.subList(Math.min(index, rest.size()), Math.min(index + 1, rest.size())).clear();
        entries = rest;
        rows.remove(index);
        Heights.reveal(box, false);
        box.getDisplay().asyncExec(box::dispose);
        arrange();
      }
    }
  }
}
