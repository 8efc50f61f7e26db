package org.trophos.model.custom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;

/** Equations as a table: for each function of the variables, its coefficient in each equation. */
final class Terms {
  private static final int LARGEST_RATE = 2000;

  private final Map<Double, Map<String, Monomial>> table = new LinkedHashMap<>();

  /** Empty if the equations are too large. */
  Terms(Map<String, Expr> rates) {
    if (rates.values().stream().allMatch(rate -> rate.size() <= LARGEST_RATE)) {
      rates.forEach(
          (name, rate) ->
              add(name, rate, node -> node.symbols().stream().anyMatch(rates::containsKey)));
    }
  }

  /** The coefficients of one function, in the equations that have it. */
  Map<String, Monomial> row(Expr function) {
    return table.getOrDefault(fingerprint(function), Map.of());
  }

  /** Those of all functions but the given ones. */
  List<Map<String, Monomial>> rowsExcept(List<Expr> functions) {
    Map<Double, Map<String, Monomial>> rest = new LinkedHashMap<>(table);
    functions.forEach(function -> rest.remove(fingerprint(function)));
    return List.copyOf(rest.values());
  }

  /** Σ weight·value, with nothing rounded. */
  static Expr weighted(Map<String, Monomial> weights, Function<String, Expr> value) {
    Expr sum = Expr.ZERO;
    for (Map.Entry<String, Monomial> weight : weights.entrySet()) {
      Monomial term = weight.getValue().times(Monomial.of(value.apply(weight.getKey())));
      sum =
          sum == Expr.ZERO
              ? term.toExpr()
              : Expr.verbatim(
                  term.negative() ? Op.SUB : Op.ADD,
                  sum,
                  (term.negative() ? term.negate() : term).toExpr());
    }
    return sum;
  }

  private void add(String name, Expr rate, Predicate<Expr> varies) {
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
}
