package org.trophos.model.custom;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;

/** Reads from the signs of the rates which variables are populations, and which stay positive. */
public final class Signed {
  private static final int PROBES = 400;

  private Signed() {}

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
