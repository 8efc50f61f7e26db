package org.trophos.model;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * What a model says about time.
 *
 * @param clock whether t is time, and not a name of the model's own
 * @param start the time to which the initial values belong
 * @param period of the forcing, if the file states it
 * @param departures those of the rates and events as they are written
 */
public record Timing(
    boolean clock,
    double start,
    Optional<Formula> period,
    List<Event> events,
    Set<Departure> departures) {
  public static final String TIME = "t";

  /** With the departures that some rates have. */
  public Timing of(Collection<Expr> rates) {
    Set<Departure> found = EnumSet.noneOf(Departure.class);
    rates.forEach(rate -> found.addAll(departures(rate)));
    if (!events.isEmpty()) {
      found.add(Departure.EVENT);
    }
    return new Timing(clock, start, period, events, Collections.unmodifiableSet(found));
  }

  /** Those of one formula. */
  public Set<Departure> departures(Expr formula) {
    Set<Departure> found = EnumSet.noneOf(Departure.class);
    for (Expr node : formula.nodes()) {
      if (node.op().isSwitch()) {
        found.add(Departure.SWITCH);
      } else if (node.op() == Op.DELAY) {
        found.add(Departure.DELAY);
      } else if (clock && node.name().equals(TIME)) {
        found.add(Departure.TIME);
      }
    }
    return found;
  }

  /** As in "depends on time and has a delay". */
  public String predicate() {
    return departures.stream().map(Departure::predicate).collect(Collectors.joining(" and "));
  }
}
