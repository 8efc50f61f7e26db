package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.Estimate;
import org.trophos.math.expr.Expr;
import org.trophos.math.interval.Interval;

/**
 * A closed set of states, for each value of the parameters that vary.
 *
 * @param sides a range for each variable, and for each parameter that varies
 * @param limits formulas that are not positive in it
 * @param given variables that are formulas in the others there
 */
public record Region(
    Web web, Map<String, Interval> sides, List<Expr> limits, Map<String, Expr> given) {
  private static final int PASSES = 3;

  static Region orthant(Web web) {
    Map<String, Interval> sides = new LinkedHashMap<>();
    web.variables().forEach(name -> sides.put(name, Interval.NON_NEGATIVE));
    web.model().varied().forEach(name -> sides.put(name, web.value(name)));
    return new Region(web, sides, List.of(), Map.of());
  }

  /** Its axes are some names, at zero, and then the parameters that vary. */
  static Region ofParameters(Web web, List<String> names) {
    Map<String, Interval> sides = new LinkedHashMap<>();
    names.forEach(name -> sides.put(name, Interval.ZERO));
    web.model().varied().forEach(name -> sides.put(name, web.value(name)));
    return new Region(web, sides, List.of(), Map.of());
  }

  /** The sides of its axes. */
  public Interval[] cell() {
    return axes().stream().map(this::side).toArray(Interval[]::new);
  }

  public Interval side(String name) {
    return sides.getOrDefault(name, Interval.INVALID);
  }

  /** The variables that are not given. */
  public List<String> free() {
    return web.variables().stream().filter(name -> !given.containsKey(name)).toList();
  }

  /** Those and the parameters that vary: the coordinates of its points. */
  public List<String> axes() {
    return sides.keySet().stream().filter(name -> !given.containsKey(name)).toList();
  }

  public boolean isEmpty() {
    return sides.values().stream().anyMatch(side -> !side.isValid());
  }

  /** The variables that have no upper bound. */
  public List<String> unbounded() {
    return web.variables().stream().filter(name -> Double.isInfinite(side(name).upper())).toList();
  }

  /** The variables that are positive throughout. */
  public List<String> floored() {
    return web.variables().stream().filter(name -> side(name).lower() > 0).toList();
  }

  /** A formula in the axes alone. */
  public Expr restrict(Expr formula) {
    return given.isEmpty() ? formula : formula.expand(given);
  }

  /** All that is not positive in it, besides what the sides of its axes say. */
  public List<Expr> constraints() {
    List<Expr> all = new ArrayList<>(limits);
    given.forEach(
        (name, value) -> {
          if (value != Expr.ZERO) {
            all.add(Expr.constant(Estimate.exact(side(name).lower())).minus(value));
            if (Double.isFinite(side(name).upper())) {
              all.add(value.minus(Expr.constant(Estimate.exact(side(name).upper()))));
            }
          }
        });
    return all;
  }

  /** The part in which a formula is not positive. */
  public Region where(Expr limit) {
    List<Expr> more = new ArrayList<>(limits);
    more.add(limit);
    return new Region(web, sides, more, given).contracted();
  }

  /** The part in which a variable lies in a range. */
  public Region within(String variable, Interval range) {
    Map<String, Interval> narrower = new LinkedHashMap<>(sides);
    narrower.put(variable, side(variable).intersection(range));
    return new Region(web, narrower, limits, given).contracted();
  }

  /** The part in which a free variable is a formula in the other free ones. */
  Region giving(String variable, Expr value) {
    Map<String, Expr> more = new LinkedHashMap<>(given);
    more.replaceAll((name, earlier) -> earlier.expand(Map.of(variable, value)));
    more.put(variable, value);
    return new Region(web, sides, limits, more).contracted();
  }

  /** Narrows the sides to what the limits leave. A limit that is itself a side is then dropped. */
  private Region contracted() {
    List<Expr> all = new ArrayList<>(limits);
    given.forEach(
        (name, value) ->
            all.addAll(List.of(Expr.symbol(name).minus(value), value.minus(Expr.symbol(name)))));
    Map<String, Interval> narrower = new LinkedHashMap<>(sides);
    for (int pass = 0; pass < PASSES; pass++) {
      Map<String, Interval> before = new HashMap<>(narrower);
      all.forEach(limit -> narrow(narrower, limit));
      if (before.equals(narrower)) {
        break;
      }
    }
    return new Region(
        web, narrower, limits.stream().filter(limit -> !isSide(limit)).toList(), given);
  }

  private boolean isSide(Expr limit) {
    List<String> used = limit.symbols().stream().filter(sides::containsKey).toList();
    return used.size() == 1
        && web.variables().contains(used.getFirst())
        && limit.isAffineIn(used.getFirst())
        && web.enclose(limit.derivative(used.getFirst())).sign().isStrict();
  }

  /** a·v + rest ≤ 0 bounds v where a has one sign. */
  private void narrow(Map<String, Interval> box, Expr limit) {
    for (String name : limit.symbols()) {
      if (web.variables().contains(name) && limit.isAffineIn(name)) {
        Interval slope = web.enclose(limit.derivative(name), box);
        Interval edge =
            web.enclose(limit.expand(Map.of(name, Expr.ZERO)), box).negate().over(slope);
        if (edge.isValid()) {
          // Adding zero turns −0 into 0.
          box.merge(
              name,
              slope.lower() > 0
                  ? new Interval(Double.NEGATIVE_INFINITY, edge.upper() + 0.0)
                  : new Interval(edge.lower() + 0.0, Double.POSITIVE_INFINITY),
              Interval::intersection);
        }
      }
    }
  }
}
