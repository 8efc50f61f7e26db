package org.trophos.model.file;

import org.trophos.math.expr.Expr;
import org.trophos.model.formula.FormulaException;

/**
 * Counts the nodes that writing out a model's functions takes. In a chain each holds all those
 * before it, so the work grows with the square of its length, though no one formula is too large.
 */
final class Expansions {
  private static final int MOST_NODES = 1_000_000;

  private long nodes;

  /** Counts one more writing out of a function. */
  void add(Expr function) throws FormulaException {
    add(isExhausted() ? 0 : function.nodes().size());
  }

  void add(int count) throws FormulaException {
    nodes += count;
    if (isExhausted()) {
      throw new FormulaException(
          "the functions together have more than 1,000,000 nodes once expanded, which is the limit; shorten the chain of functions that use each other",
          0,
          0);
    }
  }

  boolean isExhausted() {
    return nodes > MOST_NODES;
  }
}
