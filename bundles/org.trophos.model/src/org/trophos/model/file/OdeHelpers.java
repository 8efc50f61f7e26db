package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Timing;
import org.trophos.model.file.OdeFile.Definition;
import org.trophos.model.file.OdeFile.Role;

/**
 * Takes the helpers that {@link OdeEventExport} adds out of a file's events again. A comment names
 * them, but only their use decides: if one has been put to another, they all stay.
 */
final class OdeHelpers {
  /** Taken from a condition, it makes a margin. */
  static final Expr HALF = Expr.constant(0.5);

  /** A multiple of an interval that is this near the start has passed. */
  static final double ROUNDING = 1e-9;

  private static final double LARGEST_LEAD = 1e-5;

  private final OdeFile file;
  private final OdeFormulas formulas;
  private final Set<String> idle = new HashSet<>();
  private final Map<OdeCrossing, Expr> intervals = new IdentityHashMap<>();
  private List<OdeCrossing> crossings = new ArrayList<>();

  OdeHelpers(OdeFile file, OdeFormulas formulas, List<OdeCrossing> written) {
    this.file = file;
    this.formulas = formulas;
    file.all(Role.VARIABLE).stream()
        .filter(
            variable ->
                file.isHelper(variable.name())
                    && formulas.rates().get(variable.name()) == Expr.ZERO)
        .map(Definition::name)
        .forEach(idle::add);
    written.forEach(crossing -> simplify(crossing, written));
    Stream<Expr> rest =
        Stream.concat(
            formulas.all(),
            crossings.stream()
                .flatMap(
                    crossing ->
                        Stream.concat(
                            Stream.of(intervals.getOrDefault(crossing, crossing.margin())),
                            crossing.changes().values().stream())));
    if (!idle.isEmpty() && rest.anyMatch(this::readsHelper)) {
      idle.clear();
      crossings = written;
    }
  }

  /** The variables that the model does without. */
  Set<String> idle() {
    return idle;
  }

  List<OdeCrossing> crossings() {
    return crossings;
  }

  Optional<OdeEvent> periodic(OdeCrossing crossing) {
    return Optional.ofNullable(intervals.get(crossing))
        .map(
            interval ->
                new OdeEvent(
                    Event.Trigger.EVERY, interval, crossing.changes(), crossing.statement()));
  }

  private boolean readsHelper(Expr formula) {
    return formula.symbols().stream().map(OdeCalls::undelayed).anyMatch(idle::contains);
  }

  private void simplify(OdeCrossing crossing, List<OdeCrossing> written) {
    Map<String, Expr> changes = new LinkedHashMap<>(crossing.changes());
    changes.keySet().removeAll(idle);
    Expr margin = crossing.margin();
    if (isLatched(crossing, written)) {
      margin = margin.left();
    }
    if (margin.op() == Op.ADD && isLead(margin.right())) {
      margin = margin.left();
    }
    OdeCrossing plain = new OdeCrossing(crossing.sign(), margin, changes, crossing.statement());
    if (!changes.isEmpty()) {
      crossings.add(plain);
      if (crossing.sign() > 0 && isCounted(margin, crossing.changes(), written)) {
        intervals.put(plain, margin.right().right());
      }
    }
  }

  /** Whether a helper is added to the margin from when the event fires until the margin falls. */
  private boolean isLatched(OdeCrossing crossing, List<OdeCrossing> written) {
    Expr margin = crossing.margin();
    if (crossing.sign() < 0 || margin.op() != Op.ADD || !idle.contains(margin.right().name())) {
      return false;
    }
    String latch = margin.right().name();
    List<OdeCrossing> setters = setters(latch, written);
    return file.initial(latch) == 0
        && crossing.changes().get(latch) == Expr.ONE
        && setters.size() == 2
        && setters.stream()
            .anyMatch(
                other ->
                    other.sign() < 0
                        && other.margin() == margin.left()
                        && other.changes().get(latch) == Expr.ZERO);
  }

  private boolean isLead(Expr term) {
    return file.isHelper((term.op() == Op.MUL ? term.right() : term).name())
        && Math.abs(formulas.value(term)) <= LARGEST_LEAD;
  }

  /** Whether it is t − n·T or t − (n + c)·T, where n counts the events from the start on. */
  private boolean isCounted(Expr margin, Map<String, Expr> changes, List<OdeCrossing> written) {
    if (margin.op() != Op.SUB
        || !margin.left().name().equals(Timing.TIME)
        || margin.right().op() != Op.MUL) {
      return false;
    }
    Expr count = margin.right().left();
    Expr counter = count.op() == Op.ADD ? count.left() : count;
    double interval = formulas.value(margin.right().right());
    double passed = count.op() == Op.ADD ? formulas.value(count.right()) : 0;
    return idle.contains(counter.name())
        && changes.get(counter.name()) == Expr.verbatim(Op.ADD, counter, Expr.ONE)
        && setters(counter.name(), written).size() == 1
        && interval > 0
        && file.initial(counter.name()) + passed
            == Math.floor((file.startTime() + ROUNDING) / interval) + 1;
  }

  private static List<OdeCrossing> setters(String helper, List<OdeCrossing> written) {
    return written.stream().filter(crossing -> crossing.changes().containsKey(helper)).toList();
  }
}
