package org.trophos.model.custom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.limit.Boundary;
import org.trophos.model.FoodWeb;
import org.trophos.model.Total;
import org.trophos.model.formula.FormulaParser;

/**
 * Finds the weighted sums of the variables that never change. The weights are guessed by Gaussian
 * elimination on the table of terms, and each sum is then verified as an exact identity, because
 * proofs rest on it.
 */
public final class Totals {
  private static final int LARGEST_WEIGHT = 400;

  private final Map<String, Expr> rates;
  private final Map<String, Double> parameters;

  /** Each says that its variable's weight, plus its coefficients times the other weights, is 0. */
  private final Map<String, Map<String, Monomial>> pivots = new LinkedHashMap<>();

  private Totals(Map<String, Expr> rates, Map<String, Double> parameters) {
    this.rates = rates;
    this.parameters = parameters;
  }

  /** For any quantities, given by their rates of change. */
  public static List<Total> of(
      Map<String, Expr> rates, Map<String, Double> parameters, FoodWeb web) {
    return of(rates, new Terms(rates), parameters, web);
  }

  /** A total does away with a variable that is no population, if it can. */
  static List<Total> of(
      Map<String, Expr> rates, Terms terms, Map<String, Double> parameters, FoodWeb web) {
    Totals totals = new Totals(rates, parameters);
    List<String> order =
        Stream.concat(
                web.variables().reversed().stream(),
                List.copyOf(rates.keySet()).reversed().stream())
            .distinct()
            .toList();
    List<Map<String, Monomial>> rows = new ArrayList<>(terms.rowsExcept(List.of()));
    rows.sort(Comparator.comparingInt(Map::size));
    for (Map<String, Monomial> row : rows) {
      if (totals.pivots.size() == rates.size() || !totals.take(row, order)) {
        return List.of();
      }
    }
    List<Total> found =
        rates.keySet().stream()
            .filter(name -> !totals.pivots.containsKey(name))
            .flatMap(name -> totals.verified(name).stream())
            .toList();
    // Where nothing changes, no variable would be left.
    return found.size() < rates.size() ? found : List.of();
  }

  /** False if the coefficients have grown too large to go on. */
  private boolean take(Map<String, Monomial> given, List<String> order) {
    Map<String, Monomial> row = new LinkedHashMap<>(given);
    row.values().removeIf(this::isZero);
    pivots.forEach((name, pivot) -> eliminate(row, name, pivot));
    order.stream()
        .filter(row::containsKey)
        .findFirst()
        .ifPresent(
            name -> {
              Monomial divisor = Objects.requireNonNull(row.remove(name));
              row.replaceAll((other, coefficient) -> coefficient.over(divisor));
              pivots.values().forEach(earlier -> eliminate(earlier, name, row));
              pivots.put(name, row);
            });
    return pivots.values().stream()
        .flatMap(pivot -> pivot.values().stream())
        .allMatch(coefficient -> coefficient.toExpr().size() < LARGEST_WEIGHT);
  }

  private void eliminate(Map<String, Monomial> row, String name, Map<String, Monomial> pivot) {
    if (row.containsKey(name)) {
      Monomial factor = Objects.requireNonNull(row.remove(name)).negate();
      pivot.forEach(
          (other, coefficient) ->
              row.merge(other, factor.times(coefficient), (a, b) -> Monomial.sum(List.of(a, b))));
      row.values().removeIf(this::isZero);
    }
  }

  private boolean isZero(Monomial coefficient) {
    Map<String, Estimate> values = new HashMap<>(Map.of(FormulaParser.PI, Estimate.of(Math.PI)));
    parameters.forEach((name, value) -> values.put(name, Estimate.of(value)));
    return Boundary.plainValue(coefficient.toExpr(), values)
        .filter(value -> value.sign() == Sign.ZERO)
        .isPresent();
  }

  private Optional<Total> verified(String dependent) {
    Map<String, Monomial> weights = new LinkedHashMap<>();
    for (String name : rates.keySet()) {
      Optional.ofNullable(pivots.getOrDefault(name, Map.of()).get(dependent))
          .map(weight -> simplified(weight.negate()))
          .or(() -> Optional.of(Monomial.ONE).filter(one -> name.equals(dependent)))
          .ifPresent(weight -> weights.put(name, weight));
    }
    Expr change = Terms.weighted(weights, rates::get);
    if (!Identity.isZeroAsWritten(change, parameters)) {
      return Optional.empty();
    }
    Map<String, Double> pinned =
        new HashMap<>(Identity.isZeroAsWritten(change, Map.of()) ? Map.of() : parameters);
    for (String name : new TreeSet<>(pinned.keySet())) {
      pinned.remove(name);
      if (!Identity.isZeroAsWritten(change, pinned)) {
        pinned.put(name, parameters.get(name));
      }
    }
    return Optional.of(
        new Total(Terms.weighted(weights, Expr::symbol), dependent, Set.copyOf(pinned.keySet())));
  }

  /** Most weights are 1, however they come out of the elimination. */
  private Monomial simplified(Monomial weight) {
    return Identity.isZeroAsWritten(Expr.verbatim(Op.SUB, weight.toExpr(), Expr.ONE), Map.of())
        ? Monomial.ONE
        : weight;
  }
}
