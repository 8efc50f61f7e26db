package org.trophos.report.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.model.Model;
import org.trophos.model.VectorField;

/** What the user has chosen for the pictures of orbits, among a model's settings. */
public record OrbitSettings(Map<String, Double> values) {
  public static final String PHASE = "phase";
  public static final String SPACE = "space";
  public static final String SERIES = "series";
  public static final String DURATION = "series.until";
  public static final String AZIMUTH = "space.azimuth";
  public static final String ELEVATION = "space.elevation";
  private static final String START = "phase.start";
  private static final String WINDOW = "phase.window";
  private static final int MOST_STARTS = 40;

  /** Where an orbit starts, and its direction in time. */
  public record Start(double[] state, int direction) {}

  /**
   * The variables on a picture's axes; by default the highest trophic levels that the start has. A
   * small model repeats its last.
   */
  public List<Integer> axes(String picture, Model model, int count) {
    VectorField field = model.vectorField();
    List<String> order =
        Stream.concat(
                field.variables().stream().filter(name -> !field.populations().contains(name)),
                field.populations().stream())
            .sorted(
                Comparator.comparing(
                    name ->
                        field.populations().contains(name)
                            && model.initial().getOrDefault(name, 1.0) == 0,
                    Comparator.reverseOrder()))
            .toList();
    int skipped = field.populations().isEmpty() ? 0 : Math.max(0, order.size() - count);
    List<Integer> usual =
        IntStream.range(0, count)
            .mapToObj(
                k -> field.variables().indexOf(order.get(Math.min(skipped + k, order.size() - 1))))
            .toList();
    List<Integer> chosen =
        IntStream.range(0, count)
            .mapToObj(k -> values.getOrDefault(picture + ".axis" + k, -1.0).intValue())
            .toList();
    return chosen.stream().filter(index -> index >= 0 && index < order.size()).distinct().count()
            == count
        ? chosen
        : usual;
  }

  /** A variable that is on another axis changes places with this one's. */
  public void setAxis(String picture, List<Integer> before, int axis, int variable) {
    for (int k = 0; k < before.size(); k++) {
      values.put(
          picture + ".axis" + k,
          (double)
              (k == axis
                  ? variable
                  : before.get(k) == variable ? before.get(axis) : before.get(k)));
    }
  }

  public boolean isLogarithmic(String picture) {
    return values.getOrDefault(picture + ".log", 0.0) > 0;
  }

  public void setLogarithmic(String picture, boolean logarithmic) {
    values.put(picture + ".log", logarithmic ? 1.0 : 0.0);
  }

  public List<Start> starts(List<String> variables) {
    return IntStream.range(0, MOST_STARTS)
        .mapToObj(k -> START + k)
        .filter(
            key ->
                values.containsKey(key)
                    && variables.stream().allMatch(name -> values.containsKey(key + "." + name)))
        .map(
            key ->
                new Start(
                    variables.stream().mapToDouble(name -> values.get(key + "." + name)).toArray(),
                    values.get(key).intValue()))
        .toList();
  }

  /** Past the limit, the last one is replaced. */
  public void addStart(List<String> variables, Start start) {
    String key =
        START
            + IntStream.range(0, MOST_STARTS)
                .filter(k -> !values.containsKey(START + k))
                .findFirst()
                .orElse(MOST_STARTS - 1);
    values.put(key, (double) start.direction());
    IntStream.range(0, variables.size())
        .forEach(i -> values.put(key + "." + variables.get(i), start.state()[i]));
  }

  public void clearStarts() {
    values.keySet().removeIf(key -> key.startsWith(START));
  }

  /**
   * The part of the phase plane's first or second axis that is in view, for which arrows and
   * nullclines are worked out.
   */
  Figure.Axis window(Figure.Axis whole, int axis) {
    return whole.between(
        values.getOrDefault(WINDOW + axis + ".from", whole.lower()),
        values.getOrDefault(WINDOW + axis + ".to", whole.upper()));
  }

  /** No axes stand for the whole plot. */
  public void setWindow(List<Figure.Axis> axes) {
    values.keySet().removeIf(key -> key.startsWith(WINDOW));
    for (int k = 0; k < axes.size(); k++) {
      values.put(WINDOW + k + ".from", axes.get(k).lower());
      values.put(WINDOW + k + ".to", axes.get(k).upper());
    }
  }

  public double azimuth() {
    return values.getOrDefault(AZIMUTH, 35.0);
  }

  public double elevation() {
    return values.getOrDefault(ELEVATION, 22.0);
  }
}
