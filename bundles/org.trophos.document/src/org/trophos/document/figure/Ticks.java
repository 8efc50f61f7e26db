package org.trophos.document.figure;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The labelled positions on an axis: round numbers, as many as have room. */
public final class Ticks {
  private static final int DIGITS = 10;
  private static final int MOST = 12;

  private Ticks() {}

  /**
   * Labels by position, in rising order.
   *
   * @param length of the axis on the surface
   * @param room that a label needs along the axis, with the gap to the next
   */
  public static Map<Double, String> of(
      Figure.Axis axis, double length, ToDoubleFunction<String> room) {
    Map<Double, String> ticks = Map.of();
    double decade = Math.pow(10, Math.floor(Math.log10(axis.span() / MOST)));
    for (double factor : new double[] {1, 2, 5, 10, 20, 50, 100}) {
      // A logarithmic axis of some length is labelled at whole decades.
      double step = Math.max(axis.logarithmic() && axis.span() >= 2 ? 1 : 0, factor * decade);
      if (step >= axis.span() / MOST) {
        Map<Double, String> next = every(axis, step);
        if (next.size() < 2 && !ticks.isEmpty()) {
          return ends(ticks);
        }
        ticks = next;
        if (ticks.values().stream()
            .allMatch(label -> room.applyAsDouble(label) <= length * step / axis.span())) {
          break;
        }
      }
    }
    return ticks;
  }

  /** One label would give no scale, so the two that are furthest apart stay. */
  private static Map<Double, String> ends(Map<Double, String> ticks) {
    TreeMap<Double, String> ends = new TreeMap<>(ticks);
    ends.subMap(ends.firstKey(), false, ends.lastKey(), false).clear();
    return ends;
  }

  private static Map<Double, String> every(Figure.Axis axis, double step) {
    Map<Double, String> ticks = new LinkedHashMap<>();
    double first = Math.ceil(axis.lower() / step - 1e-9);
    for (int k = 0; k <= MOST && (first + k) * step <= axis.upper() + 1e-9 * step; k++) {
      ticks.put((first + k) * step, axis.format((first + k) * step + 0.0, DIGITS));
    }
    return ticks;
  }
}
