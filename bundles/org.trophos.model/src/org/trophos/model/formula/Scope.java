package org.trophos.model.formula;

import java.util.List;
import org.trophos.math.expr.Expr;

/** Gives meaning to the names in a formula that the language itself does not define. */
public interface Scope {
  Expr name(Token name) throws FormulaException;

  Expr call(Token name, List<Expr> arguments) throws FormulaException;

  /** Whether the scope has a meaning of its own for a name, which then wins over the language's. */
  boolean defines(Token name);

  /** A scope in which every name is a symbol and there are only the built-in functions. */
  static Scope symbolic() {
    return new Scope() {
      @Override
      public boolean defines(Token name) {
        return false;
      }

      @Override
      public Expr name(Token name) {
        return Expr.symbol(name.text());
      }

      @Override
      public Expr call(Token name, List<Expr> arguments) throws FormulaException {
        String advice = Spelling.advise(name.text(), FormulaParser.functionNames());
        throw new FormulaException(
            "unknown function " + Spelling.quote(name.text()) + "; " + advice, name);
      }
    };
  }
}
