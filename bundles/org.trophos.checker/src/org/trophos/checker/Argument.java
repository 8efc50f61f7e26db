package org.trophos.checker;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophos.analysis.Box;
import org.trophos.gause.proof.Choice;
import org.trophos.gause.proof.Conditions;
import org.trophos.gause.proof.WellPosed;
import org.trophos.math.interval.Interval;
import org.trophos.math.interval.Step;
import org.trophos.model.ExactModel;

/**
 * What settles a cell of parameters, with the numbers that an argument about Gause form has chosen.
 */
public record Argument(Ground ground, Map<Choice, Double> choices) {
  public static final Argument NONE = new Argument(Ground.OPEN, Map.of());

  /** The kinds of argument. */
  public enum Ground {
    DULAC,
    HARRISON,
    UNSTABLE,
    NO_COEXISTENCE,
    OPEN,
    HUANG,
    DIVERGENCE,
    PORTRAIT,
    WEB;

    /** Whether it is about Gause form, and so has steps. */
    boolean hasSteps() {
      return this != OPEN && this != PORTRAIT && this != WEB;
    }
  }

  /** Whether the chosen numbers are in the order that the argument takes for granted. */
  public boolean isOrdered() {
    double a = Choice.PREY_LOWER.in(choices);
    double b = Choice.PREY_UPPER.in(choices);
    double c = Choice.CAPACITY_LOWER.in(choices);
    double d = Choice.CAPACITY_UPPER.in(choices);
    boolean nested = 0 < a && a <= b && b < c && c <= d;
    boolean predators = choices.getOrDefault(Choice.MANY_PREDATORS, 1.0) > 0;
    return predators
        && choices.values().stream().allMatch(Double::isFinite)
        && switch (ground) {
          case DULAC, HUANG -> nested;
          case HARRISON ->
              nested
                  && 0 < Choice.FALL_FROM.in(choices)
                  && Choice.FALL_FROM.in(choices) <= a
                  && b <= Choice.FALL_TO.in(choices)
                  && Choice.FALL_TO.in(choices) <= d;
          case UNSTABLE -> 0 < a && a <= b;
          case NO_COEXISTENCE, DIVERGENCE -> 0 < d;
          case OPEN, PORTRAIT, WEB -> true;
        };
  }

  /**
   * Whether the equations as written are those that the steps are about, and the equilibrium is one
   * of their states. What is known for the whole box need not be shown for the cell.
   */
  public boolean appliesTo(WellPosed box, WellPosed cell, Conditions conditions) {
    Interval prey = new Interval(Choice.PREY_LOWER.in(choices), Choice.PREY_UPPER.in(choices));
    return switch (ground) {
      case DULAC, HARRISON, HUANG ->
          (box.holds() || cell.holds())
              && (cell.risesFromZero() || cell.containsNullcline(conditions, prey));
      case UNSTABLE ->
          (box.holds() || cell.hasValuesFor(conditions.terms().prey(), prey))
              && (cell.risesFromZero() && cell.risesWhereNegative()
                  || cell.containsNullcline(conditions, prey));
      // That h > 0 follows from h′ > 0 only if h has no jump.
      case NO_COEXISTENCE -> conditions.isLinear() || box.holds() || cell.holds();
      case DIVERGENCE -> box.holds() || cell.holds();
      case OPEN, PORTRAIT, WEB -> true;
    };
  }

  /** All else that has to be shown. Certificates depend on the order. */
  public List<Step> steps(Conditions conditions) {
    return switch (ground) {
      case DULAC ->
          Stream.concat(conditions.dulac(choices).stream(), conditions.standing(choices).stream())
              .toList();
      case HARRISON ->
          Stream.concat(
                  conditions.harrison(choices).stream(), conditions.standing(choices).stream())
              .toList();
      case HUANG ->
          Stream.concat(conditions.huang(choices).stream(), conditions.standing(choices).stream())
              .toList();
      case DIVERGENCE -> conditions.noCycle(choices);
      case UNSTABLE -> conditions.unstable(choices);
      case NO_COEXISTENCE -> conditions.noCoexistence(choices);
      case OPEN, PORTRAIT, WEB -> List.of();
    };
  }

  /** The model's values with a cell's ranges, and this argument's numbers. */
  public Map<String, Interval> values(ExactModel model, Box cell) {
    Map<String, Interval> values = Choice.bind(choices, model.values());
    values.putAll(cell.enclosure());
    return values;
  }
}
