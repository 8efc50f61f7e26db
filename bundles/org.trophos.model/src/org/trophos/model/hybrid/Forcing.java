package org.trophos.model.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.Timing;

/**
 * Reads from a model's formulas and events the period with which they repeat.
 *
 * <p>Each part of a formula is taken as a multiple of t plus something periodic. A wave, a
 * remainder or a whole part of such a thing has a period of its own, and the rates repeat if no
 * multiple of t is left in them and those periods have a common multiple.
 */
public final class Forcing {
  /** The common period may be so many times the shortest. */
  private static final int MOST_TURNS = 3000;

  private static final double ROUND_OFF = 1e-9;

  /** A stated period must fit each of the others to this share. */
  private static final double STATED_FIT = 1e-3;

  private static final int SAMPLES = 96;

  private final Model model;
  private final List<String> varied;
  private final List<Expr> periods = new ArrayList<>();
  private final List<Expr> intervals = new ArrayList<>();

  /** Says why there is no period. */
  public static final class AperiodicException extends Exception {
    private static final long serialVersionUID = 1L;

    public AperiodicException(String reason) {
      super(reason);
    }
  }

  private Forcing(Model model, List<String> varied) {
    this.model = model;
    this.varied = varied;
  }

  /** As a formula in the varied parameters, which is right at their present values. */
  public static Expr period(Model model, HybridSystem system) throws AperiodicException {
    return new Forcing(model, system.varied()).read(system);
  }

  private Expr read(HybridSystem system) throws AperiodicException {
    List<Expr> formulas = new ArrayList<>(model.writtenRates());
    for (Event event : model.timing().events()) {
      if (event.trigger() == Event.Trigger.AT) {
        throw new AperiodicException("it has events at listed times, which do not repeat");
      }
      event.formulas().forEach(formula -> formulas.add(formula.expression()));
      if (event.trigger() == Event.Trigger.EVERY) {
        intervals.add(model.bind(event.triggers().getFirst().expression(), varied));
      }
    }
    periods.addAll(intervals);
    boolean repeats = true;
    for (Expr formula : formulas) {
      repeats &=
          model
              .bind(formula, varied)
              .<Optional<Expr>>fold(this::drift)
              .filter(this::isZero)
              .isPresent();
    }
    if (model.timing().period().isPresent()) {
      return stated(
          model.bind(model.timing().period().get().expression(), varied), repeats, system);
    }
    if (!repeats || periods.isEmpty()) {
      throw new AperiodicException(
          "its dependence on time does not repeat, as far as its formulas show");
    }
    return shortest(common(), system);
  }

  /** The multiple of t in a node; nothing if it has no such form. */
  private Optional<Expr> drift(Expr node, Function<Expr, Optional<Expr>> known) {
    if (node.op().arity() == 0) {
      return Optional.of(
          model.timing().clock() && node.name().equals(Timing.TIME) ? Expr.ONE : Expr.ZERO);
    }
    return known
        .apply(node.left())
        .flatMap(
            a ->
                known
                    .apply(node.right())
                    .flatMap(
                        b -> isZero(a) && isZero(b) ? Optional.of(Expr.ZERO) : drift(node, a, b)));
  }

  private Optional<Expr> drift(Expr node, Expr a, Expr b) {
    boolean scaled = varied.containsAll(node.right().symbols());
    return switch (node.op()) {
      case ADD, SUB, NEG -> Optional.of(sum(node.op(), a, b));
      case MUL ->
          scaled
              ? Optional.of(a.times(node.right()))
              : Optional.of(b.times(node.left()))
                  .filter(any -> varied.containsAll(node.left().symbols()));
      case DIV -> Optional.of(a.over(node.right())).filter(any -> scaled);
      case DELAY -> Optional.of(a);
      case SIN, COS -> repeating(Expr.constant(2 * Math.PI), a, Expr.ZERO);
      case TAN -> repeating(Expr.constant(Math.PI), a, Expr.ZERO);
      case FLOOR, CEIL -> repeating(Expr.ONE, a, a);
      case MOD -> scaled ? repeating(node.right(), a, Expr.ZERO) : Optional.empty();
      case LESS, AT_MOST, GREATER, AT_LEAST -> Optional.of(sum(Op.SUB, a, b)).filter(this::isZero);
      default -> Optional.empty();
    };
  }

  /** The drifts of t − 7·floor(t/7) cancel only to round-off. */
  private Expr sum(Op op, Expr a, Expr b) {
    Expr sum = a.apply(op, b);
    return Math.abs(value(sum)) < ROUND_OFF * Math.abs(value(a)) ? Expr.ZERO : sum;
  }

