package org.trophos.fitting.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trophos.document.Words;
import org.trophos.fitting.Design;
import org.trophos.fitting.Errors;
import org.trophos.fitting.Experiment;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Notation;
import org.trophos.ui.Fields;

/** The choices that make a table an experiment. */
final class ExperimentForm {
  private static final String NONE = "–";
  private static final List<String> DESIGNS =
      List.of("Rates were measured", "Eaten prey were replaced", "The prey ran down");

  private final Combo x;
  private final Combo y;
  private final List<Combo> groups;
  private final Combo design;
  private final Combo errors;
  private final Combo time;
  private final Combo predators;
  private final Combo notation;

  /** Adds labels and fields to a parent with four columns. */
  ExperimentForm(Composite parent, Runnable changed) {
    x = field(parent, "Prey &density:", SWT.READ_ONLY, changed);
    y = field(parent, "Prey &eaten:", SWT.READ_ONLY, changed);
    design = field(parent, "Desi&gn:", SWT.READ_ONLY, () -> {});
    errors = field(parent, "Err&ors:", SWT.READ_ONLY, changed);
    time = field(parent, "&Time:", SWT.NONE, changed);
    predators = field(parent, "Predator&s:", SWT.NONE, changed);
    groups =
        List.of(
            field(parent, "Gro&up by:", SWT.READ_ONLY, changed),
            field(parent, "And b&y:", SWT.READ_ONLY, changed));
    notation = field(parent, "Decimal &mark:", SWT.READ_ONLY, changed);
    predators.setToolTipText(
        "Counts are of all the predators in a trial, and a rate is that of one. If their number varies, responses that depend on it are fitted too.");
    Fields.show(design, DESIGNS, 0);
    Fields.show(errors, Arrays.stream(Errors.values()).map(Words::heading).toList(), 0);
    Fields.show(
        notation, List.of("Point", "Comma", "As the data show"), Notation.UNKNOWN.ordinal());
    design.addListener(
        SWT.Selection,
        event -> {
          errors.select(design().usualErrors().ordinal());
          changed.run();
        });
  }

  /**
   * Proposes the first two columns of numbers, by their names where those are telling. Nothing that
   * described the last table's cells is kept.
   */
  void offer(DataTable table) {
    List<String> names = table.names();
    List<Integer> numeric =
        IntStream.range(0, names.size())
            .filter(k -> table.top().stream().anyMatch(row -> Notation.isNumber(row.cell(k))))
            .boxed()
            .toList();
    Predicate<Integer> eaten = k -> names.get(k).matches("(?i).*(eat|kill|consum|rate|attack).*");
    int density =
        numeric.stream()
            .filter(eaten.negate())
            .filter(k -> names.get(k).matches("(?i).*(dens|prey|init|offer).*"))
            .findFirst()
            .orElse(numeric.stream().findFirst().orElse(0));
    Fields.show(x, names, density);
    Fields.show(
        y,
        names,
        numeric.stream()
            .filter(k -> k != density)
            .min(Comparator.comparing(k -> !eaten.test(k)))
            .orElse(1));
    groups.forEach(
        group -> Fields.show(group, Stream.concat(Stream.of(NONE), names.stream()).toList(), 0));
    notation.select(Notation.UNKNOWN.ordinal());
    for (Combo constant : List.of(time, predators)) {
      constant.setItems(
          names.stream().filter(name -> !Notation.isNumber(name)).toArray(String[]::new));
      constant.setText("1");
    }
  }

  /** Shows the choices that were made in this form before. */
  void show(Experiment experiment) {
    x.select(Integer.parseInt(experiment.x()) - 1);
    y.select(Integer.parseInt(experiment.y()) - 1);
    for (int k = 0; k < groups.size(); k++) {
      groups
          .get(k)
          .select(
              k < experiment.groups().size() ? Integer.parseInt(experiment.groups().get(k)) : 0);
    }
    design.select(experiment.design().ordinal());
    errors.select(experiment.errors().ordinal());
    time.setText(experiment.time());
    predators.setText(experiment.predators());
    notation.select(experiment.mark().ordinal());
  }

  Experiment experiment() {
    boolean timed = design() != Design.RATE;
    time.setEnabled(timed);
    return new Experiment(
        String.valueOf(x.getSelectionIndex() + 1),
        String.valueOf(y.getSelectionIndex() + 1),
        groups.stream()
            .map(Combo::getSelectionIndex)
            .filter(index -> index > 0)
            .map(String::valueOf)
            .toList(),
        design(),
        Errors.values()[errors.getSelectionIndex()],
        timed ? time.getText() : "1",
        predators.getText(),
        Notation.values()[notation.getSelectionIndex()]);
  }

  private Design design() {
    return Design.values()[design.getSelectionIndex()];
  }

  private static Combo field(Composite parent, String label, int style, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, style);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(combo);
    combo.addListener(style == SWT.READ_ONLY ? SWT.Selection : SWT.Modify, event -> changed.run());
    return combo;
  }
}
