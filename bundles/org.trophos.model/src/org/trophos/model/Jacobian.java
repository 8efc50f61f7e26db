package org.trophos.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.math.Estimate;
import org.trophos.math.expr.Expr;
import org.trophos.math.limit.PlainValues;

/** The slopes of a model's rates, derived once for any number of states. */
public final class Jacobian {
  private final VectorField field;
  private final Map<String, Integer> places = new HashMap<>();
  private final List<Expr> slopes = new ArrayList<>();
  private final PlainValues values;

  public Jacobian(VectorField field) {
    this.field = field;
    for (String name : field.variables()) {
      places.put(name, places.size());
      field.variables().stream().map(field.rate(name)::derivative).forEach(slopes::add);
    }
    values = new PlainValues(slopes);
  }

  /** On the level of the conserved totals. An entry that does not exist there is unresolved. */
  public List<List<Estimate>> at(Map<String, Estimate> state) {
    List<Estimate> plain = values.at(state);
    return field.slopes(
        (name, by) -> {
          int k = places.get(name) * places.size() + places.get(by);
          return plain.get(k).isResolved() ? plain.get(k) : field.value(slopes.get(k), state);
        },
        Estimate::plus,
        Estimate::times,
        Expr::value);
  }
}
