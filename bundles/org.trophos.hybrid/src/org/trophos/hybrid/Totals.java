package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trophos.flow.hybrid.HybridFlow;
import org.trophos.math.Numbers;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.linear.Vectors;

/**
 * The weighted sums that neither the rates nor the events change, each at its value at the start.
 */
final class Totals {
  /** A singular value below this share of the largest is zero. */
  private static final double NULL = 1e-11;

  private static final double NEGLIGIBLE = 1e-8;
  private static final int THINNINGS = 40;
  private static final double THINNING = 0.7;

  private final HybridFlow flow;
  private final double[] scales;

  /** The weights of the variables over their scales, and last the sum. */
  private final List<double[]> laws;

  /** The laws on one face, each solved for one variable. */
  final class Level {
    private final Map<Integer, double[]> solved;

    private Level(Map<Integer, double[]> solved) {
      this.solved = solved;
    }

    boolean determines(int variable) {
      return solved.containsKey(variable);
    }

    /** Gives those variables their values, in place. */
    double[] complete(double[] state) {
      solved.forEach(
          (own, law) -> {
            double rest = law[state.length];
            for (int i = 0; i < state.length; i++) {
              rest -= i == own ? 0 : law[i] * state[i] / scales[i];
            }
            state[own] = rest * scales[own];
          });
      return state;
    }

    /** The same, with the others thinned until none is negative. */
    Optional<double[]> fitted(double[] state) {
      double[] thinned = complete(state.clone());
      for (int round = 0; round < THINNINGS; round++) {
        if (solved.keySet().stream().allMatch(i -> thinned[i] >= 0 || flow.isSigned(i))) {
          return Optional.of(thinned);
        }
        Arrays.setAll(thinned, i -> THINNING * thinned[i]);
        complete(thinned);
      }
      return Optional.empty();
    }
  }

  private Totals(HybridFlow flow, double[] scales, List<double[]> laws) {
    this.flow = flow;
    this.scales = scales;
    this.laws = laws;
  }

  /** Those at right angles to every sample of how the state changes. */
  static Totals of(List<double[]> changes, HybridFlow flow, double[] start, double[] scales) {
    int size = scales.length;
    double[][] rows =
        changes.stream()
            .map(row -> IntStream.range(0, size).mapToDouble(i -> row[i] / scales[i]).toArray())
            .filter(row -> Vectors.norm(row) > 0 && Double.isFinite(Vectors.norm(row)))
            .map(row -> Vectors.mix(1 / Vectors.norm(row), row, 0, row))
            .toArray(double[][]::new);
    List<double[]> laws = new ArrayList<>();
    if (rows.length >= size) {
      SingularValueDecomposition parts =
          new SingularValueDecomposition(new Array2DRowRealMatrix(rows, false));
      for (int k = 0; k < size; k++) {
        double[] weights = parts.getV().getColumn(k);
        if (parts.getSingularValues()[k] < NULL * parts.getNorm()) {
          laws.add(
              Vectors.join(
                  weights,
                  IntStream.range(0, size)
                      .mapToDouble(i -> weights[i] * start[i] / scales[i])
                      .sum()));
        }
      }
    }
    return new Totals(flow, scales, laws);
  }

  int count() {
    return laws.size();
  }

  /** Nothing if the variables that are left cannot make up the totals. */
  Optional<Level> level(Set<String> absent) {
    List<String> variables = flow.system().variables();
    List<double[]> rest = new ArrayList<>(laws.stream().map(double[]::clone).toList());
    absent.forEach(name -> rest.forEach(law -> law[variables.indexOf(name)] = 0));
    Map<Integer, double[]> solved = new LinkedHashMap<>();
    // A population that was found by subtraction would lose its digits when rare.
    for (int i :
        IntStream.range(0, scales.length)
            .boxed()
            .sorted(Comparator.comparing(flow::isMortal))
            .toList()) {
      Optional<double[]> pivot =
          rest.stream()
              .max(Comparator.comparingDouble(law -> Math.abs(law[i])))
              .filter(law -> Math.abs(law[i]) > NEGLIGIBLE);
      if (pivot.isPresent()) {
        rest.remove(pivot.get());
        double[] own = Vectors.mix(1 / pivot.get()[i], pivot.get(), 0, pivot.get());
        rest.replaceAll(law -> Vectors.mix(1, law, -law[i], own));
        solved.replaceAll((other, law) -> Vectors.mix(1, law, -law[i], own));
        solved.put(i, own);
      }
    }
    return rest.stream().allMatch(law -> Math.abs(law[scales.length]) < NEGLIGIBLE)
        ? Optional.of(new Level(solved))
        : Optional.empty();
  }

  /** For each variable that a law gives, the total's value less its sum. */
  Map<String, Expr> formulas() {
    List<String> variables = flow.system().variables();
    Map<String, Expr> formulas = new LinkedHashMap<>();
    level(Set.of())
        .orElseThrow()
        .solved
        .forEach(
            (own, law) -> {
              Expr sum = Expr.ZERO;
              for (int i = 0; i < scales.length; i++) {
                sum =
                    Math.abs(law[i]) > NEGLIGIBLE
                        ? sum.plus(
                            Expr.symbol(variables.get(i))
                                .times(Numbers.round(law[i] * scales[own] / scales[i], 12)))
                        : sum;
              }
              formulas.put(
                  variables.get(own),
                  Expr.verbatim(
                      Op.SUB,
                      Expr.constant(Numbers.round(law[scales.length] * scales[own], 12)),
                      sum));
            });
    return formulas;
  }
}