  private Optional<Expr> repeating(Expr length, Expr speed, Expr drift) {
    periods.add(length.over(speed).apply(Op.ABS));
    return Optional.of(drift);
  }

  private Expr stated(Expr period, boolean repeats, HybridSystem system) throws AperiodicException {
    for (Expr part : repeats ? periods : intervals) {
      double turns = value(period) / value(part);
      // Twice, since a wave's square has half its period.
      if (!isWhole((intervals.contains(part) ? 1 : 2) * turns, STATED_FIT)) {
        throw new AperiodicException(
            "its stated period, "
                + Numbers.format(value(period))
                + ", is no multiple of the period "
                + Numbers.format(value(part))
                + " in its formulas or events");
      }
    }
    if (!repeats && !agrees(system, value(period), value(period))) {
      throw new AperiodicException(
          "its formulas do not repeat with the stated period, " + Numbers.format(value(period)));
    }
    return period;
  }

  private Expr common() throws AperiodicException {
    Expr longest = Collections.max(periods, Comparator.comparingDouble(this::value));
    double shortest = periods.stream().mapToDouble(this::value).min().orElseThrow();
    for (int count = 1; count == 1 || count * value(longest) <= MOST_TURNS * shortest; count++) {
      double whole = count * value(longest);
      if (periods.stream().allMatch(part -> isWhole(whole / value(part), ROUND_OFF))) {
        return longest.times(count);
      }
    }
    throw new AperiodicException(
        "its periods, "
            + periods.stream()
                .map(part -> Numbers.format(value(part), 9))
                .distinct()
                .limit(4)
                .collect(Collectors.joining(" and "))
            + ", have no common multiple; if they are meant to, write them exactly, as with pi, or state period = … at the top");
  }

  /** The square of a wave, or its size, repeats twice as often. */
  private Expr shortest(Expr period, HybridSystem system) {
    double half = value(period) / 2;
    return intervals.stream().allMatch(part -> isWhole(half / value(part), ROUND_OFF))
            && half * 8 > periods.stream().mapToDouble(this::value).min().orElse(0)
            && agrees(system, half, 2 * half)
        ? shortest(period.times(0.5), system)
        : period;
  }

  /** Whether the rates, the margins and the events' values are the same a shift later. */
  private boolean agrees(HybridSystem system, double shift, double span) {
    List<Expr> formulas = system.formulas().toList();
    Map<String, Expr> clocks = new HashMap<>();
    system
        .clocks()
        .forEach(
            clock ->
                clocks.put(
                    clock.symbol(),
                    clock
                        .margin()
                        .substitute(clocks)
                        .apply(clock.counts() ? Op.FLOOR : Op.SIGNUM)));
    // A count grows from period to period, so only what is made of it can repeat. A margin may
    // change its sign.
    List<Expr> compared =
        formulas.stream()
            .filter(
                formula ->
                    system.clocks().stream()
                        .noneMatch(clock -> clock.counts() && clock.margin() == formula))
            .map(
                formula ->
                    system.clocks().stream().anyMatch(clock -> clock.margin() == formula)
                        ? formula.apply(Op.ABS)
                        : formula)
            .map(formula -> formula.substitute(clocks))
            .map(formula -> model.bind(formula))
            .toList();
    List<String> symbols =
        Stream.concat(
                Stream.of(HybridSystem.TIME),
                compared.stream().flatMap(formula -> formula.symbols().stream()))
            .distinct()
            .toList();
    Program program = new Program(symbols, compared);
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < SAMPLES; k++) {
      double[] given = new double[symbols.size()];
      Arrays.setAll(
          given,
          i ->
              symbols.get(i).startsWith("#")
                  ? random.nextBoolean() ? 1 : -1
                  : random.nextDouble(0.2, 2));
      // Every other sample lies just beside a round share of the period, where narrow peaks are.
      given[0] = span * (k % 2 == 0 ? random.nextDouble() : k / 2 / (SAMPLES / 2.0) + 1e-7);
      double[] now = program.evaluate(given);
      given[0] += shift;
      double[] later = program.evaluate(given);
      if (IntStream.range(0, now.length)
          .anyMatch(
              i -> Math.abs(now[i] - later[i]) > 1e-7 * (Math.abs(now[i]) + Math.abs(later[i])))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isWhole(double ratio, double tolerance) {
    return ratio > 0.5 && Math.abs(ratio - Math.rint(ratio)) < tolerance * Math.min(ratio, 100);
  }

  private boolean isZero(Expr drift) {
    return value(drift) == 0;
  }

  private double value(Expr formula) {
    return (formula.isConstant() ? formula : model.bind(formula)).value().value();
  }
}
