package org.trophos.math.expr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.math.Estimate;
import org.trophos.math.Op;

/**
 * An immutable node of the expression graph. Nodes are interned, so equal subexpressions are one
 * object. Walks over a large graph are iterative, because a long sum is a very deep graph.
 */
public final class Expr {

  public static final Expr ZERO = constant(0);
  public static final Expr ONE = constant(1);

  /** Up to this size a walk is quicker by recursion, with no set and no stack. */
  private static final int SMALL = 48;

  private final Op op;
  private final @Nullable Expr left;
  private final @Nullable Expr right;
  private final Estimate value;
  private final String name;
  private final int size;
  private final int hash;

  /** One bit for each symbol, which several may share. It shows at once where a symbol is not. */
  private final long marks;

  /** Computes a result for a node from the results for its arguments. */
  @FunctionalInterface
  public interface Folder<T> {
    T visit(Expr node, Function<Expr, T> resultOf);
  }

  private Expr(Op op, @Nullable Expr left, @Nullable Expr right, Estimate value, String name) {
    this.op = op;
    this.left = left;
    this.right = right;
    this.value = value;
    this.name = name;
    long nodes = 1L + (left == null ? 0 : left.size) + (right == null ? 0 : right.size);
    size = (int) Math.min(Integer.MAX_VALUE, nodes);
    int arguments =
        31 * (31 * (31 + op.ordinal()) + Objects.hashCode(left)) + Objects.hashCode(right);
    int mixed =
        (31 * (31 * arguments + Double.hashCode(value.value())) + name.hashCode()) * 0x9E3779B9;
    hash = mixed ^ mixed >>> 15;
    marks =
        (op == Op.SYMBOL ? mark(name) : 0)
            | (left == null ? 0 : left.marks)
            | (right == null ? 0 : right.marks);
  }

  private static long mark(String symbol) {
    return 1L << symbol.hashCode();
  }

  public static Expr constant(double value) {
    return constant(Estimate.of(value));
  }

  public static Expr constant(Estimate value) {
    // Adding zero turns −0 into 0, so that there is one zero.
    return NodeTable.intern(
        new Expr(Op.CONSTANT, null, null, new Estimate(value.value() + 0.0, value.error()), ""));
  }

  public static Expr symbol(String name) {
    return NodeTable.intern(new Expr(Op.SYMBOL, null, null, Estimate.UNDEFINED, name));
  }

  /** The node exactly as written, for formulas that are to be shown again. */
  public static Expr verbatim(Op op, Expr left, Expr right) {
    return NodeTable.intern(
        new Expr(op, left, op.arity() == 2 ? right : null, Estimate.UNDEFINED, ""));
  }

  public static Expr verbatim(Op op, Expr argument) {
    return verbatim(op, argument, argument);
  }

  /** One formula where a condition is true, and another where it is not, as written. */
  public static Expr choice(Expr condition, Expr then, Expr otherwise) {
    return verbatim(
        Op.IF, verbatim(Op.THEN, condition, then), verbatim(Op.ELSE, condition, otherwise));
  }

  public Expr apply(Op operation, Expr other) {
    return Simplifier.build(operation, this, other);
  }

  public Expr apply(Op operation) {
    return apply(operation, this);
  }

  public Expr plus(Expr other) {
    return apply(Op.ADD, other);
  }

  public Expr minus(Expr other) {
    return apply(Op.SUB, other);
  }

  public Expr times(Expr other) {
    return apply(Op.MUL, other);
  }

  public Expr times(double factor) {
    return times(constant(factor));
  }

  public Expr over(Expr other) {
    return apply(Op.DIV, other);
  }

  public Expr negate() {
    return apply(Op.NEG);
  }

  public Op op() {
    return op;
  }

  /** The first argument of an operation. */
  public Expr left() {
    return Objects.requireNonNull(left);
  }

  /** The last argument of an operation, which for one argument is also the first. */
  public Expr right() {
    Expr second = right;
    return second == null ? left() : second;
  }

  /** A constant's value; undefined for any other node. */
  public Estimate value() {
    return value;
  }

  /** A symbol's name; empty for any other node. */
  public String name() {
    return name;
  }

