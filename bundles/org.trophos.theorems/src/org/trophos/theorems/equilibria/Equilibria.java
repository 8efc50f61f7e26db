package org.trophos.theorems.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;
import org.trophos.math.curve.Boundary;
import org.trophos.math.expr.Expr;
import org.trophos.model.VectorField;
import org.trophos.theorems.verdict.Evidence;

/**
 * The non-negative equilibria of a system, those with fewer populations first.
 *
 * @param isolated false if there seems to be a continuum of them, which is not listed
 * @param caveats the reasons why the list may be incomplete
 * @param evidence for the claim that these are all
 */
public record Equilibria(
    List<Equilibrium> all, boolean isolated, List<String> caveats, Evidence evidence) {
  /** Searches each face of the non-negative orthant, that is, each set of surviving variables. */
  public static Equilibria of(VectorField field, Cancellation cancellation) {
    Elimination solver = new Elimination(cancellation);
    List<Equilibrium> found = new ArrayList<>();
    List<Integer> faces =
        IntStream.range(0, 1 << field.dimension())
            .boxed()
            .sorted(Comparator.comparingInt(Integer::bitCount))
            .toList();
    for (int face : faces) {
      Map<String, Estimate> absent = new HashMap<>();
      List<String> present = new ArrayList<>();
      for (int i = 0; i < field.dimension(); i++) {
        if ((face >> i & 1) == 0) {
          absent.put(field.variables().get(i), Estimate.ZERO);
        } else {
          present.add(field.variables().get(i));
        }
      }
      for (Map<String, Estimate> solution : solve(field, absent, present, solver)) {
        Map<String, Estimate> state = new LinkedHashMap<>();
        field
            .variables()
            .forEach(
                variable -> state.put(variable, solution.getOrDefault(variable, Estimate.ZERO)));
        if (found.stream().noneMatch(known -> coincide(known.state(), state))) {
          found.add(new Equilibrium(Collections.unmodifiableMap(state)));
          solver.noteScale(state);
        }
      }
    }
    return new Equilibria(
        List.copyOf(found), solver.foundOnlyIsolated(), solver.caveats(), Evidence.NUMERICAL);
  }

  public List<Equilibrium> coexistence() {
    return all.stream().filter(Equilibrium::isCoexistence).toList();
  }

  private static List<Map<String, Estimate>> solve(
      VectorField field, Map<String, Estimate> absent, List<String> present, Elimination solver) {
    List<Expr> equations =
        new ArrayList<>(
            field.rates().stream().map(rate -> Boundary.substitute(rate, absent)).toList());
    Optional<List<Map<String, Estimate>>> solutions = solver.solve(equations, present);
    if (solutions.isEmpty() && field.conservation().isPresent()) {
      // The law is a second choice: a small population found by subtraction loses its digits.
      equations.set(field.dimension() - 2, Boundary.substitute(field.conservation().get(), absent));
      solutions = solver.solve(equations, present);
    }
    if (solutions.isEmpty()) {
      solver.warn(
          "The equations could not be reduced to one variable where "
              + String.join(", ", present)
              + " are positive, so equilibria there are missing.");
    }
    return solutions.orElse(List.of());
  }

  private static boolean coincide(Map<String, Estimate> a, Map<String, Estimate> b) {
    return a.keySet().stream()
        .allMatch(variable -> a.get(variable).compare(b.get(variable)) == Sign.ZERO);
  }
}
