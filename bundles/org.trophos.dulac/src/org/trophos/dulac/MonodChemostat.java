package org.trophos.dulac;

import java.util.Optional;
import org.trophos.math.curve.Curve;
import org.trophos.math.expr.Expr;
import org.trophos.math.expr.Product;
import org.trophos.model.Families;
import org.trophos.model.Model;

/**
 * The closed forms of Bolger et al. 2020 for a chemostat with mass-action uptake and a Monod
 * response. The fields are that paper's parameters, into which the yields are absorbed.
 *
 * @param preyYield c, the model's unit of prey in the paper's
 */
public record MonodChemostat(
    double inflow, double dilution, double m, double a, double b, double preyYield) {
  /** Recognises the response however it is written: it is Monod if x/q(x) is a straight line. */
  public static Optional<MonodChemostat> of(Model model) {
    return model.family() != Families.CHEMOSTAT
        ? Optional.empty()
        : model.curve("p").flatMap(p -> model.curve("q").flatMap(q -> of(model, p, q)));
  }

  private static Optional<MonodChemostat> of(Model model, Curve p, Curve q) {
    Expr rate = Product.quotient(p.expression(), Expr.symbol(p.variable()));
    Curve line = q.with(Product.quotient(Expr.symbol(q.variable()), q.expression()));
    if (!rate.isConstant() || !line.derivative().expression().isConstant()) {
      return Optional.empty();
    }
    double c = model.parameter("c");
    double saturation = 1 / line.derivative().value(0);
    MonodChemostat scaled =
        new MonodChemostat(
            model.parameter("S0"),
            model.parameter("D"),
            c * rate.value().value(),
            model.parameter("gamma") * saturation,
            line.value(0) * saturation / c,
            c);
    return Optional.of(scaled)
        .filter(s -> s.m > 0 && s.b > 0 && Double.isFinite(s.a) && s.a > s.dilution);
  }

  /** M, where the prey nullcline is highest: (3.7), or 0 if the nullcline only falls. */
  public double hump() {
    double square = inflow * a * m + a * b * m + a * a - a * dilution;
    return preyYield * Math.max(0, (Math.sqrt(square) - m * b - a) / m);
  }

  /** S0crit, the inflow at the Hopf point: (3.11). */
  public double criticalInflow() {
    double surplus = a - dilution;
    return (a * b * m + dilution * surplus) * (b * m + surplus) / (m * surplus * surplus);
  }

  /** βcrit, which lies in the window whenever coexistence is stable: (5.6). */
  public double criticalBeta() {
    return 2 * dilution * b * m / ((a - dilution) * (a - dilution));
  }

  /** β(x; S0crit), the dashed curve of the paper's Fig. 3: (5.5). */
  public double criticalCurve(double prey) {
    double mx = m * prey / preyYield;
    double surplus = a - dilution;
    return mx
        * ((a + surplus) * b * m + surplus * mx + 2 * a * surplus)
        / ((b * m + mx + a) * surplus * surplus);
  }
}
