package org.trophos.model.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/** The words for switches and delays. A model's own name wins over each, so none is reserved. */
public final class SwitchCalls {
  static final Map<String, Op> COMPARISONS =
      Map.of("<", Op.LESS, "<=", Op.AT_MOST, ">", Op.GREATER, ">=", Op.AT_LEAST);
  private static final Map<String, Op> OPS =
      Map.of(
          "if", Op.IF, "heav", Op.HEAV, "sign", Op.SIGNUM, "floor", Op.FLOOR, "ceil", Op.CEIL,
          "mod", Op.MOD, "delay", Op.DELAY);
  private static final Map<Op, String> EXAMPLES =
      Map.of(Op.IF, "x > 1, a, b", Op.MOD, "t, 24", Op.DELAY, "x, tau");

  private SwitchCalls() {}

  /** Of the functions. */
  public static Set<String> names() {
    return new TreeSet<>(OPS.keySet());
  }

  /** Whether the word joins or negates conditions. */
  public static boolean isConnective(String word) {
    return Set.of("and", "or", "not").contains(word);
  }

  /** Any number but 0 counts as true. */
  public static Expr truth(Expr value) {
    return value.op().isCondition()
        ? value
        : Expr.verbatim(Op.GREATER, Expr.verbatim(Op.ABS, value), Expr.ZERO);
  }

  static Expr call(Token name, List<Expr> arguments) throws FormulaException {
    Op op = OPS.getOrDefault(name.text(), Op.IF);
    int arity = op == Op.IF ? 3 : op.arity();
    if (arguments.size() != arity) {
      throw new FormulaException(
          name.text()
              + " takes "
              + List.of("one argument", "two arguments", "three arguments").get(arity - 1)
              + ", not "
              + arguments.size()
              + "; write it as in "
              + name.text()
              + "("
              + EXAMPLES.getOrDefault(op, "x - 1")
              + ")",
          name);
    }
    return op == Op.IF
        ? Expr.choice(truth(arguments.getFirst()), arguments.get(1), arguments.getLast())
        : Expr.verbatim(op, arguments.getFirst(), arguments.getLast());
  }
}
