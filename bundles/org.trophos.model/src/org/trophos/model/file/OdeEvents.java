package org.trophos.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Timing;
import org.trophos.model.file.OdeFile.Definition;
import org.trophos.model.file.OdeFile.Role;
import org.trophos.model.formula.Spelling;

/**
 * The events of an XPPAUT file, with the variables and the start that follow from them. A parameter
 * that an event sets is a variable whose rate is 0.
 */
final class OdeEvents {
  private static final Expr TIME = Expr.symbol(Timing.TIME);

  private final OdeFile file;
  private final OdeFormulas formulas;
  private final List<Problem> notes;
  private final Map<String, Double> start = new LinkedHashMap<>();
  private final List<OdeEvent> events = new ArrayList<>();

  OdeEvents(OdeFile file, OdeFormulas formulas, List<Problem> notes) throws ModelException {
    this.file = file;
    this.formulas = formulas;
    this.notes = notes;
    file.all(Role.VARIABLE)
        .forEach(variable -> start.put(variable.name(), file.initial(variable.name())));
    file.all(Role.PARAMETER).stream()
        .filter(file::isSetByEvent)
        .forEach(parameter -> start.put(parameter.name(), Double.parseDouble(parameter.formula())));
    // Those with one condition fire together, even if the first undoes it.
    Map<List<Object>, OdeCrossing> crossings = new LinkedHashMap<>();
    for (OdeGlobal global : file.globals()) {
      Expr margin = formulas.read(global.condition(), global.statement());
      assign(
          global,
          crossings
              .computeIfAbsent(
                  List.of(global.sign(), margin),
                  key ->
                      new OdeCrossing(
                          global.sign(), margin, new LinkedHashMap<>(), global.statement()))
              .changes());
    }
    List<OdeCrossing> later = new ArrayList<>();
    for (OdeCrossing crossing : crossings.values()) {
      if (crossing.changes().isEmpty()) {
        continue;
      }
      if (crossing.sign() == 0) {
        begin(crossing);
      } else {
        check(crossing);
        later.add(crossing);
      }
    }
    OdeHelpers helpers = new OdeHelpers(file, formulas, later);
    start.keySet().removeAll(helpers.idle());
    helpers
        .crossings()
        .forEach(crossing -> events.add(helpers.timed(crossing).orElseGet(() -> event(crossing))));
  }

  /** Of each variable of the model. */
  Map<String, Double> start() {
    return start;
  }

  List<OdeEvent> all() {
    return events;
  }

  /**
   * A formula sees the variables that were set before it. Parameters and fixed quantities keep
   * their values until all is done.
   */
  private void assign(OdeGlobal global, Map<String, Expr> changes) throws ModelException {
    for (Map.Entry<String, String> assignment : global.assignments()) {
      String key = OdeFile.key(assignment.getKey());
      Optional<String> target = file.find(key).map(Definition::name).filter(start::containsKey);
      if (target.isPresent()) {
        Map<String, Expr> seen = new HashMap<>(changes);
        seen.keySet().retainAll(formulas.rates().keySet());
        changes.put(
            target.get(),
            formulas.limited(
                formulas.read(assignment.getValue(), global.statement()).expand(seen),
                global.statement()));
      } else if (key.equals("arret")) {
        notes.add(global.statement().problem("XPPAUT stops at this event, and Trophos goes on"));
      } else if (!key.equals("out_put")) {
        throw global
            .statement()
            .fault(
                "an event can set only a variable or a par, and "
                    + Spelling.quote(assignment.getKey())
                    + " is neither");
      }
    }
  }

  /** The one dependable use of the sign 0 is to work out a start. XPPAUT does so twice. */
  private void begin(OdeCrossing crossing) throws ModelException {
    if (crossing.margin() != TIME || file.startTime() != 0) {
      throw crossing
          .statement()
          .fault(
              "with the sign 0 XPPAUT fires only if a step ends exactly on zero; write 1 for a rise through zero, or -1 for a fall");
    }
    Map<String, Expr> before = new HashMap<>(Map.of(Timing.TIME, Expr.ZERO));
    start.forEach((name, value) -> before.put(name, Expr.constant(value)));
    before.keySet().removeAll(crossing.changes().keySet());
    for (Map.Entry<String, Expr> change : crossing.changes().entrySet()) {
      double value = formulas.bound(change.getValue()).substitute(before).value().value();
      if (!Double.isFinite(value) || formulas.names(change.getValue(), Role.FIXED)) {
        throw crossing
            .statement()
            .fault(
                "XPPAUT sets this start twice, and before the fixed quantities have values; write "
                    + change.getKey()
                    + " as a finite number or a formula of parameters that stay constant");
      }
      start.put(change.getKey(), value);
    }
  }

  private void check(OdeCrossing crossing) throws ModelException {
    Expr margin = formulas.writtenOut(crossing.margin());
    if (touchesZero(margin)) {
      throw crossing
          .statement()
          .fault(
              "XPPAUT misses a condition that only touches zero; write one that passes through zero, such as x-0.8 for x>0.8");
    }
    if (crossing.mayRepeat(formulas.rates().keySet())) {
      notes.add(
          crossing
              .statement()
              .problem(
                  "XPPAUT may fire this event several times at one crossing, since its condition is not linear; Trophos fires it once"));
    }
  }

  /** Whether it is cut off at zero, or moves in whole steps. */
  private boolean touchesZero(Expr margin) {
    return switch (margin.op()) {
      case MOD, ABS -> true;
      case MIN, MAX -> margin.left() == Expr.ZERO || margin.right() == Expr.ZERO;
      default -> margin.has(Op::isSwitch) && margin.fold(this::isWhole);
    };
  }

  private Boolean isWhole(Expr node, Function<Expr, Boolean> whole) {
    return switch (node.op()) {
      case CONSTANT, SYMBOL -> formulas.value(node) % 1 == 0;
      case ADD, SUB, MUL, NEG, MOD -> whole.apply(node.left()) && whole.apply(node.right());
      case FLOOR, CEIL -> true;
      default -> node.op().isCondition();
    };
  }

  /** A margin that starts at zero has not passed through it, so the condition holds there. */
  private OdeEvent event(OdeCrossing crossing) {
    boolean difference = crossing.margin().op() == Op.SUB;
    Expr left = difference ? crossing.margin().left() : crossing.margin();
    Expr right = difference ? crossing.margin().right() : Expr.ZERO;
    boolean rising = crossing.sign() > 0;
    Expr time = rising ? right : left;
    if ((rising ? left : right) == TIME && formulas.value(time) > file.startTime()) {
      return new OdeEvent(Event.Trigger.AT, time, crossing.changes(), crossing.statement());
    }
    Expr condition =
        rising && left.op().isCondition() && right == OdeHelpers.HALF
            ? left
            : Expr.verbatim(rising ? Op.AT_LEAST : Op.AT_MOST, left, right);
    return new OdeEvent(Event.Trigger.WHEN, condition, crossing.changes(), crossing.statement());
  }
}
