package org.trophos.model;

import java.util.regex.Pattern;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;

/**
 * Planar equations in the form x′ = φ(x)(F(x) − h(y)), y′ = ρ(y)ψ(x), which the global theorems
 * need.
 */
public record GauseForm(Curve phi, Curve nullcline, Curve psi, Curve h, Curve rho) {
  private static final Pattern GENERIC_NAME = Pattern.compile("(?<![A-Za-z])[xy](?![A-Za-z])");

  /** Says why equations have no Gause form. */
  public static final class MissingException extends Exception {
    private static final long serialVersionUID = 1L;

    public MissingException(String reason) {
      super(reason);
    }
  }

  public static GauseForm of(VectorField field) throws MissingException {
    GauseTerms terms = GauseTerms.of(field);
    return new GauseForm(
        new Curve(terms.phi(), terms.prey()),
        new Curve(terms.nullcline(), terms.prey()),
        new Curve(terms.psi(), terms.prey()),
        new Curve(terms.h(), terms.predator()),
        new Curve(terms.rho(), terms.predator()));
  }

  public String prey() {
    return phi.variable();
  }

  public String predator() {
    return h.variable();
  }

  /** Whether h(y) = ρ(y) = y, as in all but the general family. */
  public boolean isLinearInPredator() {
    return h.expression() == Expr.symbol(predator()) && rho.expression() == h.expression();
  }

  /** Rewrites a statement about x and y with this form's names for prey and predator. */
  public String inOwnNames(String statement) {
    if (prey().equals("x") && predator().equals("y")) {
      return statement;
    }
    return GENERIC_NAME
        .matcher(statement)
        .replaceAll(name -> name.group().equals("x") ? prey() : predator());
  }
}
