package org.trophos.ui.editor.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.response.Response;
import org.trophos.report.figure.Figure;
import org.trophos.report.figure.ModelFigures;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.theorems.Analysis;
import org.trophos.ui.Fields;
import org.trophos.ui.LatestJob;
import org.trophos.ui.chart.FigureChart;

/** Picks one of the model's functions, and a response or a formula for it, and shows its curve. */
final class FunctionSection {
  private static final String OWN_FORMULA = "Own formula";

  private final FormEdits edits;
  private final Combo slots;
  private final Combo responses;
  private final Text formula;
  private final FigureChart curve;
  private final LatestJob job;
  private Optional<Analysis> analysis = Optional.empty();
  private String slotName = "";

  FunctionSection(Composite parent, FormEdits edits) {
    this.edits = edits;
    ((GridLayout) parent.getLayout()).numColumns = 2;
    slots = Fields.choice(parent, "Function", this::chooseSlot);
    GridDataFactory.fillDefaults().hint(72, SWT.DEFAULT).applyTo(slots);
    responses = Fields.choice(parent, "Response", this::chooseResponse);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(responses);
    formula = Fields.text(parent, "Formula", this::enterFormula);
    GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(formula);
    curve = new FigureChart(parent, height -> {});
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(curve.control());
    job = new LatestJob(parent);
  }

  void show(Analysis next) {
    analysis = Optional.of(next);
    Model model = next.model();
    List<Family.Slot> all = model.family().slots();
    Family.Slot slot = slot(model);
    Fields.show(
        slots,
        all.stream().map(s -> s.name() + "(" + s.variable() + ")").toList(),
        all.indexOf(slot));
    Formula function = model.function(slot.name());
    List<Response> known = slot.takesResponse() ? PluginStore.catalog().responses() : List.of();
    Optional<Response> response =
        function.soleCall().map(Formula.Call::response).filter(known::contains);
    Fields.show(
        responses,
        Stream.concat(known.stream().map(Response::label), Stream.of(OWN_FORMULA)).toList(),
        response.map(known::indexOf).orElse(known.size()));
    responses.setEnabled(slot.takesResponse());
    formula.setToolTipText(
        response
            .map(r -> r.description() + " " + r.citation())
            .orElse("")
            .strip()
            .replace("&", "&&"));
    Fields.show(formula, function.text());
    job.submit(
        () -> {
          Figure figure = ModelFigures.function(next, slot);
          return () -> curve.show(figure, false);
        });
  }

  private Family.Slot slot(Model model) {
    return model.family().slot(slotName).orElse(model.family().slots().getFirst());
  }

  private void chooseSlot(int index) {
    analysis.ifPresent(
        shown -> {
          slotName = shown.model().family().slotNames().get(index);
          show(shown);
        });
  }

  private void chooseResponse(int index) {
    List<Response> known = PluginStore.catalog().responses();
    if (index >= known.size()) {
      formula.setFocus();
      formula.selectAll();
      return;
    }
    analysis.ifPresent(
        shown ->
            edits.apply(
                (text, catalog) ->
                    ModelEdits.withResponse(text, slot(shown.model()), known.get(index), catalog)));
  }

  private void enterFormula(String typed) {
    analysis.ifPresent(
        shown ->
            edits.apply(
                (text, catalog) ->
                    ModelEdits.withFormula(text, slot(shown.model()), typed, catalog)));
  }
}
