package org.trophos.fitting.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.trophos.document.Words;
import org.trophos.fitting.series.Noise;
import org.trophos.fitting.series.SeriesColumns;
import org.trophos.fitting.table.DataTable;
import org.trophos.fitting.table.Notation;
import org.trophos.flow.Solution;
import org.trophos.model.Model;
import org.trophos.ui.Fields;
import org.trophos.ui.Palette;

/** Asks which column holds the time, which hold the model's variables, and which name the runs. */
final class SeriesForm {
  private static final String NONE = "–";
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(t|h|d|time|date|datetime|day|hour|week|month|year|min|minute)s?(\\P{L}.*)?");

  private final Combo time;
  private final Combo errors;
  private final Combo mark;
  private final List<Combo> groups = new ArrayList<>();
  private final Map<String, Combo> variables = new LinkedHashMap<>();

  /** The parent has a grid of six columns. */
  SeriesForm(Composite parent, Model model, Runnable changed) {
    time = combo(parent, "&Time:", "Time", changed);
    groups.add(combo(parent, "&Runs by:", "Runs by", changed));
    groups.add(combo(parent, "and:", "Runs also by", changed));
    errors = combo(parent, "&Errors:", "Errors", changed);
    Fields.show(errors, Arrays.stream(Noise.values()).map(Words::key).toList(), 0);
    mark = combo(parent, "Deci&mals:", "Decimal mark", changed);
    Fields.show(mark, List.of("point", "comma", "as found"), Notation.UNKNOWN.ordinal());
    GridDataFactory.swtDefaults().span(2, 1).applyTo(new Label(parent, SWT.NONE));
    Label heading =
        Fields.label(parent, Palette.MUTED, "The column of each variable that was measured");
    heading.setBackground(null);
    GridDataFactory.swtDefaults().span(6, 1).indent(0, 6).applyTo(heading);
    for (String name : Solution.columns(model)) {
      variables.put(name, combo(parent, name + ":", "Column of " + name, changed));
    }
  }

  /** Lists a table's columns, and guesses from their headers. */
  void offer(DataTable table) {
    List<String> names = table.names();
    List<String> optional = Stream.concat(Stream.of(NONE), names.stream()).toList();
    int clock =
        IntStream.range(0, names.size())
            .filter(k -> TIME.matcher(names.get(k)).matches())
            .findFirst()
            .orElse(0);
    Fields.show(time, names, clock);
    groups.forEach(group -> Fields.show(group, optional, 0));
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, names.size())
                .filter(
                    k ->
                        k != clock
                            && table.top().stream().anyMatch(row -> Notation.isNumber(row.cell(k))))
                .boxed()
                .toList());
    variables.values().forEach(combo -> Fields.show(combo, optional, 0));
    guess(left, (name, k) -> names.get(k).equals(name));
    guess(left, (name, k) -> names.get(k).equalsIgnoreCase(name));
    guess(left, (name, k) -> names.get(k).regionMatches(true, 0, name, 0, name.length()));
    guess(left, (name, k) -> variables.size() == 1);
  }

  /** A variable gets a column only if just one suits it. */
  private void guess(List<Integer> left, BiPredicate<String, Integer> suits) {
    variables.forEach(
        (name, combo) -> {
          List<Integer> found = left.stream().filter(k -> suits.test(name, k)).toList();
          if (combo.getSelectionIndex() == 0 && found.size() == 1) {
            combo.select(found.getFirst() + 1);
            left.removeAll(found);
          }
        });
  }

  /** Shows what {@link #columns} gave earlier. */
  void show(SeriesColumns chosen) {
    time.select(Integer.parseInt(chosen.time()) - 1);
    variables.forEach(
        (name, combo) -> combo.select(Integer.parseInt(chosen.observed().getOrDefault(name, "0"))));
    for (int g = 0; g < chosen.groups().size(); g++) {
      groups.get(g).select(Integer.parseInt(chosen.groups().get(g)));
    }
    errors.select(chosen.noise().ordinal());
    mark.select(chosen.mark().ordinal());
  }

  /** By their numbers, since headers may repeat. */
  SeriesColumns columns() {
    Map<String, String> observed = new LinkedHashMap<>();
    variables.forEach(
        (name, combo) -> observed.put(name, String.valueOf(combo.getSelectionIndex())));
    observed.values().removeIf("0"::equals);
    return new SeriesColumns(
        String.valueOf(time.getSelectionIndex() + 1),
        observed,
        groups.stream()
            .map(Combo::getSelectionIndex)
            .filter(place -> place > 0)
            .map(String::valueOf)
            .toList(),
        Noise.values()[errors.getSelectionIndex()],
        Notation.values()[mark.getSelectionIndex()]);
  }

  private static Combo combo(Composite parent, String label, String name, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = Fields.choice(parent, name, index -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).hint(175, SWT.DEFAULT).applyTo(combo);
    return combo;
  }
}
