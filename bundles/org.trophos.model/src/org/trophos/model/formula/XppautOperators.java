package org.trophos.model.formula;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.math.Op;
import org.trophos.math.expr.Expr;

/**
 * The operators that only XPPAUT has, or that bind otherwise there: | as + does, &amp; as * does,
 * and a comparison as ^ does.
 */
final class XppautOperators {
  private XppautOperators() {}

  static boolean isComparison(Token token) {
    return token.is("==")
        || token.is("!=")
        || token.kind() == Token.Kind.SIGN && SwitchCalls.COMPARISONS.containsKey(token.text());
  }

  /** One of the above, or ^. */
  static Expr apply(Token sign, Expr a, Expr b) {
    return switch (sign.text()) {
      case "&" -> Expr.verbatim(Op.AND, SwitchCalls.truth(a), SwitchCalls.truth(b));
      case "|" -> Expr.verbatim(Op.OR, SwitchCalls.truth(a), SwitchCalls.truth(b));
      case "==" ->
          Expr.verbatim(Op.AND, Expr.verbatim(Op.AT_LEAST, a, b), Expr.verbatim(Op.AT_MOST, a, b));
      case "!=" ->
          Expr.verbatim(Op.OR, Expr.verbatim(Op.LESS, a, b), Expr.verbatim(Op.GREATER, a, b));
      default -> Expr.verbatim(SwitchCalls.COMPARISONS.getOrDefault(sign.text(), Op.POW), a, b);
    };
  }

  /** Anywhere else XPPAUT applies the sign before a "not" too early, to the wrong numbers. */
  static void checkNegation(List<Token> tokens, int at) throws FormulaException {
    boolean safe =
        at == 0
            || Stream.of("(", ",", "+", "|").anyMatch(tokens.get(at - 1)::is)
            || at > 1
                && tokens.get(at - 1).is("-")
                && (tokens.get(at - 2).kind() != Token.Kind.SIGN || tokens.get(at - 2).is(")"));
    if (!safe) {
      throw new FormulaException(
          "XPPAUT miscalculates a not after "
              + Spelling.quote(tokens.get(at - 1).text())
              + "; put it in brackets, as in (not(…))",
          tokens.get(at));
    }
  }
}
