package org.trophos.model.custom;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;
import org.trophos.math.curve.Boundary;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.expr.Program;
import org.trophos.model.VectorField;

/** Reads from the signs of the rates which variables are populations. */
public final class FoodWeb {
  private static final int LARGEST_RATE = 5000;

  private FoodWeb() {}

  /** The variables that stay at zero once there, prey before their predators. */
  public static List<String> populations(VectorField field) {
    List<String> found =
        field.variables().stream()
            .filter(name -> !field.isSigned(name) && vanishes(field.rate(name), name))
            .toList();
    if (field.rates().stream().anyMatch(rate -> rate.size() > LARGEST_RATE)) {
      return found;
    }
    int count = found.size();
    Program slopes =
        new Program(
            field.variables(),
            found.stream()
                .flatMap(name -> found.stream().map(field.rate(name)::derivative))
                .toList());
    int[][] eats = new int[count][count];
    for (int decade = -6; decade <= 6; decade++) {
      double[] state = new double[field.dimension()];
      Arrays.fill(state, 0.7 * Math.pow(10, decade));
      double[] jacobian = slopes.evaluate(state);
      for (int k = 0; k < count * count; k++) {
        if (jacobian[k] > 0 && jacobian[k % count * count + k / count] < 0) {
          eats[k / count][k % count]++;
        }
      }
    }
    int[] levels = new int[count];
    for (int k = 0; k < count * count * count; k++) {
      int eater = k / count % count;
      int food = k % count;
      if (eats[eater][food] > eats[food][eater]) {
        levels[eater] = Math.max(levels[eater], levels[food] + 1);
      }
    }
    return found.stream()
        .sorted(Comparator.comparingInt(name -> levels[found.indexOf(name)]))
        .toList();
  }

  /** Whether a rate is zero, to within round-off, wherever the variable is. */
  public static boolean vanishes(Expr rate, String variable) {
    Expr rest =
        Boundary.substitute(rate, Map.of(variable, Estimate.ZERO))
            .fold(
                (Expr node, Function<Expr, Expr> clean) -> {
                  Expr next =
                      node.op().arity() == 0
                          ? node
                          : clean.apply(node.left()).apply(node.op(), clean.apply(node.right()));
                  return next.value().isResolved() && next.value().sign() == Sign.ZERO
                      ? Expr.ZERO
                      : next;
                });
    return rest.size() < LARGEST_RATE && Identity.isZero(rest);
  }
}
