package org.trophos.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trophos.math.Estimate;
import org.trophos.math.Sign;
import org.trophos.math.expr.Expr;
import org.trophos.model.VectorField;
import org.trophos.model.hybrid.HybridSystem;

/** The slopes of some rates in the variables, now and at each lag. */
public final class Linearised {
  private final HybridSystem system;
  private final VectorField field;
  private final List<Expr> lags;
  private final List<List<Expr>> slopes = new ArrayList<>();

  /** The field says which variables may be negative. */
  public Linearised(HybridSystem system, List<Expr> rates, VectorField field) {
    this.system = system;
    this.field = field;
    lags =
        Stream.concat(Stream.of(Expr.ZERO), system.lagged().stream().map(HybridSystem.Lagged::lag))
            .distinct()
            .toList();
    for (Expr lag : lags) {
      slopes.add(
          rates.stream()
              .flatMap(rate -> system.variables().stream().map(name -> slope(rate, name, lag)))
              .toList());
    }
  }

  /**
   * At a state, which has the values of any varied parameters too. A slope that has no value is
   * NaN.
   */
  public Characteristic at(Map<String, Estimate> state) {
    ToDoubleFunction<Expr> value =
        formula -> {
          Estimate found = formula.isConstant() ? formula.value() : field.value(formula, state);
          return !found.isResolved() ? Double.NaN : found.sign() == Sign.ZERO ? 0 : found.value();
        };
    return new Characteristic(
        system.variables().size(),
        slopes.stream().map(matrix -> matrix.stream().mapToDouble(value).toArray()).toList(),
        lags.stream().mapToDouble(value).toArray());
  }

  private Expr slope(Expr rate, String variable, Expr lag) {
    return lag == Expr.ZERO
        ? system.atRest(rate.derivative(variable))
        : system.lagged().stream()
            .filter(one -> one.lag() == lag && one.variable().equals(variable))
            .map(one -> system.atRest(rate.derivative(one.symbol())))
            .reduce(Expr.ZERO, Expr::plus);
  }
}
