package org.trophos.math.limit;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.Op;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;

/**
 * What a formula tends to as some of its variables fall to zero. Every value on the boundary of the
 * state space comes from here, for numbers and for proofs alike.
 *
 * @param value a formula in the other symbols; a constant that is not resolved if it is not finite
 */
public record Limit(Kind kind, Expr value) {
  public static final Limit UNKNOWN = new Limit(Kind.UNKNOWN, Expr.constant(Estimate.UNRESOLVED));

  /** More terms are tried only where the first ones cancel. */
  private static final int[] LENGTHS = {1, 3, 7};

  /** Longer series of large formulas would take minutes. */
  private static final int LARGEST_EXPANDED_FULLY = 400;

  /** Whether there is a limit. */
  public enum Kind {
    FINITE,
    INFINITE,
    /** There is none, or none could be found. */
    UNKNOWN
  }

  /** As the variables fall to zero, one after another. */
  public static Limit of(Expr formula, Collection<String> variables, Signs signs) {
    Optional<Expr> plain = substituted(formula, variables, signs);
    if (plain.isPresent()) {
      return new Limit(Kind.FINITE, plain.get());
    }
    List<String> order = variables.stream().filter(formula.symbols()::contains).toList();
    Limit limit = inTurn(formula, order, signs);
    return limit.kind == Kind.UNKNOWN && order.size() > 1
        ? inTurn(formula, order.reversed(), signs)
        : limit;
  }

  /**
   * From the series in one variable. With exact signs, and an interval for every other symbol, the
   * convergence is uniform in those symbols.
   */
  public static Limit bySeries(Expr formula, String variable, Signs signs) {
    return series(
            formula,
            variable,
            signs,
            found -> found.converges() || found.decay() < 0 && !found.terms().isEmpty())
        .map(
            found ->
                found.converges() ? new Limit(Kind.FINITE, found.limit()) : unbounded(found, signs))
        .orElse(UNKNOWN);
  }

  /** Whether a formula is known to be unbounded as any one of the variables falls to zero. */
  public static boolean isUnbounded(Expr formula, Collection<String> variables, Signs signs) {
    return substituted(formula, variables, signs).isEmpty()
        && variables.stream()
            .map(first -> Stream.concat(Stream.of(first), variables.stream()).distinct().toList())
            .anyMatch(order -> inTurn(formula, order, signs).kind == Kind.INFINITE);
  }

  /** The sign of a formula just to the right of 0. */
  public static Sign signNearZero(Expr formula, String variable) {
    return series(formula, variable, Signs.NUMERICAL, found -> !found.terms().isEmpty())
        .map(Series::sign)
        .orElse(Sign.ZERO);
  }

  public boolean isFinite() {
    return kind == Kind.FINITE;
  }

  /** Whether it is zero for all values of the other symbols. */
  public boolean isZero(Signs signs) {
    return isFinite() && signs.isZero(value);
  }

  /** The formula with zeros put in; nothing if some part of it then has no value. */
  static Optional<Expr> substituted(Expr formula, Collection<String> variables, Signs signs) {
    Map<Expr, Expr> changed = new HashMap<>();
    for (Expr node : formula.nodesWith(variables)) {
      if (node.op() == Op.SYMBOL && variables.contains(node.name())) {
        changed.put(node, Expr.ZERO);
      } else if (node.op().arity() > 0
          && (changed.containsKey(node.left()) || changed.containsKey(node.right()))) {
        Expr a = changed.getOrDefault(node.left(), node.left());
        Expr b = changed.getOrDefault(node.right(), node.right());
        Optional<Expr> next = applied(node, a, b, signs);
        if (next.isEmpty()) {
          return next;
        }
        changed.put(node, next.get());
      }
    }
    return Optional.of(changed.getOrDefault(formula, formula));
  }

  /** A node's operation on the limits of its arguments, if it is continuous there. */
  static Optional<Expr> applied(Expr node, Expr a, Expr b, Signs signs) {
    if (node.op() == Op.POW && signs.isZero(a)) {
      return Optional.of(Expr.ZERO).filter(zero -> signs.of(b) == Sign.POSITIVE);
    }
    double exponent = b.value().value();
    boolean continuous =
        switch (node.op()) {
          case DIV -> b == node.right() || signs.canDivideBy(b);
          case LOG, SIGN -> signs.canDivideBy(a);
          case TAN -> signs.canDivideBy(a.apply(Op.COS));
          case POW -> exponent > 0 || signs.canDivideBy(a);
          default -> true;
        };
    return Optional.of(a.apply(node.op(), b))
        .filter(result -> continuous && (!result.isConstant() || result.value().isResolved()));
  }

  private static Limit inTurn(Expr formula, List<String> variables, Signs signs) {
    Limit limit = new Limit(Kind.FINITE, formula);
    for (int i = 0; i < variables.size() && limit.isFinite(); i++) {
      Expr rest = limit.value;
      String variable = variables.get(i);
      limit =
          substituted(rest, List.of(variable), signs)
              .map(plain -> new Limit(Kind.FINITE, plain))
              .orElseGet(() -> bySeries(rest, variable, signs));
    }
    return limit;
  }

  private static Limit unbounded(Series series, Signs signs) {
    if (!signs.canDivideBy(series.leading().coefficient())) {
      return UNKNOWN;
    }
    Estimate infinity = Estimate.exact(Double.POSITIVE_INFINITY);
    return new Limit(
        Kind.INFINITE,
        Expr.constant(
            series.sign().isStrict()
                ? series.sign() == Sign.POSITIVE ? infinity : infinity.negate()
                : Estimate.UNRESOLVED));
  }

  private static Optional<Series> series(
      Expr formula, String variable, Signs signs, Predicate<Series> enough) {
    boolean large = formula.symbols().size() > 1 && formula.nodes().size() > LARGEST_EXPANDED_FULLY;
    return Arrays.stream(LENGTHS, 0, LENGTHS.length - (large ? 1 : 0))
        .mapToObj(length -> attempt(new Expansion(signs, length), formula, variable, enough))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Series> attempt(
      Expansion expansion, Expr formula, String variable, Predicate<Series> enough) {
    try {
      return Optional.of(expansion.of(formula, variable)).filter(enough);
    } catch (Series.UnknownException tooShort) {
      return Optional.empty();
    }
  }
}
