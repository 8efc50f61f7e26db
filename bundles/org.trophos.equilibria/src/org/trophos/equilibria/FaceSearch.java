package org.trophos.equilibria;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.Limit;
import org.trophos.math.limit.PlainValues;
import org.trophos.math.limit.Signs;
import org.trophos.model.VectorField;

/** Finds the equilibria face by face, and keeps the reasons why some may be missing. */
final class FaceSearch {
  private final VectorField field;
  private final List<Expr> steady;
  private final PlainValues rates;
  private final Elimination solver;
  private final List<Equilibrium> found = new ArrayList<>();
  private final Set<Caveat> caveats = new LinkedHashSet<>();
  private boolean complete;

  FaceSearch(VectorField field, Cancellation cancellation) {
    this.field = field;
    steady = field.steadyState();
    rates = new PlainValues(field.rates());
    solver = new Elimination(cancellation);
    Faces faces = Faces.of(field, steady);
    complete = faces.complete();
    faces.signs().forEach(this::search);
  }

  List<Equilibrium> equilibria() {
    return found;
  }

  /** Whether every face could be reduced to one variable. */
  boolean isComplete() {
    return complete;
  }

  boolean foundOnlyIsolated() {
    return solver.foundOnlyIsolated();
  }

  List<Caveat> caveats() {
    return Stream.concat(caveats.stream(), solver.caveats().stream()).toList();
  }

  private void search(Map<String, Integer> signs) {
    List<String> absent = field.variables().stream().filter(name -> signs.get(name) == 0).toList();
    List<String> present = field.variables().stream().filter(name -> signs.get(name) != 0).toList();
    Map<String, Expr> mirrored = new HashMap<>();
    present.stream()
        .filter(name -> signs.get(name) < 0)
        .forEach(name -> mirrored.put(name, Expr.symbol(name).negate()));
    List<Expr> equations = new ArrayList<>();
    for (Expr equation : steady) {
      Limit limit =
          Limit.of(
              mirrored.isEmpty() ? equation : equation.substitute(mirrored),
              absent,
              Signs.NUMERICAL);
      if (limit.kind() == Limit.Kind.INFINITE || limit.value().value().sign().isStrict()) {
        return;
      }
      equations.add(limit.value());
    }
    if (equations.contains(Limit.UNKNOWN.value())) {
      if (equations.stream().noneMatch(equation -> Signs.NUMERICAL.of(equation).isStrict())) {
        lacksLimit(absent);
      }
      return;
    }
    for (Map<String, Estimate> solution : solve(equations, present, absent)) {
      Map<String, Estimate> values = new HashMap<>(solution);
      values.replaceAll((name, value) -> signs.get(name) < 0 ? value.negate() : value);
      Equilibrium next = Equilibrium.of(field, values);
      if (isAtRest(next, absent) && found.stream().noneMatch(next::coincides)) {
        solver.noteScale(solution);
        found.add(next);
      }
    }
  }

  /** The solutions' sizes. */
  private List<Map<String, Estimate>> solve(
      List<Expr> equations, List<String> present, List<String> absent) {
    Optional<List<Map<String, Estimate>>> solutions = solver.solve(equations, present);
    if (solutions.isEmpty() && field.conservation().isPresent()) {
      // The law is a second choice: a small population found by subtraction loses its digits.
      equations.set(
          field.variables().indexOf(field.populations().getFirst()),
          Limit.of(field.conservation().get(), absent, Signs.NUMERICAL).value());
      solutions = solver.solve(equations, present);
    }
    solutions = solutions.or(() -> solver.solveCleared(equations, present));
    complete &= solutions.isPresent();
    return solutions.orElse(List.of());
  }

  /** Where a rate reads 0/0, it must tend to 0 along every path, not just along the face. */
  private boolean isAtRest(Equilibrium candidate, List<String> absent) {
    List<Estimate> plain = rates.at(candidate.state());
    for (int i = 0; i < plain.size(); i++) {
      if (!plain.get(i).isResolved()) {
        Expr rate = field.rates().get(i);
        Estimate limit = field.value(rate, candidate.state());
        if (!limit.isResolved()
            && !absent.isEmpty()
            && !Limit.isUnbounded(rate, absent, Signs.NUMERICAL)) {
          lacksLimit(absent);
        }
        if (!limit.isResolved() || limit.sign() != Sign.ZERO) {
          return false;
        }
      }
    }
    return true;
  }

  private void lacksLimit(List<String> absent) {
    if (caveats.isEmpty()) {
      caveats.add(
          Caveat.general(
              "The rates have no value where "
                  + String.join(" and ", absent)
                  + (absent.size() > 1 ? " are" : " is")
                  + " zero, and no limit could be found there, so an equilibrium may be missing."));
    }
  }
}
