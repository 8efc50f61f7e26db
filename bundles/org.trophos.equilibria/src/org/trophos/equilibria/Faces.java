package org.trophos.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Product;
import org.trophos.math.interval.Interval;
import org.trophos.math.limit.Signs;
import org.trophos.model.VectorField;

/**
 * The faces of the state space on which there may be an equilibrium. A face is a choice of sign or
 * zero for each variable, and is passed over as soon as one equation has a strict sign on it: a
 * food chain of n levels has 2ⁿ faces, but no level lives without the one below.
 *
 * @param signs those with fewer variables present first
 * @param complete false if there are too many, so that only the emptiest are listed
 */
record Faces(List<Map<String, Integer>> signs, boolean complete) {
  private static final int MOST_FACES = 256;

  /** With so few variables the tests would cost more than the faces. */
  private static final int FEW_VARIABLES = 3;

  private static final Set<Op> PERIODIC = Set.of(Op.SIN, Op.COS, Op.TAN);

  /** An equation, with the variables that are factors of it. */
  private record Condition(Expr equation, List<String> factors) {
    static Condition of(Expr equation) {
      return new Condition(
          equation,
          Product.factors(equation).stream()
              .filter(factor -> factor.op() == Op.SYMBOL)
              .map(Expr::name)
              .toList());
    }

    /** It has no strict sign while a factor may be zero. */
    boolean canFail(Map<String, Integer> face) {
      return factors.stream().allMatch(name -> face.getOrDefault(name, 0) != 0);
    }
  }

  static Faces of(VectorField field, List<Expr> equations) {
    // An angle makes the equilibria repeat without end.
    if (field.variables().stream().anyMatch(name -> field.isSigned(name) && isAngle(field, name))) {
      return new Faces(List.of(), false);
    }
    Optional<List<Map<String, Integer>>> all = search(field, equations, field.dimension());
    List<Map<String, Integer>> some = List.of();
    for (int present = 0; all.isEmpty(); present++) {
      Optional<List<Map<String, Integer>>> more = search(field, equations, present);
      if (more.isEmpty()) {
        return new Faces(some, false);
      }
      some = more.get();
    }
    return new Faces(all.get(), true);
  }

  /** Those with at most so many variables present; nothing if they are too many. */
  private static Optional<List<Map<String, Integer>>> search(
      VectorField field, List<Expr> equations, int mostPresent) {
    List<Map<String, Integer>> faces = List.of(Map.of());

    List<String> order =
        Stream.concat(
                field.variables().stream().filter(name -> !field.populations().contains(name)),
                field.populations().stream())
            .toList();
    for (String name : order) {
      List<Condition> touched =
          field.dimension() > FEW_VARIABLES
              ? equations.stream().filter(e -> e.dependsOn(name)).map(Condition::of).toList()
              : List.of();
      List<Map<String, Integer>> more = new ArrayList<>();
      for (int sign : field.isSigned(name) ? List.of(0, 1, -1) : List.of(0, 1)) {
        for (Map<String, Integer> face : faces) {
          Map<String, Integer> longer = new HashMap<>(face);
          longer.put(name, sign);
          if ((longer.size() <= mostPresent || present(longer) <= mostPresent)
              && (touched.isEmpty() || isFeasible(field, touched, longer))) {
            more.add(longer);
          }
        }
      }

      if (more.size() > MOST_FACES) {
        return Optional.empty();
      }
      faces = more;
    }
    return Optional.of(faces.stream().sorted(Comparator.comparingLong(Faces::present)).toList());
  }

  private static boolean isFeasible(
      VectorField field, List<Condition> conditions, Map<String, Integer> face) {
    Map<String, Interval> ranges = new HashMap<>();
    for (String name : field.variables()) {
      if (!face.containsKey(name) || face.get(name) < 0) {
        ranges.put(name, field.isSigned(name) ? Signs.ANY : Interval.NON_NEGATIVE);
      } else if (face.get(name) == 0) {
        ranges.put(name, Interval.ZERO);
      }
    }
    Signs signs = Signs.numerical(ranges);
    return conditions.stream()
        .noneMatch(
            condition -> condition.canFail(face) && signs.of(condition.equation()).isStrict());
  }

  private static long present(Map<String, Integer> face) {
    return face.values().stream().filter(sign -> sign != 0).count();
  }

  private static boolean isAngle(VectorField field, String name) {
    return field.rates().stream()
        .flatMap(rate -> rate.nodes().stream())
        .anyMatch(node -> PERIODIC.contains(node.op()) && node.dependsOn(name));
  }
}
