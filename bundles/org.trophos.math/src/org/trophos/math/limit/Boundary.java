package org.trophos.math.limit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;

/** Evaluates a formula at a state where some variables may be zero, and it may read 0/0. */
public final class Boundary {
  private static final String STEP = "#t";

  /** The slopes of the paths into the state. Round ones could lie along a kink. */
  private static final double[] SLOPES = {0.6180339887, 1.7320508076, 1.1447298858};

  private Boundary() {}

  /**
   * The value, or else the limit if that is the same along every path that is tried. It may be
   * infinite, and is otherwise unresolved.
   *
   * @param signed the variables that reach zero from below too
   */
  public static Estimate value(
      Expr formula, Map<String, Estimate> state, Predicate<String> signed) {
    Optional<Estimate> plain = plainValue(formula, state);
    if (plain.isPresent()) {
      return plain.get();
    }
    Map<String, Expr> present = new HashMap<>();
    List<String> zeros = new ArrayList<>();
    for (String name : formula.symbols()) {
      Estimate value = state.getOrDefault(name, Estimate.UNDEFINED);
      if (value.isExactlyZero()) {
        zeros.add(name);
      } else {
        present.put(name, Expr.constant(value));
      }
    }
    Expr rest = formula.substitute(present);
    Estimate common =
        zeros.isEmpty() ? Estimate.UNRESOLVED : along(rest, zeros, name -> Expr.symbol(STEP));
    for (String name : zeros) {
      if (zeros.size() > 1) {
        for (Estimate other : apart(rest, zeros, name)) {
          common = agreed(common, other);
        }
      }
      if (signed.test(name)) {
        Expr mirrored = rest.substitute(name, Expr.symbol(name).negate());
        common = agreed(common, along(mirrored, zeros, any -> Expr.symbol(STEP)));
      }
    }
    return common;
  }

  /** Nothing if a part of the formula has no value there. */
  public static Optional<Estimate> plainValue(Expr formula, Map<String, Estimate> state) {
    Map<Expr, Estimate> values = new IdentityHashMap<>();
    for (Expr node : formula.nodes()) {
      Estimate value =
          switch (node.op()) {
            case CONSTANT -> node.value();
            case SYMBOL -> state.getOrDefault(node.name(), Estimate.UNDEFINED);
            default -> values.get(node.left()).apply(node.op(), values.get(node.right()));
          };
      if (!isPlain(node.op(), value)) {
        return Optional.empty();
      }
      values.put(node, value);
    }
    return Optional.of(values.get(formula)).filter(Estimate::isResolved);
  }

  /** The slope at a kink is unknown but bounded, so a factor 0 still settles it. */
  static boolean isPlain(Op op, Estimate value) {
    return Double.isFinite(value.value())
        && (value.isResolved() || op != Op.DIV && !op.isPartial());
  }

  /** With one variable falling faster than the others, first of all, and last of all. */
  private static List<Estimate> apart(Expr formula, List<String> zeros, String name) {
    Expr t = Expr.symbol(STEP);
    List<String> first = Stream.concat(Stream.of(name), zeros.stream()).distinct().toList();
    return Stream.concat(
            Stream.of(along(formula, zeros, other -> other.equals(name) ? t.times(t) : t)),
            Stream.of(first, first.reversed())
                .map(order -> Limit.of(formula, order, Signs.NUMERICAL))
                .filter(limit -> limit.kind() != Limit.Kind.UNKNOWN)
                .map(limit -> limit.value().value()))
        .toList();
  }

  private static Estimate along(Expr formula, List<String> zeros, Function<String, Expr> path) {
    Map<String, Expr> places = new HashMap<>();
    for (String name : zeros) {
      int k = places.size();
      places.put(
          name, path.apply(name).times(k == 0 ? 1 : SLOPES[k % SLOPES.length] + k / SLOPES.length));
    }
    return Limit.bySeries(formula.substitute(places), STEP, Signs.NUMERICAL).value().value();
  }

  private static Estimate agreed(Estimate a, Estimate b) {
    return Double.isFinite(a.error() + b.error()) && a.compare(b) == Sign.ZERO
        ? a
        : Estimate.UNRESOLVED;
  }
}
