package org.trophos.model.custom;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;
import org.trophos.math.curve.Boundary;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.expr.Program;
import org.trophos.model.VectorField;

/** Reads from the signs of the rates which variables are populations, and which stay positive. */
public final class FoodWeb {
  private static final int PROBES = 400;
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

  /** The variables that start below zero, or that the equations can carry there. */
  public static Set<String> signed(Map<String, Expr> rates, Map<String, Double> initial) {
    List<String> variables = List.copyOf(rates.keySet());
    Program program = new Program(variables, List.copyOf(rates.values()));
    Set<String> signed = new HashSet<>(variables);
    signed.removeIf(name -> initial.getOrDefault(name, 0.0) >= 0);
    SplittableRandom random = new SplittableRandom(1);
    for (int probe = 0; probe < PROBES * variables.size(); probe++) {
      int index = probe % variables.size();
      double[] state =
          variables.stream()
              .mapToDouble(
                  name ->
                      Math.pow(10, random.nextDouble(-3, 3))
                          * (signed.contains(name) && random.nextBoolean() ? -1 : 1))
              .toArray();
      state[index] = 0;
      if (!signed.contains(variables.get(index)) && program.evaluate(state)[index] < 0) {
        signed.add(variables.get(index));
        // Those that passed may fail now that this one can be negative.
        probe = -1;
      }
    }
    return signed;
  }
}
