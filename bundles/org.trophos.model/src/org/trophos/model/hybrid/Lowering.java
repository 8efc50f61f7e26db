package org.trophos.model.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;
import org.trophos.math.expr.Program;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.Timing;

/** Turns a model's switches and delays into symbols. */
final class Lowering {
  private static final Expr TIME = Expr.symbol(HybridSystem.TIME);
  private static final Set<Op> WAVES = Set.of(Op.SIN, Op.COS, Op.TAN);

  /** Functions whose sharp features lie where the argument is zero. */
  private static final Set<Op> CENTRED = Set.of(Op.POW, Op.EXP, Op.TANH, Op.ATAN, Op.COSH);

  private static final int SAMPLES = 4;

  /** Two margins whose ratio varies by less than this have one surface. */
  private static final double SAME_RATIO = 1e-11;

  private final Model model;
  private final List<String> varied;
  private final List<String> variables;
  private final Map<String, HybridSystem.Lagged> lagged = new LinkedHashMap<>();
  private final Map<String, HybridSystem.Switch> clocks = new LinkedHashMap<>();
  private final Map<String, HybridSystem.Switch> switches = new LinkedHashMap<>();
  private final Map<Expr, Expr> lowered = new HashMap<>();

  Lowering(Model model, List<String> varied) {
    this.model = model;
    this.varied = varied;
    variables = model.family().variableNames();
  }

  HybridSystem system(List<Expr> outputs) {
    List<Expr> rates = model.writtenRates().stream().map(this::lower).toList();
    List<HybridSystem.Jump> jumps = new ArrayList<>();
    for (Event event : model.timing().events()) {
      Map<String, Expr> changes = new LinkedHashMap<>();
      event.changes().forEach((name, formula) -> changes.put(name, shifted(formula.expression())));
      jumps.add(
          new HybridSystem.Jump(
              event.trigger(),
              event.triggers().stream().map(formula -> lower(formula.expression())).toList(),
              changes));
    }
    List<Expr> columns = outputs.stream().map(this::shifted).toList();
    return new HybridSystem(
        variables,
        varied,
        rates,
        List.copyOf(lagged.values()),
        List.copyOf(clocks.values()),
        List.copyOf(switches.values()),
        jumps,
        columns);
  }

  /** With values for the parameters, and each delay taken down to the variables and time. */
  private Expr shifted(Expr written) {
    Expr bound = model.bind(written, varied);
    return (model.timing().clock() ? bound.substitute(Timing.TIME, TIME) : bound)
        .fold(
            (Expr node, Function<Expr, Expr> done) ->
                node.op().arity() == 0
                    ? node
                    : node.op() == Op.DELAY
                        ? earlier(done.apply(node.left()), done.apply(node.right()))
                        : done.apply(node.left()).apply(node.op(), done.apply(node.right())));
  }

  private Expr earlier(Expr formula, Expr lag) {
    Map<String, Expr> then = new HashMap<>(Map.of(HybridSystem.TIME, TIME.minus(lag)));
    for (String name : formula.symbols()) {
      if (variables.contains(name)) {
        then.put(name, lagged(name, lag));
      } else if (lagged.containsKey(name)) {
        then.put(name, lagged(lagged.get(name).variable(), lagged.get(name).lag().plus(lag)));
      }
    }
    return formula.substitute(then);
  }

  private Expr lagged(String variable, Expr lag) {
    String symbol = variable + "@" + FormulaPrinter.source(lag);
    lagged.putIfAbsent(symbol, new HybridSystem.Lagged(symbol, variable, lag));
    return Expr.symbol(symbol);
  }

  private Expr lower(Expr written) {
    return shifted(written)
        .fold(
            (Expr node, Function<Expr, Expr> done) ->
                node.op().arity() == 0
                    ? node
                    : lower(node.op(), done.apply(node.left()), done.apply(node.right())),
            lowered);
  }

  private Expr lower(Op op, Expr a, Expr b) {
    return switch (op) {
      case LESS, AT_MOST, GREATER, AT_LEAST -> side(a.minus(b)).apply(op, Expr.ZERO);
      case HEAV -> side(a).apply(op);
      case SIGNUM -> side(a);
      case FLOOR -> whole(a);
      case CEIL -> whole(a.negate()).negate();
      case MOD -> a.minus(b.times(whole(a.over(b))));
      case ABS -> isTimed(a) ? side(a).times(a) : a.apply(op);
      case MIN, MAX ->
          isTimed(a.minus(b))
              ? Expr.choice(
                  side(a.minus(b)).apply(op == Op.MIN ? Op.LESS : Op.GREATER, Expr.ZERO), a, b)
              : a.apply(op, b);
      default -> {
        markTime(op, a, b);
        yield a.apply(op, b);
      }
    };
  }

