package org.trophos.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.Signs;
import org.trophos.model.VectorField;

/**
 * The directions out of a flow: one for each absent variable, then one off the conservation plane.
 */
final class Transversal {
  /** Stands for an infinite rate, which no integrator could take. */
  static final double UNBOUNDED = 1e150;

  private final VectorField whole;
  private final Signs signs;
  private final List<String> invaders;
  private final List<Expr> rates = new ArrayList<>();
  private final Map<List<String>, List<Expr>> blocks = new LinkedHashMap<>();

  /** The solved variables are given in terms of the flow's own. */
  Transversal(Rates forms, Set<String> absent, Map<String, Expr> solved) {
    whole = forms.field();
    signs = forms.signs();
    invaders = whole.variables().stream().filter(absent::contains).toList();
    for (String name : invaders) {
      List<String> stages = whole.web().stages(name);
      Expr own = forms.ofInvader(name);
      rates.add(stages.size() > 1 ? Expr.ZERO : whenRare(own, name).expand(solved));
      if (stages.size() > 1 && !blocks.containsKey(stages)) {
        blocks.put(
            stages,
            stages.stream()
                .flatMap(
                    to ->
                        stages.stream()
                            .map(
                                from ->
                                    whenRare(whole.rate(to).derivative(from), from).expand(solved)))
                .toList());
      }
    }
    if (!solved.isEmpty() && whole.conservation().isPresent()) {
      Expr law = whole.conservation().get();
      Expr change =
          whole.variables().stream()
              .map(name -> law.derivative(name).times(whole.rate(name)))
              .reduce(Expr.ZERO, Expr::plus);
      Expr decay = change.derivative(whole.nutrient()).over(law.derivative(whole.nutrient()));
      rates.add(whole.onFace(decay, absent, signs).expand(solved));
    }
  }

  List<String> invaders() {
    return invaders;
  }

  /** A stage has no rate of its own, and 0 holds its place. */
  List<Expr> rates() {
    return rates;
  }

  /** For each absent population of several stages, its part of the Jacobian, row by row. */
  Map<List<String>, List<Expr>> blocks() {
    return blocks;
  }

  /**
   * It has no value if it depends on which of the absent is the rarest, as under ratio dependence.
   */
  private Expr whenRare(Expr rate, String name) {
    List<String> order = Stream.concat(Stream.of(name), invaders.stream()).distinct().toList();
    Expr first = whole.onFace(rate, order, signs);
    Expr last = order.size() > 1 ? whole.onFace(rate, order.reversed(), signs) : first;
    if (first != last && !signs.isZero(first.minus(last))) {
      return Expr.constant(Estimate.UNDEFINED);
    }
    double value = first.value().value();
    return Double.isInfinite(value) ? Expr.constant(Math.copySign(UNBOUNDED, value)) : first;
  }
}
