package org.trophos.model.file;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.Model;
import org.trophos.model.Timing;

/** Rewrites a model's formulas in the delays and remainders that XPPAUT has. */
final class OdeLowering {
  private final Model model;
  private final Map<String, Expr> fixed;
  private final SortedSet<Double> lags = new TreeSet<>();

  OdeLowering(Model model) {
    this.model = model;
    fixed = new LinkedHashMap<>(model.family().shorthands());
    model.functions().forEach((name, formula) -> fixed.put(name, formula.expression()));
  }

  /** The model's functions, shorthands and parameters that are formulas. */
  Map<String, Expr> fixed() {
    return fixed;
  }

  /** Those of the formulas so far. */
  SortedSet<Double> lags() {
    return lags;
  }

  /** NaN for a formula that is not constant. */
  double value(Expr formula) {
    return model.bind(formula.expand(fixed)).value().value();
  }

  Expr of(Expr formula) {
    return formula.fold(
        (Expr node, Function<Expr, Expr> done) -> {
          if (node.op().arity() == 0) {
            return node;
          }
          Expr a = done.apply(node.left());
          Expr b = done.apply(node.right());
          if (node.op() == Op.DELAY) {
            boolean named = a.symbols().stream().anyMatch(fixed::containsKey);
            return earlier(named ? of(node.left().expand(fixed)) : a, b);
          }
          return node.op() == Op.MOD && !(value(node.right()) > 0)
              ? Expr.verbatim(
                  Op.SUB,
                  a,
                  Expr.verbatim(Op.MUL, b, Expr.verbatim(Op.FLOOR, Expr.verbatim(Op.DIV, a, b))))
              : Expr.verbatim(node.op(), a, b);
        });
  }

  /** XPPAUT can delay only a variable. */
  private Expr earlier(Expr formula, Expr lag) {
    return formula.fold(
        (Expr node, Function<Expr, Expr> done) -> {
          if (node.op() == Op.DELAY) {
            return delayed(
                OdeCalls.undelayed(node.left().name()), Expr.verbatim(Op.ADD, node.right(), lag));
          }
          if (node.op().arity() > 0) {
            return Expr.verbatim(node.op(), done.apply(node.left()), done.apply(node.right()));
          }
          if (model.family().variableNames().contains(node.name())) {
            return delayed(node.name(), lag);
          }
          return model.timing().clock() && node.name().equals(Timing.TIME)
              ? Expr.verbatim(Op.SUB, node, lag)
              : node;
        });
  }

  private Expr delayed(String variable, Expr lag) {
    lags.add(value(lag));
    return OdeCalls.delayed(variable, lag);
  }
}
