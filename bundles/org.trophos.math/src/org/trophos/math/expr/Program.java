package org.trophos.math.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.Op;
import org.trophos.math.interval.Interval;
import org.trophos.math.taylor.TaylorModel;

/** Expressions flattened into one list of steps, in which what they share is computed once. */
public final class Program {
  private final List<Expr> nodes = new ArrayList<>();
  private final Map<Expr, Integer> slots = new HashMap<>();
  private final Op[] ops;
  private final int[] lefts;
  private final int[] rights;
  private final int[] outputs;
  private final int inputs;

  /** The symbols take their values, in this order, at each evaluation. */
  public Program(List<String> symbols, List<Expr> expressions) {
    symbols.forEach(name -> add(Expr.symbol(name)));
    inputs = nodes.size();
    expressions.forEach(expression -> expression.nodes().forEach(this::add));
    ops = nodes.stream().map(Expr::op).toArray(Op[]::new);
    lefts =
        nodes.stream()
            .mapToInt(node -> node.op().arity() == 0 ? 0 : slots.get(node.left()))
            .toArray();
    rights =
        nodes.stream()
            .mapToInt(node -> node.op().arity() == 0 ? 0 : slots.get(node.right()))
            .toArray();
    outputs = expressions.stream().mapToInt(slots::get).toArray();
    nodes.stream()
        .skip(inputs)
        .filter(node -> node.op() == Op.SYMBOL)
        .forEach(
            node -> {
              throw new IllegalArgumentException(node.name() + " has no value");
            });
  }

  /** The number of steps. */
  public int size() {
    return ops.length;
  }

  public double[] evaluate(double[] arguments) {
    double[] values = Arrays.copyOf(arguments, ops.length);
    for (int i = inputs; i < ops.length; i++) {
      values[i] =
          ops[i] == Op.CONSTANT
              ? nodes.get(i).value().value()
              : ops[i].apply(values[lefts[i]], values[rights[i]]);
    }
    double[] results = new double[outputs.length];
    Arrays.setAll(results, i -> values[outputs[i]]);
    return results;
  }

  public Interval[] enclose(Interval[] arguments) {
    Interval[] values = Arrays.copyOf(arguments, ops.length);
    for (int i = inputs; i < ops.length; i++) {
      Interval left = values[lefts[i]];
      if (ops[i] == Op.CONSTANT) {
        values[i] = Interval.of(nodes.get(i).value());
      } else {
        values[i] =
            ops[i] == Op.MUL && lefts[i] == rights[i]
                ? left.square()
                : left.apply(ops[i], values[rights[i]]);
      }
    }
    Interval[] results = new Interval[outputs.length];
    Arrays.setAll(results, i -> values[outputs[i]]);
    return results;
  }

  /** In Taylor models, of which there must be at least one. */
  public TaylorModel[] expand(TaylorModel[] arguments) {
    TaylorModel[] values = Arrays.copyOf(arguments, ops.length);
    for (int i = inputs; i < ops.length; i++) {
      values[i] =
          ops[i] == Op.CONSTANT
              ? arguments[0].basis().constant(Interval.of(nodes.get(i).value()))
              : values[lefts[i]].apply(ops[i], values[rights[i]]);
    }
    TaylorModel[] results = new TaylorModel[outputs.length];
    Arrays.setAll(results, i -> values[outputs[i]]);
    return results;
  }

  /** Encloses one expression, once. */
  public static Interval enclose(Expr expression, Map<String, Interval> values) {
    List<String> symbols = List.copyOf(expression.symbols());
    return new Program(symbols, List.of(expression))
        .enclose(
            symbols.stream()
                .map(name -> values.getOrDefault(name, Interval.INVALID))
                .toArray(Interval[]::new))[0];
  }

  private void add(Expr node) {
    if (!slots.containsKey(node)) {
      slots.put(node, nodes.size());
      nodes.add(node);
    }
  }
}
