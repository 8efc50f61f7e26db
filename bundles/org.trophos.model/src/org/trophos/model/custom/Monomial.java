package org.trophos.model.custom;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * One term of a sum: a sign times whole powers of factors. Nothing in it is ever rounded, so that
 * what is built from it can be verified exactly.
 */
record Monomial(boolean negative, Map<Expr, Integer> powers) {
  static final Monomial ONE = new Monomial(false, Map.of());
  private static final int MOST_TERMS = 400;

  static Monomial of(Expr factor) {
    return factor == Expr.ONE ? ONE : new Monomial(false, Map.of(factor, 1));
  }

  /** Opens every bracket that holds a variable, except in a denominator or a function. */
  static List<Monomial> expand(Expr expression, Predicate<Expr> varies) {
    return expression.fold(
        (Expr node, Function<Expr, List<Monomial>> terms) -> {
          List<Monomial> whole = List.of(of(node));
          if (node.op().arity() == 0) {
            return whole;
          }
          List<Monomial> a = terms.apply(node.left());
          List<Monomial> b = terms.apply(node.right());
          List<Monomial> opened =
              switch (node.op()) {
                case NEG -> a.stream().map(Monomial::negate).toList();
                case ADD, SUB ->
                    varies.test(node)
                        ? Stream.concat(
                                a.stream(),
                                b.stream().map(m -> node.op() == Op.SUB ? m.negate() : m))
                            .toList()
                        : whole;
                case MUL ->
                    a.stream()
                        .flatMap(first -> b.stream().map(first::times))
                        .limit(MOST_TERMS + 1)
                        .toList();
                case DIV ->
                    a.stream()
                        .map(m -> m.over(b.size() == 1 ? b.getFirst() : of(node.right())))
                        .toList();
                default -> whole;
              };
          return opened.size() > MOST_TERMS ? whole : opened;
        });
  }

  /** Several terms become one factor. */
  static Monomial sum(List<Monomial> terms) {
    if (terms.size() == 1) {
      return terms.getFirst();
    }
    boolean negative = terms.stream().allMatch(Monomial::negative);
    Expr sum =
        terms.stream()
            .map(term -> (negative ? term.negate() : term).toExpr())
            .reduce((a, b) -> Expr.verbatim(Op.ADD, a, b))
            .orElse(Expr.ZERO);
    return new Monomial(negative, Map.of(sum, 1));
  }

  Monomial negate() {
    return new Monomial(!negative, powers);
  }

  Monomial times(Monomial other) {
    return combine(other, 1);
  }

  Monomial over(Monomial other) {
    return combine(other, -1);
  }

  /** The factors that pass a test, with no sign. */
  Monomial part(Predicate<Expr> test) {
    Map<Expr, Integer> kept = new LinkedHashMap<>(powers);
    kept.keySet().removeIf(test.negate());
    return new Monomial(false, kept);
  }

  Expr toExpr() {
    Expr bottom = side(-1);
    Expr size = bottom == Expr.ONE ? side(1) : Expr.verbatim(Op.DIV, side(1), bottom);
    return negative ? Expr.verbatim(Op.NEG, size) : size;
  }

  private Expr side(int direction) {
    return powers.entrySet().stream()
        .flatMap(
            e -> Collections.nCopies(Math.max(0, direction * e.getValue()), e.getKey()).stream())
        .reduce((a, b) -> Expr.verbatim(Op.MUL, a, b))
        .orElse(Expr.ONE);
  }

  private Monomial combine(Monomial other, int direction) {
    Map<Expr, Integer> merged = new LinkedHashMap<>(powers);
    other.powers.forEach((factor, power) -> merged.merge(factor, direction * power, Integer::sum));
    merged.values().removeIf(power -> power == 0);
    return new Monomial(negative != other.negative, merged);
  }
}
