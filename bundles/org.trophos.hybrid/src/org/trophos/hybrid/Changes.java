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
import org.trophos.model.Model;
import org.trophos.model.hybrid.HybridSystem;

/**
 * Samples of how a state can change: by the rates, with the switches in any position, or by an
 * event.
 */
final class Changes {
  private final HybridSystem system;
  private final double[] scales;
  private final List<String> symbols;

  /** For a delayed value, its variable. */
  private final List<String> owners;

  private final Program program;

  Changes(Model model, HybridSystem system, double[] scales) {
    this.system = system;
    this.scales = scales;
    List<Expr> rows = new ArrayList<>(system.rates());
    for (HybridSystem.Jump jump : system.jumps()) {
      system
          .variables()
          .forEach(
              name ->
                  rows.add(
                      jump.changes()
                          .getOrDefault(name, Expr.symbol(name))
                          .minus(Expr.symbol(name))));
    }
    Map<String, Expr> usual = new HashMap<>();
    // The present values may be special ones, such as no immigration.
    system
        .varied()
        .forEach(
            name ->
                usual.put(
                    name,
                    Expr.constant(
                        model.parameter(name) == 0 ? 0.37 : 1.037 * model.parameter(name))));
    rows.replaceAll(row -> row.substitute(usual).fold(Changes::widened));
    symbols = rows.stream().flatMap(row -> row.symbols().stream()).distinct().toList();
    owners =
        symbols.stream()
            .map(name -> name.indexOf('@') > 0 ? name.substring(0, name.indexOf('@')) : name)
            .toList();
    program = new Program(symbols, rows);
  }

  /**
   * A pulse or a condition becomes an input between 0 and 1, since samples would miss a brief one.
   */
  private static Expr widened(Expr node, Function<Expr, Expr> done) {
    if (node.op().arity() == 0) {
      return node;
    }
    Expr rebuilt = Expr.verbatim(node.op(), done.apply(node.left()), done.apply(node.right()));
    boolean sharp =
        node.op() == Op.EXP
            || node.op() == Op.POW
            || node.op() == Op.MAX
            || node.op().isCondition();
    return sharp
            && node.symbols().stream()
                .allMatch(name -> name.startsWith("#") || name.equals(HybridSystem.TIME))
        ? Expr.symbol("@" + node.hashCode())
        : rebuilt;
  }

  /** So many for the rates and for each event, with some variables at a given level. */
  List<double[]> sample(Set<String> absent, double level, int count) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> rows = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] given = new double[symbols.size()];
      Arrays.setAll(
          given,
          i -> {
            String name = owners.get(i);
            int variable = system.variables().indexOf(name);
            return absent.contains(name)
                ? level
                : random.nextDouble(0.1, 0.9) * (variable < 0 ? 1 : 2 * scales[variable]);
          });
      double[] all = program.evaluate(given);
      for (int at = 0; at < all.length; at += scales.length) {
        rows.add(Arrays.copyOfRange(all, at, at + scales.length));
      }
    }
    return rows;
  }
}
