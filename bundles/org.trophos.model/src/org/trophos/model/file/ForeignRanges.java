package org.trophos.model.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/** The ranges of the variables in a format that has no word for them. */
final class ForeignRanges {
  private static final Interval SIGNED =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private ForeignRanges() {}

  /**
   * Those that are stated, and those of the other variables that may be negative.
   *
   * @param rates in terms of the variables and time alone, as the events are
   */
  static Map<String, Interval> of(
      Map<String, Expr> rates,
      List<HybridSigns.Change> events,
      Map<String, Double> initial,
      Map<String, Interval> stated,
      double startTime) {
    Map<String, Boolean> declared = new HashMap<>();
    stated.forEach((name, range) -> declared.put(name, range.lower() < 0));
    boolean smooth =
        events.isEmpty()
            && rates.values().stream()
                .allMatch(
                    rate ->
                        rates.keySet().containsAll(rate.symbols())
                            && !rate.has(op -> op.isSwitch() || op == Op.DELAY));
    Set<String> signed =
        smooth
            ? SignedVariables.of(rates, initial, declared)
            : HybridSigns.of(rates, events, initial, declared, startTime);
    Map<String, Interval> ranges = new LinkedHashMap<>();
    for (String name : rates.keySet()) {
      if (stated.containsKey(name) || signed.contains(name)) {
        ranges.put(name, stated.getOrDefault(name, SIGNED));
      }
    }
    return ranges;
  }
}
