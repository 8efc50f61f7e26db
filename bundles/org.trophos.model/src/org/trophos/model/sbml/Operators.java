package org.trophos.model.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.SwitchCalls;

/** MathML's operators, in the operations of a model file. */
final class Operators {
  /** No id has an @, so these cannot be taken for the model's own pi and t. */
  static final Expr PI = Expr.symbol("@pi");

  static final Expr TIME = Expr.symbol("@t");

  /** A solution that needs it stops, and says that the equations have no value. */
  static final Expr UNDEFINED = of(Op.SQRT, Expr.constant(-1));

  private static final Expr TWO = Expr.constant(2);
  private static final int LARGEST_FACTORIAL = 20;

  private static final Map<String, UnaryOperator<Expr>> UNARY = unary();
  private static final Map<String, BinaryOperator<Expr>> BINARY =
      Map.of(
          "divide", (a, b) -> of(Op.DIV, a, b),
          "power", (a, b) -> of(Op.POW, a, b),
          "quotient", Operators::quotient,
          "rem", (a, b) -> of(Op.SUB, a, of(Op.MUL, b, quotient(a, b))),
          "neq", (a, b) -> of(Op.OR, of(Op.LESS, a, b), of(Op.GREATER, a, b)),
          "implies", (a, b) -> logic(Op.OR, not(a), b));

  /** These join any number of arguments, from the left. */
  private static final Map<String, BinaryOperator<Expr>> JOINING =
      Map.of(
          "plus", (a, b) -> b.op() == Op.NEG ? difference(a, b.left()) : of(Op.ADD, a, b),
          "times", (a, b) -> of(Op.MUL, a, b),
          "min", (a, b) -> of(Op.MIN, a, b),
          "max", (a, b) -> of(Op.MAX, a, b),
          "and", (a, b) -> logic(Op.AND, a, b),
          "or", (a, b) -> logic(Op.OR, a, b),
          "xor", (a, b) -> logic(Op.OR, logic(Op.AND, a, not(b)), logic(Op.AND, not(a), b)));

  /** These hold between each argument and the next. */
  private static final Map<String, BinaryOperator<Expr>> RELATIONS =
      Map.of(
          "lt", (a, b) -> of(Op.LESS, a, b),
          "leq", (a, b) -> of(Op.AT_MOST, a, b),
          "gt", (a, b) -> of(Op.GREATER, a, b),
          "geq", (a, b) -> of(Op.AT_LEAST, a, b),
          "eq", Operators::equal);

  private Operators() {}

  static boolean knows(String name) {
    return takes(name, 1) || takes(name, 2);
  }

  /** The degree of a root and the base of a logarithm do not count. */
  static boolean takes(String name, int count) {
    return switch (name) {
      case "root", "log" -> count == 1;
      case "minus" -> count == 1 || count == 2;
      case "min", "max" -> count > 0;
      default ->
          JOINING.containsKey(name)
              || count == 1 && UNARY.containsKey(name)
              || count == 2 && BINARY.containsKey(name)
              || count >= 2 && RELATIONS.containsKey(name);
    };
  }

  /** A degree or a base is the first argument. */
  static Expr apply(String name, List<Expr> arguments) {
    if (arguments.isEmpty()) {
      return name.equals("times") || name.equals("and") ? Expr.ONE : Expr.ZERO;
    }
    Expr a = arguments.getFirst();
    Expr b = arguments.getLast();
    if (JOINING.containsKey(name)) {
      Expr joined = arguments.stream().reduce(JOINING.get(name)).orElseThrow();
      return name.matches("and|x?or") ? SwitchCalls.truth(joined) : joined;
    }
    if (RELATIONS.containsKey(name)) {
      return IntStream.range(1, arguments.size())
          .mapToObj(i -> RELATIONS.get(name).apply(arguments.get(i - 1), arguments.get(i)))
          .reduce((left, right) -> of(Op.AND, left, right))
          .orElseThrow();
    }
    return switch (name) {
      case "minus" -> arguments.size() == 1 ? of(Op.NEG, a) : difference(a, b);
      case "root" -> a == TWO ? of(Op.SQRT, b) : of(Op.POW, b, inverse(a));
      case "log" -> of(Op.DIV, of(Op.LOG, b), of(Op.LOG, a));
      default -> UNARY.containsKey(name) ? UNARY.get(name).apply(a) : BINARY.get(name).apply(a, b);
    };
  }

