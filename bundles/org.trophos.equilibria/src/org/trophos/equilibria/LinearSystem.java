package org.trophos.equilibria;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.Signs;
import org.trophos.math.linear.Lu;
import org.trophos.math.linear.Vectors;

/**
 * Solves A x = b with an error that goes with the condition of A (Higham 2002, 7.2). Substituting
 * one unknown after another would multiply the estimated errors at each step, until a positive
 * solution could no longer be told from zero.
 */
final class LinearSystem {
  /** With so few unknowns substitution loses nothing. */
  private static final int FEW_UNKNOWNS = 2;

  /** If the errors of A can change the solution by more than this share, A may be singular. */
  private static final double MOST_DOUBT = 1e-3;

  private final int size;
  private final Estimate[] slopes;
  private final Estimate[] offsets;
  private final Lu lu;

  private LinearSystem(Estimate[] slopes, Estimate[] offsets) {
    this.slopes = slopes;
    this.offsets = offsets;
    size = offsets.length;
    lu = new Lu(size).factor(Arrays.stream(slopes).mapToDouble(Estimate::value).toArray());
  }

  /** Nothing unless the equations are linear, and clearly have one solution. */
  static Optional<Map<String, Estimate>> solve(List<Expr> equations, List<String> unknowns) {
    int size = unknowns.size();
    if (size <= FEW_UNKNOWNS || equations.size() != size) {
      return Optional.empty();
    }
    Estimate[] slopes = new Estimate[size * size];
    Estimate[] offsets = new Estimate[size];
    for (int i = 0; i < size; i++) {
      Expr equation = equations.get(i);
      // A jump leaves no trace in the derivative.
      if (equation.nodes().stream().anyMatch(node -> node.op() == Op.SIGN)) {
        return Optional.empty();
      }
      for (int j = 0; j < size; j++) {
        slopes[i * size + j] = equation.derivative(unknowns.get(j)).value();
        if (!slopes[i * size + j].isResolved()) {
          return Optional.empty();
        }
      }
      offsets[i] = Limit.of(equation, unknowns, Signs.NUMERICAL).value().value();
    }
    return new LinearSystem(slopes, offsets).solution(unknowns);
  }

  private Optional<Map<String, Estimate>> solution(List<String> unknowns) {
    double[] x = new double[size];
    // A second round gives small unknowns their digits too.
    for (int round = 0; round < 2; round++) {
      double[] step = Arrays.stream(residuals(x)).mapToDouble(Estimate::value).toArray();
      x = Vectors.mix(1, x, -1, lu.solve(step, 0));
    }
    Estimate[] residuals = residuals(x);
    double[] errors = new double[size];
    double doubt = 0;
    for (int j = 0; j < size; j++) {
      double[] column = lu.solve(Vectors.along(j, size, 1), 0);
      for (int i = 0; i < size; i++) {
        Estimate slope = slopes[j * size + i];
        errors[i] += Math.abs(column[i]) * (Math.abs(residuals[j].value()) + residuals[j].error());
        doubt += Math.abs(column[i]) * (slope.error() + Math.ulp(slope.value()));
      }
    }
    Map<String, Estimate> solution = new HashMap<>();
    for (int i = 0; i < size; i++) {
      solution.put(unknowns.get(i), new Estimate(x[i], errors[i]));
    }
    return doubt < MOST_DOUBT && solution.values().stream().allMatch(Estimate::isResolved)
        ? Optional.of(solution)
        : Optional.empty();
  }

  private Estimate[] residuals(double[] x) {
    Estimate[] residuals = offsets.clone();
    for (int k = 0; k < slopes.length; k++) {
      residuals[k / size] = residuals[k / size].plus(slopes[k].times(Estimate.exact(x[k % size])));
    }
    return residuals;
  }
}
