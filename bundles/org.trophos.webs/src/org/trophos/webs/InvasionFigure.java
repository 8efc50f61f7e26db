package org.trophos.webs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.analysis.Analysis;
import org.trophos.document.figure.Figure;
import org.trophos.document.figure.Layer;
import org.trophos.dynamics.Persistence;
import org.trophos.math.Numbers;

/**
 * Who can invade whom. The states on the boundary stand in rows by their number of populations,
 * with an arrow wherever the arrival of one population leads from one to another.
 */
final class InvasionFigure {
  private static final int MOST_STATES = 24;
  private static final double WIDTH = 1.5;

  /** Arrows stop this far short of a state. */
  private static final double GAP = 0.045;

  private static final double BARB = 0.035;

  /** How far along an arrow its words stand. Arrows cross at their middles. */
  private static final double CAPTION = 0.33;

  private final List<String> populations;
  private final List<Persistence.Community> states;
  private final List<Layer> layers = new ArrayList<>();

  private InvasionFigure(List<String> populations, List<Persistence.Community> residents) {
    this.populations = populations;
    states = new ArrayList<>(residents);
  }

  /** Nothing if there are no states, or too many to read. */
  static Optional<Figure> of(Analysis analysis) {
    List<Persistence.Community> residents = Persistence.residents(analysis);
    return residents.isEmpty() || residents.size() > MOST_STATES
        ? Optional.empty()
        : Optional.of(new InvasionFigure(analysis.field().populations(), residents).draw());
  }

  private Figure draw() {
    Persistence.Community whole = new Persistence.Community("", Map.of(), true);
    if (states.stream().anyMatch(state -> leads(state, whole))) {
      states.add(whole);
    }
    for (Persistence.Community from : states) {
      states.stream().filter(to -> leads(from, to)).forEach(to -> arrow(from, to));
    }
    for (Persistence.Community state : states) {
      double[] at = place(state);
      boolean resists =
          !state.rates().isEmpty() && state.rates().values().stream().noneMatch(rate -> rate > 0);
      layers.add(
          new Layer.Mark(
              state == whole ? "all together" : resists ? "cannot be invaded" : "can be invaded",
              state == whole ? Layer.Ink.GOOD : resists ? Layer.Ink.BAD : Layer.Ink.STRONG,
              state == whole || resists,
              at[0],
              at[1]));
      String name = name(state);
      layers.add(
          new Layer.Caption(
              name,
              Layer.Ink.STRONG,
              at[0] + (at[0] < WIDTH / 2 - 0.01 ? -1 : 1) * (0.06 + 0.016 * name.length()),
              at[1]));
    }
    return new Figure(
        new Figure.Axis("", -0.1, WIDTH + 0.1), new Figure.Axis("", -0.08, 1.08), layers);
  }

  private List<String> present(Persistence.Community state) {
    return populations.stream().filter(name -> !state.rates().containsKey(name)).toList();
  }

  private List<String> arrivals(Persistence.Community from, Persistence.Community to) {
    return present(to).stream().filter(from.rates()::containsKey).toList();
  }

  /** The stages of one population have one rate, and arrive together. */
  private boolean leads(Persistence.Community from, Persistence.Community to) {
    List<String> arrivals = arrivals(from, to);
    return from.leadsTo(to)
        && (arrivals.size() == 1
            || arrivals.size() > 1
                && states.stream()
                    .noneMatch(
                        other ->
                            from.leadsTo(other)
                                && arrivals(from, other).size() < arrivals.size()
                                && arrivals.containsAll(arrivals(from, other))))
        && (!to.rates().isEmpty()
            || states.stream().noneMatch(other -> !other.rates().isEmpty() && from.leadsTo(other)));
  }

  private String name(Persistence.Community state) {
    return (present(state).isEmpty() ? "none" : String.join(", ", present(state)))
        + (state.place().contains("cycle")
            ? " (cycle)"
            : state.place().contains("irregular") ? " (irregular)" : "");
  }

  /** The middle of a crowded row is raised, so that arrows along the row miss it. */
  private double[] place(Persistence.Community state) {
    List<Integer> sizes =
        states.stream().map(other -> present(other).size()).distinct().sorted().toList();
    List<Persistence.Community> row =
        states.stream().filter(other -> present(other).size() == present(state).size()).toList();
    double across = (row.indexOf(state) + 0.5) / row.size();
    int level = sizes.indexOf(present(state).size());
    double steps = Math.max(1, sizes.size() - 1);
    double droop = row.size() > 2 ? 1.6 * Math.pow(across - 0.5, 2) * 2.5 : 0;
    return new double[] {WIDTH * across, (level - droop) / steps};
  }

  private void arrow(Persistence.Community from, Persistence.Community to) {
    double[] a = place(from);
    double[] b = place(to);
    double length = Math.hypot(b[0] - a[0], b[1] - a[1]);
    double dx = (b[0] - a[0]) / length;
    double dy = (b[1] - a[1]) / length;
    double x = b[0] - GAP * dx;
    double y = b[1] - GAP * dy;
    layers.add(
        new Layer.Trace(
            "invasion, with its rate",
            Layer.Ink.MAIN,
            Layer.Stroke.THIN,
            new double[] {
              a[0] + GAP * dx, x, x - BARB * (dx + dy / 2), Double.NaN, x, x - BARB * (dx - dy / 2)
            },
            new double[] {
              a[1] + GAP * dy, y, y - BARB * (dy - dx / 2), Double.NaN, y, y - BARB * (dy + dx / 2)
            }));
    String invader = arrivals(from, to).getFirst();
    layers.add(
        new Layer.Caption(
            String.join(", ", arrivals(from, to))
                + ": "
                + Numbers.format(from.rates().get(invader), 2),
            Layer.Ink.MAIN,
            a[0] + CAPTION * length * dx + 0.11 * dy,
            a[1] + CAPTION * length * dy - 0.045 * dx));
  }
}
