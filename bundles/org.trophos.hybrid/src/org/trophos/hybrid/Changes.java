package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.hybrid.HybridSystem;

/**
 * Samples of how a state can change: by the rates, with the switches in any position, or by an
 * event.
 */
final class Changes {
  private final HybridSystem system;
  private final double[] scales;
  private final Map<String, Expr> usual = new HashMap<>();
  private final Map<Map<String, Expr>, Sampler> samplers = new HashMap<>();

  /**
   * For each input of a program, the variable whose value it is, now or earlier; else its own name.
   */
  private record Sampler(List<String> owners, Program program) {}

  Changes(Model model, HybridSystem system, double[] scales) {
    this.system = system;
    this.scales = scales;
    // The present values may be special ones, such as no immigration.
    system
        .varied()
        .forEach(
            name ->
                usual.put(
                    name,
                    Expr.constant(
                        model.parameter(name) == 0 ? 0.37 : 1.037 * model.parameter(name))));
  }

  /** So many for the rates and for each event, with some variables at a given level. */
  List<double[]> sample(Set<String> absent, double level, int count) {
    Sampler sampler = samplers.computeIfAbsent(decided(absent), this::sampler);
    SplittableRandom random = new SplittableRandom(1);
    int[] places = sampler.owners().stream().mapToInt(system.variables()::indexOf).toArray();
    List<double[]> rows = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] given = new double[places.length];
      Arrays.setAll(
          given,
          i ->
              absent.contains(sampler.owners().get(i))
                  ? level
                  : random.nextDouble(0.1, 0.9) * (places[i] < 0 ? 1 : 2 * scales[places[i]]));
      double[] all = sampler.program().evaluate(given);
      for (int at = 0; at < all.length; at += scales.length) {
        rows.add(Arrays.copyOfRange(all, at, at + scales.length));
      }
    }
    return rows;
  }

  /** The switches that only absent variables could throw. */
  private Map<String, Expr> decided(Set<String> absent) {
    Map<String, Expr> zeros = new HashMap<>(usual);
    absent.forEach(name -> zeros.put(name, Expr.ZERO));
    Map<String, Expr> settings = new HashMap<>();
    for (HybridSystem.Switch one : system.switches()) {
      Expr setting =
          system
              .atRest(one.margin())
              .substitute(zeros)
              .substitute(settings)
              .apply(one.counts() ? Op.FLOOR : Op.SIGNUM);
      if (Double.isFinite(setting.value().value())) {
        settings.put(one.symbol(), setting);
      }
    }
    return settings;
  }

  private Sampler sampler(Map<String, Expr> settings) {
    List<Expr> rows = new ArrayList<>(system.rates());
    for (HybridSystem.Jump jump : system.jumps()) {
      if (jump.trigger() != Event.Trigger.WHEN
          || !jump.triggers().getFirst().substitute(settings).isConstant()) {
        system
            .variables()
            .forEach(
                name ->
                    rows.add(
                        jump.changes()
                            .getOrDefault(name, Expr.symbol(name))
                            .minus(Expr.symbol(name))));
      }
    }
    rows.replaceAll(row -> row.substitute(usual).substitute(settings).fold(Changes::widened));
    List<String> symbols = rows.stream().flatMap(row -> row.symbols().stream()).distinct().toList();
    return new Sampler(
        symbols.stream()
            .map(name -> name.indexOf('@') > 0 ? name.substring(0, name.indexOf('@')) : name)
            .toList(),
        new Program(symbols, rows));
  }

  /**
   * A pulse or a condition becomes an input between 0 and 1, since samples would miss a brief one.
   */
  private static Expr widened(Expr node, Function<Expr, Expr> done) {
    if (node.op().arity() == 0) {
      return node;
    }
    boolean sharp =
        node.op() == Op.EXP
            || node.op() == Op.POW
            || node.op() == Op.MAX
            || node.op().isCondition();
    return sharp
            && node.symbols().stream()
                .allMatch(name -> name.startsWith("#") || name.equals(HybridSystem.TIME))
        ? Expr.symbol("@" + node.hashCode())
        : Expr.verbatim(node.op(), done.apply(node.left()), done.apply(node.right()));
  }
}
