package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;

/**
 * Puts SBML's events into a model's terms. There, events of one moment go in the file's order,
 * those with a time first; each sees what the ones before have done; and none is called off.
 */
final class Schedule {
  private final SbmlFile file;
  private final Network network;
  private final Quantities quantities;
  private final List<Happening> order = new ArrayList<>();
  private final List<Jump> jumps = new ArrayList<>();

  /** Times go before conditions, so if one time must be a condition, all are. */
  private boolean timed;

  private Schedule(SbmlFile file, Network network) {
    this.file = file;
    this.network = network;
    quantities = network.quantities();
  }

  static List<Jump> of(SbmlFile file, Network network) throws SbmlException {
    List<Happening> all = new ArrayList<>();
    for (org.sbml.jsbml.Event event : file.model().getListOfEvents()) {
      Happening happening = Happening.of(event, file, network);
      if (happening.values().isEmpty()) {
        file.notes()
            .add(
                happening
                    .tag()
                    .remark(happening.tag().label() + " assigns nothing, so it does nothing"));
      } else {
        all.add(happening);
      }
    }
    all.sort(Comparator.comparingDouble(Happening::rank).reversed());
    Schedule schedule = new Schedule(file, network);
    all.forEach(schedule::place);
    schedule.timed =
        all.stream().filter(event -> event.moment().isPresent()).allMatch(schedule::canGoFirst);
    for (Happening event : schedule.order) {
      schedule.check(event);
    }
    schedule.write();
    return schedule.jumps;
  }

  /** One that needs the old values goes first, if no other can tell. */
  private void place(Happening event) {
    boolean first =
        isOvertaken(event, order)
            && order.stream()
                .filter(event::mayMeet)
                .noneMatch(other -> event.affects(other) || other.touches(event.watched()));
    order.add(first ? 0 : order.size(), event);
  }

  private static boolean isOvertaken(Happening event, List<Happening> earlier) {
    return event.early()
        && earlier.stream().anyMatch(other -> other.mayMeet(event) && other.touches(event.reads()));
  }

  private List<Happening> before(Happening event) {
    return order.stream().takeWhile(other -> other != event).toList();
  }

  /** Finds what the order of a file cannot say. */
  private void check(Happening event) throws SbmlException {
    List<Happening> rivals =
        order.stream().filter(other -> other != event && other.interferes(event)).toList();
    if (Double.isNaN(event.rank()) && !rivals.isEmpty()) {
      throw event
          .tag()
          .fault(
              event.tag().label()
                  + " has a priority that varies, which is not supported; make it a constant");
    }
    for (Happening earlier : before(event).stream().filter(event::mayMeet).toList()) {
      if (!event.persistent()
          && earlier.touches(event.watched())
          && !(isTimed(earlier) && !isTimed(event))) {
        doubt(earlier, event, true, "is not persistent, and may be called off");
      }
      if (Double.isFinite(event.rank())
          && event.rank() == earlier.rank()
          && isOrderSeen(earlier, event)) {
        doubt(earlier, event, true, "has the same priority, so that their order is random");
      }
      checkFollowers(earlier, event, rivals);
    }
  }

  /** The earlier one may change a trigger while the other is pending. */
  private void checkFollowers(Happening earlier, Happening event, List<Happening> rivals)
      throws SbmlException {
    if (earlier.meets(event)
        && earlier.rank() > event.rank()
        && earlier.touches(earlier.watched())
        && event.touches(earlier.watched())) {
      doubt(earlier, event, false, "may set that off again at once");
    }
    for (Happening third : rivals) {
      if (third != earlier && earlier.touches(third.watched()) && cutsIn(third, event)) {
        // One that waits its turn and can be called off differs only if its trigger goes off and
        // on again.
        boolean waits = third.rank() < event.rank() && !third.early() && !third.persistent();
        doubt(
            earlier,
            event,
            !waits,
            "may be pending when that changes the trigger of " + third.tag().label());
      }
    }
  }

  /** Whether it matters that a new event is looked at only after a pending one has acted. */
  private static boolean cutsIn(Happening next, Happening pending) {
    return next.rank() > pending.rank()
        || pending.touches(next.watched())
        || next.early() && pending.touches(next.reads());
  }

