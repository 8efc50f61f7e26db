package org.trophos.model.custom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.model.VectorField;

/**
 * A linear quantity that decays to zero along every orbit, as the total biomass of a chemostat
 * tends to the inflow. The weights are guessed by matching terms, and the law is then verified as
 * an exact identity in the parameters, because proofs rest on it.
 *
 * @param positive the parameters that must be positive for its plane to attract
 */
record Conservation(Expr law, Set<String> positive) {

  /**
   * Nothing unless one variable, the nutrient, is supplied from outside and all the others are
   * populations. Orbits then stay positive and bounded, so the plane decides the long run.
   */
  static Optional<Conservation> of(
      Map<String, Expr> rates, Terms terms, Map<String, Double> parameters, VectorField field) {
    List<String> supplied =
        rates.keySet().stream().filter(name -> !field.staysAbsent(List.of(name))).toList();
    if (rates.size() < 3
        || supplied.size() != 1
        || rates.keySet().stream().anyMatch(field::isSigned)) {
      return Optional.empty();
    }
    String nutrient = supplied.getFirst();
    Map<String, Monomial> weights = weigh(nutrient, terms, rates.keySet());
    if (weights.size() < rates.size()) {
      return Optional.empty();
    }
    Monomial decay = total(terms.row(Expr.symbol(nutrient)), weights).negate();
    Monomial inflow = total(terms.row(Expr.ONE), weights).over(decay);
    Expr law = inflow.toExpr();

    for (String name : rates.keySet()) {
      law =
          Expr.verbatim(
              Op.SUB, law, Monomial.of(Expr.symbol(name)).times(weights.get(name)).toExpr());
    }
    List<Expr> mustBePositive =
        new ArrayList<>(
            List.of(
                decay.toExpr(),
                inflow.toExpr(),
                Limit.of(rates.get(nutrient), List.of(nutrient), Signs.NUMERICAL).value()));
    weights.values().forEach(weight -> mustBePositive.add(weight.toExpr()));
    Set<String> positive = new TreeSet<>();
    mustBePositive.forEach(part -> positive.addAll(part.symbols()));
    positive.retainAll(parameters.keySet());
    boolean holds =
        mustBePositive.stream().allMatch(Conservation::hasNoMinus)
            && positive.stream().allMatch(name -> parameters.get(name) > 0)
            && Identity.isZeroAsWritten(
                Expr.verbatim(
                    Op.SUB,
                    Terms.weighted(weights, rates::get),
                    Expr.verbatim(Op.MUL, decay.toExpr(), law)),
                Map.of());
    return holds ? Optional.of(new Conservation(law, positive)) : Optional.empty();
  }

  /** What one variable loses through a nonlinear term, the others must gain. */
  private static Map<String, Monomial> weigh(String nutrient, Terms terms, Set<String> variables) {
    List<Map<String, Monomial>> nonlinear =
        terms.rowsExcept(
            Stream.concat(Stream.of(Expr.ONE), variables.stream().map(Expr::symbol)).toList());
    Map<String, Monomial> weights = new HashMap<>(Map.of(nutrient, Monomial.ONE));
    for (int round = 1; round < variables.size(); round++) {
      for (Map<String, Monomial> row : nonlinear) {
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
