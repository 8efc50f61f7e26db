package org.trophos.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.trophos.math.expr.Expr;

/**
 * What is known of a system besides its rates.
 *
 * @param conservation a linear expression that decays to zero along every orbit
 * @param totals those that are conserved; none if there is such an expression
 */
public record Structure(FoodWeb web, Optional<Expr> conservation, List<Total> totals) {
  public static final Structure NONE = new Structure(FoodWeb.NONE, Optional.empty(), List.of());

  /** What still holds when some parameters take other values. */
  Structure varying(List<String> parameters) {
    boolean lost =
        totals.stream().anyMatch(total -> !Collections.disjoint(total.pinned(), parameters));
    return lost ? new Structure(web, conservation, List.of()) : this;
  }
}
