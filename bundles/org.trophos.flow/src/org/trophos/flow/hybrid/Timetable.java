package org.trophos.flow.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.math.linear.Vectors;
import org.trophos.model.Event;
import org.trophos.model.hybrid.HybridSystem;

/**
 * When the switches change that depend on time alone, and when the timed events fall. None of it
 * rests on samples, so no pulse is too brief: a linear margin is solved, and any other is searched
 * in interval arithmetic.
 */
final class Timetable {
  /** Times that differ by less than this share are one, as 3 × 0.1 and 0.3 are. */
  private static final double SIMULTANEOUS = 1e-14;

  /** A periodic analysis asks about the same times again and again. */
  private static final int MOST_REMEMBERED = 512;

  private static final int MOST_CELLS = 4000;

  private final HybridSystem system;
  private final List<Program> margins = new ArrayList<>();
  private final boolean[] linear;
  private final Map<Double, Spell> remembered = new HashMap<>();
  private double[] values = {};
  private List<double[]> times = List.of();
  private int cells;

  /** The clocks at one time and just after it, and until when they stay so. */
  record Spell(double[] instant, double[] clocks, double end) {}

  Timetable(HybridSystem system) {
    this.system = system;
    List<String> symbols = new ArrayList<>(List.of(HybridSystem.TIME));
    system.clocks().forEach(clock -> symbols.add(clock.symbol()));
    symbols.addAll(system.varied());
    linear = new boolean[system.clocks().size()];
    for (HybridSystem.Switch clock : system.clocks()) {
      linear[margins.size()] = clock.margin().isAffineIn(HybridSystem.TIME);
      margins.add(
          new Program(
              symbols, List.of(clock.margin(), clock.margin().derivative(HybridSystem.TIME))));
    }
  }

  /** The last time that is still the same as the given one. */
  static double justAfter(double time) {
    return time + Math.max(SIMULTANEOUS * Math.abs(time), Double.MIN_NORMAL);
  }

  void at(double[] parameterValues) {
    values = parameterValues;
    remembered.clear();
    times =
        system.jumps().stream()
            .map(
                jump ->
                    jump.trigger() == Event.Trigger.WHEN
                        ? new double[0]
                        : new Program(system.varied(), jump.triggers()).evaluate(values))
            .toList();
    times.forEach(Arrays::sort);
  }

  /** The first time of an event that is later than the given one; infinite if there is none. */
  double due(int event, double after) {
    double[] own = times.get(event);
    if (system.jumps().get(event).trigger() == Event.Trigger.EVERY) {
      double count = Math.floor(after / own[0]) + 1;
      return (count * own[0] > after ? count : count + 1) * own[0];
    }
    return Arrays.stream(own)
        .filter(time -> time > after)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  Spell from(double time) {
    return remembered.size() < MOST_REMEMBERED || remembered.containsKey(time)
        ? remembered.computeIfAbsent(time, any -> find(justAfter(time)))
        : find(justAfter(time));
  }

  private Spell find(double time) {
    double[] given = Vectors.join(new double[1 + linear.length], values);
    double end = Double.POSITIVE_INFINITY;
    for (int k = 0; k < linear.length; k++) {
      if (linear[k]) {
        end = Math.min(end, solve(k, given, time));
      } else {
        given[1 + k] = reading(k, given, time);
      }
    }
    for (int k = 0; k < linear.length; k++) {
      if (!linear[k]) {
        // Where nothing else ends the spell, the search looks only so far ahead.
        end = Math.min(end, time + Math.max(1, Math.abs(time)));
        cells = 0;
        end = Math.min(end, search(k, given, time, end));
      }
    }
    double[] clocks = Arrays.copyOfRange(given, 1, 1 + linear.length);
    double[] instant = clocks.clone();
    given[0] = 0;
    for (int k = 0; k < linear.length && !system.jumps().isEmpty(); k++) {
      double[] line = margins.get(k).evaluate(given);
      instant[k] =
          linear[k]
                  && !system.clocks().get(k).counts()
                  && Math.abs(line[0] / line[1] + time) <= 2 * (justAfter(time) - time)
              ? 0
              : clocks[k];
    }
    return new Spell(instant, clocks, end);
  }

  /** Sets a linear clock, and gives the time of its next change. */
  private double solve(int clock, double[] given, double time) {
    given[0] = 0;
    double[] line = margins.get(clock).evaluate(given);
    double slope = line[1];
    if (!(Math.abs(slope) > 0)) {
      given[1 + clock] = reading(clock, given, time);
      return Double.POSITIVE_INFINITY;
    }
    if (!system.clocks().get(clock).counts()) {
      double root = -line[0] / slope;
      given[1 + clock] = root > time ? -Math.signum(slope) : Math.signum(slope);
      return root > time ? root : Double.POSITIVE_INFINITY;
    }
    double count = Math.floor(line[0] + slope * time);
    double edge = slope > 0 ? 1 : 0;
    count += (count + edge - line[0]) / slope > time ? 0 : Math.signum(slope);
    given[1 + clock] = count;
    return Math.max((count + edge - line[0]) / slope, time);
  }

  private double reading(int clock, double[] given, double time) {
    given[0] = time;
    return reading(clock, margins.get(clock).evaluate(given)[0]);
  }

  private double reading(int clock, double margin) {
    return system.clocks().get(clock).counts() ? Math.floor(margin) : Math.signum(margin) + 0.0;
  }

  /** The first time in a range at which a clock reads otherwise than it is set; else infinite. */
  private double search(int clock, double[] given, double from, double to) {
    Interval[] cell = Arrays.stream(given).mapToObj(Interval::point).toArray(Interval[]::new);
    cell[0] = new Interval(from, to);
    Interval[] enclosed = margins.get(clock).enclose(cell);
    double setting = given[1 + clock];
    if (reading(clock, enclosed[0].lower()) == setting
        && reading(clock, enclosed[0].upper()) == setting) {
      return Double.POSITIVE_INFINITY;
    }
    boolean monotonic =
        enclosed[0].isValid() && (enclosed[1].lower() >= 0 || enclosed[1].upper() <= 0);
    if (monotonic || to <= justAfter(from) || ++cells > MOST_CELLS) {
      return bisect(clock, given, from, to);
    }
    double middle = (from + to) / 2;
    double first = search(clock, given, from, middle);
    return first <= middle ? first : search(clock, given, middle, to);
  }

  private double bisect(int clock, double[] given, double from, double to) {
    if (Double.compare(reading(clock, given, to), given[1 + clock]) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double before = from;
    double after = to;
    for (double middle = (from + to) / 2;
        middle > before && middle < after;
        middle = (before + after) / 2) {
      boolean same = Double.compare(reading(clock, given, middle), given[1 + clock]) == 0;
      before = same ? middle : before;
      after = same ? after : middle;
    }
    return after;
  }
}
