package org.trophos.math.expr;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophos.math.Op;

/** An expression read as a product of whole powers of factors, so that factors can cancel. */
public final class Product {
  private final Map<Expr, Double> powers = new LinkedHashMap<>();

  private record Factor(Expr base, double power) {}

  private Product() {}

  /** The quotient with common factors cancelled: equal to a/b wherever that is defined. */
  public static Expr quotient(Expr a, Expr b) {
    Product product = new Product();
    product.include(a, 1);
    product.include(b, -1);
    return product.side(1).over(product.side(-1));
  }

  /** The factors through which the expression can vanish. */
  public static List<Expr> factors(Expr expression) {
    Product product = new Product();
    product.include(expression, 1);
    return product.powers.entrySet().stream()
        .filter(e -> e.getValue() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** With the factors that the terms of a sum share taken out: equal wherever it has a value. */
  public static Expr factored(Expr expression) {
    return expression.fold(
        (Expr node, Function<Expr, Expr> done) ->
            switch (node.op()) {
              case ADD, SUB ->
                  withCommonFactor(node.op(), done.apply(node.left()), done.apply(node.right()));
              case MUL, NEG -> done.apply(node.left()).apply(node.op(), done.apply(node.right()));
              case DIV -> done.apply(node.left()).over(node.right());
              default -> node;
            });
  }

  private static Expr withCommonFactor(Op op, Expr a, Expr b) {
    Product first = new Product();
    first.include(a, 1);
    Product second = new Product();
    second.include(b, 1);
    Product common = new Product();
    first.powers.forEach(
        (base, power) ->
            common.powers.put(base, Math.min(power, second.powers.getOrDefault(base, 0.0))));
    common
        .powers
        .entrySet()
        .removeIf(factor -> factor.getValue() <= 0 || factor.getKey().isConstant());
    Expr shared = common.side(1);
    return shared == Expr.ONE
        ? a.apply(op, b)
        : shared.times(quotient(a, shared).apply(op, quotient(b, shared)));
  }

  private void include(Expr expression, double power) {
    Deque<Factor> pending = new ArrayDeque<>(List.of(new Factor(expression, power)));
    while (!pending.isEmpty()) {
      Factor next = pending.pop();
      Expr node = next.base();
      if (node.op() == Op.MUL || node.op() == Op.DIV) {
        pending.push(new Factor(node.right(), node.op() == Op.MUL ? next.power() : -next.power()));
        pending.push(new Factor(node.left(), next.power()));
      } else if (node.op() == Op.NEG) {
        pending.push(new Factor(Expr.constant(-1), next.power()));
        pending.push(new Factor(node.left(), next.power()));
      } else if (node.op() == Op.POW
          && node.right().value().value() % 1 == 0
          && node.right().value().error() == 0) {
        pending.push(new Factor(node.left(), next.power() * node.right().value().value()));
      } else {
        powers.merge(node, next.power(), Double::sum);
      }
    }
  }

  private Expr side(int direction) {
    Expr constant = Expr.ONE;
    Expr rest = Expr.ONE;
    for (Map.Entry<Expr, Double> entry : powers.entrySet()) {
      double power = direction * entry.getValue();
      Expr base = entry.getKey();
      if (power > 0) {
        Expr factor = power == 1 ? base : base.apply(Op.POW, Expr.constant(power));
        if (factor.isConstant()) {
          constant = constant.times(factor);
        } else {
          rest = rest.times(factor);
        }
      }
    }
    return constant.times(rest);
  }
}
