package org.trophos.model.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;
import org.trophos.model.formula.FormulaException;
import org.trophos.model.formula.FormulaParser;
import org.trophos.model.formula.Scope;
import org.trophos.model.formula.Token;

/** The functions that XPPAUT has and a model file lacks, or has with another name or meaning. */
final class OdeCalls {
  private static final String ASIN = "2*atan(u/(1 + sqrt(1 - u^2)))";
  private static final Map<String, String> EQUIVALENTS =
      Map.of(
          "asin", ASIN,
          "acos", "pi/2 - " + ASIN,
          "heav", "heav(u)",
          "sign", "sign(u)",
          "flr", "floor(u)",
          "ceil", "ceil(u)",
          "mod", "mod(u, v)",
          "delay", "delay(u, v)");
  private static final String PAST = "@";

  private OdeCalls() {}

  static boolean has(String name) {
    return EQUIVALENTS.containsKey(name);
  }

  static int arity(String name) {
    return name.equals("mod") || name.equals("delay") ? 2 : 1;
  }

  /** A remainder and a delay are still XPPAUT's; {@link OdeMeaning} makes them the model's. */
  static Expr call(Token name, List<Expr> given, Set<String> variables) throws FormulaException {
    if (name.text().equals("delay")) {
      if (!variables.contains(given.getFirst().name())) {
        throw new FormulaException(
            "XPPAUT can delay only a variable; write f(delay(x,tau)) in place of delay(f(x),tau)",
            name);
      }
      return delayed(given.getFirst().name(), given.getLast());
    }
    return FormulaParser.parse(EQUIVALENTS.getOrDefault(name.text(), ""), Scope.symbolic())
        .expand(Map.of("u", given.getFirst(), "v", given.getLast()));
  }

  /** The past has a symbol of its own, since an event that changes the variable leaves it alone. */
  static Expr delayed(String variable, Expr lag) {
    return Expr.verbatim(Op.DELAY, Expr.symbol(PAST + variable), lag);
  }

  static String undelayed(String symbol) {
    return symbol.startsWith(PAST) ? symbol.substring(PAST.length()) : symbol;
  }

  /** XPPAUT's for any divisor: C's fmod, plus the divisor where that is negative. */
  static Expr remainder(Expr a, Expr b) {
    Expr own = Expr.verbatim(Op.MOD, a, b);
    return Expr.choice(
        Expr.verbatim(Op.GREATER, b, Expr.ZERO),
        own,
        Expr.choice(
            Expr.verbatim(Op.AT_LEAST, a, Expr.ZERO),
            Expr.verbatim(Op.MOD, a, Expr.verbatim(Op.NEG, b)),
            Expr.verbatim(
                Op.ADD, own, Expr.verbatim(Op.MUL, b, Expr.verbatim(Op.LESS, own, Expr.ZERO)))));
  }
}
