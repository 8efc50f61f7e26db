package org.trophos.webs.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophos.checker.web.Auxiliary;
import org.trophos.checker.web.Move;
import org.trophos.checker.web.Region;
import org.trophos.math.expr.Expr;

/**
 * A kind of function V whose coefficients are sought: some terms with logarithms, and then
 * monomials in the distances from a centre.
 */
interface Template {
  /** Where V′ is to be negative. They have the same axes. */
  List<Region> regions();

  /** The degrees to try, in turn. */
  int[] degrees();

  /** For each term with a logarithm, its rate of change. */
  List<Expr> logRates();

  /** The powers of the free variables in each monomial. */
  List<Map<String, Integer>> monomials(int degree);

  /** For each free variable. */
  List<Expr> centre();

  /**
   * The sign that each of the first coefficients must have, or 0. One that may also be zero has a
   * large multiple of it. The very first is not zero, and is scaled to ±1.
   */
  double[] signs();

  /** Points at which V′ is known to matter, in the first region. */
  List<double[]> landmarks(Sampler sampler);

  /** Whether V′ at a point can be known well enough to be asked for. */
  default boolean counts(double[] point) {
    return point.length > 0;
  }

  Move move(double[] logs, List<Auxiliary.Term> terms);

  /** All monomials of the degrees in a range, lowest first. */
  static List<Map<String, Integer>> monomials(List<String> variables, int least, int most) {
    List<Map<String, Integer>> all = new ArrayList<>();
    List<Map<String, Integer>> level = List.of(Map.of());
    for (int degree = 1; degree <= most; degree++) {
      Set<Map<String, Integer>> next = new LinkedHashSet<>();
      for (Map<String, Integer> powers : level) {
        for (String name : variables) {
          Map<String, Integer> raised = new LinkedHashMap<>(powers);
          raised.merge(name, 1, Integer::sum);
          next.add(raised);
        }
      }
      level = List.copyOf(next);
      if (degree >= least) {
        all.addAll(level);
      }
    }
    return all;
  }
}