  /** The number of nodes when the graph is written out as a tree. */
  public int size() {
    return size;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** Each distinct node once, arguments before the nodes that use them. */
  public List<Expr> nodes() {
    return op.arity() == 0 ? List.of(this) : nodesBesides(node -> false);
  }

  /** The same, with at least those that depend on one of the symbols, and few others. */
  public List<Expr> nodesWith(Collection<String> symbols) {
    long wanted = marks(symbols);
    return nodesBesides(node -> (node.marks & wanted) == 0);
  }

  private static long marks(Collection<String> symbols) {
    long all = 0;
    for (String symbol : symbols) {
      all |= mark(symbol);
    }
    return all;
  }

  /** The walk does not enter the nodes that are skipped. */
  private List<Expr> nodesBesides(Predicate<Expr> skipped) {
    if (skipped.test(this)) {
      return List.of();
    }
    List<Expr> order = new ArrayList<>();
    if (size <= SMALL) {
      collect(skipped, order);
      return order;
    }
    Set<Expr> done = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Expr node = pending.getFirst();
      if (node.op.arity() > 0 && !skipped.test(node.left()) && done.add(node.left())) {
        pending.push(node.left());
      } else if (node.op.arity() > 1 && !skipped.test(node.right()) && done.add(node.right())) {
        pending.push(node.right());
      } else {
        order.add(pending.pop());
      }
    }
    return order;
  }

  private void collect(Predicate<Expr> skipped, List<Expr> order) {
    for (int k = 0; k < op.arity(); k++) {
      Expr argument = k == 0 ? left() : right();
      if (!argument.isAmong(order) && !skipped.test(argument)) {
        argument.collect(skipped, order);
      }
    }
    order.add(this);
  }

  private boolean isAmong(List<Expr> nodes) {
    for (int k = nodes.size() - 1; k >= 0; k--) {
      if (nodes.get(k) == this) {
        return true;
      }
    }
    return false;
  }

  public <T> T fold(Folder<T> folder) {
    return fold(folder, new HashMap<>());
  }

  /**
   * Uses and adds to the results that are known, so that formulas share the work on their parts.
   */
  public <T> T fold(Folder<T> folder, Map<Expr, T> known) {
    Function<Expr, T> resultOf = known::get;
    for (Expr node : known.isEmpty() ? nodes() : nodesBesides(known::containsKey)) {
      known.put(node, folder.visit(node, resultOf));
    }
    return resultOf.apply(this);
  }

  /** Rewrites the parts that may hold the symbols, and has a shorter way with the others. */
  Expr rewrite(Collection<String> symbols, Folder<Expr> folder, UnaryOperator<Expr> otherwise) {
    Map<Expr, Expr> results = new HashMap<>();
    Function<Expr, Expr> resultOf = node -> results.getOrDefault(node, otherwise.apply(node));
    for (Expr node : nodesWith(symbols)) {
      results.put(node, folder.visit(node, resultOf));
    }
    return resultOf.apply(this);
  }

  /** The names of the symbols, in order of first use. */
  public Set<String> symbols() {
    Set<String> names = new LinkedHashSet<>();
    for (Expr node : nodes()) {
      if (node.op == Op.SYMBOL) {
        names.add(node.name);
      }
    }
    return names;
  }

  public boolean dependsOn(String symbol) {
    if ((marks & mark(symbol)) == 0) {
      return false;
    }
    for (Expr node : nodesWith(List.of(symbol))) {
      if (node.op == Op.SYMBOL && node.name.equals(symbol)) {
        return true;
      }
    }
    return false;
  }

  /** Whether any node has such an operation. */
  public boolean has(Predicate<Op> wanted) {
    return nodes().stream().anyMatch(node -> wanted.test(node.op));
  }

  /** Replaces symbols, all at once, and simplifies. */
  public Expr substitute(Map<String, Expr> replacements) {
    return fold(
        (Expr node, Function<Expr, Expr> rebuilt) ->
            switch (node.op) {
              case CONSTANT -> node;
              case SYMBOL -> replacements.getOrDefault(node.name, node);
              default -> rebuilt.apply(node.left()).apply(node.op, rebuilt.apply(node.right()));
            });
  }

  /** Replaces symbols and leaves the rest as written, so that no number is rounded. */
  public Expr expand(Map<String, Expr> replacements) {
    return rewrite(
        replacements.keySet(),
        (Expr node, Function<Expr, Expr> rebuilt) ->
            node.op.arity() == 0
                ? replacements.getOrDefault(node.name, node)
                : verbatim(node.op, rebuilt.apply(node.left()), rebuilt.apply(node.right())),
        node -> node);
  }

  public Expr substitute(String symbol, Expr replacement) {
    return substitute(Map.of(symbol, replacement));
  }

  public Expr derivative(String symbol) {
    return Derivative.of(this, symbol);
  }

  /** Whether the expression has the shape a + b·symbol, with a and b free of the symbol. */
  public boolean isAffineIn(String symbol) {
    // A jump leaves no trace in the derivative.
    return !derivative(symbol).dependsOn(symbol)
        && nodes().stream().noneMatch(node -> node.op == Op.SIGN && node.dependsOn(symbol));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expr that
        && op == that.op
        && left == that.left
        && right == that.right
        && Double.compare(value.value(), that.value.value()) == 0
        && Double.compare(value.error(), that.value.error()) == 0
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return FormulaPrinter.print(this);
  }
}
