package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Event;
import org.trophos.model.Formula;
import org.trophos.model.Model;
import org.trophos.model.Timing;

/**
 * Writes a model's events as XPPAUT's {@code global} statements. XPPAUT misses a crossing that
 * falls on the end of a step, fires again and again at a curved one, and makes its changes one by
 * one. Helpers make up for each of these, and {@link OdeHelpers} takes them out again.
 */
final class OdeEventExport {
  private static final int MOST_STATEMENTS = 500;
  private static final int MOST_CHANGES = 6;
  private static final double LEAD = 1e-8;

  /** No model has these names. */
  private static final String HELPER = "#";

  private final Model model;
  private final OdeSpelling spelling;
  private final OdeLowering lowering;
  private final List<String> lines;
  private final List<String> globals = new ArrayList<>();
  private final Map<Integer, String> obstacles = new TreeMap<>();
  private Optional<String> early = Optional.empty();

  OdeEventExport(Model model, OdeSpelling spelling, OdeLowering lowering, List<String> lines) {
    this.model = model;
    this.spelling = spelling;
    this.lowering = lowering;
    this.lines = lines;
  }

  /** Adds the lines, and says what XPPAUT cannot do, by the event's place in the list. */
  Map<Integer, String> write() {
    List<Event> events = model.timing().events();
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      // Events at one time keep their order, whatever the rounding.
      int leads = events.size() - i;
      for (Formula trigger : event.triggers()) {
        Expr cause = lowering.of(trigger.expression());
        switch (event.trigger()) {
          case AT -> at(cause, changes(event), leads, i + 1);
          case EVERY -> every(cause, changes(event), leads);
          case WHEN -> when(cause, event, leads, i);
        }
      }
      if (globals.size() > MOST_STATEMENTS) {
        obstacles.putIfAbsent(
            i,
            "XPPAUT has room for only "
                + MOST_STATEMENTS
                + " events; use every in place of a long list of times");
      }
    }
    lines.addAll(globals);
    return obstacles;
  }

  /** With the lead inside the bracket, rounding cannot leave t short of the time once it fires. */
  private void at(Expr time, List<String> changes, int leads, int lags) {
    String shift =
        lowering.value(time) == model.timing().start() ? "+" + lead(lags) : "-" + lead(leads);
    global("t-(" + factor(time) + shift + ")", changes);
  }

  private void every(Expr interval, List<String> changes, int leads) {
    String counter = spelling.name(helper("count", 1, "numbers the next event").name());
    double first = model.timing().start();
    String count =
        first == 0
            ? counter
            : "("
                + counter
                + "+flr("
                + Numbers.literal(first + OdeHelpers.ROUNDING)
                + "/"
                + factor(interval)
                + "))";
    changes.add(counter + "=" + counter + "+1");
    global("t-" + count + "*" + factor(interval) + "+" + lead(leads), changes);
  }

  private void when(Expr condition, Event event, int leads, int place) {
    Optional<Expr> continuous = margin(condition);
    boolean undone = !Collections.disjoint(condition.symbols(), event.changes().keySet());
    if (continuous.isEmpty() && undone) {
      obstacles.put(
          place,
          "XPPAUT cannot locate an event whose condition has a switch inside a comparison, if it changes a variable of that condition; compare formulas that do not jump");
    }
    Expr margin = continuous.orElse(Expr.verbatim(Op.SUB, condition, OdeHelpers.HALF));
    boolean timed = continuous.isPresent() && margin.symbols().stream().anyMatch(this::isClock);
    String text =
        spelling.inEvent(margin)
            + (isPoised(condition, margin) ? "-" + lead(1) : timed ? "+" + lead(leads) : "");
    List<String> changes = changes(event);
    if (undone || !timed && isThreshold(margin) && !isPoised(condition, margin)) {
      global(text, changes);
    } else {
      String latch =
          spelling.name(helper("fired", 0, "lets an event fire only once at a crossing").name());
      changes.add(latch + "=1");
      global("if(" + latch + ")then(1)else(" + text + ")", changes);
      globals.add("global -1 if(" + latch + ")then(" + text + ")else(-1) {" + latch + "=0}");
    }
  }

  /** XPPAUT does not see a crossing that starts at zero. */
  private boolean isPoised(Expr condition, Expr margin) {
    Map<String, Expr> start = new HashMap<>();
    if (model.timing().clock()) {
      start.put(Timing.TIME, Expr.constant(model.timing().start()));
    }
    model.initial().forEach((name, value) -> start.put(name, Expr.constant(value)));
    return Stream.of(condition, margin)
        .allMatch(formula -> model.bind(formula).substitute(start).value().value() == 0);
  }

  /** Only for a variable and a constant does XPPAUT's straight line never end short of zero. */
  private boolean isThreshold(Expr margin) {
    return margin.op() == Op.SYMBOL
        || margin.op() == Op.SUB
            && (margin.left().op() == Op.SYMBOL && !Double.isNaN(lowering.value(margin.right()))
                || margin.right().op() == Op.SYMBOL
                    && !Double.isNaN(lowering.value(margin.left())));
  }

  /** A formula without jumps that is positive where the condition holds, and negative elsewhere. */
  private static Optional<Expr> margin(Expr condition) {
    return condition.fold(
        (Expr node, Function<Expr, Optional<Expr>> margin) ->
            switch (node.op()) {
              case GREATER, AT_LEAST -> difference(node.left(), node.right());
              case LESS, AT_MOST -> difference(node.right(), node.left());
              case HEAV -> difference(node.left(), Expr.ZERO);
              case NOT -> margin.apply(node.left()).map(inner -> Expr.verbatim(Op.NEG, inner));
              case AND, OR ->
                  margin
                      .apply(node.left())
                      .flatMap(
                          a ->
                              margin
                                  .apply(node.right())
                                  .map(
                                      b ->
                                          Expr.verbatim(
                                              node.op() == Op.AND ? Op.MIN : Op.MAX, a, b)));
              default -> Optional.<Expr>empty();
            });
  }

  /** One that is cut off at zero, as max(x, 0) is, never passes through it. */
  private static Optional<Expr> difference(Expr high, Expr low) {
    boolean cut =
        (high == Expr.ZERO || low == Expr.ZERO)
            && Stream.of(high, low)
                .map(Expr::op)
                .anyMatch(Set.of(Op.MIN, Op.MAX, Op.ABS)::contains);
    return Optional.of(low == Expr.ZERO ? high : Expr.verbatim(Op.SUB, high, low))
        .filter(margin -> !cut && !margin.has(Op::isSwitch));
  }

  /** Whether it may reach a round number just at the end of a step. */
  private boolean isClock(String name) {
    return model.family().equations().containsKey(name)
        ? Math.abs(lowering.value(model.family().equations().get(name))) > 0
        : model.timing().clock() && name.equals(Timing.TIME);
  }

  /** A variable is set once no other change needs it. In a circle, a helper keeps its value. */
  private List<String> changes(Event event) {
    Map<String, Expr> pending = new LinkedHashMap<>();
    event
        .changes()
        .forEach((name, formula) -> pending.put(name, lowering.of(formula.expression())));
    List<String> changes = new ArrayList<>();
    while (!pending.isEmpty()) {
      Optional<String> free =
          pending.keySet().stream()
              .filter(
                  name ->
                      pending.entrySet().stream()
                          .noneMatch(
                              other ->
                                  !other.getKey().equals(name) && other.getValue().dependsOn(name)))
              .findFirst();
      String name = free.orElse(pending.keySet().iterator().next());
      Expr value = pending.remove(name);
      if (free.isEmpty()) {
        Expr before =
            helper("before", 0, "keeps the value of " + spelling.name(name) + " during an event");
        changes.add(spelling.name(before.name()) + "=" + spelling.name(name));
        pending.replaceAll((other, formula) -> formula.expand(Map.of(name, before)));
      }
      changes.add(spelling.name(name) + "=" + spelling.inEvent(value));
    }
    return changes;
  }

  /** Statements with one condition run as one, so a long one can be split. */
  private void global(String margin, List<String> changes) {
    for (int i = 0; i < changes.size(); i += MOST_CHANGES) {
      globals.add(
          "global 1 "
              + margin
              + " {"
              + String.join(";", changes.subList(i, Math.min(changes.size(), i + MOST_CHANGES)))
              + "}");
    }
  }

  private String factor(Expr formula) {
    String text = spelling.inEvent(formula);
    return formula.op().arity() > 0 || text.startsWith("-") ? "(" + text + ")" : text;
  }

  private String lead(int times) {
    if (early.isEmpty()) {
      early = Optional.of(spelling.fresh("early"));
      lines.add(
          "# helper "
              + early.get()
              + " keeps an event off the end of a step, where XPPAUT would miss it");
      lines.add("number " + early.get() + "=" + Numbers.literal(LEAD));
    }
    return (times == 1 ? "" : times + "*") + early.get();
  }

  private Expr helper(String stem, int value, String purpose) {
    String name = spelling.fresh(stem);
    spelling.names().put(HELPER + name, name);
    lines.addAll(
        List.of("# helper " + name + " " + purpose, name + "'=0", "init " + name + "=" + value));
    return Expr.symbol(HELPER + name);
  }
}
