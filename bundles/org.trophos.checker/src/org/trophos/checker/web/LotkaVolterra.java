package org.trophos.checker.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;

/** Equations of the form xᵢ′ = λᵢ + xᵢ(bᵢ + Σ aᵢⱼxⱼ), with every λᵢ positive or zero. */
public record LotkaVolterra(Web web) {
  /** Nothing unless the equations have that form. */
  public static Optional<LotkaVolterra> of(Web web) {
    for (String name : web.variables()) {
      Sum rest = web.terms(name).without().without(name);
      for (String other : web.variables()) {
        rest = rest.without(name, other);
      }
      Expr supply = web.terms(name).coefficient();
      if (!rest.terms().isEmpty()
          || supply != Expr.ZERO && web.enclose(supply).sign() != Sign.POSITIVE) {
        return Optional.empty();
      }
    }
    return Optional.of(new LotkaVolterra(web)).filter(form -> !web.isClosed());
  }

  /** λᵢ. */
  public Expr supply(String variable) {
    return web.terms(variable).coefficient();
  }

  /** bᵢ. */
  public Expr growth(String variable) {
    return web.terms(variable).coefficient(variable);
  }

  /** aᵢⱼ. */
  public Expr effect(String on, String of) {
    return web.terms(on).coefficient(on, of);
  }

  /** Whether aᵢᵢ is anything but zero. */
  public boolean isDamped(String variable) {
    return effect(variable, variable) != Expr.ZERO;
  }

  /**
   * The weights of Volterra's function. A variable that is not damped needs cᵢaᵢⱼ + cⱼaⱼᵢ = 0 for
   * every j, which ties weights to each other. Each group of them is a multiple of its first.
   *
   * @return for the first variable of each group, the weights of the group if its own is 1
   */
  public Map<String, Map<String, Expr>> groups() {
    Map<String, Map<String, Expr>> groups = new LinkedHashMap<>();
    Set<String> reached = new HashSet<>();
    for (String first : web.variables()) {
      if (reached.add(first)) {
        Map<String, Expr> weights = new LinkedHashMap<>(Map.of(first, Expr.ONE));
        Deque<String> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
          String i = pending.removeFirst();
          for (String j : web.variables()) {
            if (!(isDamped(i) && isDamped(j)) && effect(j, i) != Expr.ZERO && reached.add(j)) {
              weights.put(j, weights.get(i).times(effect(i, j).over(effect(j, i))).negate());
              pending.add(j);
            }
          }
        }
        groups.put(first, weights);
      }
    }
    return groups;
  }
}
