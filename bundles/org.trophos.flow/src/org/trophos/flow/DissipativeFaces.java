package org.trophos.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophos.math.Op;
import org.trophos.math.compile.Kernel;
import org.trophos.math.expr.Expr;

/**
 * Finds the faces on which Volterra's function leaves no room for a cycle. Let the rates per head
 * be b + Ax. If CA + AᵀC is negative definite for some positive diagonal C, all positive orbits
 * tend to one equilibrium, which may lack some populations (Takeuchi and Adachi 1980).
 */
final class DissipativeFaces {
  /** With the diagonal scaled to 1, the least eigenvalue must exceed this, far above round-off. */
  private static final double MARGIN = 1e-9;

  private final List<String> names;
  private final Kernel slopes;

  private DissipativeFaces(List<String> names, Kernel slopes) {
    this.names = names;
    this.slopes = slopes;
  }

  /** Nothing unless every variable is a population whose rate per head is linear. */
  static Optional<DissipativeFaces> of(
      Rates forms, List<String> parameters, Set<String> logarithmic) {
    List<String> names = forms.field().variables();
    if (!logarithmic.containsAll(names) || !forms.field().laws().isEmpty()) {
      return Optional.empty();
    }
    List<Expr> slopes = new ArrayList<>();
    for (String name : names) {
      Expr rate = forms.of(name, logarithmic);
      List<Expr> row = names.stream().map(rate::derivative).toList();
      // A jump leaves no trace in the derivative.
      if (rate.nodes().stream().anyMatch(node -> node.op() == Op.SIGN)
          || !row.stream().allMatch(slope -> parameters.containsAll(slope.symbols()))) {
        return Optional.empty();
      }
      slopes.addAll(row);
    }
    return Optional.of(new DissipativeFaces(names, Kernel.of(List.of(), parameters, slopes)));
  }

  /** False also if neither of two choices of C will do. */
  boolean settles(Set<String> absent, double[] parameters) {
    int size = names.size();
    double[] all = new double[size * size];
    slopes.with(parameters).run(new double[0], all);
    int[] present = IntStream.range(0, size).filter(i -> !absent.contains(names.get(i))).toArray();
    double[][] a = new double[present.length][];
    Arrays.setAll(
        a, i -> Arrays.stream(present).mapToDouble(j -> all[present[i] * size + j]).toArray());
    double[] ones = new double[a.length];
    Arrays.fill(ones, 1);
    return isDissipative(a, ones) || isDissipative(a, balancing(a));
  }

  /** Weights that make the two effects of a pair equal in size, along the strongest links. */
  private static double[] balancing(double[][] a) {
    double[] weights = new double[a.length];
    for (int round = 0; round < a.length; round++) {
      int next = IntStream.range(0, a.length).filter(i -> weights[i] == 0).findFirst().orElse(0);
      double weight = 1;
      double strongest = 0;
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < a.length && weights[i] > 0; j++) {
          double strength = Math.abs(a[i][j] / a[i][i] * (a[j][i] / a[j][j]));
          if (weights[j] == 0 && strength > strongest) {
            next = j;
            weight = weights[i] * Math.abs(a[i][j] / a[j][i]);
            strongest = strength;
          }
        }
      }
      weights[next] = weight;
    }
    return weights;
  }

  /** A symmetric matrix is positive definite if elimination meets only positive pivots. */
  private static boolean isDissipative(double[][] a, double[] weights) {
    int size = a.length;
    double[] units = new double[size];
    Arrays.setAll(units, i -> Math.sqrt(-2 * weights[i] * a[i][i]));
    double[][] form = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        form[i][j] = -(weights[i] * a[i][j] + weights[j] * a[j][i]) / units[i] / units[j];
      }
      form[i][i] -= MARGIN;
    }
    for (int k = 0; k < size; k++) {
      if (!(form[k][k] > 0)) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        for (int j = k + 1; j <= i; j++) {
          form[i][j] -= form[i][k] * form[j][k] / form[k][k];
        }
      }
    }
    return true;
  }
}
