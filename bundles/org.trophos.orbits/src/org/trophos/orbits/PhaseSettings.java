package org.trophos.orbits;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.analysis.Settings;
import org.trophos.document.Json;
import org.trophos.document.figure.Figure;
import org.trophos.flow.Axes;
import org.trophos.math.interval.Interval;

/**
 * What the user has chosen for the phase plane.
 *
 * @param window the part of each axis that is in view, by "x" and "y"; none for the whole plot
 * @param strobe whether a forced model shows one point for each period
 */
public record PhaseSettings(
    Axes axes,
    boolean logarithmic,
    List<Start> starts,
    Map<String, Interval> window,
    boolean strobe) {
  public static final Settings.Type<PhaseSettings> TYPE =
      new Settings.Type<>("phase", PhaseSettings::decode, PhaseSettings::encode);
  private static final int MOST_STARTS = 40;

  /** Where an orbit starts, and its direction in time: 1 or −1. */
  public record Start(Map<String, Double> state, int direction) {}

  public PhaseSettings with(Axes others) {
    return new PhaseSettings(others, logarithmic, starts, window, strobe);
  }

  public PhaseSettings inLogarithms(boolean on) {
    return new PhaseSettings(axes, on, starts, window, strobe);
  }

  public PhaseSettings onceAPeriod(boolean on) {
    return new PhaseSettings(axes, logarithmic, starts, window, on);
  }

  /** Past the limit, the last one is replaced. */
  public PhaseSettings adding(Start start) {
    return new PhaseSettings(
        axes,
        logarithmic,
        Stream.concat(starts.stream().limit(MOST_STARTS - 1), Stream.of(start)).toList(),
        window,
        strobe);
  }

  public PhaseSettings withoutStarts() {
    return new PhaseSettings(axes, logarithmic, List.of(), window, strobe);
  }

  /** No axes stand for the whole plot. */
  public PhaseSettings zoomed(List<Figure.Axis> seen) {
    Function<Figure.Axis, Interval> range = axis -> new Interval(axis.lower(), axis.upper());
    return new PhaseSettings(
        axes,
        logarithmic,
        starts,
        seen.isEmpty()
            ? Map.of()
            : new TreeMap<>(
                Map.of("x", range.apply(seen.getFirst()), "y", range.apply(seen.getLast()))),
        strobe);
  }

  /** The part of an axis for which arrows and nullclines are worked out. */
  Figure.Axis inView(Figure.Axis whole, String name) {
    Interval seen = window.getOrDefault(name, new Interval(whole.lower(), whole.upper()));
    return whole.between(seen.lower(), seen.upper());
  }

  private static PhaseSettings decode(Json json) {
    List<Start> starts =
        json.has("starts")
            ? json.objects(
                "starts",
                start ->
                    new Start(
                        start.object("state").entries(Json::number),
                        (int) start.number("direction")))
            : List.of();
    return new PhaseSettings(
        Axes.read(json),
        json.isSet("logarithmic"),
        starts,
        json.rangesAt("window"),
        json.isSet("strobe"));
  }

  private Json encode() {
    return new Json()
        .put("axes", axes.chosen())
        .put("logarithmic", logarithmic)
        .put(
            "starts",
            starts,
            start -> new Json().put("state", start.state()).put("direction", start.direction()))
        .put("window", Json.ranges(window))
        .put("strobe", strobe);
  }
}
