package org.trophos.checker.web;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.interval.Interval;

/**
 * Competitors for one nutrient: S′ = h(S) − Σ xᵢuᵢ(S) and xᵢ′ = xᵢgᵢ(S), where h(S) = α − βS with α
 * and β positive.
 */
public record Competition(Web web, String nutrient) {
  /** Nothing unless the equations have that form. */
  public static Optional<Competition> of(Web web) {
    List<String> supplied =
        web.variables().stream().filter(name -> !web.staysAbsent(List.of(name))).toList();
    return supplied.size() == 1 && web.variables().size() > 1 && !web.isClosed()
        ? Optional.of(new Competition(web, supplied.getFirst())).filter(Competition::hasForm)
        : Optional.empty();
  }

  public List<String> competitors() {
    return web.variables().stream().filter(name -> !name.equals(nutrient)).toList();
  }

  /** h. */
  public Expr supply() {
    Sum terms = web.terms(nutrient);
    return terms.coefficient().plus(terms.coefficient(nutrient).times(Expr.symbol(nutrient)));
  }

  /** α/β, which the nutrient tends to without competitors. */
  public Expr inflow() {
    return web.terms(nutrient)
        .coefficient()
        .over(web.terms(nutrient).coefficient(nutrient))
        .negate();
  }

  /** uᵢ. */
  public Expr uptake(String competitor) {
    return web.rate(nutrient).derivative(competitor).negate();
  }

  /** gᵢ. */
  public Expr growth(String competitor) {
    return web.perHead(competitor);
  }

  /** The nutrient from 0 to its inflow. */
  public Region span() {
    Map<String, Interval> sides = new LinkedHashMap<>(Region.orthant(web).sides());
    competitors().forEach(name -> sides.put(name, Interval.ZERO));
    return new Region(web, sides, List.of(), Map.of()).where(supply().negate());
  }

  private boolean hasForm() {
    Map<String, Expr> none = new HashMap<>();
    competitors().forEach(name -> none.put(name, Expr.ZERO));
    return web.enclose(web.terms(nutrient).coefficient()).sign() == Sign.POSITIVE
        && web.enclose(web.terms(nutrient).coefficient(nutrient)).sign() == Sign.NEGATIVE
        && competitors().stream()
            .flatMap(name -> Stream.of(uptake(name), web.plain(growth(name))))
            .allMatch(formula -> Collections.disjoint(formula.symbols(), none.keySet()))
        && Identity.isZero(web.rate(nutrient).substitute(none).minus(supply()));
  }
}
