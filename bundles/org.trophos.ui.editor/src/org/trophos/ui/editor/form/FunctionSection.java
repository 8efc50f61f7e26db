package org.trophos.ui.editor.form;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.equilibria.Equilibria;
import org.trophos.math.curve.Curve;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.response.Response;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.Fields;
import org.trophos.ui.LatestJob;
import org.trophos.ui.chart.FigureChart;
import org.trophos.ui.chart.Gestures;

/** Picks one of the model's functions, and a response or a formula for it, and shows its curve. */
final class FunctionSection {
  private static final String OWN_FORMULA = "Formula";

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
    curve = new FigureChart(parent, Gestures.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(curve.control());
    job = new LatestJob(parent);
  }

  void show(Analysis next) {
    analysis = Optional.of(next);
    Model model = next.model();
    List<String> names = names(model);
    String name = chosen(model);
    Optional<Family.Slot> slot = model.family().slot(name);
    Fields.show(
        slots,
        names.stream()
            .map(
                each ->
                    each
                        + model
                            .family()
                            .slot(each)
                            .map(s -> "(" + s.variable() + ")")
                            .orElse(model.equations().containsKey(each) ? "′" : ""))
            .toList(),
        names.indexOf(name));
    Formula function =
        model.equations().containsKey(name) ? model.equations().get(name) : model.function(name);
    boolean takesResponse = slot.filter(Family.Slot::takesResponse).isPresent();
    List<Response> known = takesResponse ? PluginStore.catalog().responses() : List.of();
    Optional<Response> response =
        function.soleCall().map(Formula.Call::response).filter(known::contains);
    Fields.show(
        responses,
        Stream.concat(known.stream().map(Response::label), Stream.of(OWN_FORMULA)).toList(),
        response.map(known::indexOf).orElse(known.size()));
    responses.setEnabled(takesResponse);
    formula.setToolTipText(
        response
            .map(r -> r.description() + " " + r.citation())
            .orElse("")
            .strip()
            .replace("&", "&&"));
    Fields.show(formula, function.text());
    curve.control().setVisible(slot.isPresent());
    slot.ifPresent(
        drawn ->
            job.submit(
                () -> {
                  Figure figure = figure(next, drawn);
                  return () -> {
                    curve.holdAxes(edits.isDragging());
                    curve.show(figure, false);
                  };
                }));
  }

  /** The functions of one variable, then a custom model's equations and its other functions. */
  private static List<String> names(Model model) {
    return Stream.of(
            model.family().slotNames(), model.equations().keySet(), model.functions().keySet())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  private String chosen(Model model) {
    return names(model).contains(slotName) ? slotName : names(model).getFirst();
  }

  private void chooseSlot(int index) {
    analysis.ifPresent(
        shown -> {
          slotName = names(shown.model()).get(index);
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
                    ModelEdits.withResponse(
                        text,
                        shown.model().family().slot(chosen(shown.model())).orElseThrow(),
                        known.get(index),
                        catalog)));
  }

  private void enterFormula(String typed) {
    analysis.ifPresent(
        shown ->
            edits.apply(
                (text, catalog) ->
                    ModelEdits.withFormula(text, chosen(shown.model()), typed, catalog)));
  }

  /** One of the model's functions, over the densities that its equilibria span. */
  private static Figure figure(Analysis analysis, Family.Slot slot) {
    Curve curve = analysis.model().curve(slot.name());
    double reach =
        Equilibria.of(analysis).all().stream()
            .mapToDouble(e -> e.at(slot.variable()).value())
            .filter(v -> v > 0)
            .max()
            .orElse(1);
    return Curves.figure(curve, slot.name(), reach);
  }
}
