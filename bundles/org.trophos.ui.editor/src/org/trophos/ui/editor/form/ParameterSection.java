package org.trophos.ui.editor.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trophos.model.Model;
import org.trophos.model.Parameter;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** The model's parameters, one row each. */
final class ParameterSection {
  private final FormEdits edits;
  private final ScrolledComposite scroller;
  private final Composite table;
  private final List<ParameterRow> rows = new ArrayList<>();
  private Map<String, Parameter> declared = Map.of();

  ParameterSection(Composite parent, FormEdits edits) {
    this.edits = edits;
    scroller = Palette.TEXT.paint(new ScrolledComposite(parent, SWT.V_SCROLL));
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(scroller);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    table = Palette.TEXT.paint(new Composite(scroller, SWT.NONE));
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(5, 0)
        .extendedMargins(0, 6, 0, 0)
        .applyTo(table);
    scroller.setContent(table);
  }

  void show(Model model) {
    Map<String, Parameter> now = new LinkedHashMap<>();
    model.parameters().keySet().forEach(name -> now.put(name, model.declaration(name)));
    // The rows stay if only values or their order changed: one of them may be under the mouse.
    if (!now.equals(declared) || table.getChildren().length == 0) {
      declared = now;
      rows.clear();
      Arrays.stream(table.getChildren()).forEach(Control::dispose);
      now.forEach((name, parameter) -> rows.add(new ParameterRow(table, name, parameter, edits)));
      if (rows.isEmpty()) {
        Label hint =
            Fields.label(
                table,
                Palette.MUTED,
                "There are no parameters. Use a new name in a formula, and it gets a slider here.");
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(hint);
      }
      scroller.setMinHeight(table.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
      table.layout(true, true);
    }
    rows.forEach(row -> row.show(model.parameter(row.name())));
  }
}
