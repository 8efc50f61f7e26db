package org.trophos.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.PerCapita;
import org.trophos.math.limit.Signs;
import org.trophos.model.VectorField;

/** A model's rates in the forms that keep their digits. Each is derived once for all the faces. */
final class Rates {
  private final VectorField field;
  private final Signs signs;
  private final Map<Set<String>, Map<String, Expr>> accurate = new HashMap<>();
  private final Map<String, Expr> perHead = new HashMap<>();

  Rates(VectorField field) {
    this.field = field;
    signs = field.signs();
  }

  VectorField field() {
    return field;
  }

  Signs signs() {
    return signs;
  }

  /** That of a variable, or of its logarithm if it is among those given. */
  Expr of(String variable, Set<String> logarithmic) {
    return accurate
        .computeIfAbsent(logarithmic, chart -> new HashMap<>())
        .computeIfAbsent(
            variable,
            name -> {
              Set<String> others = new HashSet<>(logarithmic);
              others.remove(name);
              Expr rate = PerCapita.accurate(field.rate(name), others);
              return logarithmic.contains(name) ? PerCapita.of(rate, name) : rate;
            });
  }

  /**
   * What other rare populations add to this one does not change the rate at which it multiplies.
   */
  Expr ofInvader(String variable) {
    return perHead.computeIfAbsent(
        variable,
        name ->
            field.web().followers().contains(name)
                ? field.rate(name).derivative(name)
                : PerCapita.of(field.rate(name), name));
  }
}