  /** A smooth pulse peaks where its argument is zero, or at a quarter of a wave. */
  private void markTime(Op op, Expr a, Expr b) {
    if ((WAVES.contains(op) || CENTRED.contains(op) || op == Op.MUL && a == b)
        && isTimed(a)
        && a.isAffineIn(HybridSystem.TIME)) {
      add(WAVES.contains(op) ? quarters(a) : a, WAVES.contains(op), true);
    }
  }

  private boolean isTimed(Expr formula) {
    return formula.dependsOn(HybridSystem.TIME) && isClock(formula);
  }

  private static Expr quarters(Expr angle) {
    return angle.over(Expr.constant(Math.PI / 2));
  }

  private Expr side(Expr margin) {
    if (!moves(margin)) {
      return margin.apply(Op.SIGNUM);
    }
    // A solution that slides along a surface must see one switch there, however it is spelt.
    for (HybridSystem.Switch known : switches.values()) {
      double ratio = known.counts() ? Double.NaN : ratio(margin, known.margin());
      if (Math.abs(ratio) > 0) {
        return ratio > 0 ? Expr.symbol(known.symbol()) : Expr.symbol(known.symbol()).negate();
      }
    }
    return add(margin, false, false);
  }

  private Expr whole(Expr margin) {
    return moves(margin) ? add(margin, true, false) : margin.apply(Op.FLOOR);
  }

  private Expr add(Expr margin, boolean counts, boolean landmark) {
    boolean clock = isClock(margin);
    if (!clock && !landmark) {
      // However long a step may be, a margin then turns at most once within it.
      margin.nodes().stream()
          .filter(node -> WAVES.contains(node.op()) && moves(node) && !isClock(node))
          .forEach(node -> add(quarters(node.left()), true, true));
    }
    Map<String, HybridSystem.Switch> table = clock ? clocks : switches;
    String symbol =
        table.values().stream()
            .filter(known -> known.margin() == margin && known.counts() == counts)
            .map(HybridSystem.Switch::symbol)
            .findFirst()
            .orElse("#" + (clocks.size() + switches.size()));
    table.merge(
        symbol,
        new HybridSystem.Switch(symbol, margin, counts, landmark),
        (known, next) -> landmark ? known : next);
    return Expr.symbol(symbol);
  }

  /** Whether it can change while the switches stand still. */
  private boolean moves(Expr formula) {
    return formula.symbols().stream()
        .anyMatch(
            name ->
                name.equals(HybridSystem.TIME)
                    || variables.contains(name)
                    || lagged.containsKey(name));
  }

  private boolean isClock(Expr formula) {
    return formula.symbols().stream()
        .allMatch(
            name ->
                name.equals(HybridSystem.TIME)
                    || varied.contains(name)
                    || clocks.containsKey(name));
  }

  /** NaN unless one is a constant multiple of the other. Kinks could hide a difference. */
  private static double ratio(Expr first, Expr second) {
    Predicate<Op> uneven = op -> op.isSwitch() || op == Op.MIN || op == Op.MAX || op == Op.ABS;
    if (first == second
        || !first.symbols().equals(second.symbols())
        || first.has(uneven)
        || second.has(uneven)) {
      return first == second ? 1 : Double.NaN;
    }
    List<String> symbols = List.copyOf(first.symbols());
    Program both = new Program(symbols, List.of(first, second));
    SplittableRandom random = new SplittableRandom(1);
    double ratio = Double.NaN;
    for (int k = 0; k < SAMPLES; k++) {
      double[] values = both.evaluate(random.doubles(symbols.size(), 0.2, 3).toArray());
      ratio = k == 0 ? values[0] / values[1] : ratio;
      if (!(Math.abs(values[0] / values[1] / ratio - 1) < SAME_RATIO)) {
        return Double.NaN;
      }
    }
    // Far from each other's zero, x − 1e-20 and x − 2e-20 look alike.
    double[] origin = both.evaluate(new double[symbols.size()]);
    return Math.abs(origin[0] - ratio * origin[1]) > SAME_RATIO * Math.abs(origin[0])
        ? Double.NaN
        : ratio;
  }
}
