package org.trophos.math.curve;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.trophos.math.Estimate;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Separation;

/** Evaluates expressions at states where some variables are zero and a formula may read 0/0. */
public final class Boundary {
  private final Map<String, Estimate> values;
  private boolean singular;

  private Boundary(Map<String, Estimate> values) {
    this.values = values;
  }

  /** Puts in values for symbols. A part that depends only on a zero symbol takes its limit. */
  public static Expr substitute(Expr expression, Map<String, Estimate> values) {
    Boundary boundary = new Boundary(values);
    Expr direct = expression.fold(boundary::rebuild);
    List<String> symbols = boundary.singular ? List.copyOf(expression.symbols()) : List.of();
    if (symbols.size() != 2) {
      return direct;
    }
    // In φ(x)(F(x) − y) the infinite F meets its vanishing φ only once the bracket is opened.
    Separation separation = Separation.of(expression, symbols.getFirst(), symbols.getLast());
    return separation.terms().entrySet().stream()
        .map(term -> substitute(term.getKey(), values).times(substitute(term.getValue(), values)))
        .reduce(Expr::plus)
        .orElse(direct);
  }

  private Expr rebuild(Expr node, Function<Expr, Expr> rebuilt) {
    if (node.op().arity() == 0) {
      return values.containsKey(node.name()) ? Expr.constant(values.get(node.name())) : node;
    }
    Expr result = rebuilt.apply(node.left()).apply(node.op(), rebuilt.apply(node.right()));
    if (!result.isConstant() || result.value().isResolved()) {
      return result;
    }
    Set<String> symbols = node.symbols();
    boolean atZero =
        symbols.size() == 1
            && values.getOrDefault(symbols.iterator().next(), Estimate.ONE).isExactlyZero();
    Estimate limit = atZero ? Expansion.of(node).limit() : Estimate.UNRESOLVED;
    singular |= !limit.isResolved();
    return limit.isResolved() ? Expr.constant(limit) : result;
  }
}
