package org.trophos.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.interval.Interval;
import org.trophos.model.formula.FormulaParser;

/**
 * Holds the parameters that are formulas to the bounds that a family declares. Proofs take those
 * for granted, as when the dilution rate makes a chemostat's mass settle, so this uses intervals.
 */
public final class DerivedBounds {
  /** So many halvings may be spent on an enclosure that is too wide. */
  private static final int MOST_SPLITS = 12;

  private DerivedBounds() {}

  /**
   * The first parameter that may leave its bounds while others range, with words that say so.
   *
   * @param toZero whether one that must be positive may just reach 0
   */
  public static Optional<Map.Entry<String, String>> breach(
      Model model, Map<String, Interval> ranges, boolean toZero) {
    Map<String, Interval> values = new HashMap<>(Map.of(FormulaParser.PI, Interval.PI));
    model
        .parameters()
        .forEach(
            (name, value) -> values.put(name, ranges.getOrDefault(name, Interval.decimal(value))));
    for (Map.Entry<String, Formula> derived : model.derived().entrySet()) {
      String name = derived.getKey();
      Expr formula = derived.getValue().expression();
      Bounds bounds = model.family().parameter(name).map(Parameter::bounds).orElse(Bounds.ANY);
      // A switch makes the model hybrid, and its smooth form is held to the bounds in turn.
      if (!bounds.equals(Bounds.ANY)
          && !formula.has(Op::isSwitch)
          && values.keySet().containsAll(formula.symbols())
          && !stays(formula, values, bounds.positive() && !toZero, MOST_SPLITS)) {
        return Optional.of(
            Map.entry(
                name,
                name
                    + " = "
                    + derived.getValue().text().strip()
                    + " must be "
                    + bounds.requirement(-1)
                    + (ranges.isEmpty()
                        ? ", and is " + Numbers.format(model.parameter(name))
                        : " over the whole range; narrow that")));
      }
    }
    return Optional.empty();
  }

  /** A family's bounds are all at zero. No proof needs those that allow zero itself. */
  private static boolean stays(
      Expr formula, Map<String, Interval> values, boolean strictly, int splits) {
    Interval value = Program.enclose(formula, values);
    if (strictly
        ? value.lower() > 0
        : value.lower() >= -1e-12 * Math.abs(value.upper()) - Double.MIN_NORMAL) {
      return true;
    }
    Optional<String> widest =
        formula.symbols().stream()
            .max(
                Comparator.comparingDouble(
                    name -> relativeWidth(values.getOrDefault(name, Interval.ONE))));
    if (splits == 0 || widest.isEmpty()) {
      return false;
    }
    Interval whole = values.getOrDefault(widest.get(), Interval.ONE);
    return Stream.of(
            new Interval(whole.lower(), whole.middle()),
            new Interval(whole.middle(), whole.upper()))
        .allMatch(
            half -> {
              Map<String, Interval> part = new HashMap<>(values);
              part.put(widest.get(), half);
              return stays(formula, part, strictly, splits - 1);
            });
  }

  private static double relativeWidth(Interval range) {
    return (range.upper() - range.lower())
        / (Math.abs(range.lower()) + Math.abs(range.upper()) + Double.MIN_NORMAL);
  }
}
