package org.trophos.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Product;
import org.trophos.math.expr.Separation;

/**
 * Planar equations in the form x′ = φ(x)(F(x) − h(y)), y′ = ρ(y)ψ(x), which the global theorems
 * need.
 */
public record GauseForm(Curve phi, Curve nullcline, Curve psi, Curve h, Curve rho) {
  private static final Pattern GENERIC_NAME = Pattern.compile("(?<![A-Za-z])[xy](?![A-Za-z])");

  /** Says why equations have no Gause form. */
  public static final class MissingException extends Exception {
    private static final long serialVersionUID = 1L;

    MissingException(String reason) {
      super(reason);
    }
  }

  /** Derives the form from the structure of the equations, on their conservation plane if any. */
  public static GauseForm of(VectorField field) throws MissingException {
    VectorField plane = field.reduced();
    if (plane.dimension() != 2) {
      throw new MissingException(
          "no conservation law reduces the " + plane.dimension() + " variables to two");
    }
    String x = plane.variables().getFirst();
    String y = plane.variables().getLast();
    Map<Expr, Expr> prey = new LinkedHashMap<>(separate(plane.rates().getFirst(), x, y, x));
    Map<Expr, Expr> predator = separate(plane.rates().getLast(), x, y, y);
    Expr growth = prey.getOrDefault(Expr.ONE, Expr.ZERO);
    prey.remove(Expr.ONE);
    if (prey.size() != 1) {
      throw new MissingException(
          y
              + " must enter "
              + x
              + "′ through one function h("
              + y
              + "), but enters through "
              + listed(prey.keySet()));
    }
    if (predator.size() != 1) {
      throw new MissingException(
          y
              + "′ must be one product ρ("
              + y
              + ")ψ("
              + x
              + "), but has separate terms in "
              + listed(predator.keySet()));
    }
    Expr h = prey.keySet().iterator().next();
    Expr rho = predator.keySet().iterator().next();
    Expr phi = prey.values().iterator().next().negate();
    Expr psi = predator.values().iterator().next();
    return new GauseForm(
        new Curve(phi, x),
        new Curve(Product.quotient(growth, phi), x),
        new Curve(psi, x),
        new Curve(h, y),
        new Curve(rho, y));
  }

  private static Map<Expr, Expr> separate(Expr rate, String x, String y, String owner)
      throws MissingException {
    Separation separation = Separation.of(rate, x, y);
    if (separation.obstacle().isPresent()) {
      throw new MissingException(
          "the term "
              + separation.obstacle().get()
              + " in "
              + owner
              + "′ is not a function of "
              + x
              + " times a function of "
              + y);
    }
    return separation.terms();
  }

  private static String listed(Set<Expr> terms) {
    return terms.isEmpty()
        ? "none"
        : terms.stream().map(Expr::toString).collect(Collectors.joining(" and "));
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
