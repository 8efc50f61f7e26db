package org.trophos.math.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophos.math.Op;
import org.trophos.math.interval.Interval;

/**
 * An expression read as a polynomial in one symbol.
 *
 * @param coefficients from the constant term up
 */
public record Polynomial(String symbol, List<Expr> coefficients) {
  private static final int HIGHEST_DEGREE = 4;

  /**
   * One step of Euclid's algorithm: an equation is replaced by its combination with another, in
   * which its highest power of an unknown has cancelled. The solutions stay the same. Nothing if no
   * two are polynomials in one unknown, the divisor with a leading coefficient that is never zero.
   */
  public static Optional<List<Expr>> lowerDegree(
      List<Expr> equations, List<String> unknowns, Predicate<Expr> neverZero) {
    record Pair(int replaced, Polynomial dividend, Polynomial divisor) {}
    List<Pair> pairs = new ArrayList<>();
    for (String name : unknowns) {
      List<Optional<Polynomial>> all =
          equations.stream()
              .map(equation -> of(equation, name).filter(p -> p.degree() > 0))
              .toList();
      for (int k = 0; k < all.size() * all.size(); k++) {
        int replaced = k / all.size();
        Optional<Polynomial> divisor =
            all.get(k % all.size()).filter(p -> neverZero.test(p.coefficients.getLast()));
        if (replaced != k % all.size() && divisor.isPresent()) {
          all.get(replaced)
              .filter(p -> p.degree() >= divisor.get().degree())
              .ifPresent(p -> pairs.add(new Pair(replaced, p, divisor.get())));
        }
      }
    }
    return pairs.stream()
        .min(Comparator.comparingInt(pair -> pair.dividend().degree()))
        .map(
            pair -> {
              List<Expr> lowered = new ArrayList<>(equations);
              lowered.set(pair.replaced(), pair.dividend().lowered(pair.divisor()));
              return lowered;
            });
  }

  /** Nothing if it is none, or its degree is high. */
  public static Optional<Polynomial> of(Expr expression, String symbol) {
    return expression
        .fold(
            (Expr node, Function<Expr, Optional<List<Expr>>> parts) -> {
              if (node.op().arity() == 0) {
                return Optional.of(
                    node.name().equals(symbol) ? List.of(Expr.ZERO, Expr.ONE) : List.of(node));
              }
              return parts
                  .apply(node.left())
                  .flatMap(a -> parts.apply(node.right()).flatMap(b -> combine(node, a, b)));
            })
        .map(coefficients -> new Polynomial(symbol, coefficients));
  }

  private static Optional<List<Expr>> combine(Expr node, List<Expr> a, List<Expr> b) {
    if (a.size() == 1 && b.size() == 1) {
      return Optional.of(List.of(node));
    }
    Interval exponent = Interval.of(node.right().value());
    Optional<List<Expr>> result =
        switch (node.op()) {
          case ADD, SUB, NEG ->
              Optional.of(
                  IntStream.range(0, Math.max(a.size(), b.size()))
                      .mapToObj(k -> at(a, k).apply(node.op(), at(b, k)))
                      .toList());
          case MUL -> Optional.of(product(a, b));
          case DIV ->
              Optional.of(a.stream().map(term -> term.over(node.right())).toList())
                  .filter(whole -> b.size() == 1);
          case POW ->
              exponent.isWhole() && exponent.lower() >= 1 && exponent.lower() <= HIGHEST_DEGREE
                  ? Collections.nCopies((int) exponent.lower(), a).stream()
                      .reduce(Polynomial::product)
                  : Optional.empty();
          default -> Optional.empty();
        };
    return result.filter(coefficients -> coefficients.size() <= HIGHEST_DEGREE + 1);
  }

  private static List<Expr> product(List<Expr> a, List<Expr> b) {
    return IntStream.range(0, a.size() + b.size() - 1)
        .mapToObj(
            k ->
                IntStream.rangeClosed(0, k)
                    .mapToObj(i -> at(a, i).times(at(b, k - i)))
                    .reduce(Expr.ZERO, Expr::plus))
        .toList();
  }

  private static Expr at(List<Expr> coefficients, int power) {
    return power >= 0 && power < coefficients.size() ? coefficients.get(power) : Expr.ZERO;
  }

  public Polynomial derivative() {
    return new Polynomial(
        symbol,
        IntStream.rangeClosed(1, degree()).mapToObj(k -> coefficients.get(k).times(k)).toList());
  }

  /** By Horner's rule. */
  public Expr expression() {
    return coefficients.reversed().stream()
        .reduce(
            (sum, next) ->
                Expr.verbatim(Op.ADD, next, Expr.verbatim(Op.MUL, sum, Expr.symbol(symbol))))
        .orElse(Expr.ZERO);
  }

  private int degree() {
    return coefficients.size() - 1;
  }

  private Expr lowered(Polynomial divisor) {
    Expr sum = Expr.ZERO;
    for (int k = degree() - 1; k >= 0; k--) {
      Expr coefficient =
          coefficients
              .get(k)
              .times(divisor.coefficients.getLast())
              .minus(
                  coefficients
                      .getLast()
                      .times(at(divisor.coefficients, k - degree() + divisor.degree())));
      sum = coefficient.plus(sum.times(Expr.symbol(symbol)));
    }
    return sum;
  }
}
