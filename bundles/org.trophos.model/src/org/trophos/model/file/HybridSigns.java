package org.trophos.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.model.Timing;

/**
 * Works out which variables may be negative in equations with time, switches, delays or events. One
 * is signed if it starts below zero, if its rate at zero can be negative, or if an event can make
 * it so. No orbit is followed, so in doubt a variable is signed, and then nothing stops it at zero.
 */
final class HybridSigns {
  private static final int PROBES = 1000;
  private static final int FEWEST_PROBES = 20;
  private static final int PROBING_OPERATIONS = 400_000;
  private static final String APART = "@";

  private final Set<String> variables;
  private final double startTime;
  private final Set<String> signed = new HashSet<>();
  private final Map<Expr, Expr> standIns = new HashMap<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /** An event: its interval, time or condition, and the new values. */
  record Change(Expr cause, Map<String, Expr> changes) {}

  private HybridSigns(Set<String> variables, double startTime) {
    this.variables = variables;
    this.startTime = startTime;
  }

  /**
   * The names of the signed variables.
   *
   * @param rates in terms of the variables and time alone, as the events are
   * @param declared whether it is signed, for each variable of which that is known
   */
  static Set<String> of(
      Map<String, Expr> rates,
      List<Change> events,
      Map<String, Double> initial,
      Map<String, Boolean> declared,
      double startTime) {
    HybridSigns signs = new HybridSigns(rates.keySet(), startTime);
    Map<String, List<Expr>> open = new LinkedHashMap<>();
    rates.forEach(
        (name, rate) -> {
          if (declared.getOrDefault(name, initial.get(name) < 0)) {
            signs.signed.add(name);
          } else if (!declared.containsKey(name)) {
            open.put(name, signs.witnesses(name, rate, events));
          }
        });
    // Each find may carry others below zero.
    for (int known = -1; known < signs.signed.size(); ) {
      known = signs.signed.size();
      open.forEach(
          (name, witnesses) -> {
            if (!signs.signed.contains(name) && witnesses.stream().anyMatch(signs::canBeNegative)) {
              signs.signed.add(name);
            }
          });
    }
    return signs.signed;
  }

  /** The rate at zero, and the values that events give. */
  private List<Expr> witnesses(String name, Expr rate, List<Change> events) {
    return Stream.concat(
            Stream.of(loosened(rate).expand(Map.of(name, Expr.ZERO))),
            events.stream()
                .filter(event -> event.changes().containsKey(name))
                .map(event -> loosened(event.changes().get(name)).expand(threshold(event))))
        .toList();
  }

  /** The value of a variable, where the event waits for it to rise to a constant. */
  private Map<String, Expr> threshold(Change event) {
    Expr cause = event.cause();
    if (cause.op() != Op.AT_LEAST && cause.op() != Op.AT_MOST) {
      return Map.of();
    }
    Expr high = cause.op() == Op.AT_LEAST ? cause.left() : cause.right();
    Expr low = cause.op() == Op.AT_LEAST ? cause.right() : cause.left();
    return variables.contains(high.name()) && low.isConstant()
        ? Map.of(high.name(), low)
        : Map.of();
  }

  /** The past is free of the present, and a switch in time may be either way, however briefly. */
  private Expr loosened(Expr formula) {
    return formula.fold(
        (Expr node, Function<Expr, Expr> done) -> {
          if (node.op() == Op.DELAY) {
            return standIn(node, node.left().name());
          }
          if (node.op().isCondition() && node.symbols().equals(Set.of(Timing.TIME))) {
            return Expr.verbatim(Op.GREATER, standIn(node, ""), Expr.ONE);
          }
          return node.op().arity() == 0
              ? node
              : Expr.verbatim(node.op(), done.apply(node.left()), done.apply(node.right()));
        });
  }

  private Expr standIn(Expr node, String variable) {
    int number = standIns.size();
    return standIns.computeIfAbsent(node, key -> Expr.symbol(variable + APART + number));
  }

  /** Tries random values over six decades. */
  private boolean canBeNegative(Expr formula) {
    List<String> symbols = List.copyOf(formula.symbols());
    Program program = new Program(symbols, List.of(formula));
    int count = Math.clamp(PROBING_OPERATIONS / Math.max(1, program.size()), FEWEST_PROBES, PROBES);
    return IntStream.range(0, count)
        .anyMatch(
            k -> program.evaluate(symbols.stream().mapToDouble(this::probe).toArray())[0] < 0);
  }

  private double probe(String symbol) {
    double size = Math.pow(10, random.nextDouble(-3, 3));
    if (symbol.equals(Timing.TIME)) {
      return startTime + size;
    }
    return signed.contains(symbol.split(APART, -1)[0]) && random.nextBoolean() ? -size : size;
  }
}
