package org.trophos.model.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final double[] start;
  private final OdeSpelling spelling;
  private final OdeLowering lowering;
  private final List<String> lines;
  private final List<String> globals = new ArrayList<>();
  private final List<String> obstacles = new ArrayList<>();
  private Optional<String> early = Optional.empty();

  OdeEventExport(
      Model model, double[] start, OdeSpelling spelling, OdeLowering lowering, List<String> lines) {
    this.model = model;
    this.start = start;
    this.spelling = spelling;
    this.lowering = lowering;
    this.lines = lines;
  }

  /** Adds the lines, and says what XPPAUT cannot do. */
  List<String> write() {
    List<Event> events = model.timing().events();
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      // Events at one time keep their order, whatever the rounding.
      int leads = events.size() - i;
      for (Formula trigger : event.triggers()) {
        Expr cause = lowering.of(trigger.expression());
        switch (event.trigger()) {
          case AT -> global("t-" + factor(cause) + "+" + lead(leads), changes(event));
          case EVERY -> every(cause, changes(event), leads);
          case WHEN -> when(event, cause, leads);
        }
      }
    }
    if (globals.size() > MOST_STATEMENTS) {
      obstacles.add(
          "XPPAUT has room for "
              + MOST_STATEMENTS
              + " events, and these make "
              + globals.size()
              + "; use every in place of a long list of times");
    }
    lines.addAll(globals);
    return obstacles;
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

  private void when(Event event, Expr condition, int leads) {
    Set<String> changed = event.changes().keySet();
    Optional<Expr> continuous = margin(condition);
    if (continuous.isEmpty() && !Collections.disjoint(condition.symbols(), changed)) {
      obstacles.add(
          "XPPAUT cannot locate the event when "
              + event.triggers().getFirst().text()
              + ", which has a switch inside a comparison and changes a variable of its own condition; compare formulas that do not jump");
    }
    Expr margin = continuous.orElse(Expr.verbatim(Op.SUB, condition, OdeHelpers.HALF));
    String text = spelling.inEvent(margin);
    if (continuous.isPresent() && atStart(margin) == 0 && atStart(condition) == 0) {
      text += "-" + lead(1);
    } else if (continuous.isPresent() && margin.symbols().stream().anyMatch(this::isClock)) {
      text += "+" + lead(leads);
    }
    List<String> changes = changes(event);
    if (OdeCrossing.mayRepeat(margin, model.family().variableNames(), changed)) {
      String latch =
          spelling.name(helper("fired", 0, "lets an event fire only once at a crossing").name());
      changes.add(latch + "=1");
      global(text + "+" + latch, changes);
      globals.add("global -1 " + text + " {" + latch + "=0}");
    } else {
      global(text, changes);
    }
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

  private double atStart(Expr formula) {
    Map<String, Expr> values =
        new HashMap<>(Map.of(Timing.TIME, Expr.constant(model.timing().start())));
    for (String symbol : formula.symbols()) {
      int place = model.family().variableNames().indexOf(OdeCalls.undelayed(symbol));
      if (place >= 0) {
        values.put(symbol, Expr.constant(start[place]));
      }
    }
    return model.bind(formula).substitute(values).value().value();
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