  /** Values and their conditions in turn, and then any value for all other cases. */
  static Expr piecewise(List<Expr> parts) {
    Expr result = parts.size() % 2 == 1 ? parts.getLast() : UNDEFINED;
    for (int i = parts.size() / 2 - 1; i >= 0; i--) {
      result = Expr.choice(SwitchCalls.truth(parts.get(2 * i + 1)), parts.get(2 * i), result);
    }
    return result;
  }

  /** Whether the node is what {@code eq} becomes. */
  static boolean isEquality(Expr node) {
    return node.op() == Op.AND
        && node.left().op() == Op.AT_MOST
        && node == equal(node.left().left(), node.left().right());
  }

  private static Map<String, UnaryOperator<Expr>> unary() {
    Map<String, UnaryOperator<Expr>> all = new HashMap<>();
    for (Op op :
        List.of(Op.ABS, Op.EXP, Op.FLOOR, Op.SIN, Op.COS, Op.TAN, Op.SINH, Op.COSH, Op.TANH)) {
      all.put(op.name().toLowerCase(Locale.ROOT), x -> of(op, x));
    }
    all.put("ln", x -> of(Op.LOG, x));
    all.put("ceiling", x -> of(Op.CEIL, x));
    all.put("not", Operators::not);
    all.put("factorial", Operators::factorial);
    all.put("arctan", x -> of(Op.ATAN, x));
    // By half angles, which divide by nothing that can be zero.
    all.put("arcsin", Operators::arcsin);
    all.put("arccos", x -> of(Op.SUB, of(Op.DIV, PI, TWO), arcsin(x)));
    all.put(
        "arcsinh", x -> of(Op.LOG, of(Op.ADD, x, of(Op.SQRT, of(Op.ADD, square(x), Expr.ONE)))));
    all.put(
        "arccosh", x -> of(Op.LOG, of(Op.ADD, x, of(Op.SQRT, of(Op.SUB, square(x), Expr.ONE)))));
    all.put(
        "arctanh",
        x ->
            of(
                Op.DIV,
                of(Op.LOG, of(Op.DIV, of(Op.ADD, Expr.ONE, x), of(Op.SUB, Expr.ONE, x))),
                TWO));
    Map.of("sec", "cos", "csc", "sin", "cot", "tan", "sech", "cosh", "csch", "sinh", "coth", "tanh")
        .forEach(
            (name, partner) -> {
              all.put(name, x -> inverse(all.get(partner).apply(x)));
              all.put("arc" + name, x -> all.get("arc" + partner).apply(inverse(x)));
            });
    return all;
  }

  private static Expr arcsin(Expr x) {
    Expr cosine = of(Op.SQRT, of(Op.SUB, Expr.ONE, square(x)));
    return of(Op.MUL, TWO, of(Op.ATAN, of(Op.DIV, x, of(Op.ADD, Expr.ONE, cosine))));
  }

  /** A table, outside which it has no value. */
  private static Expr factorial(Expr n) {
    List<Expr> table = new ArrayList<>();
    double product = 1;
    for (int k = 0; k <= LARGEST_FACTORIAL; k++) {
      product *= Math.max(1, k);
      if (n == Expr.constant(k)) {
        return Expr.constant(product);
      }
      table.addAll(List.of(Expr.constant(product), equal(n, Expr.constant(k))));
    }
    return piecewise(table);
  }

  /** Rounded towards zero. */
  private static Expr quotient(Expr a, Expr b) {
    Expr ratio = of(Op.DIV, a, b);
    return Expr.choice(of(Op.LESS, ratio, Expr.ZERO), of(Op.CEIL, ratio), of(Op.FLOOR, ratio));
  }

  /** SBML has no mod, and spells it a − m floor(a/m). */
  private static Expr difference(Expr a, Expr b) {
    return b.op() == Op.MUL && b.right() == of(Op.FLOOR, of(Op.DIV, a, b.left()))
        ? of(Op.MOD, a, b.left())
        : of(Op.SUB, a, b);
  }

  private static Expr equal(Expr a, Expr b) {
    return of(Op.AND, of(Op.AT_MOST, a, b), of(Op.AT_LEAST, a, b));
  }

  private static Expr logic(Op op, Expr a, Expr b) {
    return of(op, SwitchCalls.truth(a), SwitchCalls.truth(b));
  }

  private static Expr not(Expr a) {
    return of(Op.NOT, SwitchCalls.truth(a));
  }

  private static Expr inverse(Expr x) {
    return of(Op.DIV, Expr.ONE, x);
  }

  private static Expr square(Expr x) {
    return of(Op.POW, x, TWO);
  }

  private static Expr of(Op op, Expr a, Expr b) {
    return Expr.verbatim(op, a, b);
  }

  private static Expr of(Op op, Expr a) {
    return Expr.verbatim(op, a);
  }
}
