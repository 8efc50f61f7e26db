package org.trophos.model.custom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.expr.Program;

/**
 * A linear quantity that decays to zero along every orbit, as the total biomass of a chemostat
 * tends to the inflow. The weights are guessed by matching terms, and the law is then verified as
 * an exact identity in the parameters, because proofs rest on it.
 *
 * @param positive the parameters that must be positive for its plane to attract
 */
public record Conservation(Expr law, Set<String> positive) {
  private static final int LARGEST_RATE = 2000;

  /**
   * Nothing unless one variable, the nutrient, is supplied from outside and all the others are
   * populations. Orbits then stay positive and bounded, so the plane decides the long run.
   */
  public static Optional<Conservation> of(Map<String, Expr> rates, Map<String, Double> parameters) {
    if (rates.size() < 3 || rates.values().stream().anyMatch(rate -> rate.size() > LARGEST_RATE)) {
      return Optional.empty();
    }
    List<String> supplied =
        rates.keySet().stream()
            .filter(name -> !Identity.isZero(rates.get(name).substitute(name, Expr.ZERO)))
            .toList();
    if (supplied.size() != 1) {
      return Optional.empty();
    }
    String nutrient = supplied.getFirst();
    Predicate<Expr> varies = node -> node.symbols().stream().anyMatch(rates::containsKey);
    Map<Double, Map<String, Monomial>> table = tabulate(rates, varies);
    Map<String, Monomial> weights = weigh(nutrient, table, rates.keySet());
    if (weights.size() < rates.size()) {
      return Optional.empty();
    }
    Monomial decay =
        total(table.getOrDefault(fingerprint(Expr.symbol(nutrient)), Map.of()), weights).negate();
    Monomial inflow =
        total(table.getOrDefault(fingerprint(Expr.ONE), Map.of()), weights).over(decay);
    Expr law = inflow.toExpr();
    Expr change = Expr.ZERO;
    for (String name : rates.keySet()) {
      law =
          Expr.verbatim(
              Op.SUB, law, Monomial.of(Expr.symbol(name)).times(weights.get(name)).toExpr());
      change =
          Expr.verbatim(
              Op.ADD, change, Expr.verbatim(Op.MUL, weights.get(name).toExpr(), rates.get(name)));
    }
    List<Expr> mustBePositive =
        new ArrayList<>(
            List.of(
                decay.toExpr(),
                inflow.toExpr(),
                rates.get(nutrient).substitute(nutrient, Expr.ZERO)));
    weights.values().forEach(weight -> mustBePositive.add(weight.toExpr()));
    Set<String> positive = new TreeSet<>();
    mustBePositive.forEach(part -> positive.addAll(part.symbols()));
    positive.retainAll(parameters.keySet());
    boolean holds =
        mustBePositive.stream().allMatch(Conservation::hasNoMinus)
            && positive.stream().allMatch(name -> parameters.get(name) > 0)
            && Identity.isZero(
                Expr.verbatim(Op.SUB, change, Expr.verbatim(Op.MUL, decay.toExpr(), law)));
    return holds ? Optional.of(new Conservation(law, positive)) : Optional.empty();
  }

  /** For each function of the variables, its coefficient in each equation that has it. */
  private static Map<Double, Map<String, Monomial>> tabulate(
      Map<String, Expr> rates, Predicate<Expr> varies) {
    Map<Double, Map<String, Monomial>> table = new LinkedHashMap<>();
    rates.forEach(
        (name, rate) -> {
          Map<Double, List<Monomial>> alike = new LinkedHashMap<>();
          for (Monomial term : Monomial.expand(rate, varies)) {
            Monomial varying = term.part(varies);
            alike
                .computeIfAbsent(fingerprint(varying.toExpr()), key -> new ArrayList<>())
                .add(term.over(varying));
          }
          alike.forEach(
              (key, terms) ->
                  table
                      .computeIfAbsent(key, absent -> new LinkedHashMap<>())
                      .put(name, Monomial.sum(terms)));
        });
    return table;
  }

  /** What one variable loses through a nonlinear term, the others must gain. */
  private static Map<String, Monomial> weigh(
      String nutrient, Map<Double, Map<String, Monomial>> table, Set<String> variables) {
    Map<Double, Map<String, Monomial>> nonlinear = new LinkedHashMap<>(table);
    nonlinear.remove(fingerprint(Expr.ONE));
    variables.forEach(name -> nonlinear.remove(fingerprint(Expr.symbol(name))));
    Map<String, Monomial> weights = new HashMap<>(Map.of(nutrient, Monomial.ONE));
    for (int round = 1; round < variables.size(); round++) {
      for (Map<String, Monomial> row : nonlinear.values()) {
        List<String> open =
            row.keySet().stream().filter(name -> !weights.containsKey(name)).toList();
        if (open.size() == 1 && row.size() > 1) {
          weights.put(open.getFirst(), total(row, weights).negate().over(row.get(open.getFirst())));
        }
      }
    }
    return weights;
  }

  private static Monomial total(Map<String, Monomial> row, Map<String, Monomial> weights) {
    return Monomial.sum(
        row.keySet().stream()
            .filter(weights::containsKey)
            .map(name -> weights.get(name).times(row.get(name)))
            .toList());
  }

  /** The value at an arbitrary point, which is the same however a term is spelt. */
  private static double fingerprint(Expr term) {
    List<String> symbols = List.copyOf(term.symbols());
    double value =
        new Program(symbols, List.of(term))
            .evaluate(
                symbols.stream()
                    .mapToDouble(name -> new SplittableRandom(name.hashCode()).nextDouble(0.3, 0.9))
                    .toArray())[0];
    return Double.isFinite(value) ? Numbers.round(value, 10) : Double.NaN;
  }

  private static boolean hasNoMinus(Expr expression) {
    return expression.nodes().stream()
        .allMatch(
            node ->
                switch (node.op()) {
                  case CONSTANT -> node.value().value() > 0;
                  case SYMBOL, ADD, MUL, DIV, POW, EXP, SQRT -> true;
                  default -> false;
                });
  }
}
