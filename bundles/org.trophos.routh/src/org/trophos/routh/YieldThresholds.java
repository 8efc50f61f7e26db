package org.trophos.routh;

import java.util.Optional;
import java.util.OptionalDouble;
import org.trophos.math.Cancellation;
import org.trophos.math.Estimate;
import org.trophos.math.curve.Curve;
import org.trophos.math.curve.Grid;
import org.trophos.math.curve.SignChart;
import org.trophos.math.expr.Expr;
import org.trophos.model.Families;
import org.trophos.model.Model;

/**
 * The thresholds of Rana, Nasrin and Hossain 2015 for the chemostat with variable yield.
 *
 * @param lambdaS the least nutrient on which the prey breaks even, p(s) = 1
 * @param lambdaX the least prey on which the predator breaks even, q(x) = 1
 * @param r1 the prey-only state is stable in the plane y = 0 when A/B exceeds this
 * @param ratio A/B
 */
public record YieldThresholds(
    OptionalDouble lambdaS, OptionalDouble lambdaX, OptionalDouble r1, OptionalDouble ratio) {
  public static Optional<YieldThresholds> of(Model model, Cancellation cancellation) {
    if (model.family() != Families.VARIABLE_YIELD) {
      return Optional.empty();
    }
    Curve uptake = model.curve("p").orElseThrow();
    OptionalDouble lambdaS = breakEven(uptake, cancellation);
    OptionalDouble r1 = OptionalDouble.empty();
    OptionalDouble ratio = OptionalDouble.empty();
    Expr linearYield =
        Expr.symbol("A").plus(Expr.symbol("B").times(Expr.symbol("s0")).times(Expr.symbol("s")));
    if (model.function("Y").expression() == linearYield && lambdaS.orElse(1) < 1) {
      double s = lambdaS.getAsDouble();
      // The trace at the prey-only state is zero here; for a Monod p this is the printed formula.
      double restoring = 1 + (1 - s) * uptake.derivative().value(s);
      r1 =
          restoring > 0 ? OptionalDouble.of(model.parameter("s0") * ((1 - s) / restoring - s)) : r1;
      ratio = OptionalDouble.of(model.parameter("A") / model.parameter("B"));
    }
    return Optional.of(
        new YieldThresholds(
            lambdaS, breakEven(model.curve("q").orElseThrow(), cancellation), r1, ratio));
  }

  private static OptionalDouble breakEven(Curve rate, Cancellation cancellation) {
    Curve net = rate.with(rate.expression().minus(Expr.ONE));
    return SignChart.of(net, Grid.everywhere(net, 1, cancellation)).zeros().stream()
        .mapToDouble(Estimate::value)
        .findFirst();
  }
}
