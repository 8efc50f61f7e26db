package org.trophos.model.sbml;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sbml.jsbml.EventAssignment;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.SwitchCalls;

/**
 * An event as SBML has it, with what it reads and changes.
 *
 * @param values by the ids of the file
 * @param early whether the values are those of the moment at which it was triggered
 * @param rank its priority: NaN if that varies, and least if it has none
 * @param moment if the trigger only waits for a time, that time
 * @param opens whether it fires at the start
 * @param watched the variables of the trigger, and time if it has that
 */
record Happening(
    Tag tag,
    Expr trigger,
    Map<String, Expr> values,
    boolean early,
    boolean persistent,
    double rank,
    Optional<Moment> moment,
    boolean opens,
    Set<String> watched,
    Set<String> reads,
    Set<String> writes) {
  /** A condition on time alone that holds by then has held since just after the start. */
  private static final double SOON = 1e-12;

  static Happening of(org.sbml.jsbml.Event event, SbmlFile file, Network network)
      throws SbmlException {
    Tag tag = file.tag(event);
    MathReader math = network.math();
    Quantities quantities = network.quantities();
    if (event.isSetDelay() && math.read(event.getDelay()) != Expr.ZERO) {
      throw file.tag(event.getDelay())
          .fault(
              tag.label()
                  + " has a delay, which is not supported; remove it, or put the later time into the trigger");
    }
    Expr trigger = SwitchCalls.truth(math.read(event.getTrigger()));
    checkEqualities(quantities.written(trigger), quantities, file.tag(event.getTrigger()));
    Map<String, Expr> values = new LinkedHashMap<>();
    Set<String> reads = new HashSet<>();
    for (EventAssignment assignment : event.getListOfEventAssignments()) {
      values.put(assignment.getVariable(), math.read(assignment));
      reads.addAll(quantities.reads(values.get(assignment.getVariable())));
    }
    double rank = Double.NEGATIVE_INFINITY;
    if (event.isSetPriority()) {
      Expr priority = math.read(event.getPriority());
      rank = quantities.reads(priority).isEmpty() ? quantities.value(priority) : Double.NaN;
    }
    // Level 2 has neither attribute, and behaves as if both were true.
    boolean older = event.getLevel() == 2;
    boolean opens =
        quantities.value(trigger) == 1
            ? !older && !event.getTrigger().getInitialValue()
            : quantities.value(
                    quantities
                        .written(trigger)
                        .expand(Map.of(Operators.TIME.name(), Expr.constant(SOON))))
                == 1;
    // A time that is past never comes, and one at the start does. Where the file says otherwise, it
    // is no moment.
    Optional<Moment> moment = Moment.of(trigger, values, quantities, file.tag(file.model()));
    return new Happening(
        tag,
        trigger,
        values,
        event.getUseValuesFromTriggerTime(),
        older || event.getTrigger().getPersistent(),
        rank,
        moment.filter(time -> time.value() > 0 || (time.value() == 0) == opens),
        opens && moment.filter(time -> time.value() > 0).isEmpty(),
        quantities.reads(trigger),
        reads,
        network.changes(values).keySet());
  }

  /** Whether it changes any of these variables. */
  boolean touches(Set<String> variables) {
    return !Collections.disjoint(writes, variables);
  }

  /** Whether it can matter which of the two goes first. */
  boolean interferes(Happening other) {
    return affects(other) || other.affects(this);
  }

  boolean affects(Happening other) {
    return touches(other.writes) || touches(other.reads) || touches(other.watched);
  }

  boolean watchesTime() {
    return watched.contains(Operators.TIME.name());
  }

  /** Whether the two are bound to fire together. */
  boolean meets(Happening other) {
    return opens && other.opens
        || (moment.isPresent() && other.moment.isPresent()
            ? moment.get().meets(other.moment.get())
            : trigger == other.trigger);
  }

  /** False if only chance could make them fire together, or nothing could. */
  boolean mayMeet(Happening other) {
    if (moment.isPresent() || other.moment.isPresent()) {
      return meets(other)
          || (moment.isPresent() != other.moment.isPresent()
              && watchesTime()
              && other.watchesTime());
    }
    return meets(other) || !excludes(trigger, other.trigger) && !excludes(other.trigger, trigger);
  }

  /** As x > 2 and x < 1 do. */
  private static boolean excludes(Expr above, Expr below) {
    return (above.op() == Op.GREATER || above.op() == Op.AT_LEAST)
        && (below.op() == Op.LESS || below.op() == Op.AT_MOST)
        && above.left() == below.left()
        && above.right().value().value() > below.right().value().value();
  }

  /** A moving variable equals a value for an instant, which a solution would step over. */
  private static void checkEqualities(Expr trigger, Quantities quantities, Tag place)
      throws SbmlException {
    for (Expr node : trigger.nodes()) {
      if (Operators.isEquality(node)
          && glides(Expr.verbatim(Op.SUB, node.left().left(), node.left().right()), quantities)) {
        throw place.fault(
            "a trigger with <eq> on a variable that moves is not supported; write <geq> or <leq>");
      }
    }
  }

  private static boolean glides(Expr formula, Quantities quantities) {
    return formula.fold(
        (Expr node, Function<Expr, Boolean> done) ->
            node.op().arity() == 0
                ? quantities.rates().getOrDefault(node.name(), Expr.ZERO) != Expr.ZERO
                : !node.op().isCondition()
                    && node.op() != Op.FLOOR
                    && node.op() != Op.CEIL
                    && (done.apply(node.left()) || done.apply(node.right())));
  }
}
