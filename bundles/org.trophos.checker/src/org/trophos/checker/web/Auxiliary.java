package org.trophos.checker.web;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophos.checker.cycle.Refusal;
import org.trophos.document.Symbols;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.FormulaPrinter;

/**
 * V = Σ cᵢ log xᵢ + a polynomial in the variables less their centres. Its rate of change is
 * continuous up to the boundary, where V itself is infinite.
 */
public record Auxiliary(Map<String, Double> logs, Map<String, Double> centre, List<Term> terms) {
  private static final int HIGHEST_POWER = 12;

  /** A coefficient times powers of the variables' distances from their centres. */
  public record Term(double coefficient, Map<String, Integer> powers) {}

  /** As it is shown. */
  public Expr function() {
    Expr sum = Expr.ZERO;
    for (Map.Entry<String, Double> log : logs.entrySet()) {
      sum = sum.plus(Expr.symbol(log.getKey()).apply(Op.LOG).times(log.getValue()));
    }
    return plus(
        sum, terms, name -> Expr.symbol(name).minus(Expr.constant(centre.getOrDefault(name, 0.0))));
  }

  /** With every digit, so that a reader can check it. */
  public static String text(Expr formula) {
    return FormulaPrinter.source(formula)
        .replace("∫*", "∫ ")
        .replace("*", "·")
        .replace(Symbols.STAR, "*")
        .replaceAll("(?<!\\de)-", "−");
  }

  /** V′. */
  Expr rate(Web web) {
    Expr sum =
        rate(
            web,
            terms,
            name -> Expr.symbol(name).minus(web.number(centre.getOrDefault(name, 0.0))));
    for (Map.Entry<String, Double> log : logs.entrySet()) {
      sum = sum.plus(web.number(log.getValue()).times(web.perHead(log.getKey())));
    }
    return sum;
  }

  /** The rate of change of a polynomial in some distances. */
  static Expr rate(Web web, List<Term> terms, Function<String, Expr> distance) {
    Refusal.unless(
        terms.stream()
            .flatMap(term -> term.powers().entrySet().stream())
            .allMatch(
                power ->
                    web.variables().contains(power.getKey())
                        && power.getValue() >= 1
                        && power.getValue() <= HIGHEST_POWER),
        "a polynomial of the proof is malformed");
    Map<Map<Expr, Integer>, Expr> table = new LinkedHashMap<>();
    Map<String, Expr> distances = new HashMap<>();
    web.variables().forEach(name -> distances.put(name, distance.apply(name)));
    Expr sum = Expr.ZERO;
    for (String name : web.variables()) {
      table.clear();
      for (Term term : terms) {
        int power = term.powers().getOrDefault(name, 0);
        Map<Expr, Integer> lowered = new LinkedHashMap<>();
        term.powers()
            .forEach(
                (base, own) -> lowered.put(Expr.symbol(base), base.equals(name) ? own - 1 : own));
        lowered.values().removeIf(own -> own == 0);
        if (power > 0) {
          table.merge(lowered, web.number(term.coefficient()).times(power), Expr::plus);
        }
      }
      Expr slope = new Sum(table).nested(web.variables());
      sum = sum.plus(slope.expand(distances).times(web.rate(name)));
    }
    return sum;
  }

  /** A formula plus a polynomial in some distances, to be shown. */
  static Expr plus(Expr formula, List<Term> terms, Function<String, Expr> distance) {
    Expr sum = formula;
    for (Term term : terms) {
      Expr product = Expr.constant(term.coefficient());
      for (Map.Entry<String, Integer> power : term.powers().entrySet()) {
        product =
            product.times(
                distance.apply(power.getKey()).apply(Op.POW, Expr.constant(power.getValue())));
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
