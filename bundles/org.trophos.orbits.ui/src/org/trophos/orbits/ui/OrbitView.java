package org.trophos.orbits.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trophos.analysis.Analysis;
import org.trophos.analysis.Settings;
import org.trophos.document.Sheet;
import org.trophos.flow.Axes;
import org.trophos.flow.Orbit;
import org.trophos.flow.Solution;
import org.trophos.ui.AnalysisView;
import org.trophos.ui.Arrangement;
import org.trophos.ui.Content;
import org.trophos.ui.Exports;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;
import org.trophos.ui.typeset.LocalFonts;

/** What the views of orbits share: a choice of variables, of logarithms, and an export. */
abstract class OrbitView<T> extends AnalysisView {
  private final Settings.Type<T> kind;
  private final List<Combo> choices = new ArrayList<>();
  private Optional<Button> logarithms = Optional.empty();
  private Optional<Label> remark = Optional.empty();
  private List<String> variables = List.of();
  private List<String> columns = List.of();
  private Axes axes = Axes.USUAL;
  private Map<String, Orbit> orbits = Map.of();

  OrbitView(Settings.Type<T> kind) {
    super(SWT.VERTICAL);
    this.kind = kind;
  }

  @Override
  protected final boolean awaitsProof() {
    return false;
  }

  final List<String> variables() {
    return variables;
  }

  final void adjust(UnaryOperator<T> edit) {
    change(kind, edit);
  }

  final void addAxes(Composite parent, BiFunction<T, Axes, T> choice, String... names) {
    for (String name : names) {
      int axis = choices.size();
      choices.add(
          Fields.choice(
              parent,
              name,
              variable -> reframe(settings -> choice.apply(settings, axes.with(axis, variable)))));
      choices.getLast().setToolTipText(name);
      choices.getLast().setLayoutData(new RowData(72, SWT.DEFAULT));
    }
  }

  final void addLogarithms(Composite parent, BiFunction<T, Boolean, T> choice) {
    logarithms =
        Optional.of(
            Fields.check(parent, "Log", on -> reframe(settings -> choice.apply(settings, on))));
  }

  @Override
  protected final List<IAction> ownExports() {
    return orbits.isEmpty()
        ? List.of()
        : List.of(
            Fields.action(
                "&Orbits…",
                () ->
                    Exports.text("Export Orbits", "orbits.csv", () -> Orbit.csv(columns, orbits))));
  }

  @Override
  protected final Arrangement arrangement() {
    return Arrangement.PLOTS;
  }

  /** A remark that ends the row of controls, since the words are not in sight. */
  final void addRemark(Composite parent) {
    remark = Optional.of(Fields.label(parent, Palette.MUTED, ""));
    remark.get().setFont(LocalFonts.smaller());
  }

  final void remark(String words, String more) {
    remark
        .filter(label -> !label.getText().equals(words))
        .ifPresent(
            label -> {
              label.setText(words);
              label.requestLayout();
            });
    remark.ifPresent(label -> label.setToolTipText(more.replace("&", "&&")));
  }

  /** A sheet, with the controls brought up to date and then whatever else the view must do. */
  final Content content(
      Sheet sheet,
      Analysis analysis,
      Axes chosen,
      boolean logarithmic,
      Map<String, Orbit> drawn,
      Runnable more) {

    Runnable update =
        () -> {
          variables = analysis.model().family().variableNames();
          axes = new Axes(chosen.in(analysis.model(), choices.size()));
          orbits = drawn;
          columns =
              Solution.columns(analysis.model())
                  .subList(
                      0,
                      drawn.values().stream()
                          .mapToInt(orbit -> orbit.states().getFirst().length)
                          .findFirst()
                          .orElse(0));
          IntStream.range(0, choices.size())
              .forEach(k -> Fields.show(choices.get(k), variables, axes.chosen().get(k)));
          logarithms.ifPresent(box -> box.setSelection(logarithmic));
          more.run();
        };
    return new Content(
        sheet.page(),
        sheet.figures(),
        sheet.figures().isEmpty() ? Optional.empty() : Optional.of(update));
  }

  final void reframe(UnaryOperator<T> change) {
    resetZoom();
    adjust(change);
  }
}
