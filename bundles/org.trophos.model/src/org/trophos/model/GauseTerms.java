package org.trophos.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Product;
import org.trophos.math.expr.Separation;

/** The terms of x′ = growth(x) − φ(x)h(y), y′ = ρ(y)ψ(x). Their parameters may still be symbols. */
public record GauseTerms(
    String prey, String predator, Expr growth, Expr phi, Expr psi, Expr h, Expr rho) {
  /** Derives the terms from the structure of the equations, on their conservation plane if any. */
  public static GauseTerms of(VectorField field) throws GauseForm.MissingException {
    VectorField plane = field.reduced();
    if (plane.dimension() != 2) {
      throw new GauseForm.MissingException(
          field.dimension() == 1
              ? "the model has only one variable"
              : "no conservation law reduces the " + field.dimension() + " variables to two");
    }
    Optional<String> signed = plane.variables().stream().filter(plane::isSigned).findFirst();
    if (signed.isPresent()) {
      throw new GauseForm.MissingException(signed.get() + " may be negative");
    }
    String y = plane.topPredator();
    String x = plane.variables().get(1 - plane.variables().indexOf(y));
    Map<Expr, Expr> prey = new LinkedHashMap<>(separate(plane.rate(x), x, y, x));
    Map<Expr, Expr> predator = separate(plane.rate(y), x, y, y);
    Expr growth = prey.getOrDefault(Expr.ONE, Expr.ZERO);
    prey.remove(Expr.ONE);
    if (prey.size() != 1) {
      throw new GauseForm.MissingException(
          y
              + " must enter "
              + x
              + "′ through one function h("
              + y
              + "), but enters through "
              + listed(prey.keySet()));
    }
    if (predator.size() != 1) {
      throw new GauseForm.MissingException(
          y
              + "′ must be one product ρ("
              + y
              + ")ψ("
              + x
              + "), but has separate terms in "
              + listed(predator.keySet()));
    }
    return new GauseTerms(
        x,
        y,
        growth,
        prey.values().iterator().next().negate(),
        predator.values().iterator().next(),
        prey.keySet().iterator().next(),
        predator.keySet().iterator().next());
  }

  /** F. */
  public Expr nullcline() {
    return Product.quotient(growth, phi);
  }

  private static Map<Expr, Expr> separate(Expr rate, String x, String y, String owner)
      throws GauseForm.MissingException {
    Separation separation = Separation.of(rate, x, y);
    if (separation.obstacle().isPresent()) {
      throw new GauseForm.MissingException(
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
}
