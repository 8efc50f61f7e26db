package org.trophos.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.math.Numbers;
import org.trophos.math.interval.Interval;
import org.trophos.model.Bounds;
import org.trophos.model.DerivedBounds;
import org.trophos.model.Model;

/** A closed range for each of some parameters, with ends that are read as decimals. */
public record Box(Map<String, Interval> ranges) {
  public static final int MOST_PARAMETERS = 6;
  public static final Box EMPTY = new Box(Map.of());

  public List<String> names() {
    return List.copyOf(ranges.keySet());
  }

  public Interval range(String name) {
    return Objects.requireNonNull(ranges.get(name), name);
  }

  public Box with(String name, double lower, double upper) {
    Map<String, Interval> changed = new LinkedHashMap<>(ranges);
    changed.put(name, new Interval(lower, upper));
    return new Box(changed);
  }

  /** Why the model's parameters cannot range over this box, if they cannot. */
  public Optional<String> objection(Model model) {
    return objection(model, false);
  }

  /**
   * The same, where a range may start at 0 although the parameter must be positive, if so asked.
   */
  public Optional<String> objection(Model model, boolean fromZero) {
    if (ranges.size() > MOST_PARAMETERS) {
      return Optional.of("at most " + MOST_PARAMETERS + " parameters can vary; fix the others");
    }
    for (String name : names()) {
      Interval range = range(name);
      if (!model.parameters().containsKey(name)) {
        return model.whyNotFree(name);
      }
      if (!(range.isValid() && Double.isFinite(range.upper() - range.lower()))) {
        return Optional.of("the range of " + name + " must go from the lower number to the higher");
      }
      Bounds bounds = model.declaration(name).bounds();
      for (double end : new double[] {range.lower(), range.upper()}) {
        if (!bounds.contains(
            fromZero && end == 0 && range.upper() > 0 && bounds.positive()
                ? Double.MIN_VALUE
                : end)) {
          return Optional.of(
              name
                  + " cannot be "
                  + Numbers.format(end)
                  + "; it must be "
                  + bounds.requirement(end));
        }
      }
    }
    return DerivedBounds.breach(model, enclosure(), fromZero).map(Map.Entry::getValue);
  }

  /** The ranges widened so that they hold their decimal ends. */
  public Map<String, Interval> enclosure() {
    Map<String, Interval> wider = new LinkedHashMap<>(ranges);
    wider.replaceAll(
        (name, range) -> Interval.decimal(range.lower()).hull(Interval.decimal(range.upper())));
    return wider;
  }

  /** The part of the whole that this one takes up. */
  public double shareOf(Box whole) {
    return names().stream()
        .mapToDouble(
            name ->
                width(whole.range(name)) > 0 ? width(range(name)) / width(whole.range(name)) : 1)
        .reduce(1, (a, b) -> a * b);
  }

  @Override
  public String toString() {
    return names().stream()
        .map(
            name ->
                Numbers.literal(range(name).lower())
                    + " ≤ "
                    + name
                    + " ≤ "
                    + Numbers.literal(range(name).upper()))
        .collect(Collectors.joining(", "));
  }

  private static double width(Interval range) {
    return range.upper() - range.lower();
  }
}
