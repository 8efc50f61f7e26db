package org.trophos.math.expr;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Op;

/**
 * An expression in x and y written as a sum of products f(x)·g(y).
 *
 * @param terms each g(y) with its f(x); the part that is free of y stands under the constant 1
 * @param obstacle the innermost term that has no such form, if there is one
 */
public record Separation(Map<Expr, Expr> terms, Optional<Expr> obstacle) {
  private static final int MOST_TERMS = 8;

  public static Separation of(Expr expression, String x, String y) {
    Set<Expr> withX = dependents(expression, x);
    Set<Expr> withY = dependents(expression, y);
    Set<Expr> affine = Set.of(Expr.ONE, Expr.symbol(y));
    return expression.fold(
        (Expr node, Function<Expr, Separation> parts) -> {
          if (!withY.contains(node)) {
            return single(Expr.ONE, node);
          }
          if (node.op() == Op.SYMBOL) {
            return single(node, Expr.ONE);
          }
          Separation result = combine(node, parts.apply(node.left()), parts.apply(node.right()));
          // A nonlinear function of y alone stays whole, as its author wrote it.
          boolean isAffine = result.obstacle.isEmpty() && affine.containsAll(result.terms.keySet());
          return withX.contains(node) || isAffine ? result : single(node, Expr.ONE);
        });
  }

  private static Set<Expr> dependents(Expr expression, String symbol) {
    Set<Expr> found = new HashSet<>(Set.of(Expr.symbol(symbol)));
    for (Expr node : expression.nodes()) {
      if (node.op().arity() > 0 && (found.contains(node.left()) || found.contains(node.right()))) {
        found.add(node);
      }
    }
    return found;
  }

  private static Separation single(Expr ofY, Expr ofX) {
    return new Separation(Map.of(ofY, ofX), Optional.empty());
  }

  private static Separation combine(Expr node, Separation a, Separation b) {
    if (a.obstacle.isPresent() || b.obstacle.isPresent()) {
      return a.obstacle.isPresent() ? a : b;
    }
    Op op = node.op();
    Map<Expr, Expr> terms = new LinkedHashMap<>();
    if (op == Op.ADD || op == Op.SUB) {
      terms.putAll(a.terms);
      b.terms.forEach((g, f) -> terms.merge(g, op == Op.ADD ? f : f.negate(), Expr::plus));
    } else if (op == Op.NEG) {
      a.terms.forEach((g, f) -> terms.put(g, f.negate()));
    } else if (op == Op.MUL || op == Op.DIV && b.terms.size() == 1) {
      a.terms.forEach(
          (ga, fa) ->
              b.terms.forEach(
                  (gb, fb) -> terms.merge(ga.apply(op, gb), fa.apply(op, fb), Expr::plus)));
    }
    return terms.isEmpty() || terms.size() > MOST_TERMS
        ? new Separation(Map.of(), Optional.of(node))
        : new Separation(terms, Optional.empty());
  }
}
