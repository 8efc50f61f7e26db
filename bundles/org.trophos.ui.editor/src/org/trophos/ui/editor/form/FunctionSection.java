package org.trophos.ui.editor.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Curves;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.equilibria.Equilibria;
import org.trophos.math.Numbers;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;
import org.trophos.model.Departure;
import org.trophos.model.Family;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Timing;
import org.trophos.model.file.ModelEdits;
import org.trophos.model.response.Response;
import org.trophos.storage.plugin.PluginStore;
import org.trophos.ui.Fields;
import org.trophos.ui.LatestJob;
import org.trophos.ui.Palette;
import org.trophos.ui.chart.FigureChart;
import org.trophos.ui.chart.Gestures;

/** Picks one of the model's functions, and a response or a formula for it, and shows its curve. */
final class FunctionSection {
  private static final String OWN_FORMULA = "Formula";

  private static final int CURVE_HEIGHT = 150;
  private static final double REACH_OVER_START = 3;

  private final FormEdits edits;
  private final Composite root;
  private final Combo slots;
  private final Combo responses;
  private final Text formula;
  private final FaultLine fault;
  private final FigureChart curve;
  private final LatestJob job;
  private Optional<Analysis> analysis = Optional.empty();
  private String slotName = "";

  /** The parent has a grid layout. */
  FunctionSection(Composite parent, FormEdits edits) {
    this.edits = edits;
    root = Palette.TEXT.paint(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 4).applyTo(root);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(root);
    slots = Fields.choice(root, "Function", this::chooseSlot);
    GridDataFactory.fillDefaults().applyTo(slots);
    responses = Fields.choice(root, "Response", this::chooseResponse);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(responses);
    formula = Fields.text(root, "Formula", this::enterFormula);
    GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(formula);
    fault = new FaultLine(root, 2);
    curve = new FigureChart(root, Gestures.NONE);
    OffscreenPainting.install(curve);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(1, CURVE_HEIGHT)
        .applyTo(curve.control());
    job = new LatestJob(root);
  }

  void show(Analysis next) {
    analysis = Optional.of(next);
    Model model = next.model();
    List<Family.Slot> all = model.family().slots();
    Heights.reveal(root, !all.isEmpty());
    if (all.isEmpty()) {
      return;
    }
    Family.Slot slot = chosen(model);
    List<String> heads =
        all.stream()
            .map(each -> each.name() + "(" + String.join(", ", model.arguments(each)) + ")")
            .toList();
    boolean renamed = !List.of(slots.getItems()).equals(heads);
    Fields.show(slots, heads, all.indexOf(slot));
    if (renamed) {
      slots.requestLayout();
    }
    Formula function = model.function(slot.name());
    boolean takesResponse = slot.takesResponse();
    List<Response> known = offered(slot);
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
    fault.show("");
    // Through a switch, a parameter can make the function depend on other variables too.
    boolean drawable =
        model.family().variableNames().stream()
            .noneMatch(
                name ->
                    (model.isHybrid()
                            ? !name.equals(slot.variable())
                            : !slot.variables().contains(name))
                        && function.expression().dependsOn(name));
    Heights.reveal(curve.control(), drawable);
    if (!drawable) {
      return;
    }
    job.submit(
        () -> {
          Figure figure = model.isHybrid() ? atStart(model, slot) : figure(next, slot);
          return () -> {
            curve.holdAxes(edits.isDragging());
            curve.show(figure, false);
          };
        });
  }

  private Family.Slot chosen(Model model) {
    return model.family().slot(slotName).orElseGet(model.family().slots()::getFirst);
  }

  private void chooseSlot(int index) {
    analysis.ifPresent(
        shown -> {
          slotName = shown.model().family().slotNames().get(index);
          show(shown);
        });
  }

  private static List<Response> offered(Family.Slot slot) {
    return PluginStore.catalog().responses().stream().filter(slot::admits).toList();
  }

  private void chooseResponse(int index) {
    List<Response> known = analysis.map(shown -> offered(chosen(shown.model()))).orElse(List.of());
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
                        text, chosen(shown.model()), known.get(index), catalog)));
  }

  private void enterFormula(String typed) {
    analysis.ifPresent(
        shown ->
            edits.apply(
                (text, catalog) ->
                    ModelEdits.withFormula(text, chosen(shown.model()).name(), typed, catalog),
                fault::show));
  }

  /**
   * A hybrid model's function as it is at the start, over its variable's range or about its start.
   */
  private static Figure atStart(Model model, Family.Slot slot) {
    String variable = slot.variable();
    Timing timing = model.timing();
    Expr formula = model.bind(model.function(slot.name()).expression());
    boolean timed = timing.departures(formula).contains(Departure.TIME);
    Expr still = timed ? formula.substitute(Timing.TIME, Expr.constant(timing.start())) : formula;
    double reach =
        Optional.ofNullable(model.ranges().get(variable))
            .map(Interval::upper)
            .filter(upper -> upper > 0 && Double.isFinite(upper))
            .orElse(REACH_OVER_START * Math.abs(model.initial().getOrDefault(variable, 0.0)));
    return Curves.figure(
        x -> still.substitute(variable, Expr.constant(x)).value().value(),
        variable,
        slot.name() + (timed ? " at t = " + Numbers.format(timing.start()) : ""),
        reach > 0 ? reach : REACH_OVER_START);
  }

  /** One of the model's functions, over the densities that its equilibria span. */
  private static Figure figure(Analysis analysis, Family.Slot slot) {
    Model model = analysis.model();
    double reach = highest(analysis, slot.variable());
    return model
        .curve(slot.name())
        .map(curve -> Curves.figure(curve, slot.name(), reach))
        .orElseGet(
            () -> sections(model, slot, reach, highest(analysis, slot.predator().orElseThrow())));
  }

  /** A function of prey and predator, for few, some and many predators. */
  private static Figure sections(Model model, Family.Slot slot, double reach, double usual) {
    List<Layer.Trace> traces = new ArrayList<>();
    for (double factor : new double[] {0.25, 1, 4}) {
      double predators = Numbers.round(factor * usual, 1);
      traces.add(
          Layer.Trace.of(
              slot.predator().orElseThrow() + " = " + Numbers.format(predators),
              Layer.Ink.series(traces.size()),
              Layer.Stroke.series(traces.size()),
              Curves.even(0, reach),
              model.section(slot, predators)::value));
    }
    return new Figure(
        new Figure.Axis(slot.variable(), 0, reach),
        Figure.Axis.fitting(
                slot.name(), traces.stream().flatMapToDouble(trace -> Arrays.stream(trace.ys())))
            .fromZero(),
        List.copyOf(traces));
  }

  private static double highest(Analysis analysis, String variable) {
    return Equilibria.of(analysis).all().stream()
        .mapToDouble(e -> e.at(variable).value())
        .filter(v -> v > 0)
        .max()
        .orElse(1);
  }
}
