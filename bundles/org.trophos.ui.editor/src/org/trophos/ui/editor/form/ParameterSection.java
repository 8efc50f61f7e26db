package org.trophos.ui.editor.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trophos.document.figure.Layer;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.model.file.FormulaEdits;
import org.trophos.ui.Fields;
import org.trophos.ui.ModelSource;
import org.trophos.ui.Palette;
import org.trophos.ui.slider.Tracks;
import org.trophos.ui.typeset.LocalFonts;

/** The model's parameters, each with its slider or its formula. */
final class ParameterSection {
  private final FormEdits edits;
  private final ModelSource source;
  private final Composite table;
  private final Composite legend;
  private final List<ParameterRow> rows = new ArrayList<>();
  private Map<String, Parameter> declared = Map.of();
  private Map<String, Layer.Ink> regimes = Map.of();
  private Optional<Model> model = Optional.empty();

  ParameterSection(Composite parent, FormEdits edits, ModelSource source) {
    this.edits = edits;
    this.source = source;
    table = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(5, 0).applyTo(table);
    legend = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().center(true).spacing(3).applyTo(legend);
    List.of(table, legend)
        .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT)::applyTo);
    Runnable arrived = () -> model.ifPresent(this::update);
    Tracks.of(source).addListener(arrived);
    table.addListener(SWT.Dispose, event -> Tracks.of(source).removeListener(arrived));
  }

  void show(Model next) {
    model = Optional.of(next);
    Map<String, Parameter> now = new LinkedHashMap<>();
    Stream.concat(next.parameters().keySet().stream(), next.derived().keySet().stream())
        .forEach(name -> now.put(name, next.declaration(name)));
    // The rows stay if only values or their order changed: one of them may be under the mouse.
    if (!now.equals(declared) || table.getChildren().length == 0) {
      declared = now;
      Optional<String> focus =
          rows.stream().filter(ParameterRow::hasFocus).map(ParameterRow::name).findFirst();
      rows.clear();
      Arrays.stream(table.getChildren()).forEach(Control::dispose);
      for (String name : FormulaEdits.parameters(next, edits.text())) {
        rows.add(new ParameterRow(table, name, next.declaration(name), edits, source));
      }
      if (rows.isEmpty()) {
        Label hint =
            Fields.label(
                table,
                Palette.MUTED,
                "There are no parameters. Use a new name in a formula, and it gets a slider here.");
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(hint);
      }
      rows.forEach(row -> row.show(next));
      table.requestLayout();
      Heights.measureAgain(table);
      if (focus.isPresent()) {
        // The form scrolls to a control that takes the focus, so that must be in its place.
        table.getShell().layout(new Control[] {table});
        rows.stream().filter(row -> row.name().equals(focus.get())).forEach(ParameterRow::setFocus);
      }
    }
    Tracks.of(source).follow(next, edits.isDragging());
    update(next);
  }

  private void update(Model now) {
    rows.forEach(row -> row.show(now));
    Map<String, Layer.Ink> seen = new TreeMap<>();
    rows.stream()
        .filter(row -> now.parameters().containsKey(row.name()))
        .flatMap(row -> Tracks.of(source).track(row.name()).stream())
        .flatMap(track -> track.stretches().stream())
        .forEach(stretch -> seen.put(stretch.regime(), stretch.ink()));
    if (!seen.equals(regimes)) {
      regimes = seen;
      Arrays.stream(legend.getChildren()).forEach(Control::dispose);
      seen.forEach(this::explain);
      legend.requestLayout();
    }
  }

  private void explain(String regime, Layer.Ink ink) {
    Composite entry = Palette.TEXT.paint(new Composite(legend, SWT.NONE));
    RowLayoutFactory.fillDefaults()
        .center(true)
        .spacing(2)
        .extendedMargins(0, 5, 0, 0)
        .applyTo(entry);
    Label swatch = Fields.label(entry, Palette.TEXT, "■");
    Palette.follow(swatch, () -> swatch.setForeground(Palette.of(ink)));
    List.of(swatch, Fields.label(entry, Palette.MUTED, regime))
        .forEach(label -> label.setFont(LocalFonts.smaller()));
  }
}
