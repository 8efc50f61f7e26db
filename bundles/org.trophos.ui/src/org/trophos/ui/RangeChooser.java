package org.trophos.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Box;
import org.trophos.math.Numbers;
import org.trophos.model.Model;
import org.trophos.ui.slider.Tracks;

/** Two rows, in each of which the user picks a parameter and a range. The second may stay empty. */
public final class RangeChooser {
  private static final String NONE = "–";

  private final List<Row> rows = new ArrayList<>();
  private Optional<Model> model = Optional.empty();
  private List<String> names = List.of();
  private Box offered = Box.EMPTY;
  private final int proposed;

  private record Row(Combo name, Text lower, Text upper) {}

  /** Adds eight controls, to a parent with four columns. So many rows are filled at first. */
  public RangeChooser(Composite parent, int proposed) {
    this.proposed = proposed;
    for (int i = 0; i < 2; i++) {
      int index = i;
      Combo name =
          Fields.choice(parent, "Parameter " + (i + 1), chosen -> propose(rows.get(index)));
      GridDataFactory.fillDefaults().hint(130, SWT.DEFAULT).applyTo(name);
      Text lower = Fields.text(parent, "From", typed -> {});
      Fields.label(parent, Palette.MUTED, "to");
      Text upper = Fields.text(parent, "To", typed -> {});
      List.of(lower, upper).forEach(GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT)::applyTo);
      rows.add(new Row(name, lower, upper));
    }
  }

  /**
   * Offers a model's parameters. What the user has entered stays while they and the box are the
   * same.
   */
  public void offer(Model next, Box chosen) {
    model = Optional.of(next);
    if (names.equals(List.copyOf(next.parameters().keySet())) && chosen.equals(offered)) {
      return;
    }
    offered = chosen;
    names = List.copyOf(next.parameters().keySet());
    List<String> first =
        chosen.names().isEmpty() ? names.stream().limit(proposed).toList() : chosen.names();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String name = i < first.size() ? first.get(i) : NONE;
      Fields.show(
          row.name(),
          Stream.concat(Stream.of(NONE), names.stream()).toList(),
          names.indexOf(name) + 1);
      propose(row);
      if (chosen.names().contains(name)) {
        show(row, chosen.range(name).lower(), chosen.range(name).upper());
      }
    }
  }

  /** Whether no parameter is chosen. */
  public boolean isBlank() {
    return rows.stream().noneMatch(row -> names.contains(row.name().getText()));
  }

  /** Offers nothing. */
  public void clear() {
    forget();
    for (Row row : rows) {
      Fields.show(row.name(), List.of(NONE), 0);
      propose(row);
    }
  }

  /** Makes the next offer start afresh. */
  public void forget() {
    names = List.of();
  }

  /** The ranges; nothing, after telling the user why, if they will not do. */
  public Optional<Box> box(String title) {
    Box box = Box.EMPTY;
    Optional<String> objection = Optional.empty();
    for (Row row : rows) {
      String name = row.name().getText();
      OptionalDouble lower = Numbers.parse(row.lower().getText());
      OptionalDouble upper = Numbers.parse(row.upper().getText());
      if (names.contains(name)) {
        if (box.names().contains(name) || !(lower.orElse(Double.NaN) < upper.orElse(Double.NaN))) {
          objection = Optional.of(name + " needs one range, from a lower number to a higher");
        }
        box = box.with(name, lower.orElse(0), upper.orElse(0));
      }
    }
    Box whole = box;
    objection =
        objection.or(
            () ->
                whole.names().isEmpty()
                    ? Optional.of("choose a parameter")
                    : model.flatMap(whole::objection));
    objection.ifPresent(reason -> Tasks.complain(title, "Not started: " + reason + "."));
    return objection.isEmpty() ? Optional.of(box) : Optional.empty();
  }

  /** The range of the parameter's slider. */
  private void propose(Row row) {
    String name = row.name().getText();
    row.lower().setEnabled(names.contains(name));
    row.upper().setEnabled(names.contains(name));
    List.of(row.lower(), row.upper()).forEach(field -> Fields.show(field, ""));
    model
        .filter(known -> names.contains(name))
        .flatMap(
            known ->
                ActiveModel.source(Pages.page())
                    .map(source -> Tracks.of(source).range(known, name)))
        .ifPresent(range -> show(row, range.lower(), range.upper()));
  }

  private static void show(Row row, double lower, double upper) {
    Fields.show(row.lower(), Numbers.literal(lower));
    Fields.show(row.upper(), Numbers.literal(upper));
  }
}