  private static boolean isOrderSeen(Happening a, Happening b) {
    return a.touches(b.writes())
        || a.touches(b.watched())
        || b.touches(a.watched())
        || !b.early() && a.touches(b.reads())
        || !a.early() && b.touches(a.reads());
  }

  /** A refusal if it is grave and the two are bound to fire together, and else a note. */
  private void doubt(Happening earlier, Happening event, boolean grave, String trouble)
      throws SbmlException {
    String facts =
        event.tag().label()
            + " "
            + (earlier.meets(event) ? "fires" : "could fire")
            + " together with "
            + earlier.tag().label()
            + ", and "
            + trouble;
    if (grave && earlier.meets(event)) {
      throw event.tag().fault(facts + ", which is not supported; make them one event");
    }
    file.notes()
        .add(
            event
                .tag()
                .remark(facts + "; that is not followed, so such events go one after the other"));
  }

  private boolean isTimed(Happening event) {
    return timed && event.moment().isPresent();
  }

  /** Whether it is right to act before the conditions of the same moment are looked at. */
  private boolean canGoFirst(Happening event) {
    return order.stream()
        .filter(
            other ->
                other != event
                    && other.moment().isEmpty()
                    && other.watchesTime()
                    && other.interferes(event))
        .allMatch(
            other ->
                event.rank() > other.rank()
                    && !other.early()
                    && !(other.persistent() && event.touches(other.watched())));
  }

  private void write() throws SbmlException {
    List<Map<String, Expr>> values = new ArrayList<>();
    for (Happening event : order) {
      Map<String, Expr> own = new LinkedHashMap<>(event.values());
      if (timed) {
        event
            .moment()
            .flatMap(Moment::counter)
            .ifPresent(
                counter -> {
                  own.remove(counter);
                  quantities.forget(counter);
                });
      }
      values.add(isOvertaken(event, before(event)) ? kept(event, own) : own);
    }
    for (int i = 0; i < order.size(); i++) {
      add(order.get(i), network.changes(values.get(i)));
    }
  }

  /** Further variables keep the values from before any event of the moment has acted. */
  private Map<String, Expr> kept(Happening event, Map<String, Expr> own) throws SbmlException {
    Map<String, Expr> keeping = new LinkedHashMap<>();
    Map<String, Expr> values = new LinkedHashMap<>(own);
    values.replaceAll(
        (id, value) -> {
          String name = quantities.fresh(id + "_next");
          quantities.start(name, event.tag(), Expr.ZERO);
          quantities.move(name, Expr.ZERO);
          keeping.put(name, value);
          return Expr.symbol(name);
        });
    add(event, keeping);
    return values;
  }

  private void add(Happening event, Map<String, Expr> changes) throws SbmlException {
    if (isTimed(event)) {
      Moment moment = event.moment().orElseThrow();
      List<Expr> times = new ArrayList<>(List.of(moment.formula()));
      if (moment.counter().isEmpty() && continuesLast(moment, changes)) {
        times.addAll(0, jumps.removeLast().causes());
      }
      jumps.add(
          new Jump(
              moment.counter().isPresent() ? Event.Trigger.EVERY : Event.Trigger.AT,
              times,
              changes,
              event.tag()));
      return;
    }
    if (event.opens()) {
      jumps.add(new Jump(Event.Trigger.AT, List.of(Expr.ZERO), changes, event.tag()));
    }
    jumps.add(new Jump(Event.Trigger.WHEN, List.of(event.trigger()), changes, event.tag()));
  }

  /** Whether the last event does the same at earlier times, so that the two can be one. */
  private boolean continuesLast(Moment moment, Map<String, Expr> changes) throws SbmlException {
    if (jumps.isEmpty()
        || jumps.getLast().trigger() != Event.Trigger.AT
        || !jumps.getLast().changes().equals(changes)) {
      return false;
    }
    Expr time = jumps.getLast().causes().getLast();
    Moment last = new Moment(time, quantities.value(time), Optional.empty());
    return last.value() < moment.value() && !last.meets(moment);
  }
}
