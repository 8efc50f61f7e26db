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
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.model.Event;
import org.trophos.model.Timing;
import org.trophos.model.file.OdeFile.Definition;
import org.trophos.model.file.OdeFile.Role;
import org.trophos.model.formula.SwitchCalls;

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
  private final Map<OdeCrossing, OdeEvent> timed = new IdentityHashMap<>();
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
    Stream<Expr> rest = Stream.concat(formulas.all(), crossings.stream().flatMap(this::formulas));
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

  /** The event, if it comes at intervals or at the start. */
  Optional<OdeEvent> timed(OdeCrossing crossing) {
    return Optional.ofNullable(timed.get(crossing));
  }

  private Stream<Expr> formulas(OdeCrossing crossing) {
    return timed(crossing)
        .map(OdeEvent::formulas)
        .orElseGet(
            () ->
                Stream.concat(Stream.of(crossing.margin()), crossing.changes().values().stream()));
  }

  private boolean readsHelper(Expr formula) {
    return formula.symbols().stream().map(OdeCalls::undelayed).anyMatch(idle::contains);
  }

  private void simplify(OdeCrossing crossing, List<OdeCrossing> written) {
    Map<String, Expr> changes = new LinkedHashMap<>(crossing.changes());
    changes.keySet().removeAll(idle);
    if (changes.isEmpty()) {
      return;
    }
    Expr margin = withoutLead(unlatched(crossing, written), Op.ADD);
    boolean clock =
        crossing.sign() > 0 && margin.op() == Op.SUB && margin.left().name().equals(Timing.TIME);
    if (clock) {
      margin = Expr.verbatim(Op.SUB, margin.left(), withoutLead(margin.right(), Op.SUB));
    }
    OdeCrossing plain = new OdeCrossing(crossing.sign(), margin, changes, crossing.statement());
    crossings.add(plain);
    if (!clock) {
      return;
    }
    Expr time = margin.right();
    Expr first = withoutLead(time, Op.ADD);
    if (isCounted(time, crossing.changes(), written)) {
      timed.put(
          plain, new OdeEvent(Event.Trigger.EVERY, time.right(), changes, crossing.statement()));
    } else if (first != time && formulas.value(first) == file.startTime()) {
      timed.put(plain, new OdeEvent(Event.Trigger.AT, first, changes, crossing.statement()));
    }
  }

  /** Without the helper that holds it at 1 from when the event fires until it falls again. */
  private Expr unlatched(OdeCrossing crossing, List<OdeCrossing> written) {
    Expr margin = crossing.margin();
    if (crossing.sign() < 0 || margin.op() != Op.IF) {
      return margin;
    }
    Expr inner = FormulaPrinter.arguments(margin).getLast();
    for (String latch : crossing.changes().keySet()) {
      Expr fired = SwitchCalls.truth(Expr.symbol(latch));
      Expr release = Expr.choice(fired, inner, Expr.verbatim(Op.NEG, Expr.ONE));
      List<OdeCrossing> setters = setters(latch, written);
      if (idle.contains(latch)
          && margin == Expr.choice(fired, Expr.ONE, inner)
          && file.initial(latch) == 0
          && crossing.changes().get(latch) == Expr.ONE
          && setters.size() == 2
          && setters.stream()
              .anyMatch(
                  other ->
                      other.sign() < 0
                          && other.margin() == release
                          && other.changes().get(latch) == Expr.ZERO)) {
        return inner;
      }
    }
    return margin;
  }

  private Expr withoutLead(Expr formula, Op op) {
    return formula.op() == op && isLead(formula.right()) ? formula.left() : formula;
  }

  private boolean isLead(Expr term) {
    return file.isHelper((term.op() == Op.MUL ? term.right() : term).name())
        && Math.abs(formulas.value(term)) <= LARGEST_LEAD;
  }

  /** Whether a time is n·T or (n + c)·T, where n counts the events from the start on. */
  private boolean isCounted(Expr time, Map<String, Expr> changes, List<OdeCrossing> written) {
    if (time.op() != Op.MUL) {
      return false;
    }
    Expr count = time.left();
    Expr counter = count.op() == Op.ADD ? count.left() : count;
    double interval = formulas.value(time.right());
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
