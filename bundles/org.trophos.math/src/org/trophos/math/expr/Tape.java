package org.trophos.math.expr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trophos.math.Estimate;
import org.trophos.math.Op;

/** An expression in one variable, flattened into a list of steps for fast repeated evaluation. */
public final class Tape {
  private final List<Expr> nodes;
  private final Op[] ops;
  private final int[] lefts;
  private final int[] rights;
  private final int[] steps;
  private final int input;
  private final double[] values;
  private final double[] errors;

  /** Receives the value of one node. */
  @FunctionalInterface
  public interface Observer {
    void accept(int node, double value, double error);
  }

  public Tape(Expr expression, String variable) {
    nodes = expression.nodes();
    int count = nodes.size();
    ops = new Op[count];
    lefts = new int[count];
    rights = new int[count];
    values = new double[count];
    errors = new double[count];
    Map<Expr, Integer> slots = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Expr node = nodes.get(i);
      slots.put(node, i);
      ops[i] = node.op();
      values[i] = node.value().value();
      errors[i] = node.value().error();
      if (node.op().arity() > 0) {
        lefts[i] = slots.get(node.left());
        rights[i] = slots.get(node.right());
      } else if (node.op() == Op.SYMBOL && !node.name().equals(variable)) {
        throw new IllegalArgumentException(node.name() + " has no value");
      }
    }
    input = slots.getOrDefault(Expr.symbol(variable), -1);
    steps = IntStream.range(0, count).filter(i -> ops[i].arity() > 0).toArray();
  }

  /** The nodes, numbered as {@link #trace} reports them. */
  public List<Expr> nodes() {
    return nodes;
  }

  public synchronized Estimate evaluate(double x, double error) {
    run(x, error);
    int last = values.length - 1;
    if (Double.isNaN(values[last])) {
      return leftDomain() ? Estimate.UNDEFINED : Estimate.UNRESOLVED;
    }
    return Double.isInfinite(values[last])
        ? Estimate.UNRESOLVED
        : new Estimate(values[last], errors[last]);
  }

  /** Reports the value of every node at x. */
  public synchronized void trace(double x, Observer observer) {
    run(x, 0);
    for (int i : steps) {
      observer.accept(i, values[i], errors[i]);
    }
  }

  private void run(double x, double error) {
    if (input >= 0) {
      values[input] = x;
      errors[input] = error;
    }
    for (int i : steps) {
      ops[i].step(values, errors, lefts[i], rights[i], i);
    }
  }

  /** Tells the logarithm of a negative number from ∞/∞, which is only a lack of range. */
  private boolean leftDomain() {
    for (int i = 0; i < values.length; i++) {
      boolean fromNegative = ops[i].isPartial() && values[lefts[i]] < -errors[lefts[i]];
      if (Double.isNaN(values[i]) && (fromNegative || ops[i] == Op.CONSTANT)) {
        return true;
      }
    }
    return false;
  }
}
