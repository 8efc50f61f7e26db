package org.trophos.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sudden changes of some variables.
 *
 * @param triggers one interval or one condition, or any number of times
 * @param changes the new values, all from those just before
 */
public record Event(Trigger trigger, List<Formula> triggers, Map<String, Formula> changes) {
  /** What sets it off. Each is the key of that name in a file. */
  public enum Trigger {
    EVERY,
    AT,
    WHEN;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public List<Formula> formulas() {
    return Stream.concat(triggers.stream(), changes.values().stream()).toList();
  }

  /** As in "every 24: x → 0.1*x". */
  @Override
  public String toString() {
    return trigger.key()
        + " "
        + triggers.stream().map(Formula::text).collect(Collectors.joining(", "))
        + ": "
        + changes.entrySet().stream()
            .map(change -> change.getKey() + " → " + change.getValue().text())
            .collect(Collectors.joining(", "));
  }
}
