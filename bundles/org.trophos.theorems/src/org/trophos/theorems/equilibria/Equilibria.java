package org.trophos.theorems.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.curve.Boundary;
import org.trophos.math.expr.Expr;
import org.trophos.model.VectorField;
import org.trophos.theorems.verdict.Evidence;

/**
 * The equilibria of a system that lie where its variables may, those with fewer populations first.
 *
 * @param isolated false if there seems to be a continuum of them, which is not listed
 * @param caveats the reasons why the list may be incomplete
 * @param evidence for the claim that these are all
 */
public record Equilibria(
    List<Equilibrium> all, boolean isolated, List<String> caveats, Evidence evidence) {
  private static final int MOST_FACES = 256;
  private static final Set<Op> PERIODIC = Set.of(Op.SIN, Op.COS, Op.TAN);

  /** Searches each face of each orthant, that is, each choice of sign or zero for the variables. */
  public static Equilibria of(VectorField field, Cancellation cancellation) {
    Elimination solver = new Elimination(cancellation);
    List<Equilibrium> found = new ArrayList<>();
    List<Map<String, Integer>> faces = faces(field);
    boolean complete = !faces.isEmpty();
    for (Map<String, Integer> signs : faces) {
      Optional<List<Map<String, Estimate>>> solutions = solve(field, signs, solver);
      complete &= solutions.isPresent();
      for (Map<String, Estimate> solution : solutions.orElse(List.of())) {
        solver.noteScale(solution);
        Map<String, Estimate> values = new HashMap<>(solution);
        values.replaceAll((name, value) -> signs.get(name) < 0 ? value.negate() : value);
        Equilibrium next = Equilibrium.of(field, values);
        if (found.stream().noneMatch(known -> coincide(known.state(), next.state()))) {
          found.add(next);
        }
      }
    }
    List<String> caveats = new ArrayList<>(solver.caveats());
    boolean isolated = solver.foundOnlyIsolated();
    if (!complete) {
      NewtonSearch search = new NewtonSearch(field, found, cancellation);
      found = new ArrayList<>(search.equilibria());
      caveats.addAll(search.caveats());
      isolated &= search.foundOnlyIsolated();
    }
    found.removeIf(
        e ->
            field.variables().stream()
                .anyMatch(
                    name ->
                        field.isSigned(name) && !field.range(name).contains(e.at(name).value())));
    if (field.variables().stream().anyMatch(field::isSigned)) {
      found.sort((a, b) -> Arrays.compare(a.values(), b.values()));
    }
    return new Equilibria(List.copyOf(found), isolated, List.copyOf(caveats), Evidence.NUMERICAL);
  }

  public List<Equilibrium> coexistence() {
    return all.stream().filter(Equilibrium::isCoexistence).toList();
  }

  /** None if there are too many, or if an angle makes the equilibria repeat without end. */
  private static List<Map<String, Integer>> faces(VectorField field) {
    List<Map<String, Integer>> faces = List.of(Map.of());
    for (String name : field.variables()) {
      List<Map<String, Integer>> more = new ArrayList<>();
      for (int sign : field.isSigned(name) ? List.of(0, 1, -1) : List.of(0, 1)) {
        for (Map<String, Integer> face : faces) {
          Map<String, Integer> longer = new HashMap<>(face);
          longer.put(name, sign);
          more.add(longer);
        }
      }
      if (more.size() > MOST_FACES || field.isSigned(name) && isAngle(field, name)) {
        return List.of();
      }
      faces = more;
    }
    return faces.stream()
        .sorted(
            Comparator.comparingLong(
                face -> face.values().stream().filter(sign -> sign != 0).count()))
        .toList();
  }

  private static boolean isAngle(VectorField field, String name) {
    return field.rates().stream()
        .flatMap(rate -> rate.nodes().stream())
        .anyMatch(node -> PERIODIC.contains(node.op()) && node.dependsOn(name));
  }

  /** The solutions' sizes, where the variables have the given signs. */
  private static Optional<List<Map<String, Estimate>>> solve(
      VectorField field, Map<String, Integer> signs, Elimination solver) {
    Map<String, Estimate> absent = new HashMap<>();
    Map<String, Expr> mirrored = new HashMap<>();
    signs.forEach(
        (name, sign) -> {
          if (sign == 0) {
            absent.put(name, Estimate.ZERO);
          } else if (sign < 0) {
            mirrored.put(name, Expr.symbol(name).negate());
          }
        });
    List<String> present = field.variables().stream().filter(name -> signs.get(name) != 0).toList();
    List<Expr> equations =
        new ArrayList<>(
            field.rates().stream()
                .map(
                    rate ->
                        Boundary.substitute(
                            mirrored.isEmpty() ? rate : rate.substitute(mirrored), absent))
                .toList());
    Optional<List<Map<String, Estimate>>> solutions = solver.solve(equations, present);
    if (solutions.isEmpty() && field.conservation().isPresent()) {
      // The law is a second choice: a small population found by subtraction loses its digits.
      equations.set(
          field.variables().indexOf(field.populations().getFirst()),
          Boundary.substitute(field.conservation().get(), absent));
      solutions = solver.solve(equations, present);
    }
    return solutions.or(() -> solver.solveCleared(equations, present));
  }

  private static boolean coincide(Map<String, Estimate> a, Map<String, Estimate> b) {
    return a.keySet().stream()
        .allMatch(variable -> a.get(variable).compare(b.get(variable)) == Sign.ZERO);
  }
}
