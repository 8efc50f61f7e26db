package org.trophos.checker.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Identity;
import org.trophos.math.expr.Product;
import org.trophos.model.Total;
import org.trophos.model.custom.Totals;

/**
 * A total that tends to a level along every orbit, because total′ = b·(level − total) with b > 0.
 *
 * @param dependent a variable that has the weight 1 in it, and is in no other law
 */
public record Law(String dependent, Expr total, Expr level) {
  /** Beyond this the search for weights costs more than a proof could use. */
  private static final int MOST_VARIABLES = 8;

  /** How close to its level a total is taken to come, as a share of it. */
  private static final double SLACK = 0.01;

  /** Totals of {@link Web#members}. Each is verified as an identity in the parameters. */
  static List<Law> all(Web web) {
    List<Law> laws = new ArrayList<>();
    if (web.variables().size() > MOST_VARIABLES) {
      return laws;
    }
    web.variables().stream()
        .filter(name -> !web.staysAbsent(List.of(name)))
        .map(name -> web.terms(name).coefficient(name).negate())
        .distinct()
        .filter(decay -> web.enclose(decay).sign() == Sign.POSITIVE)
        .flatMap(decay -> decaying(web, decay).stream())
        .forEach(
            law -> {
              if (laws.stream()
                  .noneMatch(
                      other ->
                          other.total.dependsOn(law.dependent)
                              || law.total.dependsOn(other.dependent))) {
                laws.add(law);
              }
            });
    return laws;
  }

  /** What the dependent variable tends to. */
  Expr value() {
    return level.minus(total.substitute(dependent, Expr.ZERO));
  }

  /** The part of a region in which the total is near its level. Orbits enter it, and stay. */
  Region near(Region region) {
    Web web = region.web();
    return web.enclose(level).sign() == Sign.POSITIVE
        ? region
            .where(total.minus(level.times(web.number(1 + SLACK))))
            .where(level.times(web.number(1 - SLACK)).minus(total))
        : region;
  }

  /** The variables that are bounded because it is. */
  List<String> bounds(Web web) {
    Sum terms = Sum.of(total, web.variables());
    return terms.terms().values().stream().allMatch(weight -> web.enclose(weight).lower() >= 0)
        ? web.variables().stream()
            .filter(name -> web.enclose(terms.coefficient(name)).lower() > 0)
            .toList()
        : List.of();
  }

  public String statement() {
    return total + " tends to " + level;
  }

  private static List<Law> decaying(Web web, Expr decay) {
    Map<String, Expr> members = web.members();
    Map<String, Expr> rates = new LinkedHashMap<>();
    members.forEach(
        (name, member) -> rates.put(name, inflow(web, member, decay).without().formula()));
    Map<String, Double> parameters = new HashMap<>();
    web.model().values().forEach((name, value) -> parameters.put(name, value.middle()));
    List<Law> laws = new ArrayList<>();
    for (Total found : Totals.of(rates, parameters, web.model().field().web())) {
      Expr total = found.sum().expand(members);
      Sum inflow = inflow(web, total, decay);
      if (web.variables().contains(found.dependent())
          && total.derivative(found.dependent()) == Expr.ONE
          && Sum.of(total, web.variables()).terms().values().stream()
              .allMatch(weight -> web.enclose(weight).isValid())
          && inflow.without().terms().values().stream().allMatch(Identity::isZero)) {
        laws.add(new Law(found.dependent(), total, Product.quotient(inflow.coefficient(), decay)));
      }
    }
    return laws;
  }

  /** total′ + decay·total. */
  private static Sum inflow(Web web, Expr total, Expr decay) {
    return Sum.of(web.along(total).plus(decay.times(total)), web.variables());
  }
}
