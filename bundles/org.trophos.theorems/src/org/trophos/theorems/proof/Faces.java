package org.trophos.theorems.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Program;
import org.trophos.math.expr.Separation;
import org.trophos.math.interval.Asymptote;
import org.trophos.math.interval.Germ;
import org.trophos.math.interval.Interval;

/**
 * Evaluates rates and their derivatives where some variables are zero and a formula may read 0/0.
 */
final class Faces {
  /** So close to 0 that the values of a function there enclose its limit tightly. */
  private static final double NEAR = 1e-90;

  private Faces() {}

  /** The rate where one variable is zero. A limit that is not zero is added to the values. */
  static Expr restrict(
      Expr rate, String absent, List<String> variables, Map<String, Interval> values)
      throws UnprovedException {
    Germ germ = new Germ(absent, values);
    Map<String, Interval> probe = new HashMap<>(values);
    variables.forEach(name -> probe.put(name, name.equals(absent) ? Interval.ZERO : Interval.PI));
    if (Program.enclose(rate, probe).isValid()) {
      return germ.atZero(rate);
    }
    Separation separation =
        Separation.of(
            rate,
            absent,
            variables.reversed().stream()
                .filter(name -> !name.equals(absent))
                .findFirst()
                .orElse(""));
    if (separation.obstacle().isPresent()) {
      throw new UnprovedException();
    }
    Expr sum = Expr.ZERO;
    for (Map.Entry<Expr, Expr> term : separation.terms().entrySet()) {
      Asymptote factor = germ.enclose(germ.finish(germ.rewrite(term.getValue())), NEAR, values);
      if (!factor.vanishes()) {
        String name = "limit#" + values.size();
        values.put(name, factor.range());
        sum = sum.plus(Expr.symbol(name).times(term.getKey()));
      }
    }
    return sum;
  }

  /** An entry of the Jacobian at a state, which is among the values. */
  static Interval slope(
      Expr rate, String by, List<String> variables, Map<String, Interval> values) {
    Interval entry = Program.enclose(rate.derivative(by), values);
    for (String absent : variables) {
      if (!entry.isValid() && values.get(absent).isZero()) {
        Germ germ = new Germ(absent, values);
        Expr rewritten =
            absent.equals(by)
                ? germ.rewrite(rate).derivative(by)
                : germ.rewrite(rate.derivative(by));
        entry = germ.enclose(germ.finish(rewritten), NEAR, values).range();
      }
    }
    return entry;
  }
}
